import { expect, test } from "vitest";
import { Books } from "../../src/engine/books.js";
import { Engine } from "../../src/engine/engine.js";
import { openReference, Reference } from "../../src/engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { $, buy, cancel, clock, replace, row, sell } from "../verdicts/short.js";

// What the engine tells its callers besides reports.

const startOf = (rulebook, params = {}) => ({ type: "start", rulebook, params });
const away = (bid, ask) => ({ type: "away", t: 0, bid: $(bid), ask: $(ask) });
const session = (phase) => ({ type: "session", t: 0, phase });
const traded = (price) => [sell("x", 1, price), buy("y", 1, price)];

function after(rulebook, events, params) {
  const reference = openReference(startOf(rulebook, params));
  for (const event of events) reference.apply(event);
  return reference;
}

test.each(RULEBOOKS.filter(({ features }) => features.includes("away")))(
  "on $id, a fingerprint has the away quote",
  ({ id }) => {
    expect(after(id, [away(1, 2)]).fingerprint()).not.toBe(after(id, [away(1, 3)]).fingerprint());
  },
);

const RESERVE = buy("r", 9, 10, { displayQty: 3 });
const [A, B] = [buy("a", 1, 10), buy("b", 1, 10, { tif: "gtc" })];
const SALE = { type: "sale", t: 0, price: $(1) };
const DRILLING = [away(1, "1.05"), buy("a", 1, "1.40"), away(1, 2)];

test.each([
  ["the last trade", "price-time", traded(10), traded(11)],
  ["an auction that is due", "price-time", [session("queuing"), session("closed")], [session("closed")]],
  [
    "what is left of a slice",
    "price-time",
    [RESERVE, sell("s", 1, 10)],
    [...traded(10), RESERVE, replace("r", { qty: 8 })],
  ],
  [
    "time priority",
    "price-time",
    [{ ...A, qty: 2, displayQty: 1 }, B, sell("s", 1, 10)],
    [...traded(10), { ...A, displayQty: 1 }, B],
  ],
  [
    "the price to which an order may return",
    "memx",
    [away(9, 10), buy("a", 100, 11), away(9, 12), away(9, 13)],
    [away(9, 11), buy("a", 100, 11), away(9, 13)],
  ],
  ["when a timer is due", "bzx-options", [...DRILLING, clock(5)], [...DRILLING.map((event) => ({ ...event, t: 5 }))]],
  ["a sale that a stop would see", "bzx-options", [SALE], [], { stopSeesEarlierTrade: true }],
  ["when QDP began", "edgx-equities", traded(10), []],
])("a fingerprint has %s", (_, id, one, other, params) => {
  expect(after(id, one, params).fingerprint()).not.toBe(after(id, other, params).fingerprint());
});

test.each([
  ["the order of an event's fields", "price-time", [A], [{ price: A.price, qty: 1, ...A }]],
  ["an order that has gone", "price-time", [A, B], [buy("z", 1, 9), A, cancel("z"), B]],
  ["a sale that no stop would see", "bzx-options", [SALE], []],
  ["a session that changes nothing", "price-time", [session("closed"), session("rth")], []],
  ["an auction that is over", "price-time", [session("queuing"), session("rth")], []],
])("a fingerprint leaves out %s", (_, id, one, other) => {
  expect(after(id, one).fingerprint()).toBe(after(id, other).fingerprint());
});

test("a fingerprint gives each slice, and its place in time", () => {
  const [, orders] = JSON.parse(
    after("price-time", [RESERVE, A, buy("h", 1, 12, { stopPrice: $(11) }), sell("s", 3, 10)]).fingerprint(),
  );
  expect(orders.map(([, , slices]) => slices.map(([qty, , , place]) => `${qty} at ${place}`))).toEqual([
    ["3 at 2", "3 at 0"],
    ["1 at 1"],
    ["1 at -1"],
  ]);
  expect(orders[1][1]).toEqual([$(10), $(10), ["live.onBook.resting"], null]);
  expect(JSON.parse(after("bzx-options", DRILLING).fingerprint())[2][3].buy).toEqual([
    [0, expect.objectContaining({ count: 1 })],
  ]);
});

test("the best row passes over a market order that rests", () => {
  const reference = after("price-time", [A, buy("m", 1)], { marketRemainder: "rest" });
  expect([reference.best("buy"), reference.best("sell")]).toEqual([row("a", 1, 10), undefined]);
  expect([reference.liveOrder("m").held, reference.liveOrder("z"), reference.liveCount]).toEqual([true, undefined, 2]);
});

test("a transition is named by its state, its event and its place", () => {
  const taken = [];
  new Reference(startOf("price-time"), { ...findRulebook("price-time") }, (key) => taken.push(key)).apply(A);
  expect(taken[0]).toBe("live.received RECEIVE 1");
});

test("a chart is asked each question once", () => {
  const plain = findRulebook("price-time");
  let asked = 0;
  const getTransitionData = (...given) => {
    asked++;
    return plain.chart.getTransitionData(...given);
  };
  const engine = new Engine(
    { ...plain, chart: Object.assign(Object.create(plain.chart), { getTransitionData }) },
    {},
    { report() {} },
  );
  engine.apply(A);
  const first = asked;
  engine.apply(buy("b", 1, 10));
  expect([first > 0, asked]).toEqual([true, first]);
});

test("a snapshot's rows rest as plain, non-displayed or reserve orders", () => {
  const engine = new Engine(findRulebook("price-time"), {}, { report() {} });
  engine.restore({ bids: [row("a", 1, 10), row("r", 3, 10), row("r", 6, 10, null)], asks: [row("h", 2, 11, null)] });
  expect(engine.live().map(({ terms }) => terms)).toStrictEqual([A, RESERVE, sell("h", 2, 11, { displayQty: 0 })]);
});

test("each symbol has a book of its own, and a step carries it when asked", () => {
  const asked = [];
  const reference = new Reference(
    startOf("price-time"),
    findRulebook("price-time"),
    undefined,
    (...given) => asked.push(given) === 3,
  );
  const steps = [A, { ...sell("s", 1, 10), symbol: "X" }, B].map((event) => reference.apply(event));
  expect(steps.map(({ book }) => book?.bids.length)).toEqual([undefined, undefined, 2]);
  expect(asked).toEqual([
    [0, 1],
    [1, 1],
    [2, 2],
  ]);
});

test("books keep their own clocks, count their orders together, and open only for an event that is taken", () => {
  const heard = [];
  const books = new Books(findRulebook("price-time"), {}, ({ type }, symbol) => heard.push(`${type} ${symbol}`));
  for (const event of [{ ...A, t: 5, symbol: "X" }, { ...B, t: 5, symbol: "X" }, sell("s", 1, 10)]) books.apply(event);
  expect(() => books.apply({ ...away(1, 2), symbol: "Y" })).toThrow("away");
  expect([heard, books.liveCount]).toEqual([["resting X", "resting X", "resting undefined"], 3]);
  expect(["X", "Y", undefined].map((symbol) => books.now(symbol))).toEqual([5, 0, 0]);
  expect(() => new Books(findRulebook("price-time"), { drillPeriodMs: 1 }, () => {})).toThrow("drillPeriodMs");
});

test("a peg of another venue is refused by name, and a value that is no choice", () => {
  expect(() => after("iex", [away(9, 11), buy("a", 1, 10, { peg: "midpointDiscretionary" })])).toThrow(
    "midpointDiscretionary",
  );
  expect(() => after("memx", [], { priceSliding: "price-adjust" })).toThrow("price-adjust");
});

test("a resting order is filed under the prices that it asked about, and under none once it has gone", () => {
  const reference = after("memx", [away(9, 10), buy("a", 100, 11), buy("b", 100, 8), away(9, "10.50")]);
  const { triggers } = reference.engine.orderBook.repricing;
  const queues = triggers.flatMap(({ buy, sell }) => [buy.falls, buy.rises, sell.falls, sell.rises]);
  expect(queues.some(({ top }) => top)).toBe(true);
  expect(queues.filter((each) => each.has(-Infinity))).toEqual([]);
  for (const id of "ab") reference.apply(cancel(id));
  expect(queues.flatMap((each) => [...each])).toHaveLength(0);
});

test("a watchlist gives its orders in order of receipt, whatever their keys", () => {
  const { orderBook } = after("price-time", [A, buy("h", 1, 9, { displayQty: 0 })]).engine;
  const watchlist = orderBook.watchlist();
  for (const [key, order] of orderBook.orders().entries()) watchlist.add(order, key);
  expect(watchlist.takeFrom(0).map(({ whole }) => whole.role)).toEqual(["displayed", "hidden"]);
});

test("a wait is no update of the market", () => {
  const plain = findRulebook("price-time");
  const heard = [];
  const open = (...given) => Object.assign(plain.open(...given), { onUpdate: ({ type }) => heard.push(type) });
  const engine = new Engine({ ...plain, open }, {}, { report() {} });
  for (const event of [session("closed"), clock(1)]) engine.apply(event);
  expect(heard).toEqual(["session"]);
});
