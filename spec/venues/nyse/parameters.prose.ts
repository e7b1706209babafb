import type { Parameters } from "../../model/parameters.js";
import { SWITCH } from "../../model/parameters.prose.js";
import { nyse } from "./clauses.prose.js";

declare module "../../model/settings.js" {
  interface Settings {
    readonly aloReserveStepsBack: boolean;
    readonly takesWholeDisplay: boolean;
    readonly replenishesInMidSweep: boolean;
  }
}

export const NYSE_PARAMETERS: Parameters = {
  aloReserveStepsBack: {
    about: "Whether the reserve of an ALO steps behind a displayed order that it would lock.",
    choices: SWITCH,
    clause: nyse.aloReserveLocks.id,
    means: {
      true: "The reserve of an ALO steps behind a displayed order that it would lock.",
      false: "The reserve of an ALO may lock a displayed order.",
    },
  },
  takesWholeDisplay: {
    about: "Whether a display size of the order's whole quantity or more is accepted.",
    choices: SWITCH,
    clause: nyse.wholeDisplay.id,
    means: {
      true: "An order whose display size covers its quantity is a plain displayed order.",
      false: "An order whose display size covers its quantity is rejected.",
    },
  },
  replenishesInMidSweep: {
    about: "Whether a new child is cut while the aggressor is still trading.",
    choices: SWITCH,
    clause: nyse.childEnters.id,
    means: {
      true: "A new child is cut at once, and the same aggressor may trade with it.",
      false: "A new child is cut once the aggressor has finished.",
    },
  },
};
