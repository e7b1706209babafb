import type { Price } from "./price.js";

/** What an engine says that it can take. Nothing outside them is sent. */
export interface Limits {
  readonly minPrice?: Price | undefined;
  readonly maxPrice?: Price | undefined;
  readonly maxQty?: number | undefined;
  /** Ids and accounts may be this long, and of any printable ASCII. Left out, they are short, of letters and digits. */
  readonly maxIdLength?: number | undefined;
  /** The most live orders, and price levels on a side. Left out, books stay small. */
  readonly maxOrders?: number | undefined;
  readonly maxLevels?: number | undefined;
  /** Every `t` and `expireAt` is a multiple of this many nanoseconds. */
  readonly clockStep?: number | undefined;
}
