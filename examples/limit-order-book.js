// Protocol 1 adapter for the npm package limit-order-book 1.0.1.
//   venuespec check --rulebook price-time -- node limit-order-book.js
import { createInterface } from "node:readline";
import engine from "limit-order-book";

const { LimitOrder, LimitOrderBook, MarketOrder } = engine;

const HELLO = {
  protocol: 1,
  name: "limit-order-book",
  rulebooks: ["price-time"],
  features: ["market", "gtc", "cancel", "reduce", "reuseId", "book", "depth"],
  params: ["tick", "quantityStep"],
  limits: { maxIdLength: 64, maxOrders: 2000, maxLevels: 500 },
};

let book;

// The engine keys a plain object by id, and takes ids such as "constructor" for orders. So each id gets a prefix.
const keyOf = (id) => `#${id}`;
const idOf = ({ orderId }) => orderId.slice(1);

function start({ params }) {
  book = new LimitOrderBook({ priceStep: String(params?.tick ?? "0.01"), sizeStep: params?.quantityStep ?? "1" });
  return [];
}

function order({ id, side, qty, price }) {
  const bookSide = side === "buy" ? "bid" : "ask";
  // The engine keys its levels by the text of a price, so 10.1 and 10.10 must be spelt alike.
  const incoming =
    price === undefined
      ? new MarketOrder(keyOf(id), bookSide, String(qty))
      : new LimitOrder(keyOf(id), bookSide, String(Number(price)), String(qty));
  return book.add(incoming).makers.map((maker) => ({
    type: "trade",
    buy: side === "buy" ? id : idOf(maker),
    sell: side === "buy" ? idOf(maker) : id,
    qty: maker.filled,
    price: maker.price,
  }));
}

const unknown = (id) => [{ type: "rejected", id, reason: "no such order" }];

const rows = (levels) =>
  levels.queue
    .flatMap((level) => level.queue)
    .map((each) => ({ id: idOf(each), qty: each.sizeRemaining, price: each.price }));

const totals = (levels) => levels.queue.map(({ price, volume }) => ({ price, qty: volume }));

function answer(request) {
  switch (request.type) {
    case "hello":
      return HELLO;
    case "start":
      return start(request);
    case "order":
      return order(request);
    case "cancel":
      return book.remove(keyOf(request.id)) ? [] : unknown(request.id);
    case "replace":
      return book.reduce(keyOf(request.id), String(request.qty)) ? [] : unknown(request.id);
    case "book":
      return [{ type: "book", bids: rows(book.bidLevels), asks: rows(book.askLevels) }];
    case "depth":
      return [{ type: "depth", bids: totals(book.bidLevels), asks: totals(book.askLevels) }];
    case "clock":
      return [];
    default:
      throw new Error(`unsupported request: ${request.type}`);
  }
}

createInterface({ input: process.stdin }).on("line", (line) => {
  try {
    console.log(JSON.stringify(answer(JSON.parse(line))));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
});
