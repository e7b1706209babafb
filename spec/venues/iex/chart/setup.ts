import { setupChart } from "../../../common/chart.js";
import {
  DISCRETION_EFFECTS,
  DISCRETION_FACTS,
  PEG_FACTS,
  SUSPENSION_EFFECTS,
  SUSPENSION_EVENTS,
  SUSPENSION_FACTS,
} from "../../../common/discretion/states.js";
import { PROTECTION_FACTS } from "../../../common/protection.js";
import { D_LIMIT_EFFECTS, D_LIMIT_FACTS } from "../d-limit.js";
import { MINIMUM_EFFECTS, MINIMUM_FACTS } from "../minimum-quantity.js";
import { IEX_PEG_FACTS } from "../pegs.js";
import { SLIDING_EFFECTS, SLIDING_FACTS } from "../sliding.js";
import type { Iex } from "../venue.js";

const facts = {
  ...PROTECTION_FACTS,
  ...D_LIMIT_FACTS,
  ...SLIDING_FACTS,
  ...PEG_FACTS,
  ...IEX_PEG_FACTS,
  ...DISCRETION_FACTS,
  ...SUSPENSION_FACTS,
  ...MINIMUM_FACTS,
};
const effects = {
  ...D_LIMIT_EFFECTS,
  ...SLIDING_EFFECTS,
  ...DISCRETION_EFFECTS,
  ...SUSPENSION_EFFECTS,
  ...MINIMUM_EFFECTS,
};
const events = ["DETERMINATION", "TIMER", "RECHECK", ...SUSPENSION_EVENTS] as const;

export const { when, act, lifecycle } = setupChart<
  Iex,
  keyof typeof facts,
  keyof typeof effects,
  (typeof events)[number]
>({ facts, effects, events });
