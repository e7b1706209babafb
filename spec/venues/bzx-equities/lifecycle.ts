import { setupChart } from "../../common/chart.js";
import { SLIDING_ORDER } from "../../common/discretion/market.js";
import {
  ARRIVE_WITH_DISCRETION,
  DISCRETION_EFFECTS,
  DISCRETION_FACTS,
  USING_DISCRETION,
} from "../../common/discretion/states.js";
import { WHILE_LIVE } from "../../common/lifecycle.js";
import { SLIDING_EFFECTS, SLIDING_FACTS } from "../../common/sliding/sliding.js";
import { bzx } from "./clauses.prose.js";
import type { Bzx } from "./venue.js";

const facts = { ...SLIDING_FACTS, ...DISCRETION_FACTS };
const effects = { ...SLIDING_EFFECTS, ...DISCRETION_EFFECTS };

const { act, lifecycle } = setupChart<Bzx, keyof typeof facts, keyof typeof effects>({ facts, effects });

export const BZX_LIFECYCLE = lifecycle({
  type: "parallel",
  on: WHILE_LIVE,
  states: {
    discretion: {
      initial: "noDiscretion",
      states: {
        noDiscretion: { on: { RECEIVE: ARRIVE_WITH_DISCRETION } },
        usingDiscretion: { ...USING_DISCRETION, entry: [USING_DISCRETION.entry, act("note", bzx.discretionary)] },
      },
    },
    pricing: {
      initial: "received",
      states: { received: { on: { RECEIVE: { target: "sliding" } } }, sliding: SLIDING_ORDER },
    },
  },
});
