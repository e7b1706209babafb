import type { OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { setupChart } from "../chart.js";
import type { VenueContext } from "../context.js";
import { CANCEL_IOC, CANCEL_MARKET, CANCEL_UNPRICED, KILL_FOK, POST, SWEEP_AS_ISO, TAKE } from "../lifecycle.js";
import type { DiscretionaryMatch } from "../matching/matching.js";
import type { Order, Slice } from "../order.js";
import { FOLLOW_HIDDEN, followAwayQuote, POST_HIDDEN, postSlid, SlidingMarket } from "../sliding/sliding.js";
import { sliding } from "../sliding/sliding.prose.js";
import { EQUITY_TICKS } from "../ticks.js";
import type { Discretion } from "./discretion.js";

/** An equities market that slides its limit orders, and on which some orders have discretion. */
export abstract class DiscretionMarket extends SlidingMarket {
  abstract readonly discretion: Discretion;

  constructor(context: VenueContext, settings: Settings) {
    super(context, settings, EQUITY_TICKS);
  }

  abstract hasDiscretion(terms: OrderEvent): boolean;

  override reach(order: Order): Price | null {
    return this.discretion.reachOf(order);
  }

  discretionFor(taker: Order, taken: readonly Slice[]): Iterable<DiscretionaryMatch> {
    return this.discretion.matchesFor(taker, taken);
  }
}

const { act } = setupChart({});

/** The state of a market or limit order on such a market. */
export const SLIDING_ORDER = {
  entry: act("enter"),
  on: {
    ENTER: [KILL_FOK, SWEEP_AS_ISO, TAKE],
    REMAINDER: [CANCEL_IOC, CANCEL_MARKET, CANCEL_UNPRICED, POST_HIDDEN, postSlid(sliding), POST],
    POSTED: { actions: act("watch") },
    MARKET_MOVED: [FOLLOW_HIDDEN, ...followAwayQuote(sliding)],
  },
} as const;
