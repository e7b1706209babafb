import { accepts } from "../../../../spec/common/matching/auction.js";
import { tickBehind } from "../../../../spec/common/ticks.js";
import { rank } from "../../../../spec/model/side.js";
import { cboe } from "../../../../spec/venues/cboe/clauses.prose.js";
import { onBzx, onEdgx } from "../../fault.js";
import { configured, fact, hearing, ignoring, method, override, spoilt, waiving } from "../../slips.js";

/** Held orders that `picks` picks enter with the NBBO of that moment, and not with the reference that they are given. */
const ownReference = (picks) =>
  method("release", (right) => (order, reference) => right(order, picks(order) ? undefined : reference));

const isDrilling = (order, { drills }) => drills.periods[order.side].has(order);

const leavingOut = (rule) => method("context.follows", (right) => (each) => each !== rule && right(each));

const waitsForNewQuote = spoilt((venue) => {
  const waiting = new Map();
  override(venue, "stops.hold", (right) => (order) => waiting.set(order, [venue.nationalBest(order.side), right]));
  const admit = (isDue) => {
    for (const [order, [quote, hold]] of waiting) {
      if (!isDue(order, quote)) continue;
      waiting.delete(order);
      if (venue.context.order(order.terms.id) === order) hold(order);
    }
  };
  const isMet = ({ side, terms }, price) => price !== null && rank(side, price) >= rank(side, terms.stopPrice);
  override(venue, "stops.lastSale", (right) => (price) => {
    admit((order) => isMet(order, price));
    right(price);
  });
  override(venue, "elect", (right) => () => {
    admit((order, quote) => quote !== venue.nationalBest(order.side) || !isMet(order, quote));
    return right();
  });
});

export const CBOE_SESSIONS = [
  onBzx(
    cboe.stopHeld,
    "A sale outside the regular session elects stops",
    method(
      "traded",
      (_, { stops }) =>
        (price) =>
          stops.lastSale(price),
    ),
  ),
  onEdgx(
    cboe.stopElected,
    "A sale on another market does not elect stops",
    ignoring(({ type }) => type === "sale"),
  ),
  onBzx(cboe.shareByStopPrice, "Stops at one price each drill from their own NBBO", leavingOut(cboe.shareByStopPrice)),
  onEdgx(
    cboe.shareByTrigger,
    "Stops share a reference only if they have the same stop price",
    configured("version", () => ({ stopsShareByTrigger: false })),
  ),
  onBzx(
    cboe.closeHeld,
    "Close orders enter 1 ns late",
    spoilt(({ sessions, context }) => {
      const early = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(sessions), "isClosing").get.bind(sessions);
      Object.defineProperty(sessions, "isClosing", { get: () => early() && context.now > sessions.closeAt - 180e9 });
      override(sessions, "setClosing", (right) => (at) => right(at && at + 1));
      sessions.setTimers();
    }),
  ),
  onBzx(
    cboe.marketOnClose,
    "An MOC order enters at once",
    fact("isAdmitted", ({ order }, { sessions }, right) => (order.limit ? right() : sessions.isOpen)),
  ),
  onBzx(
    cboe.shareAtClose,
    "Close orders each drill from their own NBBO",
    ownReference(({ terms }) => terms.tif === "close"),
  ),
  onBzx(
    cboe.closeCancels,
    "An LOC order outlives the close",
    method(
      "context.send",
      (right) => (order, event) =>
        right(order, event === "DAY_END" && order.terms.tif === "close" ? "SESSION_END" : event),
    ),
  ),
  onEdgx(
    cboe.drillingAtClose,
    "A Day order that is drilling at the close queues for the next day",
    fact("endsWithTheDay", ({ order }, venue, right) => right() && !isDrilling(order, venue)),
  ),
  onEdgx(
    cboe.sessionEnd,
    "A drilling order queues at its drill-through price",
    method("context.send", (right, venue) => (order, event) => {
      if (event.endsWith("_END") && event !== "PERIOD_END" && isDrilling(order, venue)) order.limit = order.ceiling;
      right(order, event);
    }),
  ),
  onBzx(
    cboe.othersAtSessionEnd,
    "A GTD order is cancelled at the close",
    fact(
      "endsWithTheDay",
      ({ order }, venue, right) => right() || (order.terms.tif === "gtd" && !isDrilling(order, venue)),
    ),
  ),
  onBzx(
    cboe.queue,
    "A bulk message goes to the book while the market is queuing",
    fact("isAdmitted", ({ order }, _, right) => right() || order.terms.bulk === true),
  ),
  onBzx(
    cboe.notOpen,
    "An IOC order queues for the opening",
    waiving(cboe.notOpen, ({ price, tif }) => price && tif === "ioc"),
  ),
  onBzx(
    [cboe.openingCross, cboe.openingTie],
    "The opening price may be outside the collar",
    hearing(
      ({ collar }) => collar,
      ({ collar }, _, { ticks }) => ({
        collar: { bid: Math.max(ticks.fine, collar.bid - ticks.coarse), ask: collar.ask + ticks.coarse },
      }),
    ),
  ),
  onBzx(
    [cboe.openingTie, cboe.openingCross],
    "With buyers left over, a tie at the opening goes one tick too low",
    method("context.cross", (right, { context, ticks }) => (buy, sell, qty, price, rule) => {
      const lower = tickBehind(ticks, "buy", price);
      const sizeAt = (at) =>
        context.orders().reduce((sum, order) => sum + (accepts(order, at) ? rank(order.side, order.open) : 0), 0);
      right(buy, sell, qty, lower && sizeAt(price) > 0 && sizeAt(lower) === sizeAt(price) ? lower : price, rule);
    }),
  ),
  onBzx(
    cboe.openingEntry,
    "What is left after the cross enters latest first",
    spoilt((venue) => {
      const waiting = [];
      const release = venue.release.bind(venue);
      override(venue, "sessions.change", (right) => (event) => {
        venue.release = (...args) => waiting.push(args);
        right(event);
        venue.release = release;
        while (waiting.length > 0) release(...waiting.pop());
      });
    }),
  ),
  onEdgx(
    cboe.stopElectedSale,
    "A sale from before its receipt elects a stop",
    configured("settings", () => ({ stopSeesEarlierTrade: true })),
  ),
  onBzx(
    cboe.shareByStopPriceSide,
    "Buy and sell stops at one price share one NBBO",
    configured("settings", () => ({ stopsShareAcrossSides: true })),
  ),
  onEdgx(
    cboe.shareByTriggerSide,
    "Buy and sell stops share one NBBO",
    configured("settings", () => ({ stopsShareAcrossSides: true })),
  ),
  onBzx(
    cboe.shareAtCloseSide,
    "Close orders on both sides share one NBBO",
    configured("settings", () => ({ closeOrdersShareAcrossSides: true })),
  ),
  onBzx(
    cboe.openingTieLower,
    "Of two opening prices equally near the midpoint, the higher wins",
    configured("settings", () => ({ openingTieGoesUp: true })),
  ),
  onEdgx(
    cboe.stopElectedStanding,
    "A stop that the quote already meets waits for the quote to change",
    waitsForNewQuote,
  ),
  onBzx(cboe.stopElectedOrder, "Elected stops enter by stop price", leavingOut(cboe.stopElectedOrder)),
  onBzx(cboe.openingCrossAway, "The opening price may be outside the away quote", leavingOut(cboe.openingCrossAway)),
  onBzx(
    cboe.openingTieMixed,
    "A tie with imbalances on both sides opens at the highest price",
    leavingOut(cboe.openingTieMixed),
  ),
  onBzx(
    cboe.openingCrossFills,
    "At one price, the opening cross fills the latest order first",
    leavingOut(cboe.openingCrossFills),
  ),
];
