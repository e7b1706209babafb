import type { Price } from "./price.js";

/** One row of a buffer table. It covers prices up to and including `upTo`; the last row has none. */
export type Tier = { readonly upTo?: Price } & ({ readonly amount: Price } | { readonly percent: string });

/**
 * Every parameter of every rulebook. A rulebook has those for which it gives a default. These are shared, and a venue
 * adds its own with `declare module`, beside their descriptions.
 */
export interface Settings {
  readonly tick: Price;
  readonly roundLot: number;
  readonly allocation: "price-time" | "pro-rata";
  readonly reduceKeepsPriority: boolean;
  /** A decimal, such as "0.001". */
  readonly quantityStep?: string;
}

export type Params = Partial<Settings>;
