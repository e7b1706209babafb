import type { Effects, Facts } from "../../common/chart.js";
import { isImmediate, type Order } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { beyond, lessAggressive, opposite } from "../../model/side.js";
import { noMarket } from "./checks.js";
import { cboe } from "./clauses.prose.js";
import type { Period } from "./drills.js";
import type { Cboe } from "./venue.js";

const firstPeriod = (order: Order, venue: Cboe): Period =>
  venue.drills.first(order.side, venue.reference(order) as Price);

const passesLimit = ({ side, limit }: Order, { price }: Period): boolean =>
  limit !== null && beyond(side, price, limit);

const mayDrill = (order: Order, venue: Cboe): boolean =>
  !isImmediate(order.terms) && (order.limit !== null || venue.version.marketOrdersDrill === true);

/** A limit equal to the drill-through price ends the process only before SR-CboeEDGX-2023-048. */
function reachesLimit(order: Order, period: Period, venue: Cboe): boolean {
  const { context, version } = venue;
  if (period.price !== order.limit) return passesLimit(order, period);
  if (!mayDrill(order, venue)) return !version.staysAtEqualLimit;
  return version.staysAtEqualLimit ? !context.follows(cboe.leavePastLimit) : context.follows(cboe.leaveAtLimit);
}

/** Gives a drilling order its next price. If it has used up its one slide, it is granted another. */
function renew(order: Order, venue: Cboe, move: () => void): void {
  const { ceiling } = order;
  const hasSlid = ceiling !== venue.drills.of(order).price;
  move();
  if (hasSlid && venue.awayQuote.isMetBy(order.side, order.ceiling as Price) && !venue.context.follows(cboe.slideAgain))
    order.ceiling = ceiling;
}

export const DRILL_FACTS = {
  mayDrill: ({ order }, venue) => mayDrill(order, venue),
  isImmediate: ({ order }) => isImmediate(order.terms),
  joinsThoughImmediate: (_, venue) => venue.settings.immediateOrdersJoin,
  cannotDrill: ({ order }, venue) => !mayDrill(order, venue),
  processIsRunning: ({ order }, venue) => venue.drills.running(order.side) !== undefined,
  isShortOfProcess({ order }, venue) {
    const period = venue.drills.running(order.side) as Period;
    return period.price === order.limit ? !venue.context.follows(cboe.joinAtLimit) : passesLimit(order, period);
  },
  drillsAlone: ({ order }, venue) => venue.drills.periods[order.side].size === 1,
  hasNoReference: ({ order }, venue) => venue.reference(order) === null,
  meetsNoBid: ({ order }, venue) => noMarket(order.side, venue.nationalBest("sell")) === cboe.noBid,
  meetsNoOffer: ({ order }, venue) => noMarket(order.side, venue.nationalBest("sell")) === cboe.noOffer,
  firstPriceReachesLimit: ({ order }, venue) => reachesLimit(order, firstPeriod(order, venue), venue),
  firstPriceIsBoundary: ({ order }, venue) => firstPeriod(order, venue).price === venue.drills.boundary(order.side),
  isLastPeriod: ({ order }, venue) => venue.drills.of(order).count === venue.settings.drillMaxPeriods,
  staysAtEqualLimit: (_, venue) => venue.version.staysAtEqualLimit === true,
  nextPriceReachesLimit: ({ order }, venue) => reachesLimit(order, venue.drills.next(order), venue),
  nextPriceIsBoundary: ({ order }, venue) => venue.drills.next(order).price === venue.drills.boundary(order.side),
} satisfies Facts<Cboe>;

export const DRILL_EFFECTS = {
  begin: ({ order }, venue) => venue.drills.set(order, firstPeriod(order, venue)),
  /** EDGX 21.17(a)(4)(C)(iv). The then-current price, in the then-current period. */
  join: ({ order }, venue) => venue.drills.set(order, venue.drills.running(order.side) as Period),
  capAtProcess: ({ order }, venue) => {
    order.ceiling = lessAggressive(order.side, order.limit, (venue.drills.running(order.side) as Period).price);
  },
  step: ({ order }, venue) => renew(order, venue, () => venue.drills.step(order)),
  /** EDGX 21.17(a)(4)(C)(ii). The NBO becomes the drill-through price, and a new period starts. */
  restart: ({ order }, venue) => {
    const offer = venue.nationalBest(opposite(order.side)) as Price;
    const { buffer, count } = venue.drills.of(order);
    if (venue.drills.bufferAt(offer) !== buffer) venue.context.note(cboe.restartBuffer);
    renew(order, venue, () => venue.drills.set(order, venue.drills.period(order.side, offer, buffer, count)));
  },
  leaveProcess: ({ order }, venue) => venue.drills.leave(order),
  capAtFirstPrice: ({ order }, venue) => {
    order.ceiling = firstPeriod(order, venue).price;
  },
  capAtBoundary: ({ order }, venue) => {
    if (order.side === "buy") venue.context.note(cboe.boundaryMaximum);
    order.ceiling = venue.drills.boundary(order.side);
  },
  returnToLimit: ({ order }) => {
    order.ceiling = order.limit;
  },
  becomeLimitAtMinimumTick: ({ order }, venue) => {
    order.limit = venue.ticks.fine;
    order.ceiling = order.limit;
  },
} satisfies Effects<Cboe>;
