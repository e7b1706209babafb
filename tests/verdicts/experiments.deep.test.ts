import { expect, test } from "vitest";
import { experiment, isLeftOut } from "../../src/compare/experiments/experiment.js";
import { otherValues } from "../../src/compare/experiments/other-values.js";
import { areOneFailure, keepsCauseOf } from "../../src/compare/experiments/same-failure.js";
import { findRulebook } from "../../src/registry.js";
import { evidenceUnder, LOSES_PLACE, played, REDUCTION, RIGHT } from "./runs.js";
import { $ } from "./short.js";
import { read, times } from "./words.js";

// The changes to the reference that are tried, and what is found out about each that does as the engine did.

const valuesOf = (rulebook, name, given = {}) =>
  otherValues(findRulebook(rulebook), given).filter((each) => each.name === name);

test.each([
  ["price-time", "reduceKeepsPriority", [false], []],
  ["price-time", "marketRemainder", ["cancel", "limit"], [], { marketRemainder: "rest" }],
  ["price-time", "tick", ["0.001", "0.0001", "0.05"].map($), []],
  ["price-time", "roundLot", [100], [2]],
  ["price-time", "quantityStep", [], []],
  ["iex", "roundLot", [1], [99, 101]],
  ["bzx-options@2022-09", "drillMaxPeriods", [1, 2, 3, 4], [6], { drillMaxPeriods: 5 }],
  ["bzx-options", "drillPeriodMs", [1, 100, 250, 1000, 2000, 3000], [499, 501], { drillPeriodMs: 500 }],
])("%s's %s is tried at its usual values, and a hair either side", (rulebook, name, usual, near, given) => {
  const tried = (isUsual) =>
    valuesOf(rulebook, name, given).flatMap((each) => (each.isUsual === isUsual ? [each.params[name]] : []));
  expect([tried(true), tried(false)]).toEqual([usual, near]);
});

test("a table of buffers is tried with its edges, and then its amounts, a hair off", () => {
  const drillBuffer = [{ upTo: 10, amount: 5 }, { percent: "1" }];
  expect(valuesOf("bzx-options", "drillBuffer", { drillBuffer }).map(({ params }) => params.drillBuffer)).toEqual(
    [
      [9, 5],
      [10, 4],
      [11, 5],
      [10, 6],
    ].map(([upTo, amount]) => [{ upTo, amount }, { percent: "1" }]),
  );
});

test("only a usual value of a reading is a convention, and another tick comes last", () => {
  expect(otherValues(findRulebook("price-time"), {}).at(-1)).toMatchObject({
    name: "tick",
    clause: "common.off-tick",
    isConvention: true,
  });
  expect(valuesOf("price-time", "reduceKeepsPriority")).toMatchObject([
    { clause: "common.reduce", isConvention: true },
  ]);
  expect(valuesOf("bzx-options", "drillPeriodMs").filter(({ isConvention }) => isConvention)).toEqual([]);
});

/** An engine that says nothing but these words, to the last event. */
function saying(log, answer, options) {
  const { start, events, steps } = played(log, options);
  return {
    start,
    events,
    answers: [...steps.slice(0, -1).map(({ reports }) => reports.filter(({ type }) => type === "trade")), read(answer)],
  };
}
const only = (...names) => ({ only: (name) => names.includes(name) });
const namesIn = ({ explanations }) => explanations.map(({ name }) => name);

const REDUCED = evidenceUnder(REDUCTION, LOSES_PLACE);
const AGREED = evidenceUnder(REDUCTION);
const PLAIN = evidenceUnder("buy a 1 9");
const IGNORES = "ignores the cancel event";
const IGNORED = saying("buy a 1 9; cancel a; sell s 1 9", "trade a s 1 9");
const MINIMUM = "sell m 200 10 displayQty=0 minQty=200 minQtyMethod=aonRemaining; buy a 100 10";
const LACKING = saying(MINIMUM, "trade a m 100 10", { rulebook: "iex" });
const UNEXPLAINED = saying("cancel z", "held z");

test("a convention is found by name, with the clause that it changes", () => {
  const { explanations, varied } = experiment(REDUCED);
  expect(explanations[0]).toMatchObject({
    name: RIGHT,
    kind: "convention",
    clause: "common.reduce",
    isUsual: true,
    spoils: 0,
    covers: 0,
    isByChance: false,
  });
  expect(
    ["common.off-tick", "price-time.replenish", "common.ioc", "common.accept"].filter((id) => varied.has(id)),
  ).toEqual(["common.off-tick"]);
  expect(experiment(AGREED).explanations).toEqual([]);
});

test("the changes on offer are conventions, other settings, other versions and slips", () => {
  const offered = new Map();
  experiment(saying("cancel z", "held z", { rulebook: "iex@2023-01" }), {
    only: (name, kind) => !offered.set(name, kind),
  });
  expect([RIGHT, '{"roundLot":99}', "iex@2022-10", IGNORES].map((name) => offered.get(name))).toEqual([
    "convention",
    "setting",
    "version",
    "event",
  ]);
  expect([...offered.values()].filter((kind) => kind === "version")).toHaveLength(1);
});

test("two conventions are tried together, on a short failure that neither explains alone", () => {
  const both = { hiddenKeepsPriority: true, marketRemainder: "limit" };
  const pairsIn = (count, limits) => {
    const log = `${times(count - 3, () => "clock")}; buy a 1 9 displayQty=0; buy b 1 9; sell s 3 market`;
    return namesIn(experiment(evidenceUnder(log, both), limits)).filter((name) => name.startsWith("{"));
  };
  expect([pairsIn(12), pairsIn(13), pairsIn(12, {})]).toEqual([[JSON.stringify(both)], [], []]);
  expect(namesIn(experiment(REDUCED)).filter((name) => name.includes(","))).toEqual([]);
});

test.each([
  [
    { passing: [PLAIN, AGREED], failing: [REDUCED, UNEXPLAINED, REDUCED] },
    { spoils: 1, covers: 2, isByChance: false },
  ],
  [{ passing: [AGREED, AGREED, ...Array(46).fill(PLAIN)] }, { spoils: 2 }],
  [{ passing: [AGREED, PLAIN, AGREED, ...Array(45).fill(PLAIN)] }, { spoils: 2 }],
  [{ passing: [AGREED, PLAIN, AGREED, PLAIN, AGREED, ...Array(43).fill(PLAIN)] }, { spoils: 6 }],
  [{ larger: [REDUCED] }, { isByChance: false }],
  [{ larger: [REDUCED, UNEXPLAINED] }, { isByChance: true }],
])("a change is measured on the sequences nearby, from a sample if many are against it (%#)", (near, measures) => {
  expect(experiment({ ...REDUCED, ...near }, only(RIGHT)).explanations).toMatchObject([measures]);
});

test("a search for the first explanation ends there, and measures nothing", () => {
  const evidence = { ...REDUCED, passing: [AGREED], failing: [REDUCED], larger: [UNEXPLAINED] };
  expect(experiment(evidence, { first: true }).explanations).toMatchObject([
    { name: RIGHT, spoils: 0, covers: 0, isByChance: false },
  ]);
});

const CANCELS = "buy a 1 9; buy b 1 9; cancel a; cancel b";

test.each([
  ["everywhere", `${CANCELS}; sell s 2 9`, "trade a s 1 9; trade b s 1 9", {}],
  ["for one order", `${CANCELS}; sell s 2 9`, "trade b s 1 9", { order: "b" }],
  ["once", "buy a 1 9; cancel a; buy a 1 8; cancel a; sell s 1 8", "trade a s 1 8", { order: "a", at: 3 }],
  [
    "for the order that differs, before nine later ones",
    `buy a 1 9; cancel a; ${times(9, (n) => `buy o${n} 1 9; cancel o${n}`)}; sell s 9 9`,
    "trade a s 1 9",
    { order: "a" },
  ],
])("a slip is tried %s", (_, log, answer, where) => {
  const { explanations } = experiment(saying(log, answer), only(IGNORES));
  expect(explanations.map(({ variant }) => variant)).toEqual([{ slips: [{ slip: IGNORES, ...where }] }]);
});

test("a slip for one order is measured as if it were made everywhere, and is never by chance", () => {
  const evidence = saying(`${CANCELS}; sell s 2 9`, "trade b s 1 9");
  const near = {
    passing: [evidenceUnder("buy a 1 9; cancel a; sell s 1 9")],
    failing: [evidence, IGNORED, UNEXPLAINED],
    larger: [UNEXPLAINED],
  };
  expect(experiment({ ...evidence, ...near }, only(IGNORES)).explanations).toMatchObject([
    { spoils: 1, covers: 2, isByChance: false },
  ]);
});

test("another version of the rules may explain it", () => {
  const log = "away 9 11; buy b 100 10; sell a 300 10 displayQty=100 alo";
  const evidence = {
    ...evidenceUnder(log, {}, "nyse-american@2023-10"),
    start: played(log, { rulebook: "nyse-american@2023-09" }).start,
  };
  const { explanations } = experiment(evidence, { only: (_, kind) => kind === "version" });
  expect(explanations).toMatchObject([{ isUsual: true, variant: { rulebook: "nyse-american@2023-10" } }]);
});

test("a variant may take three times the reference's most decisions, and 150 more", () => {
  const { options, reference } = experiment(REDUCED, only());
  expect(options).toEqual({ mostDecisions: 3 * Math.max(...reference.steps.map(({ decisions }) => decisions)) + 150 });
});

test("slips are played on only so many events", () => {
  const evidence = saying(`${CANCELS}; sell s 2 9`, "trade b s 1 9");
  expect([5, 6].map((mostEvents) => namesIn(experiment(evidence, { ...only(IGNORES), mostEvents })))).toEqual([
    [],
    [IGNORES],
  ]);
});

test("a slip that would take any plain order for something more is not tried", () => {
  const slips = experiment(saying("buy a 1 9", "cancelled a qty=1")).occasions.map(({ slip }) => slip);
  expect(slips).toContain("drops what is left of an order");
  expect(slips).not.toContain("takes isStop to be true");
});

test.each([
  [1, [], false],
  [2, [], true],
  [2, [evidenceUnder("buy a 1 9; buy b 1 9; sell s 1 9")], false],
])("a convention fits by chance if a slip that spoils nothing covers %i more", (count, passing, isByChance) => {
  const newest = "puts the newest order first";
  const failing = Array(count).fill(saying("buy a 1 9; buy b 1 9; sell s 1 9", "trade b s 1 9"));
  const { explanations } = experiment(
    { ...saying(REDUCTION, "trade b s 3 10"), failing, passing },
    only(RIGHT, newest),
  );
  expect(explanations).toMatchObject([
    { name: RIGHT, isByChance },
    { name: newest, isByChance: false },
  ]);
});

test("a clause that a venue only notes is varied by name, and may be what an engine lacks", () => {
  const { explanations, varied } = experiment(LACKING);
  expect([explanations.filter(isLeftOut).map(({ clause }) => varied.has(clause)), varied.has("common.accept")]).toEqual(
    [[true], false],
  );
});

test("a clause is left out only by the slip that says so", () => {
  expect(
    [{ name: "leaves out a", clause: "a" }, { name: "leaves out a" }, { name: "b", clause: "a" }].map(isLeftOut),
  ).toEqual([true, false, false]);
});

const JUMPED = saying("buy a 1 9; buy b 1 9; sell s 1 9", "trade b s 1 9");
const JUMPED_REDUCED = saying(REDUCTION, "trade b s 3 10");
const OVERPAID = saying("sell s 5 9; buy a 5 10", "trade a s 5 10");
const DROPPED = saying("buy a 1 9", "rejected a");

test.each([
  ["a convention is kept", REDUCED, JUMPED_REDUCED, true, true],
  ["a convention is lost, though a slip explains both", JUMPED_REDUCED, JUMPED, false, true],
  ["a clause that is left out is kept", LACKING, LACKING, true, true],
  ["or lost", LACKING, saying("sell m 100 10; buy a 100 10", "", { rulebook: "iex" }), false, false],
  ["a slip is kept", JUMPED, JUMPED, true, true],
  ["a slip becomes a convention", JUMPED, JUMPED_REDUCED, false, false],
  ["a slip becomes another", JUMPED, OVERPAID, false, false],
  ["nothing explains the larger", UNEXPLAINED, JUMPED, true, false],
  ["only a slip that explains anything explains both", DROPPED, DROPPED, true, true],
  ["such a slip alone explains the larger", DROPPED, OVERPAID, true, false],
  ["a convention explains the smaller only by chance", JUMPED, { ...JUMPED_REDUCED, passing: [AGREED] }, false, true],
])("in shrinking, %s", (_, larger, smaller, keepsCause, isOne) => {
  expect([keepsCauseOf(larger)(smaller), areOneFailure(larger, smaller)]).toEqual([keepsCause, isOne]);
});
