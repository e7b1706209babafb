// Protocol 1 adapter for the npm package nodejs-order-book 10.1.1.
//   venuespec check --profile nodejs-order-book.profile.json -- node nodejs-order-book.js
import { OrderBook } from "nodejs-order-book";

const limits = { minPrice: "0.01", maxPrice: "1000000", maxIdLength: 64, maxOrders: 5000, maxLevels: 1000 };
const features = "market ioc fok gtc cancel replace reuseId postOnly selfTrade stop book depth";
const hello = { protocol: 1, name: "nodejs-order-book", rulebooks: ["price-time"], limits };
const TIME_IN_FORCE = { ioc: "IOC", fok: "FOK" };
const SELF_TRADE = { cancelNewest: "EXPIRE_TAKER", cancelOldest: "EXPIRE_MAKER", cancelBoth: "EXPIRE_BOTH" };
let book, taker, trades;

// The engine keys a plain object by id, which ids such as "constructor" corrupt for good. So each id gets a prefix.
const idOf = ({ id }) => id.slice(1);

// The engine reports no trades, and an elected stop overwrites the partial fill in its response. So the adapter
// listens to three of its private methods. Their arguments and results pass through unchanged.
function start() {
  book = new OrderBook();
  for (const entry of ["_limit", "_market"]) {
    const enter = book[entry];
    book[entry] = (options, response) => {
      taker = options;
      return enter(options, response);
    };
  }
  const { processQueue } = book;
  book.processQueue = (queue, size, account, mode) => {
    const result = processQueue(queue, size, account, mode);
    for (const maker of result.done) recordTrade(maker, maker.size);
    if (result.partial) recordTrade(result.partial, result.partialQuantityProcessed);
    return result;
  };
  return [];
}

function recordTrade(maker, qty) {
  const [buy, sell] = (maker.side === "buy" ? [maker, taker] : [taker, maker]).map(idOf);
  trades.push({ type: "trade", buy, sell, qty, price: String(maker.price) });
}

function toOptions({ id, side, qty, price, tif, stopPrice, postOnly, account, selfTrade }) {
  // Only its limit orders have a time in force, so a market FOK goes in at the furthest price.
  const limit = tif === "fok" ? (price ?? (side === "buy" ? limits.maxPrice : limits.minPrice)) : price;
  const type = `${stopPrice ? "stop_" : ""}${limit ? "limit" : "market"}`;
  const [timeInForce, stpMode] = [TIME_IN_FORCE[tif], SELF_TRADE[selfTrade]];
  const numbers = { size: +qty, price: +limit, stopPrice: +stopPrice };
  return { type, id, side, ...numbers, timeInForce, postOnly, accountId: account, stpMode };
}

function submit(id, send) {
  taker = { id };
  trades = [];
  // An elected stop writes its own error into the response.
  const { err, activated } = send();
  return err && trades.length + activated.length === 0
    ? [{ type: "rejected", id: idOf({ id }), reason: err.message }]
    : trades;
}

const toRow = (order) => ({ id: idOf(order), qty: order.size, price: String(order.price) });
const rows = (levels) => levels.flatMap((level) => level.orders).map(toRow);
const toBook = ({ bids, asks }) => ({ type: "book", bids: rows(bids), asks: rows(asks) });

function answer(request) {
  const { type, qty, price } = request;
  const id = `#${request.id}`;
  if (type === "order") return submit(id, () => book.createOrder(toOptions({ ...request, id })));
  if (type === "cancel") return book.cancel(id) ? [] : [{ type: "rejected", id: request.id }];
  if (type === "replace") return submit(id, () => book.modify(id, { size: qty && +qty, price: price && +price }));
  if (type === "hello") return { ...hello, features: features.split(" ") };
  if (type === "start") return start();
  if (type === "clock") return [];
  if (type === "book") return [toBook(book.snapshot())];
  if (type !== "depth") throw new Error(`unsupported request: ${type}`);
  const [asks, bids] = book.depth().map((levels) => levels.map(([price, qty]) => ({ price: String(price), qty })));
  return [{ type, bids, asks }];
}

function reply(line) {
  try {
    return `${JSON.stringify(answer(JSON.parse(line)))}\n`;
  } catch (error) {
    return `${JSON.stringify({ error: error.message })}\n`;
  }
}

// One write answers all the requests that arrived together.
let unfinished = "";
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = (unfinished + chunk).split("\n");
  unfinished = lines.pop();
  process.stdout.write(lines.map(reply).join(""));
}
if (unfinished) process.stdout.write(reply(unfinished));
