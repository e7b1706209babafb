import { expect, test } from "vitest";
import { areAsLong, causeOf, essential, firstOfEachKind, isExplainedBy, signatureOf } from "../../src/compare/cause.js";
import { evidenceUnder, failing, LOSES_PLACE, played, REDUCTION, RIGHT, WRONG } from "./runs.js";
import { read } from "./words.js";

// What tells one shrunk failure from another.

const change = (name, more) => ({ name, kind: "fact", spoils: 0, ...more });
const blame = (id, explanations = [], params) => ({ clause: { id }, explanations, params });

test("a cause has its failure's ingredients, and each sort of event once, the latest first", () => {
  expect(causeOf(failing(REDUCTION), undefined)).toEqual({
    symptom: "trade size",
    clause: undefined,
    needs: ["reduce", "replace", "trade"],
    length: 4,
    steps: [["trade"], ["replace", "reduce", "common.reduce"], []].map((traits) => expect.arrayContaining(traits)),
    changes: [],
    models: [],
    isConvention: false,
  });
});

test("a lost instruction needs a replace of any kind", () => {
  const log = `${REDUCTION}; replace a qty=9; replace a price=9`;
  expect(causeOf(failing(log), blame("common.replace-instructions")).needs).toEqual(["replace", "trade"]);
  expect(causeOf(failing(log), blame("common.replace")).needs).toHaveLength(5);
});

test("it keeps three changes, or one convention, and as models those that are sharp and spoil nothing", () => {
  const all = [
    change("a", { kind: "event" }),
    change("b", { spoils: 1 }),
    change("c", { isByChance: true }),
    change("d"),
  ];
  expect(causeOf(failing(REDUCTION), blame("x", all))).toMatchObject({
    clause: "x",
    changes: ["a", "b", "c"],
    models: ["d"],
  });
  expect(causeOf(failing(REDUCTION), blame("x", all, {}))).toMatchObject({ changes: ["a"], isConvention: true });
});

test("a signature lists clause, symptom and needs, and some needs only set the scene", () => {
  expect(signatureOf({ clause: "a", symptom: "b", needs: ["c", "d"] })).toBe("a / b / c, d");
  expect(essential(["trade", "ioc", "market", "away"])).toEqual(["ioc"]);
});

test("two lengths are alike up to twice the shorter, and a little more", () => {
  expect([areAsLong(2, 5), areAsLong(6, 2), areAsLong(7, 2, 3)]).toEqual([true, false, true]);
});

test("a convention explains a failure if the reference then answers alike", () => {
  const evidence = evidenceUnder(REDUCTION, LOSES_PLACE);
  const asked = [[WRONG, RIGHT], [WRONG], []].map((changes) => isExplainedBy(evidence, changes));
  expect([...asked, isExplainedBy(undefined, [RIGHT])]).toEqual([true, false, false, false]);
});

test("so does a slip that is named, within the events allowed", () => {
  const evidence = { ...played("buy a 1 10; cancel a; sell s 1 10"), answers: [[], [], read("trade a s 1 10")] };
  const [right, wrong] = ["ignores the cancel event", "puts the newest order first"];
  const asked = [[right], [WRONG, wrong, right], [wrong]].map((changes) => isExplainedBy(evidence, changes));
  expect([...asked, isExplainedBy(evidence, [right], -1)]).toEqual([true, true, false, false]);
});

test.each([
  [false, "c1 b1"],
  [true, "c1 b1 a2 c4"],
])("of several workers' findings, those that one would have reported stay (keep going: %s)", (keepGoing, kept) => {
  const findings = [
    ["a", 2, 2],
    ["c", 1, 2],
    ["b", 1, 2],
    ["c", 3, 5],
    ["c", 4, 6],
  ].map(([signature, run, events]) => ({
    signature,
    run,
    counterexample: Array(events + 1),
  }));
  const left = firstOfEachKind(findings, (each) => each, keepGoing);
  expect(left.map(({ signature, run }) => signature + run).join(" ")).toBe(kept);
});
