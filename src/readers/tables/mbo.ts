import { InputError } from "../../../spec/model/input-error.js";
import { Exact } from "../../../spec/model/price.js";
import { folded, quoted } from "../../text/complaints.js";
import type { Rows } from "../rows.js";
import { withoutDecimals } from "../values/ids.js";
import type { Layout } from "./table-header.js";

const NEEDED = ["action", "side", "price", "size", "order_id"] as const;
const OTHERS = ["ts_recv", "ts_event", "symbol", "instrument_id", "publisher_id"] as const;
const SIDES: Readonly<Record<string, string>> = { B: "buy", A: "sell" };

type Message = Record<(typeof NEEDED | typeof OTHERS)[number], string> & { line: number; lines: number };

interface ShownOrder {
  price: string;
  size: number;
  /** What has been filled, and not yet taken off by a C or an M. */
  filled: number;
}

interface Book {
  readonly symbol: string | null;
  readonly orders: Map<string, ShownOrder>;
  /** The last T, while only its fills have followed it. */
  trade?: { readonly message: Message; hasFills: boolean } | undefined;
}

export function isMboHeader(headings: readonly string[]): boolean {
  const names = headings.map(folded);
  return (
    names.some((name) => name === "tsevent" || name === "tsrecv") &&
    NEEDED.every((name) => names.includes(folded(name)))
  );
}

/** Without Databento's `pretty_px`, a price is a count of billionths. A blank is no market order here, but unusable. */
const priceOf = (text: string): string => (/^\d{8,}$/.test(text) ? new Exact(text).div(1e9).toFixed() : text || "0");

/**
 * Databento's market-by-order CSV. A trade is a T, then an F for each resting order, then a C or an M that takes the
 * fill off the book. Here the F is the trade, and only a T that has none stands for itself.
 */
export class MboLayout implements Layout {
  readonly opensWithText = false;
  private readonly columns: readonly (readonly [name: string, column: number])[];
  private readonly actionColumn: number;
  private readonly books = new Map<string, Book>();
  private readonly symbols = new Set<string>();

  constructor(
    private readonly rows: Rows,
    headings: readonly string[],
  ) {
    const columnOf = (name: string): number => headings.findIndex((heading) => folded(heading) === folded(name));
    const lacking = NEEDED.find((name) => columnOf(name) < 0);
    if (lacking) throw new InputError(`expected a column named "${lacking}", as Databento's MBO files have`);
    this.columns = [...NEEDED, ...OTHERS].map((name) => [name, columnOf(name)]);
    this.actionColumn = columnOf("action");
    if (rows.view === undefined)
      rows.options.notice?.("an MBO file shows only what rested, so the view is market-data");
    rows.view ??= "market-data";
    rows.isInSequence = true;
  }

  knowsType(cells: readonly string[]): boolean {
    return cells[this.actionColumn]?.length === 1;
  }

  isCutOff(cells: readonly string[]): boolean {
    return this.columns.some(([, column]) => column >= cells.length);
  }

  read(cells: readonly string[], line: number, lines: number): void {
    const message = { line, lines } as Message;
    for (const [name, column] of this.columns) (message as Record<string, unknown>)[name] = cells[column] ?? "";
    Object.assign(message, {
      side: message.side.toUpperCase(),
      price: priceOf(message.price),
      order_id: withoutDecimals(message.order_id),
    });
    const action = message.action.toUpperCase();
    const book = this.bookOf(message);
    if (action !== "F") this.endTrade(book);
    if (action === "T") book.trade = { message, hasFills: false };
    else if (action === "F") this.fill(book, message);
    else if (action === "C") this.takeOff(book, message);
    else if (action === "A" || action === "M") this.show(book, message, action === "M");
    else if (action === "N") this.rows.skip("no action", line, lines);
    else if (action === "R") {
      book.orders.clear();
      this.add(book, message, { type: "start" });
    } else throw new InputError(`field "action": expected A, C, M, R, T, F or N, got ${quoted(message.action)}`);
  }

  end(): void {
    for (const book of this.books.values()) this.endTrade(book);
  }

  /** Each publisher has a book of its own for a symbol. */
  private bookOf({ symbol, instrument_id: instrument, publisher_id: publisher }: Message): Book {
    const key = `${symbol}/${publisher}/${instrument}`;
    let book = this.books.get(key);
    if (!book) {
      const name = symbol || instrument;
      book = { symbol: this.symbols.has(name) ? key : name || null, orders: new Map() };
      this.books.set(key, book);
      this.symbols.add(name);
    }
    return book;
  }

  private add({ symbol }: Book, { ts_recv, ts_event, line, lines }: Message, fields: Record<string, unknown>): void {
    // Databento sorts by the time of receipt. That of the event goes back in a snapshot.
    this.rows.add(new Map(Object.entries({ ...fields, symbol, t: ts_recv || ts_event || null })), line, lines);
  }

  private sizeOf({ size }: Message): number {
    const whole = this.rows.tidier.values.numbers.whole(size);
    if (typeof whole === "number") return whole;
    throw new InputError(`field "size": expected a whole number, got ${quoted(size)}`);
  }

  private endTrade(book: Book): void {
    const { trade } = book;
    book.trade = undefined;
    if (trade?.hasFills) this.rows.skip("trade that its fills restate", trade.message.line, trade.message.lines);
    else if (trade)
      this.add(book, trade.message, { type: "trade", qty: trade.message.size, price: trade.message.price });
  }

  private fill(book: Book, message: Message): void {
    const { side, order_id: id, price, size, line, lines } = message;
    const [order, aggressor] = [book.orders.get(id), book.trade?.message.side];
    if (side === aggressor && side !== "N") {
      this.rows.skip("aggressor's side of a trade", line, lines);
      return;
    }
    if (book.trade) book.trade.hasFills = true;
    // A trade with no aggressor is an auction's, and the file does not say when an auction begins.
    if (aggressor === "N" && order?.price !== price) this.rows.skip("fill in an auction", line, lines);
    else {
      if (order) order.filled += this.sizeOf(message);
      this.add(book, message, { type: "trade", qty: size, price, ...(SIDES[side] && { [SIDES[side]]: id }) });
    }
  }

  private takeOff(book: Book, message: Message): void {
    const { order_id: id, line, lines } = message;
    const [order, size] = [book.orders.get(id), this.sizeOf(message)];
    const isEcho = order !== undefined && order.filled > 0 && size <= order.filled;
    if (order) Object.assign(order, { size: order.size - size, filled: Math.max(0, order.filled - size) });
    const left = order?.size ?? 0;
    if (left <= 0) book.orders.delete(id);
    if (isEcho) this.rows.skip("echo of a fill", line, lines);
    else this.add(book, message, left > 0 ? { type: "replace", id, qty: left } : { type: "cancel", id });
  }

  private show(book: Book, message: Message, isChange: boolean): void {
    const { order_id: id, side, price, line, lines } = message;
    const [order, size] = [isChange ? book.orders.get(id) : undefined, this.sizeOf(message)];
    book.orders.set(id, { price, size, filled: 0 });
    if (order && order.filled > 0 && order.price === price && size === order.size - order.filled) {
      this.rows.skip("echo of a fill", line, lines);
    } else if (order && order.size > order.filled) this.add(book, message, { type: "replace", id, qty: size, price });
    else if (isChange && !order) this.rows.skip("change of an order that the log does not show", line, lines);
    else this.add(book, message, { type: "order", id, side: SIDES[side] ?? side, qty: size, price });
  }
}
