import { expect, test } from "vitest";
import { Firings, shareOf, sharesOf } from "../../src/compare/experiments/firings.js";
import { replay } from "../../src/compare/experiments/replay.js";
import {
  changes,
  clausesFollowed,
  isCharted,
  isPartOf,
  isTelling,
  partingOf,
  plainClauseOf,
  refusalIn,
} from "../../src/compare/experiments/suspects.js";
import { fitOf, scoreOf, totalsOf, WEIGHTS, weighed } from "../../src/compare/experiments/weights.js";
import { evidenceUnder } from "./runs.js";
import { read } from "./words.js";

// What a trace says of the clauses that were at work, and what a symptom says of them.

const [TRADE, REST] = ["common.trade", "common.rest"];

test("a clause is telling unless nearly every order meets it, and a part has its whole's id", () => {
  expect([TRADE, "common.accept", "common.trade-limit", undefined, "common.ioc"].filter(isTelling)).toEqual([
    "common.ioc",
  ]);
  expect(["a.b-c", "a.b", "a.bc", undefined].filter((id) => isPartOf(id, "a.b"))).toEqual(["a.b-c"]);
  expect(
    ["price-time.stop-held", "price-time.stop", "common.off-tick"].filter((id) => isCharted("price-time", id)),
  ).toEqual(["price-time.stop-held"]);
  expect([
    refusalIn({ reports: read("held a rule=x; rejected a rule=y") }),
    refusalIn({ reports: read("held a") }),
    refusalIn(),
  ]).toEqual(["y", undefined, undefined]);
});

/** "a b:1" is clause a, and then clause b with a report of size 1. */
function stepOf(words) {
  const parts = words
    .split(" ")
    .filter(Boolean)
    .map((word) => word.split(":"));
  const made = parts.flatMap(([, qty], at) => (qty ? [[{ type: qty === "book" ? qty : "held", qty }, at + 1]] : []));
  return {
    clauses: parts.map(([id]) => id),
    reports: made.map(([report]) => report),
    reportedAfter: made.map(([, after]) => after),
  };
}

test.each([
  ["a b", "a b", []],
  ["a:book", "a", []],
  ["a b:1 c", "a b:2 d", ["b"]],
  ["a b c b", "a", ["b", "c"]],
  ["a", "a b", [], "b"],
  [`${REST} a`, "b", [], "b"],
  [`${REST} a b`, "b", ["a"]],
  [`${REST} a`, `${TRADE} b`, ["a"], "b"],
  [`${REST}`, `${TRADE} b`, [], "b"],
  [`${REST}`, `${TRADE}`, [REST]],
  [`a ${REST} c`, `${TRADE} c b`, ["a"], "b"],
  ["a c", "b a c", [], "b"],
  ["a c", "c a", ["a"]],
  ["v a", "b", ["a"], "b"],
  ["v:1 a", "a", ["v"]],
  ["a", "b c:1", ["a"], "c"],
])("where the reference follows %s and a variant %s, it leaves %j", (ours, theirs, left, taken) => {
  const stepsOf = (words) => ["same", words].map(stepOf);
  expect(
    partingOf({ steps: stepsOf(theirs) }, { reference: { steps: stepsOf(ours) }, varied: new Set("v"), occasions: [] }),
  ).toEqual({
    left,
    taken,
  });
});

test("a change that shows only in a queue parts at the clause that was last at work when it was made", () => {
  const steps = ["z", `a b ${REST} c`].map(stepOf);
  const occasions = [
    { slip: "it", at: 0, after: 1 },
    { slip: "it", at: 1, after: 3 },
    { slip: "other", at: 0, after: 1 },
  ];
  expect(partingOf({ name: "it", steps }, { reference: { steps }, varied: new Set(), occasions })).toEqual({
    left: ["b"],
  });
});

test("a change that names its clause parts there, and changes what it leaves or takes", () => {
  expect(partingOf({ clause: "a" }, {})).toEqual({ left: ["a"] });
  expect([..."abc"].filter((id) => changes({ left: ["a"], taken: "b" }, id))).toEqual(["a", "b"]);
});

test("the clauses followed are those of the orders that differ, the latest first", () => {
  const steps = [
    ["buy a 1 9", "", "own"],
    ["buy z 1 9", "held z rule=no; trade y z 1 9 rule=no; book |", "no"],
    ["clock", "trade a z 1 9 rule=bought; held z rule=no", "timer"],
    ["clock", "trade z b 1 9 rule=sold", TRADE],
    ["cancel z", "held b rule=first; held a rule=second; held a rule=third", "early late"],
  ].map(([event, reports, clauses]) => ({
    event: read(event)[0],
    reports: read(reports),
    clauses: clauses.split(" "),
  }));
  expect(clausesFollowed(steps, { ids: ["a", "b"], rule: "missed" }).join(" ")).toBe(
    "missed third second first late early sold bought timer own",
  );
  expect(clausesFollowed(steps, { ids: [] })).toEqual(["late", "early"]);
});

test.each([
  ["impossible number", "trade-quantity"],
  ["missing trade", "trade-match"],
  ["extra trade", "trade-quantity"],
  ["trade parties", "priority"],
  ["trade level", "priority-price"],
  ["trade price", "trade"],
  ["trade size", "trade-quantity"],
  ["allocation", "priority"],
  ["queue order", "priority"],
  ["price order", "priority-price"],
  ["order price", "rest"],
  ["level size", "trade-quantity"],
  ["order size", "trade-quantity"],
  ["missing order", "rest"],
])("among plain orders, %s breaks common.%s", (symptom, clause) => {
  expect(plainClauseOf({ symptom, got: symptom === "trade price" ? "a price of" : "" })).toBe(`common.${clause}`);
});

test("a refusal breaks acceptance, and an impossible price the clause that set it", () => {
  const price = { symptom: "impossible number", got: "a price of 1.0001" };
  expect([{ saysRefused: true }, price, { ...price, rule: "a" }].map(plainClauseOf)).toEqual([
    "common.accept",
    "common.off-tick",
    "a",
  ]);
});

test("a clause's score adds up its clues, and all explanations but its best count for little", () => {
  const clues = [
    { clause: "a", weights: ["fact"], explains: true },
    { clause: "a", weights: ["check", false], share: 0.5, explains: true },
    { clause: "a", weights: ["plain"] },
    { clause: "b", weights: ["fired"] },
    { clause: "b", weights: ["price"], explains: true },
  ];
  expect(scoreOf({ weights: ["check", "exact"] })).toBe(WEIGHTS.check * WEIGHTS.exact);
  expect(totalsOf(clues).get("a")).toBeCloseTo(WEIGHTS.check / 2 + WEIGHTS.fact * WEIGHTS.lesser + WEIGHTS.plain);
  expect(totalsOf(clues).get("b")).toBeCloseTo(WEIGHTS.fired + WEIGHTS.price);
});

test("a clause is suspect if the engine fails when it fires, and only then", () => {
  const [ioc, plain] = ["buy a 1 9 tif=ioc", "buy a 1 9"].map((log) => evidenceUnder(log));
  const wrong = (exchange) => ({ ...exchange, answers: [read("held a")] });
  const evidence = { ...wrong(ioc), failing: [wrong(plain)], passing: [ioc, plain, plain] };
  const firings = new Firings(evidence, replay(evidence, {}));
  const ids = ["common.ioc", "common.accept", "common.fok"];
  expect(ids.map((id) => firings.presence(id))).toEqual([0.5, 1, 0]);
  expect(ids.map((id) => firings.suspicion(id))).toEqual([0.5 ** 6, 0.4 ** 2, 0]);
  expect(firings.votes(({ rule }) => rule)).toEqual([
    ["common.ioc", 0.5],
    [REST, 0.5],
  ]);
  expect(new Firings(ioc, replay(ioc, {}))).toMatchObject({ failing: [{ last: { event: { id: "a" } } }], passing: [] });
  expect([shareOf([], Boolean), sharesOf(["a", undefined, "a", "b"])]).toEqual([
    0,
    [
      ["a", 0.5],
      ["b", 0.25],
    ],
  ]);
});

test("a change fits by how many failures it covers and how few passes it spoils", () => {
  const failing = [{}, {}, {}];
  const fits = [
    [3, 0],
    [1, 0],
    [3, 4],
  ].map(([covers, spoils]) => fitOf({ covers, spoils }, { failing }));
  expect([...fits, fitOf({ covers: 0, spoils: 0 }, {})]).toEqual([1, 0.25, 0.25, 1]);
});

test.each([
  [{}, [], "convention exact"],
  [{ isByChance: true }, undefined, "convention byChance"],
  [{ covers: 0 }, [], "convention"],
  [{ spoils: 1 }, [], "convention"],
  [{ spoils: 2 }, [], "setting"],
  [{ spoils: 2, kind: "fact" }, [], "fact"],
])("a convention that is %j, with passes %j, weighs as %s", (more, passing, weights) => {
  const change = { kind: "convention", covers: 19, spoils: 0, ...more };
  expect(
    weighed(change, { failing: Array(19), passing })
      .weights.filter(Boolean)
      .join(" "),
  ).toBe(weights);
});

const firingsOf = (evidence) => new Firings(evidence, replay(evidence, {}));
const answering = (log, answer) => {
  const evidence = evidenceUnder(log);
  return { ...evidence, answers: evidence.answers.with(-1, read(answer)) };
};
const TAKES = "sell s 1 9; buy a 2 10 tif=ioc";

test.each([
  [TAKES, "trade a s 1 10", "common.ioc", 0],
  [TAKES, "trade a s 1 10", TRADE, 1],
  [TAKES, "trade a s 2 9", "common.ioc", 1],
  ["buy h 1 9 displayQty=0; buy a 1 9; cancel z", "held z", "common.priority-display", 1],
  ["buy h 1 9 displayQty=0; buy a 1 9; cancel z", "held z; book |", "common.priority-display", 0],
  ["buy h 1 9 displayQty=0; buy a 1 9; cancel z", "held z; book |", "common.hidden", 1],
])("after %s, an answer of %s leaves %s a part: %i", (log, answer, id, presence) => {
  expect(firingsOf(answering(log, answer)).presence(id)).toBe(presence);
});

test("a wrong price is studied only with other wrong trades, and a clause that a larger form lacks is less suspect", () => {
  const [price, size, report] = ["trade a s 1 10", "trade a s 2 9", "trade a s 1 9; held a"].map((answer) =>
    answering(TAKES, answer),
  );
  expect([price, size].map((each) => firingsOf({ ...each, failing: [size, report] }).failing.length)).toEqual([2, 3]);
  const waits = (length) => evidenceUnder(Array(length).fill("clock").join("; "));
  const suspicions = [[size], [size, waits(100)], [waits(101)]].map((larger) =>
    firingsOf({ ...size, larger }).suspicion("common.ioc"),
  );
  expect(suspicions).toEqual([1, 0.5, 1]);
});
