import type { OrderEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { BookRow, RestingReport } from "../../../spec/model/reports.js";
import type { Side } from "../../../spec/model/side.js";
import { isHidden } from "../market.js";

/** One line of the book: a whole order, or one child or the reserve of a reserve order. */
export interface Row {
  readonly order: Order;
  readonly isReserve: boolean;
  qty: number;
  price: Price;
  displayPrice: Price | null;
  /** It took its time priority between these two moments. They differ only where the reports do not say which child moved. */
  time: number;
  latest: number;
  /** For a row of a reserve order, how the last book listed it. */
  readonly origin: BookRow | null;
}

/** A row of the book that ends an event, and the ledger's row that it continues, if that is known. */
export interface Shown extends Row {
  readonly origin: BookRow;
  readonly was: Row | undefined;
}

export type Hold = "stop" | "close" | "queue";

/** A live order, and what the rules so far entitle it to. */
export class Order {
  readonly id: string;
  readonly side: Side;
  readonly isReserveOrder: boolean;
  readonly isHidden: boolean;
  readonly isAlo: boolean;
  readonly isShort: boolean;
  readonly stopPrice: Price | null;
  readonly expireAt: number;
  limit: Price | null;
  open: number;
  /** Empty unless it is on the book. */
  rows: Row[] = [];
  /** Its rows in the books that opened and that end this event. */
  opened: readonly BookRow[] = [];
  shown: Shown[] = [];
  /** The first moment of the last event whose book listed it, and whether that book left it as it was. */
  listedAt = 0;
  quiet = false;
  held: Hold | null = null;
  /** Its rows, but for a reserve, rank with the displayed ones whether or not they are displayed. */
  ranksAsDisplayed = false;
  /** A sale has met its stop price. */
  triggered = false;
  /** The most aggressive price that it may have, the away market aside, and the clause that gave it. */
  ceiling: Price | null;
  why = "common.rest";
  /** The clause that gave it the price at which it last came to rest. */
  placedBy = "";
  /** It must be priced as on arrival, and cannot stand its ground. */
  anew = true;
  /** It is off the book, waiting to re-enter at a new price. */
  lifted = false;
  /** The clause under which it must now be cancelled. */
  cancelDue: string | null = null;
  /** The clause under which it has changed in place, until a report says so. */
  unreported: string | null = null;
  /** Its last resting report in this event, unless it has traded since. */
  statement: RestingReport | null = null;
  /** All its resting reports in this event. */
  statements: readonly RestingReport[] = [];
  /** It traded in this event in a way that does not tell which of its rows did. */
  ambiguous = false;

  constructor(
    public terms: OrderEvent,
    readonly receipt: number,
    /** It is the new arrival of a replace. */
    readonly replaces: boolean,
  ) {
    this.id = terms.id;
    this.side = terms.side;
    this.isReserveOrder = terms.displayQty !== undefined && terms.displayQty > 0 && terms.displayQty < terms.qty;
    this.isHidden = isHidden(terms);
    this.isShort = terms.short === true;
    this.stopPrice = terms.stopPrice ?? null;
    this.isAlo = terms.alo === true;
    this.expireAt = terms.expireAt ?? Number.POSITIVE_INFINITY;
    this.limit = terms.price ?? null;
    this.ceiling = this.limit;
    this.open = terms.qty;
  }

  /** The working price of its first row. */
  get price(): Price | null {
    return this.rows.length > 0 ? (this.rows[0] as Row).price : null;
  }

  get time(): number {
    return this.rows[0]?.time ?? this.receipt;
  }

  /** Whether its rows can be traded with. */
  get stands(): boolean {
    return !this.lifted && this.cancelDue === null;
  }

  get reported(): boolean {
    return this.statements.length > 0;
  }

  get reserve(): Row | undefined {
    return this.rows.find((row) => row.isReserve);
  }

  get displayed(): number {
    return this.rows.reduce((sum, row) => sum + (row.displayPrice === null ? 0 : row.qty), 0);
  }

  /** Gives it a new ceiling, at which it is priced as on arrival. */
  moveTo(ceiling: Price | null, why: string): void {
    this.ceiling = ceiling;
    this.why = why;
    this.anew = true;
  }

  /** Cuts a child from its reserve: the display size, or all the reserve if that is less. */
  cutChild(reserve: Row, price: Price, displayPrice: Price | null, time: number): void {
    const qty = Math.min(reserve.qty, this.terms.displayQty ?? 0);
    this.takeFrom(reserve, qty);
    this.rows.unshift({ order: this, isReserve: false, qty, price, displayPrice, time, latest: time, origin: null });
  }

  takeFrom(row: Row, qty: number): void {
    row.qty -= qty;
    if (row.qty <= 0) this.rows = this.rows.filter((other) => other !== row);
  }
}
