import type { Price } from "./price.js";
import type { Params } from "./settings.js";
import type { Side } from "./side.js";

// An absent flag is false. A quantity is a whole count of the rulebook's `quantityStep`.

interface Timed {
  /** Whole nanoseconds since midnight of the first day. */
  readonly t: number;
  /** Which book it is for, where one start opens several. An engine holds one book, and does not read it. */
  readonly symbol?: string;
}

export type TimeInForce = "day" | "ioc" | "fok" | "gtc" | "gtd" | "close";
export type Phase = "queuing" | "gth" | "rth" | "closed";

export interface OrderEvent extends Timed {
  readonly type: "order";
  readonly id: string;
  readonly side: Side;
  readonly qty: number;
  readonly price?: Price;
  readonly tif?: TimeInForce;
  /** Present exactly when `tif` is "gtd". */
  readonly expireAt?: number;
  readonly displayQty?: number;
  readonly stopPrice?: Price;
  readonly dLimit?: "stay" | "reprice" | "cancel";
  readonly alo?: boolean;
  readonly postOnly?: boolean;
  readonly iso?: boolean;
  readonly short?: boolean;
  readonly bulk?: boolean;
  readonly cancelIfRepriced?: boolean;
  readonly account?: string;
  readonly selfTrade?: "cancelNewest" | "cancelOldest" | "cancelBoth" | "cancelSmallest" | "decrement";
  readonly minQty?: number;
  readonly minQtyMethod?: "composite" | "cancelRemaining" | "aonRemaining";
  readonly aon?: boolean;
  readonly peg?: "primary" | "discretionary" | "midpoint" | "offset" | "midpointDiscretionary";
  /** Whole ticks. Positive is more aggressive on either side. */
  readonly pegOffset?: number;
  /** Whole ticks beyond `price`, above zero. */
  readonly discretion?: number;
  readonly qdp?: boolean;
}

export interface CancelEvent extends Timed {
  readonly type: "cancel";
  readonly id: string;
}

/** Has a quantity, a price or both. */
export interface ReplaceEvent extends Timed {
  readonly type: "replace";
  readonly id: string;
  readonly qty?: number;
  readonly price?: Price;
}

export interface AwayEvent extends Timed {
  readonly type: "away";
  readonly bid: Price | null;
  readonly ask: Price | null;
}

export interface SaleEvent extends Timed {
  readonly type: "sale";
  readonly price: Price;
}

export interface CqiEvent extends Timed {
  readonly type: "cqi";
  readonly side: "bid" | "ask";
  readonly price: Price | null;
}

/** A null band is lifted. `lower` is never above `upper`. */
export interface BandsEvent extends Timed {
  readonly type: "bands";
  readonly lower: Price | null;
  readonly upper: Price | null;
}

export interface SsrEvent extends Timed {
  readonly type: "ssr";
  readonly on: boolean;
}

/** A collar's bid is never above its ask, and `closeAt` is after `t`. */
export interface SessionEvent extends Timed {
  readonly type: "session";
  readonly phase: Phase;
  readonly collar?: { readonly bid: Price; readonly ask: Price };
  readonly closeAt?: number;
}

export interface ClockEvent extends Timed {
  readonly type: "clock";
}

export interface BookEvent extends Timed {
  readonly type: "book";
}

export interface DepthEvent extends Timed {
  readonly type: "depth";
}

/** What happens outside the venue's own book. */
export type MarketUpdate = AwayEvent | SaleEvent | CqiEvent | BandsEvent | SsrEvent | SessionEvent;

export type MarketEvent = OrderEvent | CancelEvent | ReplaceEvent | MarketUpdate | ClockEvent | BookEvent | DepthEvent;

export interface StartEvent {
  readonly type: "start";
  /** The full id. */
  readonly rulebook: string;
  /** Only those that were given. */
  readonly params: Params;
}

export interface Sequence {
  readonly start: StartEvent;
  readonly events: readonly MarketEvent[];
}
