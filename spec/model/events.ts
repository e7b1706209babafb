import type { Price } from "./price.js";
import type { Params } from "./settings.js";
import type { Side } from "./side.js";

// `t` is whole nanoseconds since midnight of the first day. An absent flag is false.

export type TimeInForce = "day" | "ioc" | "fok" | "gtc" | "gtd" | "close";
export type Phase = "queuing" | "gth" | "rth" | "closed";

export interface OrderEvent {
  readonly type: "order";
  readonly t: number;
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
  readonly selfTrade?: "cancelNewest" | "cancelOldest" | "cancelBoth";
}

export interface CancelEvent {
  readonly type: "cancel";
  readonly t: number;
  readonly id: string;
}

/** Has a quantity, a price or both. */
export interface ReplaceEvent {
  readonly type: "replace";
  readonly t: number;
  readonly id: string;
  readonly qty?: number;
  readonly price?: Price;
}

export interface AwayEvent {
  readonly type: "away";
  readonly t: number;
  readonly bid: Price | null;
  readonly ask: Price | null;
}

export interface SaleEvent {
  readonly type: "sale";
  readonly t: number;
  readonly price: Price;
}

export interface CqiEvent {
  readonly type: "cqi";
  readonly t: number;
  readonly side: "bid" | "ask";
  readonly price: Price | null;
}

/** A null band is lifted. `lower` is never above `upper`. */
export interface BandsEvent {
  readonly type: "bands";
  readonly t: number;
  readonly lower: Price | null;
  readonly upper: Price | null;
}

export interface SsrEvent {
  readonly type: "ssr";
  readonly t: number;
  readonly on: boolean;
}

/** A collar's bid is never above its ask, and `closeAt` is after `t`. */
export interface SessionEvent {
  readonly type: "session";
  readonly t: number;
  readonly phase: Phase;
  readonly collar?: { readonly bid: Price; readonly ask: Price };
  readonly closeAt?: number;
}

export interface ClockEvent {
  readonly type: "clock";
  readonly t: number;
}

export interface BookEvent {
  readonly type: "book";
  readonly t: number;
}

/** What happens outside the venue's own book. */
export type MarketUpdate = AwayEvent | SaleEvent | CqiEvent | BandsEvent | SsrEvent | SessionEvent;

export type MarketEvent = OrderEvent | CancelEvent | ReplaceEvent | MarketUpdate | ClockEvent | BookEvent;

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
