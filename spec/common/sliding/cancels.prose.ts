import type { Parameter } from "../../model/parameters.js";
import { SWITCH } from "../../model/parameters.prose.js";
import { type Rule, rulesOf } from "../citing.prose.js";
import { type SlidingRules, slidingRules } from "./sliding.prose.js";

declare module "../../model/settings.js" {
  interface Settings {
    readonly cancelIfCrossed: boolean;
    readonly oddLotsStandGround: boolean;
  }
}

const TEXTS = {
  cancelIfCrossed: {
    title: "would cross the away quote",
    statement:
      "With cancelIfCrossed, what is left of an arriving buy is cancelled if its limit is above the away offer, and slides if it only locks it.",
  },
  oddLot: {
    title: "odd lot cannot stand its ground",
    statement:
      "A buy displayed above the venue's own best round lot cannot stay when the away offer locks or crosses it: it is cancelled if it slides once, and otherwise priced as on arrival.",
  },
  oddLotLater: {
    title: "order becomes an odd lot while it stands",
    statement:
      "The same holds for a buy that has stood its ground, once less than a round lot is left at its price or better.",
    unsettled: true,
  },
} as const;

export type CancelRules = SlidingRules & Record<keyof typeof TEXTS, Rule>;

/** The clauses of sliding on a venue that cancels some orders instead, with ids that begin with `family`. */
export const cancelRules = (family: string): CancelRules => ({ ...slidingRules(family), ...rulesOf(family, TEXTS) });

export const crossingParameter = ({ cancelIfCrossed }: CancelRules): Parameter => ({
  clause: cancelIfCrossed.id,
  about: "Whether an arriving order that would cross the away quote is cancelled, and not slid.",
  choices: SWITCH,
  means: {
    true: "An arriving order that would cross the away quote is cancelled.",
    false: "An arriving order that would cross the away quote slides.",
  },
});
