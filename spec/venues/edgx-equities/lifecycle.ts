import { type Facts, setupChart } from "../../common/chart.js";
import { SLIDING_ORDER } from "../../common/discretion/market.js";
import {
  ARRIVE_SUSPENDED,
  ARRIVE_WITH_DISCRETION,
  DISCRETION_EFFECTS,
  DISCRETION_FACTS,
  DISCRETION_SUSPENDED,
  PEG_FACTS,
  PEGGED,
  postLocked,
  SUSPENSION_EFFECTS,
  SUSPENSION_EVENTS,
  SUSPENSION_FACTS,
  USING_UNTIL_SUSPENDED,
} from "../../common/discretion/states.js";
import { TAKE, WHILE_LIVE } from "../../common/lifecycle.js";
import { SLIDING_EFFECTS, SLIDING_FACTS } from "../../common/sliding/sliding.js";
import { edgx } from "./clauses.prose.js";
import type { Edgx } from "./venue.js";

const facts = {
  ...SLIDING_FACTS,
  ...PEG_FACTS,
  ...DISCRETION_FACTS,
  ...SUSPENSION_FACTS,
  hasOffsetOfQdp: ({ order: { terms } }) => terms.qdp === true && terms.pegOffset === undefined,
} satisfies Facts<Edgx>;

const effects = { ...SLIDING_EFFECTS, ...DISCRETION_EFFECTS, ...SUSPENSION_EFFECTS };

const { when, act, lifecycle } = setupChart<
  Edgx,
  keyof typeof facts,
  keyof typeof effects,
  (typeof SUSPENSION_EVENTS)[number]
>({
  facts,
  effects,
  events: SUSPENSION_EVENTS,
});

/** Rule 11.8(g)(10). QDP suspends discretion. */
const discretion = {
  initial: "noDiscretion",
  states: {
    noDiscretion: { on: { RECEIVE: [ARRIVE_SUSPENDED, ...ARRIVE_WITH_DISCRETION] } },
    usingDiscretion: USING_UNTIL_SUSPENDED,
    discretionSuspended: { ...DISCRETION_SUSPENDED, entry: [DISCRETION_SUSPENDED.entry, act("note", edgx.qdpPeriod)] },
  },
} as const;

const pricing = {
  initial: "received",
  states: {
    received: { on: { RECEIVE: [{ guard: when("isPeg"), target: "pegged" }, { target: "sliding" }] } },
    sliding: SLIDING_ORDER,
    pegged: {
      ...PEGGED,
      on: {
        ...PEGGED.on,
        ENTER: [PEGGED.on.ENTER, TAKE],
        REMAINDER: [
          { guard: when("nbboIsLocked", "hasOffsetOfQdp"), actions: postLocked(edgx.mdoOffset) },
          { guard: when("nbboIsLocked"), actions: postLocked(edgx.mdo) },
          { guard: when("hasOffsetOfQdp"), actions: act("post", edgx.mdoOffset) },
          { actions: act("post", edgx.mdo) },
        ],
      },
    },
  },
} as const;

export const EDGX_LIFECYCLE = lifecycle({ type: "parallel", on: WHILE_LIVE, states: { discretion, pricing } });
