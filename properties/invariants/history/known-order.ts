import type { OrderEvent, ReplaceEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { BookRow } from "../../../spec/model/reports.js";
import { beyond, type Side } from "../../../spec/model/side.js";
import type { Market } from "../market.js";

/** What trades alone tell of an order that may be live. Where they leave doubt, it holds the most generous bound. */
export class KnownOrder {
  readonly id: string;
  readonly side: Side;
  /** The most aggressive limit that it may have. */
  limit: Price | null;
  /** The most that may be open. */
  open: number;
  /** Whether `limit` and `open` are known to be the real ones. */
  exact = true;
  /** Either of two orders may hold this id, so nothing is claimed of it. */
  doubtful = false;
  /** Its rows in the last book that listed it, and the market in which they were judged, unless it has changed since. */
  rows: BookRow[] = [];
  judgedIn: Market | null = null;
  /** The number of the last event in which it traded, and of the last book that listed it. */
  tradedIn = -1;
  listedIn = -1;

  constructor(
    readonly terms: OrderEvent,
    /** The market in which it arrived, if it cannot have been priced in any other. */
    public market: Market | null,
  ) {
    this.id = terms.id;
    this.side = terms.side;
    this.limit = terms.price ?? null;
    this.open = terms.qty;
  }

  /** A replace that is known to have been accepted, before any trade of its event. */
  replace({ qty, price }: ReplaceEvent, market: Market): void {
    if (price !== undefined && this.exact && price !== this.limit) this.market = market;
    this.exact ||= qty !== undefined && price !== undefined;
    this.open = qty ?? this.open;
    this.limit = price ?? this.limit;
  }

  /** A replace that may have been refused, or may have come after a timer traded the order. */
  mayReplace({ qty = 0, price }: ReplaceEvent, afterTimers: boolean): void {
    this.exact = false;
    this.open = afterTimers ? this.open + qty : Math.max(this.open, qty);
    if (price !== undefined && this.limit !== null && beyond(this.side, price, this.limit)) this.limit = price;
  }
}
