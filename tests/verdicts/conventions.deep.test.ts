import { expect, test } from "vitest";
import { causeOf } from "../../src/compare/cause.js";
import { findRulebook } from "../../src/registry.js";
import { queueOf } from "../../src/runner/campaign/run-queue.js";
import { runCheck } from "../../src/runner/check/check.js";
import { examine } from "../../src/runner/check/explain.js";
import { search } from "../../src/runner/check/failures.js";
import { findNeighbour } from "../../src/runner/check/neighbours.js";
import { emptyTally } from "../../src/runner/tally.js";
import { checkerOf, errs, FEATURES, failureOf, isCancel, runsAre, saysHeld, when } from "./checkers.js";
import { causeWith, evidenceUnder, failing, LOSES_PLACE, REDUCTION, RIGHT, startOf, WRONG } from "./runs.js";

// An engine with another convention: what the verdict says that it matches, and how its failures are known again.

const under = (params, rulebook) => ({ as: (start) => ({ ...start, params, ...(rulebook && { rulebook }) }) });
const RESTS = { marketRemainder: "limit" };
/** A thousand runs of one event, less the few large runs. */
const NEARLY_1000 = expect.closeTo(995, -1);
const MARKET = "sell a 1 10; buy b 2 market; sell c 1 10";

/** What an engine matches, given its counterexample and the first runs. The later runs are of one event. */
async function matched(engine, log, runs = [], start = startOf()) {
  const tried = [];
  runsAre((run, { rulebook, params }) => {
    if (run === 0) tried.push([rulebook, ...Object.keys(params)].join(" "));
    return runs[run] ?? "clock";
  });
  const checker = checkerOf(engine, start);
  const { script, answers } = await failureOf(checker, log);
  return { match: await findNeighbour(checker.link, checker.terms, { ...script, answers }, 1), tried };
}

test("a setting that explains the counterexample is named once it has held for a thousand runs", async () => {
  expect((await matched(under(LOSES_PLACE), REDUCTION)).match).toEqual({
    rulebook: "price-time",
    params: LOSES_PLACE,
    events: NEARLY_1000,
  });
});

test("so are two, but not three, nor any for an engine that fails in another way", async () => {
  const two = { ...LOSES_PLACE, ...RESTS };
  expect((await matched(under(two), REDUCTION, [MARKET])).match.params).toEqual(two);
  const engine = { ...under({ ...two, hiddenKeepsPriority: true }), features: [...FEATURES, "hidden"] };
  expect(
    (await matched(engine, REDUCTION, [MARKET, "buy a 1 9 displayQty=0; buy b 1 9; sell s 1 9"])).match,
  ).toBeUndefined();
  expect(await matched(when(isCancel, errs, under(LOSES_PLACE)), REDUCTION, ["cancel a"])).toEqual({
    match: undefined,
    tried: ["price-time reduceKeepsPriority"],
  });
  expect(await matched(when(isCancel, saysHeld), "cancel a")).toEqual({ match: undefined, tried: [] });
});

test("other versions are tried first, then settings, then sister venues, and six in all", async () => {
  // Every reference gives this exchange, so only the run that fails rules any of them out.
  const triedFor = async (id) => {
    const tried = [];
    runsAre((run, { rulebook, params }) => {
      if (run === 0) tried.push([rulebook, ...Object.keys(params)].join(" "));
      return "cancel a";
    });
    const start = startOf({}, findRulebook(id).id);
    const { link, terms } = checkerOf(when(isCancel, errs), start);
    await findNeighbour(link, terms, { start, events: [], answers: [] }, 1);
    return tried;
  };
  const settings = ["roundLot", "reduceKeepsPriority", "takesWholeDisplay", "replenishesInMidSweep"];
  expect(await triedFor("nyse-american@2023-09")).toEqual([
    "nyse-american@2023-10",
    ...settings.map((name) => `nyse-american@2023-09 ${name}`),
    "nyse-national@2023-09",
  ]);
  expect(await triedFor("bzx-equities")).not.toContain("price-time");
});

test.each([
  [{}, { rulebook: "price-time", params: LOSES_PLACE, events: NEARLY_1000 }],
  [{ waive: ["w"] }, null],
  [{ profile: {} }, null],
  [{ earlier: [{ finding: { run: 9 }, cause: causeWith() }], waive: ["w"] }, null],
])("a verdict names a match only for a plain check (%#)", async (check, matches) => {
  runsAre(() => "clock");
  const finding = { symptom: "x", expected: "", got: "", counterexample: [], notes: [], run: 0 };
  const cases = [{ finding, cause: causeWith(), evidence: evidenceUnder(REDUCTION, LOSES_PLACE) }];
  const results = [{ tally: emptyTally(), cases, met: [], departures: {} }];
  const { verdict } = await runCheck(
    checkerOf(under(LOSES_PLACE)).link,
    { start: startOf(), campaign: { seed: 1 }, ...check },
    () => results,
  );
  expect(verdict.matches).toEqual(matches);
});

test("a diagnosis keeps the plainer sequences that pass, and the larger forms", async () => {
  const checker = checkerOf(under(LOSES_PLACE));
  const { evidence, cause } = await examine(checker, { ...(await failureOf(checker, REDUCTION)), larger: [] });
  expect([evidence.passing.length > 0, evidence.larger, cause.changes]).toEqual([true, [], [RIGHT]]);
});

async function searched(engine, logs, job) {
  runsAre((run) => logs[run]);
  const { link, terms } = checkerOf(engine);
  return search(link, { terms, seed: 1, known: [], waive: [], keepGoing: false, ...job }, queueOf(logs.length));
}

test("a departure from a waived clause is counted under that clause", async () => {
  const result = await searched(under(LOSES_PLACE), [REDUCTION, REDUCTION], {
    waive: ["common.reduce", "common.rest"],
  });
  expect([result.cases, result.departures]).toEqual([[], { "common.reduce": 2, "common.rest": 0 }]);
});

test("a known failure excuses only what its own change explains", async () => {
  const outcome = async (change) => {
    const known = [{ ...causeOf(failing(REDUCTION, "trade parties")), changes: [change], isConvention: true }];
    const { cases, met } = await searched(under(LOSES_PLACE), [`clock; ${REDUCTION}`], { known });
    return [cases.map(({ finding }) => finding.notes.join()), met];
  };
  expect(await outcome(RIGHT)).toEqual([[], [1]]);
  expect(await outcome(WRONG)).toEqual([["With reduceKeepsPriority=false, the reference does the same."], [0]]);
});

test("a second failure that is met while shrinking is reported as such, unless it is known", async () => {
  const isUnknown = ({ type, id }, reference) =>
    type === "replace" && !reference.live().some(({ terms }) => terms.id === id);
  const engine = when(isUnknown, saysHeld, under(LOSES_PLACE));
  const { cases } = await searched(engine, [REDUCTION]);
  expect(cases.map(({ finding }) => finding.notes.some((note) => note.includes("second failure")))).toEqual([
    false,
    true,
  ]);
  const again = await searched(engine, [REDUCTION], { known: [cases[1].cause] });
  expect([again.cases.map(({ cause }) => cause.clause), again.met]).toEqual([["common.reduce"], [0]]);
});
