import { common } from "../../../spec/common/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { declaring, needing, onPriceTime } from "../fault.js";
import { plain } from "../plain-book.js";
import { clock, spoilt } from "../slips.js";

const withRoom = (slip) => declaring({ limits: { maxOrders: 5000, maxLevels: 2000 } }, slip);

/** Of the reports of one event that `picks` picks, those after the first `most` are lost. */
const reportsOnly = (most, picks) =>
  spoilt((_, play) => (event) => {
    let seen = 0;
    return play(event).filter((report) => !picks(report, event) || ++seen <= most);
  });

export const LONG_RUNS = [
  needing(
    2000,
    onPriceTime(
      common.cancel,
      "Order numbers wrap round after 1,000, so an old order cannot be cancelled",
      plain({
        cancel(order) {
          if (this.arrivals - order.time < 1000) super.cancel(order);
        },
      }),
    ),
  ),
  needing(
    1600,
    onPriceTime(
      [common.rest, common.accept],
      "A cancel leaks one of 512 slots",
      plain({
        cancel(order) {
          this.leaked = (this.leaked ?? 0) + 1;
          super.cancel(order);
        },
        rests(order) {
          return super.rests(order) && !(this.leaked >= 512);
        },
      }),
    ),
  ),
  {
    ...needing(
      100_000,
      onPriceTime(
        common.priority,
        "Time priority is kept in 16 bits",
        plain({
          rest(order) {
            super.rest(order);
            order.time %= 2 ** 16;
          },
        }),
      ),
    ),
    // No earlier run is long enough.
    from: 1999,
  },
];

export const COUNTS = [
  needing(
    1030,
    onPriceTime(
      [common.rest, common.accept],
      "A book that declares more holds 1,024 orders",
      withRoom(
        plain({
          rests(order) {
            return super.rests(order) && this.known.size < 1024;
          },
        }),
      ),
    ),
  ),
  needing(
    520,
    onPriceTime(
      [common.rest, common.accept],
      "A side that declares more holds 512 prices",
      withRoom(
        plain({
          rests(order) {
            const side = this.sides[order.side];
            return (
              super.rests(order) &&
              (side.length < 512 || new Set([order, ...side].map((each) => each.price)).size <= 512)
            );
          },
        }),
      ),
    ),
  ),
  needing(
    101,
    onPriceTime(
      [common.rest, common.accept],
      "A book that declares 100 orders holds 99",
      declaring(
        { limits: { maxOrders: 100 } },
        plain({
          rests(order) {
            return super.rests(order) && this.known.size < 99;
          },
        }),
      ),
    ),
  ),
  onPriceTime(
    [priceTime.replenish, common.tradeQuantity, common.tradeMatch],
    "An order's slices are counted in 8 bits",
    spoilt((_, play) => (event) => {
      const trades = new Map();
      return play(event).filter(({ type, buy, sell }) => {
        const pair = `${buy} ${sell}`;
        return type !== "trade" || trades.set(pair, (trades.get(pair) ?? 0) + 1).get(pair) < 256;
      });
    }),
  ),
  needing(
    260,
    onPriceTime(
      common.expire,
      "Only 256 orders expire at one event",
      spoilt((venue, play) => (event) => {
        const live = new Map(
          venue.context.liveOrders.size > 256 ? venue.context.orders().map(({ terms }) => [terms.id, terms]) : [],
        );
        const due = play(clock(event));
        const spared = due.filter(({ rule }) => rule === common.expire.id).slice(256);
        const again = spared.map(({ id, qty }) => ({
          ...live.get(id),
          t: event.t,
          qty,
          tif: "gtc",
          expireAt: undefined,
        }));
        play(...again);
        return [...due.filter((report) => !spared.includes(report)), ...play(event)];
      }),
    ),
  ),
  needing(
    140,
    onPriceTime(
      [common.tradeQuantity, priceTime.stopElected, common.tradeMatch],
      "Only 128 trades of elected stops are reported at one event",
      reportsOnly(128, ({ type, buy, sell }, { id }) => type === "trade" && buy !== id && sell !== id),
    ),
  ),
];
