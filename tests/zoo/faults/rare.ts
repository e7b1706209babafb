import { common } from "../../../spec/common/clauses.prose.js";
import { parsePrice } from "../../../spec/model/price.js";
import { cboe } from "../../../spec/venues/cboe/clauses.prose.js";
import { iex } from "../../../spec/venues/iex/clauses.prose.js";
import { nyse } from "../../../spec/venues/nyse/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { onBzx, onEdgx, onIex, onNyse, onPriceTime } from "../fault.js";
import { levelsOf, plain } from "../plain-book.js";
import { configured, method, override, spoilt, timer } from "../slips.js";

/** The tier of this buffer table that ends at `edge` ends just below it. */
const tierEndsEarly = (table, edge) =>
  configured("settings", (settings) => ({
    [table]: settings[table].map((tier) => (tier.upTo === parsePrice(edge) ? { ...tier, upTo: tier.upTo - 1 } : tier)),
  }));

const queueLimit = (most) =>
  plain({
    rests(order) {
      return super.rests(order) && this.sides[order.side].filter(({ price }) => price === order.price).length < most;
    },
  });

const sweepLimit = (most) =>
  plain({
    match(taker) {
      const makers = this.makersFor(taker);
      const levels = levelsOf(makers).slice(0, most);
      super.match(
        taker,
        makers.filter(({ price }) => levels.includes(price)),
      );
    },
  });

export const RARE = [
  onPriceTime(common.rest, "A price level holds only 8 orders", queueLimit(8)),
  onPriceTime([common.tradeMatch, common.trade], "A sweep stops after 8 levels", sweepLimit(8)),
  onPriceTime(
    [common.tradeMatch, priceTime.replenish],
    "One aggressor gets only 16 new slices",
    spoilt((venue, play) => {
      let trades = 0;
      override(venue, "traded", (right) => (price, taker) => {
        trades++;
        right(price, taker);
      });
      venue.barrier = ({ side }) =>
        trades > 16 && venue.context.first(side === "buy" ? "sell" : "buy").order.reserve
          ? priceTime.replenish
          : undefined;
      return (event) => {
        trades = 0;
        return play(event);
      };
    }),
  ),
  onPriceTime(
    priceTime.stopElected,
    "A stop cascade ends after 3 rounds",
    spoilt((venue, play) => {
      let rounds = 0;
      override(venue, "elect", (right) => () => rounds++ < 3 && right());
      return (event) => {
        rounds = event.type === "book" ? 3 : 0;
        return play(event);
      };
    }),
  ),
  onPriceTime(
    [common.tradeQuantity, common.rest],
    "A size is kept in 32 bits",
    plain({
      rest(order) {
        super.rest({ ...order, qty: order.qty % 2 ** 32 || 1 });
      },
    }),
  ),
  onPriceTime(
    common.fok,
    "A FOK adds up sizes in 31 bits",
    plain({
      canFill(order) {
        return this.makersFor(order).reduce((sum, { qty }) => (sum + qty) | 0, 0) >= order.qty;
      },
    }),
  ),
  onPriceTime(
    [common.tradeLimit, common.rest],
    "A price is kept as a 32-bit float",
    plain({
      priceOf: ({ price }) => price && Number(Math.fround(Number(price)).toFixed(2)),
    }),
  ),
  onPriceTime(
    common.priorityPrice,
    "Prices are compared as text",
    plain({
      compare(one, other) {
        const [low, high] = (one.side === "buy" ? [other, one] : [one, other]).map(({ price }) => price.toFixed(2));
        return low === high ? super.compare(one, other) : Number(low > high) - 0.5;
      },
    }),
  ),
  onPriceTime(
    common.priority,
    "A reused id gets its old order's time",
    plain({
      remove(order) {
        super.remove(order);
        if (order.qty === 0) this.times = { ...this.times, [order.id]: order.time };
      },
      rest(order) {
        super.rest(order);
        order.time = this.times?.[order.id] ?? order.time;
      },
    }),
  ),
  onPriceTime(
    [common.expire, common.rest],
    "The expiry of a finished order cancels the next with its id",
    method(
      "context.sendAt",
      (_, { context }) =>
        ({ terms }, event, at) =>
          context.timer(() => {
            const order = context.liveOrders.get(terms.id);
            if (order) context.send(order, event);
          })(at),
    ),
  ),
  onIex(
    common.offTick,
    "Sub-penny prices are accepted just above $1.00",
    configured("ticks", () => ({ coarseFrom: parsePrice("1.01") })),
  ),
  onNyse(
    [nyse.nonRoutable, nyse.aloAtPbo],
    "One tick below $1.00 is $0.99",
    method("heldBehind", (right) => (trigger, side, price) => {
      const slid = right(trigger, side, price);
      return slid !== price && side === "buy" && slid === parsePrice("0.9999") ? parsePrice("0.99") : slid;
    }),
  ),
  onBzx(
    cboe.slide,
    "One tick below $3.00 is $2.95",
    method("heldBehind", (right) => (trigger, side, price) => {
      const slid = right(trigger, side, price);
      return slid !== price && side === "buy" && slid === parsePrice("2.99") ? parsePrice("2.95") : slid;
    }),
  ),
  ...["5.00", "20.00", "50.00", "100.00"].map((edge) =>
    onBzx(
      [cboe.drillPrice, cboe.drillPost],
      `A reference of exactly $${edge} gets the next drill-through buffer`,
      tierEndsEarly("drillBuffer", edge),
    ),
  ),
  ...["1.99", "10.00", "100.00"].map((edge) =>
    onBzx(
      cboe.fatFinger,
      `A limit of exactly $${edge} gets the next fat finger buffer`,
      tierEndsEarly("fatFingerBuffer", edge),
    ),
  ),
  onEdgx(
    cboe.width,
    "An NBBO of exactly the maximum width is too wide",
    configured("settings", ({ widthMax }) => ({ widthMax: widthMax - 1 })),
  ),
  onIex(
    [iex.timer, iex.reprice, iex.cancel],
    "The ten milliseconds end 1 ns late",
    timer("TIMER", (at) => at + 1),
  ),
  onIex(
    [iex.timer, iex.reprice, iex.cancel],
    "The ten milliseconds end 1 ns early",
    timer("TIMER", (at) => at - 1),
  ),
  onBzx(
    [cboe.othersAtSessionEnd, cboe.closeCancels, cboe.drillingAtClose],
    "The session closes 1 ns late",
    spoilt(({ sessions }) => {
      override(sessions, "setClose", (right) => (at) => right(at && at + 1));
      sessions.setTimers();
    }),
  ),
  onIex(
    [iex.oddLots, iex.cancel, iex.reprice, iex.noQuote, iex.shortSale],
    "An odd lot of 99 shares makes the NBB",
    configured("settings", () => ({ roundLot: 99 })),
  ),
];

/** No sequence that shows one of these is as short as 12 events. `least` is the shortest. */
export const LONG = [
  { ...onPriceTime(common.rest, "A price level holds only 64 orders", queueLimit(64)), least: 65 },
  { ...onPriceTime(common.rest, "A price level holds only 256 orders", queueLimit(256)), least: 257 },
  { ...onPriceTime([common.tradeMatch, common.trade], "A sweep stops after 32 levels", sweepLimit(32)), least: 34 },
];
