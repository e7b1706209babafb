import type { Parameters } from "../../model/parameters.js";
import { SWITCH } from "../../model/parameters.prose.js";

declare module "../../model/settings.js" {
  interface Settings {
    readonly repriceDuringSignal: boolean;
  }
}

export const IEX_PARAMETERS: Parameters = {
  repriceDuringSignal: {
    about: "Whether a D-Limit re-price goes ahead during a later determination. If not, the order stays where it is.",
    choices: SWITCH,
  },
};
