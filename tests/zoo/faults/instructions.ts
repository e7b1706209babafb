import { common } from "../../../spec/common/clauses.prose.js";
import { mostVolume } from "../../../spec/common/matching/auction.js";
import { canTake } from "../../../spec/common/matching/fill-or-kill.js";
import { opposite } from "../../../spec/model/side.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { findRulebook } from "../../../src/registry.js";
import { declaring, onPriceTime } from "../fault.js";
import { fact, hearing, method, override, refusing, spoilt, waiving } from "../slips.js";

const features = findRulebook("price-time").features.filter((name) => name !== "symbols");

/** Its engine declares the instructions that an adapter is not sent unless it asks. */
export const withInstructions = (slip) => declaring({ features }, slip);
const fault = (rules, name, slip) => onPriceTime(rules, name, withInstructions(slip));

const crossingAt = (priceOf) =>
  spoilt((venue) => {
    let chosen;
    override(venue, "sessions.enter", (right) => (phase) => {
      const orders = venue.context.orders().filter((order) => order.isOnBook && !order.terms.aon);
      chosen = mostVolume(orders);
      right(phase);
    });
    override(
      venue,
      "context.cross",
      (right) => (buy, sell, qty, price, rule) =>
        right(buy, sell, qty, priceOf({ buy, sell, tied: chosen }) ?? price, rule),
    );
  });

export const INSTRUCTIONS = [
  fault(
    [priceTime.aonPassedOver, common.priority],
    "An all-or-none order that is passed over goes to the back",
    spoilt((venue, play) => {
      const passed = new Set();
      override(
        venue,
        "minimums.passesOver",
        (right) => (open, maker) => right(open, maker) && passed.add(maker).size > 0,
      );
      return (event) => {
        const reports = play(event);
        for (const slice of [...passed].filter(({ entry }) => entry)) {
          const { working, display } = slice;
          venue.context.rest(Object.assign(slice, { working: Number.NaN }), { working, display });
        }
        passed.clear();
        return reports;
      };
    }),
  ),
  fault(
    [priceTime.auctionTerms, priceTime.auctionQueue, common.accept],
    "A GTC order is rejected during an auction",
    refusing(priceTime.auctionTerms, ({ tif }, { sessions }) => tif === "gtc" && sessions.phase === "queuing"),
  ),
  fault(
    priceTime.minQty,
    "A minimum must be exceeded",
    fact("missesMinimum", ({ order }, venue) => !canTake(order, Math.min(order.terms.minQty + 1, order.open), venue)),
  ),
  fault(
    priceTime.minQty,
    "A minimum counts orders beyond the limit",
    fact("missesMinimum", ({ order }, venue) => !canTake({ ...order, ceiling: null }, order.terms.minQty, venue)),
  ),
  fault(
    priceTime.minQtyTerms,
    "A minimum above the quantity is accepted",
    hearing(
      ({ minQty, qty }) => minQty > qty,
      ({ qty }) => ({ minQty: qty }),
    ),
  ),
  fault(
    [priceTime.aon, priceTime.aonPassedOver],
    "A resting all-or-none order is filled but for one share",
    method("minimums.passesOver", (right) => (open, maker) => right(open + 1, maker)),
  ),
  fault(
    [priceTime.aon, common.replaceInstructions, priceTime.aonRests],
    "A re-priced order is no longer all or none",
    spoilt(({ context }, play) => (event) => {
      const order = event.type === "replace" && event.price && context.order(event.id);
      if (order && order.limit !== event.price) order.terms = { ...order.terms, aon: false };
      return play(event);
    }),
  ),
  fault(
    priceTime.aonTerms,
    "An all-or-none market order is taken as a FOK",
    hearing(
      ({ aon, price }) => aon && price === undefined,
      () => ({ aon: false, tif: "fok" }),
    ),
  ),
  fault(
    [priceTime.aonRests, priceTime.aon],
    "An arriving all-or-none order fills only from one order",
    fact("cannotFillInFull", ({ order }, { context }, right) => {
      return right() || (order.terms.aon === true && context.first(opposite(order.side)).qty < order.open);
    }),
  ),
  fault(
    [common.tradeMatch, priceTime.aonPassedOver],
    "An all-or-none order blocks the orders behind it",
    method("minimums.next", () => () => undefined),
  ),
  fault(
    priceTime.aonRetry,
    "Only an all-or-none sell tries again",
    spoilt((venue) => {
      override(venue, "recheck", (right) => () => {
        const sell =
          venue.isOpen &&
          venue.context
            .orders()
            .find((order) => order.side === "sell" && order.terms.aon && canTake(order, order.open, venue));
        if (sell) venue.context.send(sell, "RETRY");
        return Boolean(sell) || right();
      });
    }),
  ),
  fault(
    priceTime.dayExpiry,
    "A held Day stop outlives the close",
    fact("isDay", ({ order }, _, right) => right() && order.isOnBook),
  ),
  fault(
    priceTime.dayExpiry,
    "The close cancels GTD orders",
    fact("isDay", ({ order }, _, right) => right() || order.terms.tif === "gtd"),
  ),
  fault(
    priceTime.closed,
    "A GTC order is accepted while the book is closed",
    waiving(priceTime.closed, ({ tif }) => tif === "gtc"),
  ),
  fault(
    [priceTime.auction, priceTime.auctionTie],
    "An auction trades each pair at the sell's limit",
    crossingAt(({ sell }) => sell.limit),
  ),
  fault(
    priceTime.auctionTie,
    "An auction's tie goes to the middle price",
    crossingAt(({ tied }) => (tied.length > 2 ? tied[1].price : undefined)),
  ),
  fault(
    [priceTime.auctionFill, common.priority],
    "In an auction, orders at one price fill largest first",
    spoilt((venue) => {
      override(venue, "sessions.enter", (right) => (phase) => {
        const slices = ["buy", "sell"].flatMap((side) => [...venue.context.search.slices(side)]);
        const times = slices.map(({ time }) => time);
        for (const slice of slices) slice.time = -slice.qty;
        right(phase);
        for (const [at, slice] of slices.entries()) if (slice.time < 0) slice.time = times[at];
      });
    }),
  ),
  fault(
    priceTime.auctionQueue,
    "A market order trades at once during an auction",
    fact("isQueuing", ({ order }, _, right) => right() && order.limit !== null),
  ),
  fault(
    [common.ioc, priceTime.auctionTerms],
    "An IOC order queues for the auction",
    waiving(priceTime.auctionTerms, ({ tif }) => tif === "ioc"),
  ),
  fault(
    [priceTime.auctionMarket, common.market],
    "What is left of a market order waits after the auction",
    method("context.send", (right) => (order, event) => event === "UNCROSSED" || right(order, event)),
  ),
];
