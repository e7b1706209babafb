import type { Effects, Facts } from "../../common/chart.js";
import type { Order } from "../../common/order.js";
import { tickBehind } from "../../common/ticks.js";
import type { Price } from "../../model/price.js";
import { beyond, lessAggressive, opposite, rank } from "../../model/side.js";
import { iex as rules } from "./clauses.prose.js";
import type { Determination } from "./signal.js";
import type { Iex } from "./venue.js";

const TEN_MILLISECONDS = 10_000_000;

const latest = (order: Order, iex: Iex): Determination => iex.signal.latest[order.side] as Determination;

const isUnstable = (order: Order, iex: Iex): boolean => iex.signal.endsAt(order.side) !== null;

/** 11.190(b)(7)(A) to (D). One tick below the CQI price. */
const adjustedPrice = (order: Order, iex: Iex): Price | null =>
  tickBehind(iex.ticks, order.side, latest(order, iex).price);

export const D_LIMIT_FACTS = {
  isDLimit: ({ order }) => order.terms.dLimit !== undefined,
  hasInstruction: ({ order }) => order.terms.dLimit !== "stay",
  wantsCancel: ({ order }) => order.terms.dLimit === "cancel",
  isUnstable: ({ order }, iex) => isUnstable(order, iex),
  /** 11.190(b)(7)(A), (B). The quote is unstable, and the limit is at or above the CQI price. */
  meetsSignal: ({ order }, iex) =>
    isUnstable(order, iex) && !beyond(order.side, latest(order, iex).price, order.limit as Price),
  noPriceBelowSignal: ({ order }, iex) => adjustedPrice(order, iex) === null,
  hasNoNbb: ({ order }, iex) => iex.quoteFor(order.side) === null,
  /** 11.190(b)(7)(E). It rests at a price less aggressive than the NBB. */
  isBehindNbb: ({ order, working }, iex) => {
    const nbb = iex.nationalBest(order.side);
    return nbb === null || beyond(order.side, nbb, working);
  },
  waitsForNbb: (_, iex) => !iex.settings.actsWithoutNbb,
  holdsBackReprice: (_, iex) => !iex.settings.repriceDuringSignal,
} satisfies Facts<Iex>;

export const D_LIMIT_EFFECTS = {
  awaitDetermination: ({ order, working }, iex) => iex.dLimitOrders[order.side].add(order, rank(order.side, working)),
  adjust: ({ order }, iex) => {
    order.ceiling = adjustedPrice(order, iex);
  },
  /** 11.190(b)(7)(E). Counted from the determination, even for an order that arrived after it. */
  startTenMilliseconds: ({ order }, iex) =>
    iex.context.sendAt(order, "TIMER", latest(order, iex).at + TEN_MILLISECONDS),
  /** 11.190(b)(7)(E)(i). Back to the NBB, but never past the limit. */
  rejoinNbb: ({ order }, iex) => {
    order.ceiling = lessAggressive(order.side, order.limit, iex.nationalBest(order.side));
    const best = iex.context.first(opposite(order.side));
    const wouldTake = best && !beyond(order.side, best.working, order.ceiling as Price);
    if (wouldTake && !iex.context.follows(rules.repriceTakes))
      order.ceiling = tickBehind(iex.ticks, order.side, best.working);
  },
} satisfies Effects<Iex>;
