import { setupChart } from "../../common/chart.js";
import { TAKE, WHILE_LIVE } from "../../common/lifecycle.js";
import { arriving, CANCEL_FACTS, cancelOddLot, liftOddLot, restOrSlide } from "../../common/sliding/cancels.js";
import { followAwayQuote, SLIDING_EFFECTS } from "../../common/sliding/sliding.js";
import { pearl } from "./clauses.prose.js";
import type { Pearl } from "./venue.js";

const { act, lifecycle } = setupChart<Pearl, keyof typeof CANCEL_FACTS, keyof typeof SLIDING_EFFECTS>({
  facts: CANCEL_FACTS,
  effects: SLIDING_EFFECTS,
});

export const PEARL_LIFECYCLE = lifecycle({
  initial: "received",
  on: WHILE_LIVE,
  states: {
    received: { on: { RECEIVE: { target: "arriving" } } },
    arriving: arriving(pearl),
    resting: {
      on: {
        MARKET_MOVED: [...liftOddLot(pearl), ...followAwayQuote(pearl)],
        ENTER: [cancelOddLot(pearl), TAKE],
        REMAINDER: restOrSlide(pearl),
        POSTED: { actions: act("watch") },
      },
    },
  },
});
