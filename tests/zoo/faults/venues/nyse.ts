import { common } from "../../../../spec/common/clauses.prose.js";
import { totalOf } from "../../../../spec/common/order.js";
import { opposite } from "../../../../spec/model/side.js";
import { nyse } from "../../../../spec/venues/nyse/clauses.prose.js";
import { onNyse as fault, under } from "../../fault.js";
import { newTimeAtDisplayPrice } from "../../sliding-faults.js";
import { effect, fact, hearing, method, passing, refusing, spoilt, waiving } from "../../slips.js";

/** Places the slices that `picks` picks as `wrong` says. Both get the slice, its right placement and the venue. */
const placing = (picks, wrong) =>
  method("place", (right, venue) => (slice) => {
    const placement = right(slice);
    return placement && picks(slice, placement, venue) ? wrong(slice, placement, venue) : placement;
  });

const isAlo = ({ order }) => order.terms.alo;
const atDisplay = (_, { working, display }) => ({ working: display ?? working, display });
const withoutStepping = (slice, _, venue) => venue.slid(slice, slice.order.limit);

export const NYSE = [
  fault(
    nyse.nonRoutable,
    "A slid order works at its display price",
    placing((slice) => !isAlo(slice), atDisplay),
  ),
  fault(
    nyse.follow,
    "A slid order follows the PBO only when it can reach its limit",
    fact(
      "pricesWouldChange",
      (slice, venue, right) =>
        right() && (isAlo(slice) || slice.role !== "displayed" || venue.place(slice)?.display === slice.order.limit),
    ),
  ),
  fault(nyse.workAtDisplay, "An order that comes to work at its display price gets a new time", newTimeAtDisplayPrice),
  fault(
    nyse.nonDisplayed,
    "A reserve does not follow the PBO",
    fact("pricesWouldChange", (slice, _, right) => (slice.role !== "reserve" || isAlo(slice)) && right()),
  ),
  fault(
    [nyse.aloTakes, nyse.aloLocks],
    "An ALO takes a non-displayed order at its limit",
    passing(
      nyse.aloTakes,
      ({ side }, price, { context, awayQuote }) =>
        context.first(opposite(side)).display === null && !awayQuote.isCrossedBy(side, price),
    ),
  ),
  fault(
    nyse.aloStepsBack,
    "A non-displayed ALO does not step back",
    placing((slice) => slice.role === "hidden", withoutStepping),
  ),
  fault(nyse.aloAtPbo, "An ALO works one tick below the PBO", placing(isAlo, atDisplay)),
  fault(
    nyse.aloLowerWins,
    "An ALO that locks both a displayed order and the PBO works at the PBO",
    placing(({ order }, _, { awayQuote }) => awayQuote.isMetBy(order.side, order.limit), withoutStepping),
  ),
  fault(
    nyse.aloLocks,
    "An ALO steps behind non-displayed orders too",
    spoilt((venue) => {
      venue.priorityTwo = venue.context.trigger((side) => venue.context.first(opposite(side))?.working ?? null);
    }),
  ),
  fault(
    [nyse.aloWithinLimit, nyse.aloRepriced],
    "A slid ALO follows the PBO past its limit",
    placing(
      (slice, _, { awayQuote }) =>
        isAlo(slice) &&
        slice.working !== slice.display &&
        slice.role === "displayed" &&
        slice.time > 0 &&
        awayQuote.level(slice.order.side),
      (slice, _, venue) => venue.slid(slice, venue.awayQuote.level(slice.order.side)),
    ),
  ),
  fault(
    nyse.aloRepriced,
    "An ALO stays back when the displayed order that it would lock has gone",
    fact("pricesWouldChange", (slice, { awayQuote }, right) => {
      const { side } = slice.order;
      return right() && (!isAlo(slice) || awayQuote.hasRetreated(side) || awayQuote.isCrossedBy(side, slice.working));
    }),
  ),
  fault(
    nyse.aloNotPushedBack,
    "A later ALO pushes a resting one back",
    fact("pboGivesNoCause", () => false),
  ),
  fault(
    [common.ioc, nyse.aloTerms],
    "An IOC ALO is accepted",
    waiving(nyse.aloTerms, ({ price, tif }) => price && tif === "ioc"),
  ),
  fault(
    nyse.aloTerms,
    "An IOC ALO trades as an ALO does, and is then cancelled",
    spoilt(({ context }, play) => (event) => {
      if (!event.alo || !event.price || event.tif !== "ioc" || event.iso || event.displayQty || context.order(event.id))
        return play(event);
      const reports = play({ ...event, tif: "day" }).filter(({ type, id }) => type !== "resting" || id !== event.id);
      return context.order(event.id) ? [...reports, ...play({ type: "cancel", t: event.t, id: event.id })] : reports;
    }),
  ),
  fault(
    nyse.reserve,
    "Only the display size of a reserve order can trade on arrival",
    method(
      "barrier",
      (right) => (order, price) =>
        order.terms.displayQty && order.whole.time === 0 && order.terms.qty - order.open >= order.terms.displayQty
          ? nyse.reserve
          : right(order, price),
    ),
  ),
  fault(
    nyse.reserveLots,
    "A display size in mixed lots is accepted",
    waiving(nyse.reserveLots, ({ displayQty }) => displayQty > 100),
  ),
  fault(
    nyse.reserveTerms,
    "An IOC reserve order is accepted",
    waiving(nyse.reserveTerms, ({ tif }) => tif === "ioc"),
  ),
  fault(
    nyse.reserveTerms,
    "A market order with a reserve is accepted",
    waiving(nyse.reserveTerms, ({ price }) => price === undefined),
  ),
  fault(
    nyse.wholeDisplay,
    "A display size above the quantity is rejected",
    refusing(nyse.reserveLots, ({ displayQty, qty }) => displayQty > qty),
  ),
  fault(
    [nyse.replenish, nyse.reserve],
    "An order that displays exactly a round lot is replenished",
    fact("displaysBelowRoundLot", ({ order }, { settings }) => totalOf(order.children) <= settings.roundLot),
  ),
  fault(
    [nyse.childEnters, nyse.replenish],
    "A new child is cut before the aggressor has finished",
    effect("awaitReplenishing", ({ order }, { context }) => context.send(order, "REPLENISH")),
  ),
  fault(
    [nyse.rejoin, nyse.replenish],
    "The later child does not rejoin the reserve",
    fact("hasTwoChildren", () => false),
  ),
  fault(
    nyse.reduceReserveFirst,
    "A reduction that uses up the reserve goes on to the oldest child",
    method("context.dispatch", (right, { context }) => (slice, event) => {
      const { order } = slice;
      const [oldest, latest] = order.children;
      const excess = order.open - order.terms.qty - (order.reserve?.qty ?? 0);
      if (event === "REDUCE" && latest && excess > 0) {
        const qty = Math.min(excess, oldest.qty);
        order.open -= qty;
        context.shrink(oldest, qty);
      }
      right(slice, event);
    }),
  ),
  fault(
    [nyse.crossedReplenish, nyse.replenish, nyse.nonRoutable, nyse.aloAtPbo],
    "In a crossed market, a new child takes the old one's prices",
    placing(
      ({ order, role, time }, _, { away }) =>
        role === "displayed" && time === 0 && order.children.length > 1 && away.sell && away.buy > away.sell,
      ({ order }) => order.children[0],
    ),
  ),
  under("nyse-national@2023-09")(
    nyse.noAloReserve,
    "An ALO Reserve order is accepted before the filing, as a plain ALO",
    hearing(
      ({ alo, displayQty }) => alo && displayQty && displayQty % 100 === 0,
      () => ({ displayQty: undefined }),
    ),
  ),
  fault(
    [nyse.aloReserve, nyse.aloStepsBack, nyse.replenish],
    "The later children of an ALO Reserve order do not step back",
    placing((slice) => slice !== slice.order.whole, withoutStepping),
  ),
  fault(
    [nyse.aloReserveLocks, nyse.aloStepsBack, nyse.reserve],
    "The reserve of an ALO sell steps back with its child",
    method(
      "place",
      (right) => (slice) =>
        right(slice.role === "reserve" && slice.order.side === "sell" ? { ...slice, role: "hidden" } : slice),
    ),
  ),
  fault(nyse.marketTerms, "An IOC market order is accepted", waiving(nyse.marketTerms)),
  fault(
    [nyse.marketQuote, nyse.marketQuoteLots],
    "A market order needs no NBBO",
    waiving(nyse.marketQuote, ({ side }, { context }) => context.first(opposite(side))?.display === null),
  ),
  fault(
    nyse.marketQuoteLots,
    "Odd lots and non-displayed orders make an NBO",
    waiving(nyse.marketQuote, ({ side }, { context }) => context.first(opposite(side))),
  ),
];
