import { expect, test } from "vitest";
import { inScope } from "../../properties/arbitraries/index.js";
import { openReference } from "../../src/engine/reference.js";
import { decodeRequest } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";

const buy = (more = {}) => ({ type: "order", id: "a", side: "buy", qty: 200, price: "10.00", ...more });
const market = (more = {}) => buy({ price: undefined, ...more });
const replace = (more) => ({ type: "replace", id: "a", ...more });
const session = (phase, more = {}) => ({ type: "session", phase, ...more });
const collar = { bid: "1.00", ask: "1.10" };

function admits(id, requests, change = {}, params = {}) {
  const rulebook = findRulebook(id);
  const scope = { rulebook, params: {}, features: new Set(rulebook.features), settledOnly: true, ...change };
  const events = requests.map((request) => decodeRequest(JSON.parse(JSON.stringify(request)), 0));
  return inScope({ start: { type: "start", rulebook: rulebook.id, params }, events }, scope, openReference);
}

const lacking = (id, ...names) => ({
  features: new Set(findRulebook(id).features.filter((name) => !names.includes(name))),
});

test.each([
  ["price-time", ["replace"], [buy(), replace({ qty: 201 })]],
  ["price-time", ["replace"], [buy(), replace({ qty: 100, price: "10.00" })]],
  ["price-time", ["replace", "reduce"], [buy(), replace({ qty: 100 })]],
  ["price-time", ["reuseId"], [buy({ tif: "ioc" }), buy()]],
  ["price-time", ["reuseId"], [buy({ tif: "gtd", expireAt: 5 }), buy({ t: 5 })]],
  ["price-time", ["validation", "duplicateId"], [buy(), buy()]],
  ["price-time", ["validation", "offTick"], [buy(), replace({ price: "10.005" })]],
  ["iex", ["validation", "badInstructions"], [buy({ dLimit: "stay", tif: "ioc" })]],
  ["iex", ["validation", "badInstructions"], [buy(), replace({ qty: 10_000_001 })]],
  ["nyse-american", ["validation", "badInstructions"], [buy({ displayQty: 150 })]],
  ["edgx-options", ["validation", "badInstructions"], [market({ tif: "gtc" })]],
  ["edgx-options", ["stop"], [{ type: "sale", price: "1.00" }]],
  ["edgx-options", ["sessions", "close"], [{ type: "clock", t: 16 * 3600e9 }]],
])("%s needs %j for %j", (id, names, requests) => {
  expect(admits(id, requests)).toBe(true);
  expect(admits(id, requests, lacking(id, ...names))).toBe(false);
});

test.each([
  ["iex@2022-10", [buy({ dLimit: "reprice" })]],
  ["nyse-american@2023-09", [buy({ displayQty: 100, alo: true })]],
])("what only the later version accepts is sent to %s without validation", (id, requests) => {
  expect(admits(id, requests, lacking(id, "validation", "badInstructions"))).toBe(true);
});

test.each([
  ["price-time", [buy({ stopPrice: "10.00", tif: "ioc" })]],
  ["price-time", [market({ tif: "gtc" })]],
  ["price-time", [buy({ selfTrade: "cancelBoth" })]],
  ["price-time", [buy({ account: "A", selfTrade: "cancelBoth", postOnly: true })]],
  ["price-time", [buy({ price: "10.005", stopPrice: "10.005" })]],
  ["price-time", [buy(), replace({ qty: 200 })]],
  ["price-time", [market({ stopPrice: "10.00" }), replace({ price: "10.00" })]],
  ["iex", [buy({ short: true })]],
  ["iex", [{ type: "away", bid: "10.005", ask: null }]],
  ["nyse-american", [buy({ displayQty: 0, cancelIfRepriced: true })]],
  ["nyse-american", [buy({ displayQty: 200, tif: "ioc" })]],
  ["edgx-options", [buy({ bulk: true, tif: "fok" })]],
  ["edgx-options", [market({ stopPrice: "10.00", tif: "gtc" })]],
  ["edgx-options", [session("gth", { collar })]],
  ["edgx-options", [session("closed"), session("rth")]],
])("the sources do not settle %s on %j", (id, requests) => {
  expect(admits(id, requests, { settledOnly: false })).toBe(true);
  expect(admits(id, requests)).toBe(false);
});

test("a start must keep the scope's parameters, and add only those that may vary", () => {
  const proRata = { allocation: "pro-rata" };
  expect(admits("price-time", [buy()], { params: proRata }, proRata)).toBe(true);
  expect(admits("price-time", [buy()], { varyParams: ["allocation"] }, proRata)).toBe(true);
  expect(admits("price-time", [buy()], { params: proRata })).toBe(false);
  expect(admits("price-time", [buy()], {}, proRata)).toBe(false);
});

test("no one event may cause reports without bound", () => {
  expect(admits("price-time", [buy({ qty: 1e9, displayQty: 1 })])).toBe(false);
  const drilling = [buy({ id: "b", side: "sell", qty: 1 }), market()];
  expect(admits("edgx-options", [...drilling, { type: "clock", t: 60e9 }])).toBe(true);
  expect(admits("edgx-options", [...drilling, { type: "clock", t: 3600e9 }])).toBe(false);
});
