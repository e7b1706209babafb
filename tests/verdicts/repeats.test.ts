import { expect, test } from "vitest";
import { diagnose, explain } from "../../src/runner/check/explain.js";
import { confirm, repeat } from "../../src/runner/check/investigate.js";
import { played } from "./runs.js";

// A failure is confirmed in a new life of the engine, one request at a time. One that does not repeat is nondeterminism.

const SCRIPT = played("buy a 1 10; cancel a; cancel b");
const differs = (got = "this", at = 1) => ({
  kind: "difference",
  at,
  difference: { symptom: "false report", expected: "that", got, ids: ["a"] },
});
const [DIED, HUNG, ERROR] = ["died", "hung", "error"].map((kind) => ({ kind, at: 1, what: kind }));
const BREACH = { kind: "breach", at: 1, breach: { what: "garbled", cause: "noise" } };
const NONE = undefined;

/** Its trials end in these failures, the last of them again and again. It notes each call. */
function ending(...failures) {
  const calls = [];
  const link = {
    timeoutMs: 9,
    briefWaitMs: 1,
    log: "first\nlast\n",
    close: async () => calls.push("close"),
    requireSilence: async () => calls.push("silence"),
  };
  async function trial(_, { waitMs, ahead, keepAnswers }) {
    calls.push(["trial", waitMs, ahead && "in step"].filter(Boolean).join(" "));
    return { failure: failures.length > 1 ? failures.shift() : failures[0], answers: keepAnswers && [[1], [2], [3]] };
  }
  return { link, trial, calls };
}

const repeated = (checker, failure, script = SCRIPT) => repeat(checker, { script, failure }, 7);
const lengthened = (length) => ({ ...SCRIPT, events: Array(length).fill(SCRIPT.events[1]) });

test.each([
  [differs(), differs(), "trial 9 in step"],
  [HUNG, HUNG, "trial 1 in step"],
  [DIED, differs(), "trial 9 in step"],
  [differs(), ERROR, "trial 9 in step"],
])("a run that fails again is cut at that failure, with its answers (%#)", async (first, again, call) => {
  const checker = ending(again);
  const { script, ...rest } = await repeated(checker, first);
  expect([script.events.length, rest, checker.calls]).toEqual([
    2,
    { failure: again, answers: [[1], [2]] },
    ["close", call, "silence"],
  ]);
});

test.each([
  [5000, "trial 9 in step"],
  [5001, "trial 9"],
])("a run of %i events is repeated as a %s", async (length, call) => {
  const checker = ending(ERROR);
  await repeated(checker, ERROR, lengthened(length));
  expect(checker.calls[1]).toBe(call);
});

test.each([
  [differs(), [NONE], "one time: this; another time: what the rules call for", 3],
  [differs(), [differs("other")], "one time: this; another time: other, at event 2", 3],
  [differs(), [differs("this", 2)], "one time: this; another time: this, at event 3", 3],
  [DIED, [NONE], "one time: it died; another time: what the rules call for", 5],
  [DIED, [NONE, DIED, DIED], "one time: it died; another time: what the rules call for", 8],
])("one that does not is nondeterministic (%#)", async (first, later, got, calls) => {
  const checker = ending(...later);
  const { finding, cause, sequence } = await repeated(checker, first);
  const symptom = "nondeterministic";
  expect(finding).toMatchObject({ kind: symptom, symptom, signature: symptom, got, run: 7, shrunkFrom: 2 });
  expect(finding.notes).toEqual([expect.stringContaining("its start may not forget everything")]);
  expect([cause, sequence.events.length, checker.calls.length]).toMatchObject([
    { symptom, needs: [], models: [] },
    2,
    calls,
  ]);
});

test.each([
  [differs(), [BREACH], /it garbled/],
  [BREACH, [NONE], /it garbled/],
  [
    DIED,
    [NONE, DIED, NONE, DIED, NONE, DIED, NONE, DIED, NONE],
    /fails only when requests are sent without waiting.*it died.*one read of its input/s,
  ],
])("a fault of the protocol is no finding (%#)", async (first, later, message) => {
  await expect(repeated(ending(...later), first)).rejects.toThrow(message);
});

test("sending ahead is blamed only after four rounds, each in a new life", async () => {
  const checker = ending(NONE, DIED, NONE, DIED, NONE, DIED, NONE, NONE);
  expect((await repeated(checker, DIED)).finding.kind).toBe("nondeterministic");
  expect(checker.calls.slice(3, 8)).toEqual(["close", "trial 9", "close", "trial 9 in step", "silence"]);
});

const WHOLE = { script: played("clock; clock; clock; cancel a"), failure: { ...HUNG, at: 3 } };
const confirmed = (checker, failure, origin, script = SCRIPT) =>
  confirm(checker, diagnose({ script, failure }), { run: 7, whole: WHOLE, ...origin });

test.each([
  [differs(), Array(24).fill("trial")],
  [ERROR, Array(24).fill("trial")],
  [DIED, Array(3).fill("trial in step")],
  [HUNG, []],
  [ERROR, Array(24).fill("trial"), lengthened(5000)],
  [ERROR, ["trial"], lengthened(5001)],
])("a shrunk failure must repeat as often as it can cheaply (%#)", async (failure, repeats, script) => {
  const checker = ending(failure);
  expect((await confirmed(checker, failure, {}, script)).finding).toMatchObject({
    kind: failure.kind,
    run: 7,
    shrunkFrom: 4,
    notes: [],
  });
  expect(checker.calls.slice(3)).toEqual(repeats);
});

test.each([
  [ERROR, [NONE], "nondeterministic"],
  [ERROR, [DIED], "nondeterministic"],
  [HUNG, [DIED], "nondeterministic"],
  [ERROR, [ERROR, ERROR, NONE], "nondeterministic"],
  [ERROR, [{ ...ERROR, what: "gave other words" }], "error"],
])("it must be of one kind each time, but an error's words may vary (%#)", async (failure, later, kind) => {
  expect((await confirmed(ending(...later), failure)).finding.kind).toBe(kind);
});

test("a hang that was only slowness when shrunk is reported whole", async () => {
  const { finding, sequence } = await confirmed(ending(NONE), HUNG);
  expect([finding.kind, sequence.events.length]).toEqual(["hung", 4]);
  expect(finding.notes).toEqual(["It is slow on shorter sequences too, so this one is not shrunk."]);
});

test("notes say that a failure is a second one, and that shrinking stopped early", async () => {
  const { finding } = await confirmed(ending(DIED), DIED, { isSecond: true, stoppedEarly: "it ran out of time" });
  expect(finding.notes).toEqual([
    "This is a second failure, which was met while the first was being shrunk.",
    "Shrinking stopped at 3 events, because it ran out of time. A shorter one may exist.",
  ]);
});

const RULE = { clause: { id: "fix.sum" }, expected: "a sum" };
const SENT = { type: "start", rulebook: "price-time", params: { roundLot: 2 } };
const explained = (failure, more) =>
  explain({ script: { ...SCRIPT, sent: SENT }, failure, run: 1, shrunkFrom: 9, log: "first\nlast\n", ...more });

test.each([
  [
    DIED,
    {
      kind: "died",
      clause: undefined,
      expected: "a list of reports",
      got: "it died",
      log: ["first", "last"],
      signature: "died / cancel",
    },
  ],
  [BREACH, { kind: "error", symptom: "breach", notes: [] }],
  [
    { ...ERROR, rule: RULE },
    { clause: RULE.clause, expected: "a sum", got: "error" },
  ],
  [
    differs(),
    {
      kind: "difference",
      expected: "that",
      got: "this",
      log: [],
      otherClauses: undefined,
      clause: { id: expect.stringMatching(/^common\./) },
    },
  ],
])("a finding says what was expected, and has the log only if the engine stopped (%#)", (failure, finding) => {
  expect(explained(failure).finding).toMatchObject({ ...finding, counterexample: [SENT, {}, {}, {}] });
});

test("a diagnosis that has been made is not made again", () => {
  const blame = { clause: { id: "a" }, otherClauses: [{ id: "b" }], invariant: { name: "c" }, notes: ["first"] };
  const { finding } = explained(differs(), { blame, cause: { symptom: "d", needs: [] }, notes: ["second"] });
  expect(finding).toMatchObject({ ...blame, symptom: "d", signature: "d / plain orders", notes: ["first", "second"] });
});
