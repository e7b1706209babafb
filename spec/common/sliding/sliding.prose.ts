import type { Parameter } from "../../model/parameters.js";
import { type Rule, rulesOf } from "../citing.prose.js";

const MODES = {
  "price-adjust": "A slid buy ranks a tick below the away offer, and rises no further than the offer that it met.",
  display: "A slid buy ranks at the away offer, and rises no further than the offer that it met.",
  "multiple-price-adjust": "A slid buy ranks a tick below the away offer, and follows that offer up to its limit.",
  "multiple-display": "A slid buy ranks at the away offer, and follows that offer up to its limit.",
};

export type SlidingMode = keyof typeof MODES;

declare module "../../model/settings.js" {
  interface Settings {
    readonly priceSliding: SlidingMode;
  }
}

const TEXTS = {
  slide: {
    title: "slides behind the away quote",
    statement:
      "A buy that would lock or cross the away offer is displayed one tick below it, and is priced again as that offer rises.",
  },
  slideMode: {
    title: "how orders slide",
    statement:
      "Every order slides as priceSliding says: working at the offer or at its display price, and rising to the offer that it met or to its own price.",
  },
  slideStays: {
    title: "moves only when its display can rise",
    statement:
      "A slid buy is priced again only when its display price can rise, and not when the offer merely returns.",
  },
};

export type SlidingRules = Record<keyof typeof TEXTS, Rule>;

/** The clauses of price sliding, with ids that begin with `family`. */
export const slidingRules = (family: string): SlidingRules => rulesOf(family, TEXTS);

export const sliding = {
  ...slidingRules("common"),
  ...rulesOf("common", {
    standGroundRanked: {
      title: "ranked at its display price",
      statement: "When the away offer comes to or below a slid buy's display price, that becomes its working price.",
    },
    standGroundTime: {
      title: "keeps its time at its display price",
      statement: "A slid buy whose working price falls to its display price does so in place, and keeps its time.",
    },
    slideHidden: {
      title: "non-displayed order follows the away quote",
      statement: "A non-displayed buy works at the lower of its limit and the away offer, and follows it both ways.",
    },
  }),
};

export const ALL_MODES = Object.keys(MODES) as SlidingMode[];
export const DISPLAY_MODES: readonly SlidingMode[] = ["display", "multiple-display"];

export const slidingParameter = (choices: readonly SlidingMode[], { slideMode }: SlidingRules): Parameter => ({
  about: "How an order that would lock or cross the away quote is priced, and how far it follows that quote.",
  choices,
  clause: slideMode.id,
  means: Object.fromEntries(choices.map((mode) => [mode, MODES[mode]])),
});
