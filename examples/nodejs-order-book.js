// Protocol 1 adapter for the npm package nodejs-order-book 10.1.1.
//   venuespec check --rulebook price-time --param reduceKeepsPriority=false -- node nodejs-order-book.js
import { OrderBook } from "nodejs-order-book";

const limits = { minPrice: "0.01", maxPrice: "1000000" };
const features = "market ioc fok gtc cancel reduce replace reuseId postOnly selfTrade stop book".split(" ");
const TIME_IN_FORCE = { ioc: "IOC", fok: "FOK" };
const SELF_TRADE = { cancelNewest: "EXPIRE_TAKER", cancelOldest: "EXPIRE_MAKER", cancelBoth: "EXPIRE_BOTH" };
let book, taker, trades;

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
  const [buy, sell] = maker.side === "buy" ? [maker.id, taker.id] : [taker.id, maker.id];
  trades.push({ type: "trade", buy, sell, qty, price: String(maker.price) });
}

function toOptions({ id, side, qty, price, tif, stopPrice, postOnly, account, selfTrade }) {
  // Only its limit orders have a time in force, so a market FOK goes in at the furthest price.
  const limit = tif === "fok" ? (price ?? (side === "buy" ? limits.maxPrice : limits.minPrice)) : price;
  const type = `${stopPrice ? "stop_" : ""}${limit ? "limit" : "market"}`;
  const [timeInForce, stpMode] = [TIME_IN_FORCE[tif], SELF_TRADE[selfTrade]];
  return {
    type,
    id,
    side,
    size: qty,
    price: +limit,
    stopPrice: +stopPrice,
    timeInForce,
    postOnly,
    accountId: account,
    stpMode,
  };
}

function submit(id, send) {
  taker = { id };
  trades = [];
  const { err } = send();
  return err && trades.length === 0 ? [{ type: "rejected", id, reason: err.message }] : trades;
}

const toRow = ({ id, size, price }) => ({ id, qty: size, price: String(price), displayPrice: String(price) });
const rows = (levels) => levels.flatMap((level) => level.orders).map(toRow);

function answer(request) {
  const { type, id, qty, price } = request;
  if (type === "order") return submit(id, () => book.createOrder(toOptions(request)));
  if (type === "cancel") return book.cancel(id) ? [] : [{ type: "rejected", id, reason: "no such order" }];
  if (type === "replace") return submit(id, () => book.modify(id, { size: qty, price: price && +price }));
  if (type === "hello") return { protocol: 1, name: "nodejs-order-book", rulebooks: ["price-time"], features, limits };
  if (type === "start") return start();
  if (type === "clock") return [];
  if (type !== "book") throw new Error(`unsupported request: ${type}`);
  const { bids, asks } = book.snapshot();
  return [{ type: "book", bids: rows(bids), asks: rows(asks) }];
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
