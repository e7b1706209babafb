import { common } from "../../../spec/common/clauses.prose.js";
import { cboe } from "../../../spec/venues/cboe/clauses.prose.js";
import { onEdgx, onPriceTime } from "../fault.js";
import { plain } from "../plain-book.js";
import { adding, timer } from "../slips.js";

const MILLISECOND = 1e6;
const DAY = 24 * 3600e9;

/** The wait until an order expires is changed, but never to nothing. */
const waits = (change) => timer("EXPIRE", (at, _, { context: { now } }) => now + Math.max(1, change(at - now)));

const ticksOf = (price) => Math.round(price * 100);

export const TIMES = [
  onPriceTime(
    common.expire,
    "An expiry is kept as a time of day",
    waits((wait) => wait % DAY),
  ),
  onPriceTime(
    common.expire,
    "An expiry more than 2^31 ms ahead comes at once",
    waits((wait) => (wait >= 2 ** 31 * MILLISECOND ? 1 : wait)),
  ),
  onPriceTime(
    common.expire,
    "The wait for an expiry is kept in 32 bits of milliseconds",
    waits((wait) => wait % (2 ** 32 * MILLISECOND)),
  ),
  onEdgx(
    common.expire,
    "An expiry more than a week ahead never comes",
    waits((wait) => (wait > 7 * DAY ? 101 * DAY : wait)),
  ),
  onEdgx(
    [cboe.othersAtSessionEnd, cboe.closeCancels, common.rest],
    "GTC orders are lost at the fifth opening",
    adding(({ type, phase, t }, _, venue) => {
      if (type !== "session" || phase !== "rth") return [];
      venue.openings = (venue.openings ?? 0) + 1;
      const lost = venue.openings === 5 ? venue.context.orders().filter(({ terms }) => terms.tif === "gtc") : [];
      return lost.map(({ terms }) => ({ type: "cancel", t, id: terms.id }));
    }),
  ),
];

export const NUMBERS = [
  onPriceTime(
    common.rest,
    "Prices 65,536 ticks apart share a level",
    plain({
      rest(order) {
        const alias = this.sides[order.side].find(
          ({ price }) => (ticksOf(price) - ticksOf(order.price)) % 2 ** 16 === 0,
        );
        super.rest({ ...order, price: alias?.price ?? order.price });
      },
    }),
  ),
  onPriceTime(
    [common.replace, common.priority],
    "A size that grows by 2^31 or more is taken to have fallen",
    plain({
      keepsPlace: (order, qty, price) => price === order.price && (qty < order.qty || ((qty - order.qty) | 0) < 0),
    }),
  ),
  onPriceTime(
    [common.rest, common.tradeQuantity],
    "A size of 255 is taken to mean none",
    plain({
      rests(order) {
        return super.rests(order) && order.qty !== 255;
      },
    }),
  ),
  onPriceTime(
    [common.fok, common.tradeMatch],
    "A FOK compares sizes as 32-bit floats",
    plain({
      canFill(order) {
        return Math.fround(this.makersFor(order).reduce((sum, { qty }) => sum + qty, 0)) >= Math.fround(order.qty);
      },
    }),
  ),
  onPriceTime(
    [common.accept, common.rest],
    "An order's value overflows 63 bits of hundred-millionths",
    plain({
      arrive(order) {
        if (!(order.qty * order.price * 1e8 >= 2 ** 63)) super.arrive(order);
      },
    }),
  ),
];
