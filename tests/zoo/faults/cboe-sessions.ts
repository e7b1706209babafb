import { accepts } from "../../../spec/common/auction.js";
import { tickBehind } from "../../../spec/common/ticks.js";
import { rank } from "../../../spec/model/side.js";
import { cboe } from "../../../spec/venues/cboe/clauses.prose.js";
import { onBzx, onEdgx } from "../fault.js";
import { configured, fact, hearing, ignoring, method, override, spoilt, waiving } from "../slips.js";

/** Held orders that `picks` picks enter with the NBBO of that moment, and not with the reference that they are given. */
const ownReference = (picks) =>
  method("release", (right) => (order, reference) => right(order, picks(order) ? undefined : reference));

const isDrilling = (order, { drills }) => drills.periods[order.side].has(order);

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
  onBzx(
    cboe.shareByStopPrice,
    "Stops at one price each drill from their own NBBO",
    ownReference(({ terms }) => terms.stopPrice),
  ),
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
];
