import type { Parameters } from "../../model/parameters.js";
import { SWITCH } from "../../model/parameters.prose.js";

declare module "../../model/settings.js" {
  interface Settings {
    readonly stopSeesEarlierTrade: boolean;
  }
}

export const PRICE_TIME_PARAMETERS: Parameters = {
  stopSeesEarlierTrade: { about: "Whether the last trade before a stop arrived can elect it.", choices: SWITCH },
};
