import type { MarketUpdate } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { beyond } from "../../model/side.js";
import { type Facts, setupChart } from "../chart.js";
import type { PriceTrigger, VenueContext } from "../context.js";
import {
  CANCEL_IF_REPRICED,
  CANCEL_IOC,
  CANCEL_MARKET,
  CANCEL_UNPRICED,
  cancelled,
  KILL_FOK,
  POST,
  SWEEP_AS_ISO,
  TAKE,
} from "../lifecycle.js";
import { EQUITY_TICKS } from "../ticks.js";
import type { Venue } from "../venue.js";
import type { CancelRules } from "./cancels.prose.js";
import { postSlid, SLIDING_FACTS, SlidingMarket } from "./sliding.js";

/** An equities market that slides its orders, and on which only a round lot may stand its ground. */
export abstract class RoundLotMarket extends SlidingMarket {
  /** For a buy, our own best bid. */
  readonly ownQuote: PriceTrigger;
  /** How often resting orders have been looked at since the away quote came, this time included. */
  looks = 0;

  constructor(context: VenueContext, settings: Settings) {
    super(context, settings, EQUITY_TICKS);
    this.ownQuote = context.trigger((side) => this.ownBest(side));
  }

  get memory(): unknown {
    return this.away;
  }

  override onUpdate(update: MarketUpdate): void {
    super.onUpdate(update);
    this.looks = 0;
  }

  beforeRepricing(): void {
    this.looks += 1;
  }
}

export const CANCEL_FACTS = {
  ...SLIDING_FACTS,
  slidesOnce: (_, market) => market.slidesOnce,
  cancelsIfCrossed: ({ order }, { settings, awayQuote }) =>
    settings.cancelIfCrossed && awayQuote.isCrossedBy(order.side, order.limit as Price),
  isAboveOwnQuote({ order, display }, { settings, ownQuote }) {
    const own = ownQuote.level(order.side);
    return !settings.oddLotsStandGround && (own === null || beyond(order.side, display as Price, own));
  },
  isFirstLook: (_, market) => market.looks === 1,
  isLaterLook: (_, market) => market.looks !== 1,
} satisfies Facts<RoundLotMarket>;

const { when, act } = setupChart<RoundLotMarket & Venue, keyof typeof CANCEL_FACTS>({ facts: CANCEL_FACTS });

/** On REMAINDER, for a displayed slice that may rest. */
export const restOrSlide = (rules: CancelRules) =>
  [CANCEL_UNPRICED, CANCEL_IF_REPRICED, postSlid(rules), POST] as const;

/** The state of an order until it first rests. Its sibling `resting` comes next. */
export const arriving = (rules: CancelRules) =>
  ({
    entry: act("enter"),
    on: {
      ENTER: [KILL_FOK, SWEEP_AS_ISO, TAKE],
      REMAINDER: [
        CANCEL_IOC,
        CANCEL_MARKET,
        { guard: when("cancelsIfCrossed"), ...cancelled(rules.cancelIfCrossed) },
        ...restOrSlide(rules),
      ],
      POSTED: { target: "resting", actions: act("watch") },
    },
  }) as const;

/** On MARKET_MOVED, ahead of followAwayQuote. */
export const liftOddLot = ({ oddLot, oddLotLater }: CancelRules) =>
  [
    { guard: when("standsItsGround", "isAboveOwnQuote", "isFirstLook"), actions: act("lift", oddLot) },
    {
      guard: when("standsItsGround", "isAboveOwnQuote", "isLaterLook"),
      actions: [act("note", oddLotLater), act("lift", oddLot)],
    },
  ] as const;

/** On ENTER. Only an odd lot is lifted from a price that the away quote locks or crosses. */
export const cancelOddLot = ({ oddLot, slideMode }: CancelRules) =>
  ({
    guard: when("standsItsGround", "slidesOnce"),
    target: "#cancelled",
    actions: [act("cancel", oddLot), act("note", slideMode)],
  }) as const;
