import { expect, test } from "vitest";
import { blameSteps, findBlame } from "../../src/compare/blame.js";
import { replay } from "../../src/compare/experiments/replay.js";
import { readReports } from "../../src/protocol/replies.js";
import { decodeRequest } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";

// As in a log: nothing is shrunk, and there is no engine to ask.

const order = (side) => (id, qty, price, terms) => ({ type: "order", id, side, qty, price, ...terms });
const [buy, sell] = [order("buy"), order("sell")];
const trade = (buy, sell, qty, price) => ({ type: "trade", buy, sell, qty, price });

/** `last` is the engine's answer to the last event. It made the reference's trades before that. */
function evidenceOf(rulebook, wire, last) {
  const start = { type: "start", rulebook: findRulebook(rulebook).id, params: {} };
  const events = wire.map((event) => decodeRequest(event, 0));
  const answers = [];
  for (const at of events.keys()) {
    const { reports } = replay({ start, events: events.slice(0, at + 1), answers }, {}).steps[at];
    answers.push(reports.filter(({ type }) => type === "trade"));
  }
  const evidence = { start, events, answers: answers.with(-1, readReports(last)) };
  return { evidence, ...replay(evidence, {}) };
}

function blamed(rulebook, events, last) {
  const { evidence, difference } = evidenceOf(rulebook, events, last);
  return findBlame(evidence, difference);
}

test("a FOK that a reserve could fill, and that is killed, breaks the FOK rule", () => {
  const events = [sell("a", 200, "10.00", { displayQty: 100 }), buy("b", 107, "10.00", { tif: "fok" })];
  expect(blamed("price-time", events, [{ type: "cancelled", id: "b" }]).clause.id).toMatch(/^common.fok/);
});

test("a plain order that is wrongly rejected is not blamed on what it would have done", () => {
  const events = [sell("a", 1, "10.00"), buy("b", 1, "10.00")];
  const rejected = [{ type: "rejected", id: "b" }];
  expect(blamed("bzx-options", events, rejected).clause.id).toBe("common.accept");
  const { steps, difference } = evidenceOf("bzx-options", events, rejected);
  expect(blameSteps(findRulebook("bzx-options"), steps, difference).clause.id).toBe("common.accept");
});

test("an opening at another of the tied prices departs from the rule for ties", () => {
  const events = [
    { type: "session", phase: "closed" },
    buy("a", 1, "1.01"),
    sell("b", 1, "1.00"),
    { type: "session", phase: "rth", collar: { bid: "1.00", ask: "1.01" }, closeAt: 3_600_000_000_000 },
  ];
  expect(blamed("edgx-options", events, [trade("a", "b", 1, "1.01")]).clause.id).toMatch(/^cboe.opening-tie/);
});

test("a short market order that sells at the NBB breaks the price test", () => {
  const events = [buy("a", 100, "10.00"), { type: "ssr", on: true }, sell("b", 1, undefined, { short: true })];
  expect(blamed("iex", events, [trade("a", "b", 1, "10.00")]).clause.id).toBe("iex.short-sale");
});

test("a child that does not rejoin breaks the rejoin rule, and not the one that prices the next child", () => {
  const events = [
    { type: "away", bid: null, ask: "10.00" },
    buy("a", 300, "10.00", { displayQty: 100 }),
    sell("b", 90, "10.00", { alo: true }),
    sell("c", 40, "10.00"),
  ];
  const { steps } = evidenceOf("nyse-american", events, []);
  const trades = steps.at(-1).reports.filter(({ type }) => type === "trade");
  const said = [
    ...trades.map(({ buy, sell, qty }) => trade(buy, sell, qty, "10.00")),
    { type: "resting", id: "a", displayQty: 170 },
  ];
  expect(blamed("nyse-american", events, said).clause.id).toBe("nyse.rejoin");
});

test("a trade that plain orders fail to make is blamed first on the rule that they meet", () => {
  const { clause, otherClauses } = blamed("price-time", [sell("a", 100, "7.50"), buy("b", 60, "7.50")], []);
  // With no book to show, the engine may also have refused one in silence.
  expect([clause.id, ...otherClauses.map(({ mark }) => mark)].slice(0, 2)).toEqual(["common.trade-match", "reading"]);
});

test("a convention that explains the difference is named, with its clause", () => {
  const events = [
    sell("a", 2, "10.00"),
    sell("b", 1, "10.00"),
    { type: "replace", id: "a", qty: 1 },
    buy("c", 1, "10.00"),
  ];
  expect(blamed("price-time", events, [trade("c", "b", 1, "10.00")])).toMatchObject({
    clause: { id: "common.reduce", mark: "reading" },
    params: { reduceKeepsPriority: false },
    notes: ["With reduceKeepsPriority=false, the reference does the same."],
  });
});

test("a trade outside a limit breaks a definition, whatever else is at work", () => {
  const events = [sell("a", 1, "10.01", { displayQty: 0 }), buy("b", 1, "10.00", { postOnly: true })];
  expect(blamed("price-time", events, [trade("b", "a", 1, "10.01")])).toMatchObject({
    clause: { id: "common.trade-limit", mark: "definition" },
    otherClauses: [],
  });
});
