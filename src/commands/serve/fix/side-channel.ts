import type { MarketEvent, StartEvent } from "../../../../spec/model/events.js";
import { InputError } from "../../../../spec/model/input-error.js";
import type { Params } from "../../../../spec/model/settings.js";
import { assertModelled } from "../../../engine/modelled.js";
import { fromBytes } from "../../../fix/message.js";
import { encodeReport } from "../../../protocol/encode.js";
import { parseJson } from "../../../protocol/json-text.js";
import { decode, name } from "../../../protocol/schema-parts.js";
import { allParameters } from "../../../protocol/vocabulary.js";
import { decodeRequest, isObject } from "../../../protocol/wire.js";
import { findRulebook } from "../../../registry.js";
import { atPlace, quoted } from "../../../text/complaints.js";
import { hello } from "../session.js";
import type { Book } from "./book.js";
import type { Market } from "./market.js";
import { orRefuse } from "./refusals.js";

const BY_FIX = ["order", "cancel", "replace"];

/** The JSON Lines beside FIX: all of protocol 1 that order entry cannot say. Reports of orders still go by FIX. */
export class SideChannel {
  /** A program is driving us, and we end with its input. */
  greeted = false;

  /** `fixed` are the parameters of the command line, which go on top of every `start`. */
  constructor(
    private readonly market: Market,
    private readonly fixed: Params,
    private readonly write: (line: string) => void,
  ) {}

  answer(line: string): void {
    orRefuse(
      (text) => this.refuse(text),
      () => this.write(`${JSON.stringify(this.handle(parseJson(line)))}\n`),
    );
  }

  refuse(message: string): void {
    this.write(`${JSON.stringify({ error: message })}\n`);
  }

  private handle(json: unknown): object {
    if (!isObject(json)) throw new InputError(`expected a JSON object, got ${quoted(json)}`);
    const { symbol: given, ...fields } = json;
    const { type } = fields;
    const symbol = given === undefined ? undefined : atPlace('field "symbol"', () => decode(name, given));
    if (BY_FIX.includes(type as string)) throw new InputError("orders, cancels and replaces go by FIX");
    if (type === "hello") {
      decodeRequest(fields, 0);
      this.greeted = true;
      return { ...hello(), params: Object.keys(allParameters()).filter((each) => !Object.hasOwn(this.fixed, each)) };
    }
    if (type === "start") return this.start(decodeRequest(fields, 0) as StartEvent, symbol);
    if (symbol !== undefined) return this.apply(this.market.book(symbol), fields, symbol);
    const { t } = decodeRequest(fields, 0) as MarketEvent;
    if (type !== "clock") throw new InputError('expected a "symbol", as each has a book of its own');
    for (const book of this.market.books.values()) if (book.engine.now < t) this.apply(book, fields);
    return [];
  }

  private start(start: StartEvent, symbol: string | undefined): object {
    const { defaults } = findRulebook(start.rulebook);
    const fixed = Object.entries(this.fixed).filter(([each]) => Object.hasOwn(defaults, each));
    this.market.restart({ ...start, params: { ...start.params, ...Object.fromEntries(fixed) } }, symbol);
    return [];
  }

  private apply(book: Book, fields: object, symbol?: string): object[] {
    const { market } = this;
    const now = market.timeOn(book);
    const event = decodeRequest(market.onWallClock ? { ...fields, t: now } : fields, now, book.step) as MarketEvent;
    // A request that is refused changes nothing, not even the time.
    assertModelled(event, book.rulebook, now);
    return market.at(book, event.t, () =>
      book.apply(event).flatMap((report): object[] => {
        if (report.type === "depth") return [{ ...encodeReport(report, book.step), symbol }];
        if (report.type !== "book") return [];
        const [bids = [], asks = []] = [report.bids, report.asks].map((rows) =>
          rows.map((row) => ({ ...row, id: fromBytes(book.orders.get(row.id)?.clOrdId ?? row.id) })),
        );
        return [{ ...encodeReport({ ...report, bids, asks }, book.step), symbol }];
      }),
    );
  }
}
