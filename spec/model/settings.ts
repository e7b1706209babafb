import type { Price } from "./price.js";

/** One row of a buffer table. It covers prices up to and including `upTo`; the last row has none. */
export type Tier = { readonly upTo?: Price } & ({ readonly amount: Price } | { readonly percent: string });

/** Every parameter of every rulebook. A rulebook has those for which it gives a default. */
export interface Settings {
  readonly tick: Price;
  readonly roundLot: number;
  readonly allocation: "price-time" | "pro-rata";
  readonly reduceKeepsPriority: boolean;
  readonly stopSeesEarlierTrade: boolean;
  readonly repriceDuringSignal: boolean;
  readonly aloReserveStepsBack: boolean;
  readonly tickClass: "standard" | "penny" | "all-penny";
  readonly drillBuffer: readonly Tier[];
  readonly fatFingerBuffer: readonly Tier[];
  readonly drillPeriodMs: number;
  readonly drillMaxPeriods: number;
  readonly drillMaxPrice: Price;
  readonly widthPercent: number;
  readonly widthMin: Price;
  readonly widthMax: Price;
  readonly closeAt: number;
}

export type Params = Partial<Settings>;
