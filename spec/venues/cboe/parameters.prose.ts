import { common } from "../../common/clauses.prose.js";
import type { Parameters } from "../../model/parameters.js";
import type { Price } from "../../model/price.js";
import { cboe } from "./clauses.prose.js";

declare module "../../model/settings.js" {
  interface Settings {
    readonly tickClass: "standard" | "penny" | "all-penny";
    readonly drillBuffer: readonly Tier[];
    readonly fatFingerBuffer: readonly Tier[];
    readonly fatFingerBufferOutsideRth: readonly Tier[];
    readonly bulkPercent: number;
    readonly bulkMin: Price;
    readonly bulkMax: Price;
    readonly drillPeriodMs: number;
    readonly drillMaxPeriods: number;
    readonly drillMaxPrice: Price;
    readonly widthPercent: number;
    readonly widthMin: Price;
    readonly widthMax: Price;
    readonly closeAt: number;
  }
}

export const CBOE_PARAMETERS: Parameters = {
  tickClass: {
    about: "The ticks below and from $3.00: penny 0.01 and 0.05, standard 0.05 and 0.10, all-penny 0.01.",
    choices: ["penny", "standard", "all-penny"],
    clause: common.offTick.id,
  },
  drillBuffer: { kind: "buffer", about: "The drill-through buffer, by reference price.", clause: cboe.drillPrice.id },
  fatFingerBuffer: {
    kind: "buffer",
    about: "How far a limit may pass the opposite quote, by limit price.",
    clause: cboe.fatFinger.id,
  },
  fatFingerBufferOutsideRth: {
    kind: "buffer",
    about: "The same, in every phase but the regular session.",
    clause: cboe.fatFingerOutside.id,
  },
  bulkPercent: {
    about: "How far a bulk message may pass the opposite quote, as a percentage.",
    range: [1, 1000],
    clause: cboe.bulkPrice.id,
  },
  bulkMin: { about: "A bulk message may always pass the opposite quote by this much.", clause: cboe.bulkPrice.id },
  bulkMax: {
    about: "A bulk message may pass the opposite quote by no more than this, unless bulkMin is more.",
    clause: cboe.bulkPrice.id,
  },
  drillPeriodMs: {
    about: "The length of a drill-through period. The rule allows three seconds.",
    range: [1, 3000],
    clause: cboe.drillStep.id,
  },
  drillMaxPeriods: {
    about: "The periods before a drilling order is cancelled. The rule allows five.",
    range: [1, 5],
    clause: cboe.lastPeriod.id,
  },
  drillMaxPrice: { about: "The price at which a buy stops drilling.", clause: cboe.boundaryMaximum.id },
  widthPercent: {
    about: "The widest NBBO that takes a market order, as a percentage of its midpoint.",
    range: [1, 1000],
    clause: cboe.width.id,
  },
  widthMin: { about: "An NBBO no wider than this always takes a market order.", clause: cboe.width.id },
  widthMax: { about: "An NBBO wider than this never takes a market order.", clause: cboe.width.id },
  closeAt: {
    about: "When the regular session closes, in nanoseconds since midnight.",
    kind: "time",
    range: [1, Number.MAX_SAFE_INTEGER],
    clause: cboe.closeHeld.id,
  },
};
