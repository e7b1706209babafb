import { expect, test } from "vitest";
import { causeOf } from "../../src/compare/cause.js";
import { Triage } from "../../src/runner/check/triage.js";
import { checkerOf, dies, errs, failureOf, isCancel, when } from "./checkers.js";
import { causeWith, failing, LOSES_PLACE, REDUCTION, RIGHT, stopping, WRONG } from "./runs.js";
import { times } from "./words.js";

// What each failing run means, and how much work it gets.

const JOB = { known: [], waive: [], keepGoing: false };
const triageOf = (engine, job) => {
  const checker = checkerOf(engine);
  return [new Triage(checker, { ...JOB, ...job }), checker];
};
const HELD_BACK = { as: (start) => ({ ...start, params: LOSES_PLACE }) };
const isIoc = ({ tif }) => tif === "ioc";
const IOC = "buy i 1 9 tif=ioc";

/** Gives it a run as the search does: whole, with its first failure. */
async function meets([triage, checker], log, run = 0) {
  const script = checker.scriptOf(log);
  const { failure } = await checker.trial(script);
  checker.trials = [];
  return triage.goesOnAfter({ script, failure }, run);
}
const needsOf = ({ cases }) =>
  cases.map(({ cause, finding }) => `${finding.run} ${cause.symptom} ${cause.needs} ${finding.shrunkFrom}`);

test("a new failure is shrunk and reported, and ends the search", async () => {
  const both = triageOf(when(isCancel, errs));
  expect([await meets(both, "buy a 1 9; cancel a; clock", 5), needsOf(both[0])]).toEqual([false, ["5 error cancel 2"]]);
  expect([both[0].gaveUp, both[0].excuses.all[0].met]).toEqual([false, 1]);
});

test("to keep going, the run is played on without each cause, and only its new events count", async () => {
  const both = triageOf(
    when((event) => isCancel(event) || isIoc(event), errs),
    { keepGoing: true },
  );
  expect(await meets(both, `clock; cancel a; buy b 1 9; ${IOC}; clock; clock`)).toBe(true);
  expect([needsOf(both[0]), both[0].tally.events]).toEqual([["0 error cancel 2", "0 error ioc 3"], 4]);
  expect(both[1].trials.at(-1)).toMatchObject({ ids: "clock b clock clock", waitMs: 80_000 });
});

test("a known failure is shrunk only until it is recognised, and no new life is started for it", async () => {
  const both = triageOf(when(isCancel, errs), { known: [causeOf(stopping("cancel a", "error"))] });
  expect(await meets(both, "buy b 1 9; cancel a")).toBe(true);
  expect([both[0].cases, both[0].excuses.all[0].met, both[1].trials.map(({ ids }) => ids)]).toEqual([
    [],
    1,
    ["b a", "a", "b"],
  ]);
});

test.each([
  [errs, undefined],
  [dies, 1],
])("only a death starts the engine afresh before it is known to be new (%#)", async (fault, ahead) => {
  const known = ["error", "died"].map((kind) => causeOf(stopping("cancel a", kind)));
  const both = triageOf(when(isCancel, fault), { known });
  await meets(both, "cancel a");
  expect([both[0].cases, both[1].trials[0].ahead]).toEqual([[], ahead]);
});

test("what is steered round is the shrunk form, whichever order has it next", async () => {
  const both = triageOf(when(isCancel, errs), { known: [causeOf(stopping("cancel a", "error"))] });
  await meets(both, "cancel a; clock; cancel b");
  expect([both[0].excuses.all[0].met, both[1].trials.at(-1).ids]).toEqual([1, "clock"]);
});

test.each([
  [RIGHT, true],
  [undefined, false],
])(
  "a known difference is matched without experiments on each step, and its likeness says if %s explained it",
  async (change, wasExplained) => {
    const known = [{ ...causeOf(failing(REDUCTION, "trade parties")), changes: change ? [change] : [] }];
    const both = triageOf(HELD_BACK, { known });
    const [triage, checker] = both;
    await meets(both, `clock; ${REDUCTION}`);
    expect([triage.cases, checker.trials[0].ahead, checker.trials[1].waitMs]).toEqual([[], undefined, 2000]);
    expect([...triage.excuses.likenesses.values()]).toMatchObject([{ wasExplained }]);
  },
);

test("another failure beside a known one is reported", async () => {
  const both = triageOf(when(isIoc, errs), { known: [causeOf(stopping("cancel a", "error"))] });
  expect([await meets(both, `clock; ${IOC}`), needsOf(both[0])]).toEqual([false, ["0 error ioc 2"]]);
});

test.each([true, false])("nondeterminism is reported, and is the end of keeping going (%s)", async (keepGoing) => {
  let count = 0;
  const both = triageOf(
    when((event) => isCancel(event) && count++ === 0, errs),
    { keepGoing, waive: ["w"] },
  );
  expect(await meets(both, "cancel a")).toBe(false);
  expect(both[0]).toMatchObject({
    gaveUp: keepGoing,
    cases: [{ finding: { kind: "nondeterministic" } }],
    excuses: { all: [{ met: 1 }] },
  });
});

test.each([
  [false, false, false],
  [true, false, false],
  [false, true, false],
  [true, true, true],
])("fit (%s) ends at a convention (%s)", (endsAtConvention, isConvention, isOver) => {
  const [triage] = triageOf({}, { keepGoing: true, endsAtConvention });
  triage.cases.push({ cause: {} }, { cause: { isConvention } });
  expect(triage.isOver).toBe(isOver);
});

/** Shrinking is stood in for, and is only counted. */
function counting(engine, job, causes = []) {
  const [triage, checker] = triageOf(engine, job);
  const shrunk = [];
  triage.investigate = async (_, run) => shrunk.push(run) && causes;
  return Object.assign([triage, checker], { shrunk });
}

test.each([
  ["died", true, 40],
  ["hung", true, 4],
  ["hung", false, 0],
  ["error", true, 0],
])("an engine that %s is given up, if it keeps going (%s), after %i", async (kind, keepGoing, count) => {
  const [triage, checker] = counting({}, { keepGoing });
  const answers = [];
  for (let run = 0; run < 41; run++) answers.push(await triage.goesOnAfter(stopping("clock; cancel a", kind), run));
  expect([answers.indexOf(false) + 1, checker.trials.length]).toEqual([count, kind === "error" ? 41 : 0]);
});

test("a run is played on three times at most, and not past a failure at its start or once the work is spent", async () => {
  const both = counting(when(isCancel, errs));
  await meets(
    both,
    times(6, (n) => `cancel o${n}`),
  );
  expect([both.shrunk.length, both[1].trials.at(-1).ids]).toEqual([4, "o3 o4 o5"]);
  const [triage, checker] = counting({});
  await triage.goesOnAfter({ ...stopping("clock; clock", "error"), failure: { kind: "error", at: -1 } }, 0);
  triage.budget.charge("steering", 2001);
  await triage.goesOnAfter(stopping("clock; clock", "error"), 0);
  expect(checker.trials).toEqual([]);
});

test("the work allowed follows the events generated, judged or not", async () => {
  const both = counting(when(isCancel, errs));
  await meets(both, `clock; cancel a; ${times(8, () => "clock")}`);
  expect([both[0].budget.generated(), both[0].budget.spent.steering]).toEqual([8, 17]);
  await both[0].goesOnAfter({ ...stopping("clock; clock; clock", "died"), failure: { kind: "died", at: 0 } }, 1);
  expect(both[0].budget.generated()).toBe(10);
});

test.each([
  [dies, 1],
  [() => 5, 1],
  [errs, 2],
])(
  "beside a known hang, the rest of a run is steered round it, and another stop is let be (%#)",
  async (fault, shrunk) => {
    const known = [causeOf(stopping(IOC, "hung"))];
    const both = counting(
      when(isCancel, (event) => (event.id === "a" ? errs() : fault())),
      { known },
    );
    expect(await meets(both, `cancel a; ${IOC}; cancel b; clock`)).toBe(true);
    expect([both[1].trials[0].ids, both[1].trials[0].waitMs, both.shrunk.length]).toEqual(["b clock", 2000, shrunk]);
  },
);

test.each([
  [300, 1, 299],
  [301, 1, 299],
  [301, 0, 300],
])("a run of %i events is also steered round a cause met %i times only if it is long", async (length, met, left) => {
  const both = counting(when(isCancel, errs), { known: [causeOf(stopping(IOC, "error"))] });
  both[0].excuses.all[0].met = met;
  await meets(both, `cancel a; ${IOC}; ${times(length - 2, () => "clock")}`);
  expect(both[1].trials[0].script.events).toHaveLength(left);
});

/** An engine with a convention, and a known failure that has looked like it before. */
async function likened({ change = RIGHT, explained = [true], spent = {} }, log = REDUCTION) {
  const both = counting(HELD_BACK, { known: [causeWith({ changes: [change] })] });
  const [triage, checker] = both;
  const failed = await failureOf(checker, log);
  const [excuse] = triage.excuses.all;
  for (const each of explained) triage.excuses.remember(excuse, failed, failed, each);
  for (const [purpose, events] of Object.entries(spent)) triage.budget.charge(purpose, events);
  const again = async (count = 1) => {
    for (let run = 1; run <= count; run++) await triage.causesOf(failed, run);
    return `shrunk ${both.shrunk}, met ${excuse.met}, alike ${excuse.alike}, unexamined ${triage.unexamined}`;
  };
  return Object.assign(again, { triage, failed });
}

test.each([
  [
    "the first, fourth and sixteenth are shrunk, and the rest explained",
    {},
    17,
    "shrunk 1,4,16, met 14, alike 0, unexamined 0",
  ],
  ["the first of a shape may overspend", { spent: { shrinking: 3999 } }, 4, "shrunk 1, met 3, alike 0, unexamined 0"],
  ["but not twice over", { spent: { shrinking: 4000 } }, 2, "shrunk , met 2, alike 0, unexamined 0"],
  [
    "one that is no longer explained is always shrunk",
    { change: WRONG, spent: { shrinking: 4000 } },
    1,
    "shrunk 1, met 0, alike 0, unexamined 0",
  ],
  [
    "unless others were not either",
    { change: WRONG, explained: [true, false], spent: { shrinking: 4000 } },
    1,
    "shrunk , met 0, alike 1, unexamined 1",
  ],
  [
    "with no experiment, half the work goes to shrinking",
    { explained: [false], spent: { shrinking: 999 } },
    2,
    "shrunk 1,2, met 0, alike 0, unexamined 0",
  ],
  [
    "and the rest are counted",
    { explained: [false], spent: { shrinking: 1000 } },
    3,
    "shrunk 1, met 0, alike 2, unexamined 2",
  ],
  [
    "as they are once experiments are spent",
    { spent: { shrinking: 4000, experiments: 2000 } },
    1,
    "shrunk , met 0, alike 1, unexamined 1",
  ],
  [
    "what looks like nothing is always shrunk",
    { explained: [], spent: { shrinking: 4000 } },
    2,
    "shrunk 1,2, met 0, alike 0, unexamined 0",
  ],
])("of failures that look like a known one, %s", async (_, setting, count, outcome) => {
  expect(await (await likened(setting))(count)).toBe(outcome);
});

test.each([
  [96, "shrunk 1, met 0, alike 0, unexamined 0"],
  [97, "shrunk , met 1, alike 0, unexamined 0"],
  [997, "shrunk , met 0, alike 1, unexamined 1"],
])("one that comes after %i more events is %s", async (count, outcome) => {
  expect(await (await likened({}, `${times(count, () => "clock")}; ${REDUCTION}`))()).toBe(outcome);
});

test("an experiment costs its trial, and twice its events more if it fails; either way the form is steered round", async () => {
  for (const [change, cost] of [
    [RIGHT, 12],
    [WRONG, 20],
  ]) {
    const { triage, failed } = await likened({ change, explained: [true, false], spent: { shrinking: 4000 } });
    expect((await triage.causesOf(failed, 0))[0].needs).toEqual(["reduce", "replace", "trade"]);
    expect(triage.budget.spent.experiments).toBe(cost);
  }
});

test.each([
  ["nothing", [undefined], undefined, [2000]],
  ["an error", ["error"], "error", [2000]],
  ["a breach, which a short wait may cause", ["breach", undefined], undefined, [2000, undefined]],
  ["a known hang", ["hung"], "alike", [2000]],
  ["a death, which is not known", ["died", "error"], "error", [2000, undefined]],
])("a run that may hang the engine is played in step, and meets %s", async (_, kinds, outcome, waits) => {
  const [triage, checker] = triageOf({}, { known: [causeOf(stopping("cancel a", "hung"))] });
  checker.trial = async (_, options) => {
    const kind = kinds[checker.trials.push(options) - 1];
    return { failure: kind && { kind, at: 0 } };
  };
  const failure = await triage.failureInStep(failing("cancel z; clock").script);
  expect([failure?.kind ?? failure, checker.trials]).toEqual([outcome, waits.map((waitMs) => ({ waitMs, ahead: 1 }))]);
  expect([triage.unexamined, triage.excuses.all[0].alike]).toEqual(Array(2).fill(Number(outcome === "alike")));
});
