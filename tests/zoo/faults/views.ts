import { common } from "../../../spec/common/clauses.prose.js";
import { declaring, onPriceTime, under } from "../fault.js";
import { isHidden, PlainBook, plain } from "../plain-book.js";
import { sound } from "../slips.js";

// Faults in an engine's level totals, its fractional sizes and its many books.

const PLAIN = ["market", "ioc", "fok", "cancel", "replace", "reuseId", "hidden", "book"];

/** A book that keeps a running total for each price, as most engines do. */
class TotalledBook extends PlainBook {
  totals = { buy: new Map(), sell: new Map() };

  answer(event) {
    return event.type === "depth"
      ? [{ type: "depth", bids: this.levels("buy"), asks: this.levels("sell") }]
      : super.answer(event);
  }

  levels(side) {
    const levels = [...this.totals[side]].map(([price, qty]) => ({ price, qty }));
    return levels.sort((one, other) => (side === "buy" ? other.price - one.price : one.price - other.price));
  }

  count(order, qty) {
    if (isHidden(order)) return;
    const totals = this.totals[order.side];
    totals.set(order.price, (totals.get(order.price) ?? 0) + qty);
    if (totals.get(order.price) === 0) totals.delete(order.price);
  }

  rest(order) {
    super.rest(order);
    this.count(order, order.qty);
  }

  remove(order) {
    super.remove(order);
    this.count(order, -order.qty);
  }

  trade(taker, maker, qty) {
    this.count(maker, -qty);
    super.trade(taker, maker, qty);
  }

  replace(order, qty, price) {
    if (this.keepsPlace(order, qty, price)) this.countReduction(order, qty);
    super.replace(order, qty, price);
  }

  countReduction(order, qty) {
    this.count(order, qty - order.qty);
  }
}

const totalled = (methods) => {
  Object.setPrototypeOf(methods, TotalledBook.prototype);
  return () => ({
    features: [...PLAIN, "depth"],
    start() {
      const book = Object.setPrototypeOf(new TotalledBook(), methods);
      return (event) => book.answer(event);
    },
  });
};

/** One sound book for each key. */
const booksBy = (keyOf) => (id) => ({
  features: [...PLAIN, "stop", "symbols"],
  start(start) {
    const books = new Map();
    return (event) => {
      const key = keyOf(event, books);
      if (!books.has(key)) books.set(key, sound(id).start(start));
      return books.get(key)(event);
    };
  },
});

/** A cancel goes to the book in which its id was last used. */
const oneIndexOfIds = (id) => {
  const symbols = new Map();
  return booksBy((event, books) => {
    if (books.size === 0) symbols.clear();
    if (event.type === "order") symbols.set(event.id, event.symbol);
    return event.type === "cancel" && symbols.has(event.id) ? symbols.get(event.id) : event.symbol;
  })(id);
};

const inFloats = (methods) =>
  declaring(
    { features: PLAIN.filter((name) => name !== "replace") },
    plain({
      ...methods,
      arrive(order) {
        super.arrive({ ...order, qty: this.sizeOf(order.qty) });
      },
    }),
  );

const inTenths = under("price-time", { quantityStep: "0.1" });

export const VIEWS = [
  onPriceTime(
    [common.tradeQuantity, common.reduce],
    "A reduction is not taken off its level's total",
    totalled({ countReduction() {} }),
  ),
  onPriceTime(
    [common.tradeQuantity, common.cancel],
    "A cancel takes the order's first size off its level's total",
    totalled({
      rest(order) {
        super.rest(Object.assign(order, { first: order.qty }));
      },
      cancel(order) {
        super.cancel(Object.assign(order, { qty: order.first }));
      },
    }),
  ),
  onPriceTime(
    [common.tradeQuantity, common.hidden],
    "Depth counts non-displayed orders",
    totalled({
      count(order, qty) {
        super.count({ ...order, displayQty: undefined }, qty);
      },
    }),
  ),
  inTenths(common.tradeQuantity, "Fractional sizes are kept in binary floats", inFloats({ sizeOf: Number })),
  inTenths(
    [common.tradeQuantity, common.rest, common.accept],
    "A fractional size is rounded up to a whole one",
    inFloats({ sizeOf: Math.ceil }),
  ),
  onPriceTime(
    [common.accept, common.duplicateId, common.tradeMatch, common.tradeQuantity],
    "All symbols share one book",
    booksBy(() => ""),
  ),
  onPriceTime([common.cancel, common.unknownOrder], "Ids are looked up without their symbol", oneIndexOfIds),
];
