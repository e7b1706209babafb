import type { Settings } from "./settings.js";

export interface Parameter {
  readonly about: string;
  /** The inclusive range of a whole number. */
  readonly range?: readonly [number, number];
  /** Every value of a parameter that is a choice. */
  readonly choices?: readonly (string | boolean)[];
}

const SWITCH = [true, false];

export const PARAMETERS: Readonly<Record<keyof Settings, Parameter>> = {
  tick: { about: "The step between valid prices." },
  roundLot: { about: "The displayed size that makes a quote.", range: [1, 1_000_000] },
  allocation: { about: "How orders at one price share an incoming order.", choices: ["price-time", "pro-rata"] },
  reduceKeepsPriority: { about: "Whether an order keeps its place when only its size is lowered.", choices: SWITCH },
  stopSeesEarlierTrade: { about: "Whether the last trade before a stop arrived can elect it.", choices: SWITCH },
  repriceDuringSignal: {
    about: "Whether a D-Limit re-price goes ahead during a later determination. If not, the order stays where it is.",
    choices: SWITCH,
  },
  aloReserveStepsBack: {
    about: "Whether the reserve of an ALO steps behind a displayed order that it would lock.",
    choices: SWITCH,
  },
  tickClass: {
    about: "The ticks below and from $3.00: penny 0.01 and 0.05, standard 0.05 and 0.10, all-penny 0.01.",
    choices: ["penny", "standard", "all-penny"],
  },
  drillBuffer: { about: "The drill-through buffer, by reference price." },
  fatFingerBuffer: { about: "How far a limit may pass the opposite quote, by limit price." },
  drillPeriodMs: { about: "The length of a drill-through period. The rule allows three seconds.", range: [1, 3000] },
  drillMaxPeriods: { about: "The periods before a drilling order is cancelled. The rule allows five.", range: [1, 5] },
  drillMaxPrice: { about: "The price at which a buy stops drilling." },
  widthPercent: {
    about: "The widest NBBO that takes a market order, as a percentage of its midpoint.",
    range: [1, 1000],
  },
  widthMin: { about: "An NBBO no wider than this always takes a market order." },
  widthMax: { about: "An NBBO wider than this never takes a market order." },
  closeAt: {
    about: "When the regular session closes, in nanoseconds since midnight.",
    range: [1, Number.MAX_SAFE_INTEGER],
  },
};
