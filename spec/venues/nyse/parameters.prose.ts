import type { Parameters } from "../../model/parameters.js";
import { SWITCH } from "../../model/parameters.prose.js";

declare module "../../model/settings.js" {
  interface Settings {
    readonly aloReserveStepsBack: boolean;
  }
}

export const NYSE_PARAMETERS: Parameters = {
  aloReserveStepsBack: {
    about: "Whether the reserve of an ALO steps behind a displayed order that it would lock.",
    choices: SWITCH,
  },
};
