import type { Parameters } from "../../model/parameters.js";
import { SWITCH } from "../../model/parameters.prose.js";
import { rulesOf } from "../citing.prose.js";

export const pegRules = rulesOf("common", {
  pegFollows: {
    title: "a peg follows the NBBO",
    statement:
      "After each event a peg is re-priced, with a new time, from the NBBO as it was before any order was lifted, and then takes only to its working price.",
  },
  pegNoQuote: {
    title: "no NBBO to peg to",
    statement: "With no NBB or no NBO, an arriving peg is rejected and a resting one is cancelled.",
  },
  pegLocked: {
    title: "pegs in a locked or crossed market",
    statement: "While the NBBO is locked or crossed, no pegged buy works above the NBO, and no peg has discretion.",
  },
  pegUnsuited: {
    title: "peg instruction does not suit the order",
    statement: "An order is rejected if it has an offset or another peg instruction that its type does not take.",
  },
});

export const discretionRules = rulesOf("common", {
  discretion: {
    title: "least discretion needed",
    statement: "A resting buy uses as little of its discretion as it needs to trade, and no more than it has.",
  },
  discretionLast: {
    title: "discretion comes last",
    statement:
      "An aggressing sell trades with every buy whose working price it reaches before any that needs discretion.",
  },
  discretionPrice: {
    title: "price and order of discretion",
    statement:
      "Discretion is used at the lowest price that the sell may take, never above the away offer, in book order, and with no loss of time.",
  },
  discretionOnArrival: {
    title: "discretion on arrival",
    statement: "An arriving buy takes as far as its discretion, unless that is suspended.",
  },
});

declare module "../../model/settings.js" {
  interface Settings {
    readonly discretionOnArrival: boolean;
  }
}

export const DISCRETION_PARAMETERS: Parameters = {
  discretionOnArrival: {
    about: "Whether an arriving order takes as far as its discretion.",
    choices: SWITCH,
    clause: discretionRules.discretionOnArrival.id,
    means: {
      true: "An arriving order takes as far as its discretion.",
      false: "An arriving order takes only to its working price, and uses its discretion once it rests.",
    },
  },
};
