import type { MarketEvent, OrderEvent } from "../../../spec/model/events.js";
import { readPrice } from "../../../spec/model/price-text.js";
import { type QuantityStep, readQuantity } from "../../../spec/model/quantity.js";
import type { Message } from "../../fix/message.js";
import { alone, type Half, inReportedOrder, pairFills } from "../../fix/orders/pairing.js";
import { amountText, NS_PER_MS } from "../../fix/values.js";
import { UNKNOWN_PARTY } from "../../protocol/given.js";
import { placed } from "../../text/complaints.js";
import type { InputRecord, LoggedReport, Place } from "../input-types.js";

/** An engine may acknowledge several orders before it matches the first, but not for longer than this. */
const PIPELINE_NS = 100 * NS_PER_MS;

export const NOT_MATCHED = "request whose matching is not judged";

/** An event, with the records that follow from it. Each has its place among the log's reports. */
export interface Step {
  readonly index: number;
  readonly event: MarketEvent;
  readonly place: Place;
  readonly records: { readonly at: number; readonly record: InputRecord }[];
}

/** An order that the audit has been told of. */
export interface Known {
  readonly id: string;
  readonly terms: OrderEvent;
  /** The message that gave those terms. */
  readonly entry: Message;
  /** Its arrival, or its last replace. */
  entered: Step;
}

/** Where and when a report was logged. */
export interface LogPosition {
  readonly place: Place;
  /** The file and line, for an error. */
  readonly where: () => string;
  readonly at: number;
  readonly t: number;
}

interface LoggedHalf extends Half, LogPosition {
  readonly id: string | undefined;
  readonly entered: Step | undefined;
  /** It can trade only on arriving, or with an order that is. */
  readonly isPlain: boolean;
  readonly current: Step | undefined;
}

const PLAIN_FIELDS = ["type", "t", "id", "side", "qty", "price", "tif", "expireAt", "account", "displayQty"];
const isPlain = (terms: OrderEvent): boolean => Object.keys(terms).every((name) => PLAIN_FIELDS.includes(name));
const isImmediate = ({ tif, price, stopPrice, peg }: OrderEvent): boolean =>
  stopPrice === undefined && (tif === "ioc" || tif === "fok" || (price === undefined && !peg));

/** One symbol of a log. FIX does not say which request caused a report, so that is worked out here. */
export class Instrument {
  readonly steps: Step[] = [];
  /** The last step that a request caused. */
  current: Step | undefined;
  /** Its book can no longer be followed. */
  isLost = false;
  private unjudged: Step | undefined;
  /** How many trades had both their reports, and how many had one. */
  readonly trades = { paired: 0, alone: 0 };
  /** What is known before its first event. */
  private readonly opening: Step["records"] = [];
  private readonly halves: LoggedHalf[] = [];

  constructor(
    readonly symbol: string | undefined,
    private readonly isOneFirm: boolean,
    private readonly step: QuantityStep,
  ) {}

  /** Time never runs backwards. */
  timeAt(t: number): number {
    return Math.max(t, this.steps.at(-1)?.event.t ?? 0);
  }

  add(event: MarketEvent, place: Place): Step {
    const step = { index: this.steps.length, event, place, records: [] };
    this.steps.push(step);
    return step;
  }

  note(record: InputRecord, at: number, step = this.current): void {
    (step?.records ?? this.opening).push({ at, record });
  }

  report(report: LoggedReport, { place, at }: LogPosition, step: Step | undefined): void {
    this.note({ kind: "report", report, symbol: this.symbol, ...place, lines: 0 }, at, step);
  }

  fill(half: Half, known: Known | undefined, position: LogPosition): void {
    // One firm's log has no event for the other party's order, so a fill comes after all that it has so far.
    const current = this.isOneFirm ? this.steps.at(-1) : this.current;
    const plain = !!known && (this.isOneFirm ? isImmediate(known.terms) : isPlain(known.terms));
    this.halves.push({ ...half, ...position, id: known?.id, entered: known?.entered, isPlain: plain, current });
  }

  /** An order ends unasked: as the rules have it on arrival, or for a reason of the engine's that FIX allows. */
  end({ id, terms, entered }: Known, position: LogPosition): void {
    const isPrompt = position.t - entered.event.t <= PIPELINE_NS || entered === this.current;
    if (isImmediate(terms) && isPrompt) this.report({ type: "cancelled", id }, position, entered);
    else this.add({ type: "cancel", t: this.timeAt(position.t), id }, { ...position.place, lines: 0 });
  }

  /** `withCurrent` gives up the event that is under way, too. */
  lose(withCurrent: boolean): void {
    this.isLost = true;
    if (withCurrent) this.unjudged = this.current;
  }

  /** Puts each trade with the event that caused it. */
  settle(): void {
    const pairs = this.isOneFirm ? this.halves.map((half) => alone(half)) : pairFills(this.halves);
    for (const { buy, sell, qty, price } of inReportedOrder(pairs)) {
      const sides = [buy, sell].filter((half) => half !== undefined).sort((a, b) => a.at - b.at);
      const [first] = sides as [LoggedHalf];
      this.trades[buy && sell ? "paired" : "alone"]++;
      try {
        const parties = { buy: buy?.id ?? UNKNOWN_PARTY, sell: sell?.id ?? UNKNOWN_PARTY };
        const size = qty < 0n ? 0 : readQuantity(amountText(qty), this.step ?? "1");
        const trade = { type: "trade", ...parties, qty: size, price: readPrice(amountText(price)) } as const;
        this.report(trade, first, this.causeOf(sides));
      } catch (error) {
        throw placed(`${first.where()}: the fill`, error);
      }
    }
  }

  *records(): Iterable<InputRecord> {
    const inOrder = (records: Step["records"]): InputRecord[] =>
      records.sort((a, b) => a.at - b.at).map(({ record }) => record);
    yield* inOrder(this.opening);
    for (const step of this.steps) {
      const { event, place, records } = step;
      if (step === this.unjudged) yield { kind: "skipped", reason: NOT_MATCHED, ...place };
      else yield { kind: "event", event, symbol: this.symbol, isDated: true, ...place };
      yield* inOrder(records).filter(({ kind }) => step !== this.unjudged || kind === "checked");
    }
  }

  private causeOf(sides: readonly LoggedHalf[]): Step | undefined {
    const [{ current, t }] = sides as [LoggedHalf];
    const later = (a: Step | undefined, b: Step | undefined): Step | undefined =>
      a && (!b || a.index > b.index) ? a : b;
    const arrival = later(sides[0]?.entered, sides[1]?.entered);
    const isWhole = sides.length === 2 || this.isOneFirm;
    const wasDue = isWhole && sides.every((side) => side.isPlain) && arrival && t - arrival.event.t <= PIPELINE_NS;
    return wasDue ? arrival : later(arrival, current);
  }
}
