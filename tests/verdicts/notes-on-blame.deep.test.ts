import { expect, test } from "vitest";
import { blameSteps, findBlame, isWaived, waiverOf } from "../../src/compare/blame.js";
import { replay } from "../../src/compare/experiments/replay.js";
import { findRulebook } from "../../src/registry.js";
import { evidenceUnder, LOSES_PLACE, played, REDUCTION, RIGHT, startOf } from "./runs.js";
import { read, times } from "./words.js";

// What comes with the clause that is blamed: the convention, the broken invariant, the changes and the notes.

const blamed = (evidence) => findBlame(evidence, replay(evidence, {}).difference);
function answering(log, answer) {
  const evidence = evidenceUnder(log);
  return { ...evidence, answers: evidence.answers.with(-1, read(answer)) };
}
const namesIn = ({ explanations }) => explanations.map(({ name }) => name);
const REDUCED = evidenceUnder(REDUCTION, LOSES_PLACE);

test("a convention is the one explanation, and no invariant is said to be broken", () => {
  const blame = blamed(REDUCED);
  expect(blame).toMatchObject({ clause: { id: "common.reduce" }, params: LOSES_PLACE, invariant: undefined });
  expect([namesIn(blame), blame.notes]).toEqual([
    [RIGHT],
    ["With reduceKeepsPriority=false, the reference does the same."],
  ]);
  expect([blame.changesTo("common.reduce")[0], blame.changesTo("common.fok")]).toEqual([RIGHT, []]);
});

test("a note gives two conventions as they are typed, or another version", () => {
  const both = { hiddenKeepsPriority: true, marketRemainder: "limit" };
  expect(blamed(evidenceUnder("buy a 1 9 displayQty=0; buy b 1 9; sell s 3 market", both)).notes[0]).toMatch(
    /^With (hiddenKeepsPriority=true marketRemainder=limit|marketRemainder=limit hiddenKeepsPriority=true), the/,
  );
  const later = evidenceUnder("away 9 11; buy b 100 10; sell a 300 10 displayQty=100 alo", {}, "nyse-american@2023-10");
  expect(blamed({ ...later, start: startOf({}, "nyse-american@2023-09") }).notes).toEqual([
    "Under nyse-american@2023-10, the reference does the same.",
  ]);
});

test("a convention that spoils a pass brings neither parameters nor a note", () => {
  const blame = blamed({ ...REDUCED, passing: [evidenceUnder(REDUCTION)] });
  expect([blame.params, blame.notes]).toEqual([undefined, []]);
});

test("a broken definition comes with its invariant", () => {
  expect(blamed(answering("sell s 1 9; buy a 1 9", "trade a s 1 10"))).toMatchObject({
    clause: { id: "common.trade-limit" },
    otherClauses: [],
    invariant: { name: "respectsLimitPrices", claim: expect.stringContaining("limit"), message: expect.any(String) },
    notes: [],
  });
});

test("the explanations are the changes to the clauses that are named, the likeliest first", () => {
  const blame = blamed(answering("sell s 1 9; buy a 1 10", "trade a s 1 10"));
  expect([blame.clause.id, namesIn(blame)[0]]).toEqual(["common.trade", "trades at the aggressor's limit"]);
});

test.each([
  [300, [], [RIGHT]],
  [301, [], []],
  [301, undefined, [RIGHT]],
])("a shrunk failure of %i events comes of a count only past three hundred", (length, passing, names) => {
  const evidence = evidenceUnder(`${times(length - 4, () => "clock")}; ${REDUCTION}`, LOSES_PLACE);
  expect(namesIn(blamed({ ...evidence, passing }))).toEqual(names);
});

const HELD = { symptom: "false report", ids: ["a"], got: "" };

test("evidence that does not end at its difference is blamed from the trace alone", () => {
  const early = evidenceUnder(`${REDUCTION}; clock`, LOSES_PLACE);
  for (const evidence of [early, evidenceUnder("buy a 1 9 tif=ioc")]) {
    const blame = findBlame(evidence, HELD);
    expect([blame.otherClauses, blame.explanations, blame.notes, blame.changesTo(blame.clause.id)]).toEqual([
      [],
      [],
      [],
      [],
    ]);
  }
});

test.each([
  [{}, "common.ioc"],
  [{ saysRefused: true }, "common.accept"],
  [{ symptom: "impossible number" }, "common.trade-quantity"],
])("a trace blames %j on %s", (difference, id) => {
  expect(
    blameSteps(findRulebook("price-time"), played("buy a 1 9 tif=ioc").steps, { ...HELD, ...difference }).clause.id,
  ).toBe(id);
});

test("a waiver of any clause that is named excuses it", () => {
  const blame = { clause: { id: "a" }, otherClauses: [{ id: "b" }] };
  expect([waiverOf(blame, ["b"]), isWaived(blame, ["a"]), isWaived(blame, ["c"])]).toEqual(["b", true, false]);
});
