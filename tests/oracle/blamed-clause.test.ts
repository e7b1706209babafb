import { expect, test } from "vitest";
import { blame } from "../../src/compare/blame.js";
import { openReference } from "../../src/engine/reference.js";
import { decodeRequest } from "../../src/protocol/wire.js";

const order = (side) => (id, qty, price, terms) => ({ type: "order", id, side, qty, price, ...terms });
const [buy, sell] = [order("buy"), order("sell")];

function blamed(rulebook, events, difference) {
  const reference = openReference({ type: "start", rulebook, params: {} });
  const steps = events.map((event) => reference.apply(decodeRequest(event, reference.now)));
  return blame(steps, difference, true);
}

test("a FOK that a reserve could fill, and that is killed, breaks the FOK rule", () => {
  const events = [sell("a", 200, "10.00", { displayQty: 100 }), buy("b", 107, "10.00", { tif: "fok" })];
  expect(blamed("nyse-american", events, { symptom: "missing trade", ids: ["b", "a"] })).toBe("common.fok");
});

test("a plain order that is wrongly rejected is not blamed on what it would have done", () => {
  const events = [sell("a", 1, "1.49"), buy("b", 1, "2.00")];
  const difference = { symptom: "missing trade", ids: ["b", "a"], saysRefused: true };
  expect(blamed("bzx-options", events, difference)).toBe("common.rest");
});

test("an opening at another of the tied prices departs from our reading of ties", () => {
  const events = [
    { type: "session", phase: "closed" },
    buy("a", 1, "1.01"),
    sell("b", 1, "1.00"),
    { type: "session", phase: "rth", collar: { bid: "1.00", ask: "1.01" }, closeAt: 3_600_000_000_000 },
  ];
  const difference = { symptom: "trade price", ids: ["a", "b"], rule: "cboe.opening-cross" };
  expect(blamed("edgx-options", events, difference)).toBe("cboe.opening-tie");
});

test("a short market order that sells at the NBB breaks the price test", () => {
  const events = [buy("a", 100, "10.00"), { type: "ssr", on: true }, sell("b", 1, undefined, { short: true })];
  expect(blamed("iex", events, { symptom: "extra trade", ids: ["b", "a"] })).toBe("iex.short-sale");
});

test("the wrong child that rejoins breaks the rejoin rule, and not the one that prices the next child", () => {
  const events = [
    { type: "away", bid: null, ask: "10.00" },
    buy("a", 300, "10.00", { displayQty: 100 }),
    sell("b", 90, "10.00", { alo: true }),
    sell("c", 40, "10.00"),
  ];
  expect(blamed("nyse-american", events, { symptom: "order size", ids: ["a"] })).toBe("nyse.rejoin");
});
