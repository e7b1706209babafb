import { expect, test } from "vitest";
import { steeredPast, steeredRound } from "../../src/runner/check/steering.js";
import { checkerOf, FEATURES } from "./checkers.js";
import { idsIn } from "./runs.js";
import { times } from "./words.js";

// A run is played again without the events that set a known cause off, so that the rest of it can be judged.

const checker = checkerOf({ features: [...FEATURES.filter((name) => name !== "reuseId"), "symbols"] });
const causeOf = (...steps) => ({ steps: steps.map((traits) => traits.split(" ")) });
const round = (log, ...causes) => idsIn(steeredRound(checker.examiner, checker.scriptOf(log), causes));
const some = (count, name, more = "") => times(count, (n) => `buy ${name}${n} 1 9${more}`);

test.each([
  [
    "the events that have all of a step's traits",
    "buy a 1 9 tif=ioc; sell b 1 9; buy c 1 9 tif=ioc",
    [causeOf("ioc trade")],
    "a b",
  ],
  [
    "only those of the rarest step",
    "buy a 1 9 tif=ioc; buy b 1 9 tif=ioc; buy c 1 9 tif=gtc",
    [causeOf("ioc", "gtc")],
    "a b",
  ],
  ["those of each cause", "buy a 1 9 tif=ioc; buy b 1 9; buy c 1 9 tif=gtc", [causeOf("ioc"), causeOf("gtc")], "b"],
  ["nothing for a cause with no steps", "buy a 1 9", [causeOf()], "a"],
  ["three, however few the rest", `${some(3, "i", " tif=ioc")}; clock`, [causeOf("ioc")], "clock"],
  [
    "not four of eleven",
    `${some(4, "i", " tif=ioc")}; ${some(7, "o")}`,
    [causeOf("ioc")],
    "i0 i1 i2 i3 o0 o1 o2 o3 o4 o5 o6",
  ],
  ["four of twelve", `${some(4, "i", " tif=ioc")}; ${some(8, "o")}`, [causeOf("ioc")], "o0 o1 o2 o3 o4 o5 o6 o7"],
  ["those that then take their place", `sell s 1 9; ${some(4, "o")}; clock`, [causeOf("trade")], "s clock"],
  [
    "after four passes, all from the next",
    `sell s 1 9; sell u 1 10; ${some(5, "o")}; clock; buy p 1 10`,
    [causeOf("trade")],
    "s u",
  ],
  [
    "what would then reach an unsettled clause",
    "sell s 2 9; buy a 1 9 tif=ioc; replace s qty=2; clock",
    [causeOf("ioc")],
    "s",
  ],
  [
    "what may then not be sent, book by book",
    "sell s 1 9 symbol=X; replace s price=8 symbol=X; sell s 1 9 symbol=Y; buy a 1 8 symbol=X; buy b 1 8 symbol=Y",
    [causeOf("replace")],
    "s s a b",
  ],
])("steering leaves out %s", (_, log, causes, left) => {
  expect(round(log, ...causes)).toBe(left);
});

test("an order whose id is then still live is left out, and the rest goes on", () => {
  const { examiner, scriptOf } = checkerOf({ features: [...FEATURES, "symbols"] });
  const script = scriptOf(
    "buy a 1 9 symbol=X; buy a 1 9 symbol=Y; cancel a symbol=X; buy a 1 9 symbol=X; buy b 1 9 symbol=X",
  );
  expect(idsIn(steeredRound(examiner, script, [causeOf("cancel")]))).toBe("a a b");
});

test("a run with nothing to leave out is the same script", () => {
  const script = checker.scriptOf("buy a 1 9");
  for (const causes of [[], [causeOf("ioc")]]) expect(steeredRound(checker.examiner, script, causes)).toBe(script);
});

test.each([
  [2, ["a"], [causeOf("ioc")], "a clock a b"],
  [2, ["a"], [causeOf("ioc"), causeOf("gtc")], "a clock a"],
  [1, ["a"], [causeOf("ioc")], "clock b"],
  [3, [], [], "clock i b"],
  [1, [], [], "a i a b"],
])("a failure at %i about %j loses its known cause, or else its order or event", (at, ids, causes, left) => {
  const script = checker.scriptOf("buy a 1 9; clock; buy i 1 9 tif=ioc; cancel a; buy b 1 9 tif=gtc");
  const failure = { kind: "difference", at, difference: { ids } };
  expect(idsIn(steeredPast(checker.examiner, { script, failure }, causes))).toBe(left);
});
