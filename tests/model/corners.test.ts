import { expect, test } from "vitest";
import { setupChart } from "../../spec/common/chart.js";
import { ticksAhead } from "../../spec/common/discretion/tick-steps.js";
import { proRata } from "../../spec/common/matching/pro-rata.js";
import { EQUITY_TICKS } from "../../spec/common/ticks.js";
import { Engine } from "../../src/engine/engine.js";
import { findRulebook } from "../../src/registry.js";
import { $, buy, sell } from "../verdicts/short.js";

const away = (bid, ask) => ({ type: "away", t: 0, bid: $(bid), ask: $(ask) });

function reportsOf(rulebook, params, events) {
  const reports = [];
  const engine = new Engine(rulebook, params, { report: (report) => reports.push(report) });
  for (const event of events) engine.apply(event);
  return reports;
}

test.each([
  ["buy", "0.9999", 2, "1.01"],
  ["sell", "1.01", 2, "0.9999"],
  ["buy", "0.0002", -1, "0.0001"],
  ["buy", "0.0002", -2, null],
  ["sell", "0.0002", 5, "0.0001"],
  ["buy", "9999999.99", 5, "10000000"],
  ["sell", "9999999.99", -1, "10000000"],
  ["sell", "9999999.99", -2, null],
])("a %s at %s, moved by %i ticks, is at %s", (side, price, count, moved) => {
  expect(ticksAhead(EQUITY_TICKS, side, $(price), count)).toBe($(moved));
});

test("a chart has only the events that the engine and its venue give, and says which", () => {
  const { lifecycle } = setupChart({});
  expect(lifecycle({}).chart.id).toBe("order");
  expect(() => lifecycle({ on: { WAKE: {} } })).toThrow(/it has RECEIVE, ENTER, .*, EXPIRE$/);
});

test("a chart that ignores a recheck does not hang the engine", () => {
  const iex = findRulebook("iex");
  const open = (context, settings) => {
    const send = context.send.bind(context);
    context.send = (order, event) => event === "RECHECK" || send(order, event);
    return iex.open(context, settings);
  };
  const events = [
    away(10, 11),
    buy("p", 100, null, { peg: "discretionary" }),
    sell("s", 100, "10.60", { displayQty: 0 }),
    away("10.40", 11),
  ];
  const tradesUnder = (rulebook) => reportsOf(rulebook, {}, events).filter(({ type }) => type === "trade").length;
  expect([tradesUnder(iex), tradesUnder({ ...iex, open })]).toEqual([1, 0]);
});

test("a venue needs no hook for what it does not do", () => {
  const plain = findRulebook("price-time");
  const unhooked = { barrier: undefined, isSelfTrade: undefined, onUpdate: undefined };
  const rulebook = { ...plain, open: (...given) => Object.assign(plain.open(...given), unhooked) };
  const own = { account: "x", selfTrade: "cancelBoth" };
  const events = [
    { type: "session", t: 0, phase: "closed" },
    sell("s", 1, 10, own),
    buy("b", 1, 10, { ...own, tif: "fok" }),
  ];
  expect(reportsOf(rulebook, { allocation: "pro-rata" }, events).at(-1).type).toBe("trade");
});

test("orders with no account are never one account's", () => {
  const events = [sell("s", 1, 10), buy("b", 1, 10)];
  expect(reportsOf(findRulebook("price-time"), { selfTradeMode: "cancelBoth" }, events).at(-1).type).toBe("trade");
});

test("Pillar takes no reset of sequence numbers at a Logon", () => {
  expect(findRulebook("nyse-american").dialect.resetOnLogon).toBe(false);
});

test("a non-displayed order may work at the away offer, even where displayed orders are adjusted", () => {
  const rulebook = findRulebook("edgx-equities");
  const adjusting = { ...rulebook, defaults: { ...rulebook.defaults, priceSliding: "price-adjust" } };
  const reports = reportsOf(adjusting, {}, [away(9, 10), buy("h", 1, 11, { displayQty: 0 }), buy("d", 1, 11)]);
  expect(reports.map(({ price }) => price)).toEqual([$(10), $("9.99")]);
});

test("a stop that is cancelled between its election and an opening does not enter", () => {
  const session = (phase) => ({ type: "session", t: 0, phase });
  const stop = buy("x", 1, 12, { stopPrice: $(10) });
  const events = [
    sell("s", 1, 10),
    buy("b", 1, 10),
    session("queuing"),
    stop,
    { ...stop, id: "y" },
    { type: "cancel", t: 0, id: "x" },
  ];
  const engine = new Engine(findRulebook("price-time"), { stopSeesEarlierTrade: true }, { report() {} });
  for (const event of events) engine.apply(event);
  expect(engine.orderBook.venue.stops.pending.map(({ terms }) => terms.id)).toEqual(["y"]);
});

test("a pro-rata share looks at only as many orders as get one", () => {
  let looked = 0;
  function* sharers() {
    for (; looked < 100; looked++) yield { qty: 1 };
  }
  expect([proRata(3, 100n, sharers()).size, looked]).toEqual([3, 2]);
});

test("a stop that goes by the quote looks past a market order that rests", () => {
  const params = { stopTrigger: "quote", marketRemainder: "rest" };
  const events = [sell("s", 1, 12), sell("m", 2), buy("x", 1, 12, { stopPrice: $(11) })];
  expect(reportsOf(findRulebook("price-time"), params, events).at(-1)).toMatchObject({ type: "trade", buy: "x" });
});

test.each([
  [false, ["r", "h"]],
  [true, ["r", "r"]],
])("with replenishesInMidSweep=%s, a sell meets %s", (replenishesInMidSweep, buyers) => {
  const events = [buy("h", 100, 10, { displayQty: 0 }), buy("r", 300, 10, { displayQty: 100 }), sell("s", 200, 10)];
  const reports = reportsOf(findRulebook("nyse-american"), { replenishesInMidSweep }, events);
  expect(reports.flatMap(({ buy }) => buy ?? [])).toEqual(buyers);
});
