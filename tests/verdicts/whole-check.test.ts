import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { knownOf, runCheck, startOf } from "../../src/runner/check/check.js";
import { readKnownFailures, replayKnown, writeKnownFailures } from "../../src/runner/check/known-failures.js";
import { emptyTally } from "../../src/runner/tally.js";
import { checkerOf, errs, isCancel, linkTo, when } from "./checkers.js";
import { causeWith, LOSES_PLACE, REDUCTION } from "./runs.js";
import { read } from "./words.js";

// From the known failures and what the workers found to one verdict. The runs themselves are stood in for.

const START = startOf("price-time", {});
const CAMPAIGN = { seed: 3, runs: 7, shard: { index: 1, count: 1 } };
const ERRS = when(isCancel, errs);
const form = (log, symptom = "error", start = START) => ({ symptom, sequence: { start, events: read(log) } });
const entry = (note, ...forms) => ({ note, forms });
const [FAILING, FIXED, CHANGED] = [form("cancel a"), form("clock"), form("cancel b", "died")];

function found(symptom, run, more) {
  const finding = {
    kind: "error",
    symptom,
    signature: symptom,
    expected: "e",
    got: "g",
    counterexample: [],
    notes: [],
    run,
  };
  return {
    finding: { ...finding, ...more?.finding },
    sequence: FAILING.sequence,
    cause: causeWith({ symptom, ...more?.cause }),
  };
}

async function checked(check, ...results) {
  const tally = { ...emptyTally(), events: 5, trades: 1 };
  const blank = { tally, cases: [], met: [], departures: {}, unexamined: 0, steered: 0, gaveUp: false };
  let job;
  const outcome = await runCheck(
    linkTo(ERRS),
    { start: START, campaign: CAMPAIGN, keepGoing: false, ...check },
    async (given) => {
      job = given;
      return (results.length > 0 ? results : [{}]).map((each) => ({ ...blank, ...each }));
    },
  );
  return { ...outcome.verdict, cases: outcome.cases, job };
}

function fileOf(json) {
  const folder = mkdtempSync(join(tmpdir(), "venuespec-known-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "known.json");
  if (json) writeFileSync(path, JSON.stringify(json));
  return path;
}

test("a start has the rulebook's full id, and is refused before any engine runs", () => {
  expect(startOf("iex", {})).toEqual({ type: "start", rulebook: "iex@2023-01", params: {} });
  expect(() => startOf("price-time", { roundLot: 0 })).toThrow("roundLot");
});

test("a pass adds up its workers, and records its terms", async () => {
  const verdict = await checked({ profile: LOSES_PLACE, features: ["ioc"], endsAtConvention: true }, {}, {});
  expect(verdict).toMatchObject({
    verdict: "held",
    events: 10,
    seed: 3,
    runs: 7,
    keepGoing: false,
    matches: null,
    profile: LOSES_PLACE,
  });
  expect([verdict.waived, verdict.known, verdict.notes, verdict.findings]).toEqual([[], [], [], []]);
  expect(verdict.job).toMatchObject({
    terms: { features: ["ioc"], neighbour: { rulebook: "price-time", params: LOSES_PLACE } },
    seed: 3,
    known: [],
    keepGoing: false,
    endsAtConvention: true,
  });
});

test.each([
  [false, ["b"]],
  [true, ["b", "a", "c"]],
])("the earliest failure is reported, or each distinct one (keep going: %s)", async (keepGoing, symptoms) => {
  const earlier = [found("a", 2)];
  const { findings, job } = await checked(
    { keepGoing, earlier },
    { cases: [found("c", 5)] },
    { cases: [found("b", 1), found("a", 3)] },
  );
  expect([findings.map(({ symptom }) => symptom), job.known]).toEqual([symptoms, [earlier[0].cause]]);
});

test.each([
  [
    true,
    false,
    ["first", expect.stringContaining("`venuespec fit --rulebook price-time --out profile.json -- COMMAND`")],
  ],
  [true, true, ["first"]],
  [false, false, ["first"]],
])("a convention (%s) brings the advice to fit, unless this is fit (%s)", async (isConvention, isFitting, notes) => {
  const cases = [found("a", 1, { cause: { isConvention }, finding: { notes: ["first"] } })];
  expect((await checked({ isFitting }, { cases })).findings[0].notes).toEqual(notes);
});

const LEFT = { unexamined: 1, steered: 2 };
const LEFT_NOTES = [/^Not examined: 1 more failure with/, /^Steered round a hang or a death: 2 runs, sent/];

test.each([
  [{}, [{ gaveUp: true }, {}], [/^The search ended early/]],
  [{}, [LEFT], LEFT_NOTES],
  [{ waive: ["w"] }, [{ ...LEFT, cases: [found("a", 1)] }], []],
  [{ keepGoing: true }, [{ ...LEFT, cases: [found("a", 1)] }], LEFT_NOTES],
  [
    { waive: ["v", "w"] },
    [{ departures: { v: 1 } }, { departures: { v: 2 } }],
    [/^It departed from the waived clause v 3 times\.$/, /^No difference came from the waived clause w, so/],
  ],
])("notes say what was left out, and what each waiver excused (%#)", async (check, results, notes) => {
  expect((await checked(check, ...results)).notes).toEqual(notes.map((note) => expect.stringMatching(note)));
});

const ENTRIES = [
  entry("fixed", FIXED),
  entry("failing", FAILING, form("buy a 1 9; cancel a")),
  entry("changed", CHANGED),
  entry("half", FIXED, FAILING),
  entry("elsewhere", form("clock", "error", startOf("memx", {}))),
];

test("each known failure is replayed first, and one that no longer stands fails the check", async () => {
  const { verdict, known, job } = await checked({ known: { entries: ENTRIES } }, { met: [1, 2, 4] }, { met: [8] });
  expect([verdict, job.known.length, job.keepGoing]).toEqual(["broken", 3, false]);
  expect(known).toEqual([
    { note: "fixed", state: "fixed", met: 0 },
    { note: "failing", state: "failing", met: 11 },
    { note: "changed", state: "changed", met: 0 },
    { note: "half", state: "changed", met: 4 },
  ]);
});

test("an update drops what no longer stands, and records all that is new but nondeterminism", async () => {
  const path = fileOf();
  const cases = [found("a", 1), found("b", 2, { finding: { kind: "nondeterministic" } })];
  const { known, notes, findings, keepGoing } = await checked(
    { known: { path, entries: ENTRIES, update: true } },
    { cases },
  );
  const NEW = "a: expected e, got g";
  expect([keepGoing, notes, findings.map(({ symptom }) => symptom)]).toEqual([
    true,
    [`Updated ${path}: 1 added, 3 removed.`],
    ["b"],
  ]);
  expect(known.map(({ note, state, met }) => `${note} ${state} ${met}`)).toEqual([
    "failing failing 0",
    "half failing 0",
    `${NEW} failing 1`,
  ]);
  expect(knownOf(path, false)).toEqual({
    path,
    update: false,
    entries: [ENTRIES[1], entry("half", FAILING), ENTRIES[4], entry(NEW, form("cancel a", "a"))],
  });
});

test("the file has one event a line", () => {
  const path = fileOf();
  const bare = { ...FAILING, symptom: undefined };
  writeKnownFailures(path, [entry("one", FAILING), entry("two", bare, bare)]);
  const text = readFileSync(path, "utf8");
  expect(text).toMatch(
    /^{\n {2}"version": 1,\n {2}"failures": \[\n {4}{\n {6}"note": "one",\n {6}"symptom": "error",\n.*}\n$/s,
  );
  expect(text.match(/^ {8}{"type":"cancel".*}$/gm)).toHaveLength(2);
  expect(JSON.parse(text).failures.map(Object.keys)).toEqual([
    ["note", "symptom", "counterexample"],
    ["note", "counterexample", "also"],
  ]);
});

const WIRE_START = { type: "start", rulebook: "iex" };
const listing = (...failures) => ({ version: 1, failures: [{ counterexample: [WIRE_START] }, ...failures] });

test("a file may be missing only for an update, and an entry needs no note", () => {
  expect([knownOf(undefined, true), knownOf(fileOf(), true).entries]).toEqual([undefined, []]);
  expect(() => knownOf(fileOf(), false)).toThrow("known.json");
  expect(readKnownFailures(fileOf(listing()), true)).toEqual([
    { note: "entry 1", forms: [{ sequence: { start: startOf("iex", {}), events: [] } }] },
  ]);
});

test.each([
  [{ version: 2, failures: [] }, "expected 1"],
  [{ version: 1, failures: 5 }, "expected a list"],
  [listing({ counterexample: [], note: 5 }), "expected text"],
  [listing({ counterexample: 5 }), "expected a list of events"],
  [listing({ counterexample: [], also: 5 }), "expected a list"],
  [listing({ counterexample: [{ type: "clock" }] }), "entry 2: expected a counterexample that opens with a start"],
  [listing({ counterexample: [WIRE_START, WIRE_START] }), "entry 2: expected events, got a start"],
  [listing({ counterexample: [WIRE_START, { type: "hello", protocol: 1 }] }), "expected events, got a hello"],
])("a bad file is refused, with the reason (%#)", (json, message) => {
  expect(() => readKnownFailures(fileOf(json), false)).toThrow(message);
});

test("an entry is replayed in step, under the profile, and a known hang with a short wait", async () => {
  const checker = checkerOf({ as: (start) => ({ ...start, params: LOSES_PLACE }) });
  checker.terms.neighbour = { params: LOSES_PLACE };
  for (const symptom of ["hung", "error"])
    expect((await replayKnown(checker, {}, form(REDUCTION, symptom))).state).toBe("fixed");
  expect(checker.trials).toMatchObject([
    { ahead: 1, waitMs: 8000, script: { sent: START } },
    { ahead: 1, waitMs: 80_000 },
  ]);
});

test("an entry with no symptom stands for any, and a breach of the protocol is no known failure", async () => {
  const bare = { ...FAILING, symptom: undefined };
  expect(await replayKnown(checkerOf(ERRS), {}, bare)).toMatchObject({ state: "failing", cause: { symptom: "error" } });
  await expect(replayKnown(checkerOf(when(isCancel, () => 5)), {}, bare)).rejects.toThrow("does not speak protocol 1");
});
