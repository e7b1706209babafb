import type { Price } from "./price.js";

/** The reference always gives both. Another engine need give neither. */
interface Stamp {
  readonly t?: number;
  /** The id of the clause that caused the report. */
  readonly rule?: string;
}

export interface TradeReport extends Stamp {
  readonly type: "trade";
  readonly buy: string;
  readonly sell: string;
  readonly qty: number;
  readonly price: Price;
}

/**
 * An order was posted, or changed by anything but a fill. `qty` is all that is open and `displayQty` all that is
 * displayed. A reserve order is stated once, with the prices of its latest child, or of its reserve if it has none.
 */
export interface RestingReport extends Stamp {
  readonly type: "resting";
  readonly id: string;
  readonly qty: number;
  readonly price: Price;
  readonly displayQty: number;
  readonly displayPrice: Price | null;
}

export interface HeldReport extends Stamp {
  readonly type: "held";
  readonly id: string;
}

export interface CancelledReport extends Stamp {
  readonly type: "cancelled";
  readonly id: string;
  readonly qty: number;
  readonly reason: string;
}

export interface RejectedReport extends Stamp {
  readonly type: "rejected";
  readonly id: string;
  readonly reason: string;
}

export interface BookRow {
  readonly id: string;
  readonly qty: number;
  /** The working price. */
  readonly price: Price;
  readonly displayPrice: Price | null;
}

/** Each side is in priority order. */
export interface Book {
  readonly bids: readonly BookRow[];
  readonly asks: readonly BookRow[];
}

export interface BookReport extends Book {
  readonly type: "book";
  readonly t?: number;
}

export interface DepthLevel {
  readonly price: Price;
  readonly qty: number;
}

/** The displayed size at each display price, best first. */
export interface Depth {
  readonly bids: readonly DepthLevel[];
  readonly asks: readonly DepthLevel[];
}

export interface DepthReport extends Depth {
  readonly type: "depth";
  readonly t?: number;
}

export type OrderReport = TradeReport | RestingReport | HeldReport | CancelledReport | RejectedReport;
export type Report = OrderReport | BookReport | DepthReport;

/** Any report but the answer to a request for the book or its depth. */
export const isOrderReport = <Given extends { readonly type: string }>(
  report: Given,
): report is Exclude<Given, { readonly type: "book" | "depth" }> => report.type !== "book" && report.type !== "depth";
