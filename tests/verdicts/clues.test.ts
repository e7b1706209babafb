import { expect, test } from "vitest";
import { Clues } from "../../src/compare/experiments/clues.js";
import { appliedInOneBook, fromEndings, fromPlacings } from "../../src/compare/experiments/misapplied.js";
import { fromTimer } from "../../src/compare/experiments/mistimed.js";
import { replay } from "../../src/compare/experiments/replay.js";
import { evidenceUnder, startOf } from "./runs.js";
import { read } from "./words.js";

// Each thing that points at a clause, from traces that are written out here. A letter stands for a telling clause.

const [ACCEPT, REST, FOK] = ["common.accept", "common.rest", "common.fok"];

/** The clauses of each step, with " | " between steps. The events, reports and answer are those of the last. */
function traced(clauses, { events = "buy a 1 9", reports = "", answer = "", difference } = {}) {
  const [lists, sent] = [clauses.split(" | "), read(events)];
  const steps = lists.map((list, at) => ({
    event: sent.at(at - lists.length) ?? sent[0],
    clauses: list.split(" "),
    reports: at === lists.length - 1 ? read(reports) : [],
  }));
  const exchange = { start: startOf(), events: sent, answers: [[], read(answer)] };
  return { steps, last: steps.at(-1), clauses: new Set(steps.flatMap((step) => step.clauses)), exchange, difference };
}

function cluesOf(clauses, { changes = [], varied = "", passing, failing = [], events, reports, answer, ...more } = {}) {
  const difference = { symptom: "false report", ids: ["a"], ...more };
  const first = traced(clauses, { events, reports, answer, difference });
  const passes = (passing ?? []).map((each) => traced(each));
  const explanations = changes.map(({ spoilt = [], ...change }) => ({
    ...{ kind: "check", covers: failing.length, spoils: 0, steps: [first.last], ...change },
    spoilt: spoilt.map((at) => passes[at].exchange),
  }));
  const done = { reference: first, explanations, varied: new Set(varied), occasions: [] };
  const evidence = { ...first.exchange, passing: passing && [], failing: failing.map(() => evidenceUnder("clock")) };
  const clues = new Clues(evidence, done, difference);
  clues.firings.failing.splice(1, Infinity, ...failing.map((each) => traced(each)));
  clues.firings.passing.push(...passes);
  return clues;
}

/** The clues that have this first weight, each as its clause, its other weights and its share. */
const wordsOf = (clues, weight) =>
  clues
    .filter(({ weights }) => weights[0] === weight)
    .map(({ clause, weights, share = 1 }) =>
      [clause, ...weights.slice(1).filter(Boolean), +share.toFixed(3)].join(" "),
    );

const REFUSES = { saysRefused: true, saysEnded: true };
const RESTS_BY_B = "held a rule=c; resting a rule=b";
const ALONE = { passing: ["z"] };

test.each([
  ["fired", "one that fires in no pass counts double", `b ${REST}`, ALONE, ["b 2"]],
  ["fired", "one that fires in a pass counts far less", "b c", { passing: ["b"] }, ["b 0.251", "c 2"]],
  ["fired", "nothing counts without another sequence", "b", { passing: [] }, []],
  ["fired", "it must fire in most failures", "b c", { passing: [], failing: ["b"] }, ["b 2"]],
  [
    "fired",
    "it may fire before the last event",
    "b c | d",
    { ...ALONE, failing: ["b d | c"] },
    ["b earlier 2", "c 2", "d 2"],
  ],
  [
    "fired",
    "a part may stand out from its whole",
    "b b-c d",
    { passing: ["b d"] },
    ["b whole 0.251", "b-c 2", "d 0.251"],
  ],
  ["fired", "or not", "b b-c", ALONE, ["b 2", "b-c 2"]],
  ["fired", "a varied clause is cleared", "b c", { ...ALONE, varied: "b" }, ["b cleared 2", "c 2"]],
  [
    "fired",
    "unless it stands out",
    `b c ${FOK}`,
    { passing: [`c ${FOK}`], varied: "bc" },
    ["b 2", "c cleared 0.251", `${FOK} definition 0.251`],
  ],
  ["fired", "a definition is in doubt even then", FOK, ALONE, [`${FOK} definition 2`]],
  ["fired", "unless its own report differs", FOK, { ...ALONE, rule: FOK }, [`${FOK} 2`]],
  [
    "fired",
    "a refusal comes of a check",
    `b ${ACCEPT} c`,
    { ...ALONE, ...REFUSES, reports: "resting a rule=c" },
    ["b 2", "c otherWords 2"],
  ],
  [
    "fired",
    "a replace ends by a check",
    "b common.replace c",
    { ...ALONE, saysEnded: true, events: "replace a" },
    ["b 2", "common.replace otherMatter 2", "c otherMatter 2"],
  ],
  [
    "fired",
    "an order does not end by where it rests",
    `c ${ACCEPT} b`,
    { ...ALONE, saysEnded: true, reports: RESTS_BY_B },
    ["c 2", "b otherMatter 2"],
  ],
  [
    "fired",
    "nor does a replace with no check",
    "b c",
    { ...ALONE, saysEnded: true, events: "replace a", reports: RESTS_BY_B },
    ["b otherMatter 2", "c 2"],
  ],
  [
    "fired",
    "a clause that reports sets no turn",
    "b d",
    { ...ALONE, symptom: "queue order", rule: "b", reports: RESTS_BY_B },
    ["b otherMatter 2", "d 2"],
  ],
  [
    "fired",
    "unless in a replace",
    "c | b",
    { ...ALONE, symptom: "queue order", events: "replace a", reports: RESTS_BY_B },
    ["c otherMatter earlier 2", "b 2"],
  ],
  [
    "fired",
    "or in sharing a trade",
    "b c",
    { ...ALONE, symptom: "allocation", rule: "b", reports: RESTS_BY_B },
    ["b 2", "c otherMatter 2"],
  ],
  ["fired", "and it may set a price", "b", { ...ALONE, reports: RESTS_BY_B }, ["b 2"]],

  [
    "followed",
    "with no engine, the latest counts most",
    `b c ${FOK} d`,
    { varied: "c" },
    ["d 1", `${FOK} definition 0.707`, "c cleared 0.577", "b 0.5"],
  ],
  ["followed", "a refusal comes of a check", `b ${REST} b ${ACCEPT} c`, REFUSES, ["b 1"]],
  ["followed", "with an engine, one trace is no clue", "b", ALONE, []],
  [
    "silent",
    "a venue's own unreported note",
    `e | b c d ${FOK} price-time.stop-held`,
    { varied: "c", reports: "held a rule=d" },
    ["b 1"],
  ],

  ["contradicted", "the rule of the report that differs", "z", { rule: "b", failing: ["z"] }, ["b 0.25"]],
  ["contradicted", "not a general one", "z", { rule: REST }, []],
  ["contradicted", "nor after a refusal", "z", { rule: "b", ...REFUSES }, []],
  [
    "refused",
    "the rule of a refusal that the engine did not make",
    "b",
    { reports: "rejected a rule=b", answer: "held a", failing: ["z"] },
    ["b 0.5"],
  ],
  ["refused", "none if it did", "b", { reports: "rejected a rule=b", answer: "held a; rejected a" }, []],
  ["plain", "the symptom's clause", "z", { symptom: "trade price", ids: ["z"] }, ["common.trade 1"]],
  ["plain", "a lone order that is missing was never accepted", "z", { symptom: "missing order" }, [`${ACCEPT} 1`]],
  ["plain", "a later one did not rest", "z", { symptom: "missing order", events: "clock; buy a 1 9" }, [`${REST} 1`]],
  [
    "plain",
    "an earlier one was lost",
    "z",
    { symptom: "missing order", events: "buy a 1 9; buy b 1 9" },
    ["common.trade-quantity 1"],
  ],

  [
    "check",
    "a change counts by its fit",
    "z",
    { ...ALONE, changes: [{ clause: "b" }, { clause: REST, spoils: 1 }] },
    ["b exact 1", `${REST} 0.25`],
  ],
  [
    "event",
    "one that explains anything says little of a general clause",
    "z",
    {
      changes: [
        { clause: REST, kind: "event" },
        { clause: "b", kind: "event" },
      ],
    },
    [`${REST} general 1`, "b 1"],
  ],
  [
    "check",
    "a change that refuses nothing hardly explains a refusal",
    "z",
    { ...REFUSES, changes: [{ clause: "b" }, { clause: "c", steps: [{}, { reports: read("rejected a rule=c") }] }] },
    ["b otherWords 1", "c 1"],
  ],
  [
    "check",
    "a change that goes too far points at the part that its spoilt passes lack",
    "b b-c b-d b-e c",
    {
      passing: ["b", "b b-d", "z", "b-c"],
      failing: ["b-c b-d"],
      changes: [{ clause: "b", spoils: 2, spoilt: [0, 1, 2] }],
    },
    ["b 0.25", "b-c exact 1"],
  ],
  [
    "check",
    "not on two such passes",
    "b b-c",
    { passing: ["b", "b"], changes: [{ clause: "b", spoils: 1, spoilt: [0, 1] }] },
    ["b 0.25"],
  ],
  [
    "check",
    "nor if they lack the whole",
    "b b-c",
    { passing: ["z", "z", "z"], changes: [{ clause: "b", spoils: 1, spoilt: [0, 1, 2] }] },
    ["b 0.25"],
  ],
])("%s: %s", (weight, _, clauses, facts, found) => {
  const clues = cluesOf(clauses, facts).all([]);
  expect(wordsOf(clues, weight)).toEqual(found);
  expect(clues.filter(({ explains }) => explains)).toHaveLength(facts.changes ? found.length : 0);
});

test("each clause with a broken invariant is one clue", () => {
  const broken = [FOK, FOK, "common.trade-limit"].map((clause) => ({ clause }));
  expect(wordsOf(cluesOf("z").all(broken), "broken")).toEqual([`${FOK} 1`, "common.trade-limit general 1"]);
});

test("a clause is cleared if it was varied, made no report and explains nothing", () => {
  const clues = cluesOf("z", { varied: "bcd", reports: "held a rule=c", changes: [{ clause: "z" }, { clause: "d" }] });
  expect([..."bcde"].filter((id) => clues.isCleared(id))).toEqual(["b"]);
});

test("a clause is indispensable if it goes with failure as the likeliest does, or let the order in", () => {
  const trace = `g ${ACCEPT} | e ${ACCEPT} f | b c d v ${REST}`;
  const facts = {
    events: "buy z 1 9; buy a 1 9; clock",
    varied: "v",
    passing: ["e f g"],
    failing: [`b c e f g v ${REST}`],
  };
  const clues = cluesOf(trace, facts);
  expect([..."cdefgv", REST].filter((id) => clues.isIndispensable(id, "b"))).toEqual(["c", "e"]);
});

/** The clues from a slip that names no clause, which must be played on the reference to see where it parts. */
function partedBy(slip, log, others = []) {
  const variant = { slips: [{ slip }] };
  const answered = (each) => {
    const exchange = evidenceUnder(each);
    const events = exchange.events;
    const answers = events.map(
      (_, at) => replay({ ...exchange, events: events.slice(0, at + 1), answers: [] }, variant).steps.at(-1).reports,
    );
    return { ...exchange, answers };
  };
  const evidence = { ...answered(log), failing: others.map(answered) };
  const reference = replay(evidence, {});
  const explanation = {
    name: slip,
    kind: "fact",
    variant,
    steps: replay(evidence, variant).steps,
    covers: others.length,
    spoils: 0,
    spoilt: [],
  };
  const done = { reference, explanations: [explanation], varied: new Set(), occasions: [] };
  return wordsOf(new Clues(evidence, done, reference.difference).all([]), "fact");
}

test.each([
  ["overlooks the field tif", "buy a 1 9 tif=ioc", [], ["common.ioc 1"]],
  ["overlooks the field tif", "buy a 1 9 tif=ioc", ["buy a 1 9 tif=fok"], ["common.ioc 0.5", `${FOK} 0.5`]],
  ["places a displayed slice a tick less aggressively", "buy a 1 9", [], [`${REST} general 1`]],
  ["takes isStop to be true", "buy a 1 9", [], ["price-time.stop-held taken 1"]],
  ["acts on DAY_END after an event, though it is not due", "buy a 1 9", [], ["price-time.day-expiry taken 1"]],
  ["fires EXPIRE at once", "buy a 1 9 tif=gtd expireAt=9; @1 clock", [], ["common.expire applied 1"]],
])("a slip that %s points at the clauses that it leaves and takes in %s", (slip, log, others, found) => {
  expect(partedBy(slip, log, others)).toEqual(found);
});

const firingsOf = (counterexample, ...passing) => ({ counterexample, passing });
const ending = (reports, events = "buy a 2 8") => traced("z", { reports, events });

test.each([
  [{ saysRefused: true }, ["b 1"]],
  [{ saysEnded: true }, ["c 1"]],
  [{ symptom: "missing order" }, ["b unsaid 0.5", "c unsaid 0.5"]],
  [{}, []],
])("an order that ends wrongly (%j) points at the venue's clauses that end one like it", (difference, found) => {
  const firings = firingsOf(
    traced("z"),
    ending("rejected a rule=b; rejected z rule=z; book |", "clock; buy z 1 9 aon; buy a 2 8"),
    ending("rejected a rule=z; cancelled a rule=c"),
    ending("rejected a rule=z", "buy a 1 9 aon"),
    ...["cancelled a rule=common.ioc", "held a rule=z", "rejected a", ""].map((reports) => ending(reports)),
  );
  expect(wordsOf(fromEndings(firings, { ids: ["a"], ...difference }), "nearMiss")).toEqual(found);
});

test.each([
  ["false report", "resting a price=9; held a; resting z", ["b 1"]],
  ["missing trade", "resting a price=9", ["b 1"]],
  ["trade size", "resting a price=9", []],
  ["false report", "held a", []],
])("after a %s, an answer of %s points at the clauses that rest the order just there", (symptom, answer, found) => {
  const placed = (rule, answer = "resting a price=9") =>
    traced("z", { reports: rule && `resting a rule=${rule}`, answer });
  const passing = [
    placed("b"),
    placed("own"),
    placed(REST),
    placed(""),
    placed("c", "resting a price=8"),
    placed("d", "held a"),
  ];
  expect(
    wordsOf(fromPlacings(firingsOf(traced("own", { answer }), ...passing), { symptom, ids: ["a"] }), "placedAlike"),
  ).toEqual(found);
});

const SELF = "account=k selfTrade=cancelNewest";

test.each([
  [`buy a 1 9 symbol=X ${SELF}; sell b 1 9 symbol=Y ${SELF}`, "cancelled b qty=1; book |; depth |", {}, /self-trade/],
  [`buy a 1 9 symbol=X ${SELF}; sell b 1 9 symbol=Y ${SELF}`, "held b", {}, /^none$/],
  ["buy a 1 9 symbol=X; sell a 1 10 symbol=Y", "rejected a", REFUSES, /^common.accept$/],
  ["buy a 1 9 symbol=X; sell a 1 10 symbol=X", "rejected a", REFUSES, /^none$/],
])("an engine that puts %s in one book, and says %s, applied a clause there", (log, answer, difference, clause) => {
  const exchange = { start: startOf(), events: read(log), answers: [[], read(answer)] };
  expect(appliedInOneBook({ exchange, last: { clauses: [] } }, difference) ?? "none").toMatch(clause);
});

const WAIT = "buy a 1 9; @1 clock";
const timer = (name, spoils = 0, kind = "timer") => ({ name, kind, spoils, covers: 0 });
const set = (at, after, more) => ({ kind: "timer", slip: "fires STEP never", order: "a", at, after, ...more });
const waited = (clauses, events) => ({ passing: [traced("z"), traced(clauses, { events })] });
const LATE = { changes: [timer("fires it never"), timer("fires it late")] };

test.each([
  ["waiting longer mends it", waited("z | e f", "buy a 1 9; @2 clock"), ["c"]],
  ["waiting as long does", waited("z | e f", WAIT), []],
  ["other clauses then fire", waited("z | e", "buy a 1 9; @2 clock"), []],
  ["another order waits", waited("z | e f", "buy a 2 9; @2 clock"), []],
  ["another event ends the wait", waited("z | e f", "buy a 1 9; @2 cancel a"), []],
  ["a late timer explains it", LATE, ["c"]],
  ["an early one nearly does", { changes: [timer("fires it early", 0.2)] }, ["c"]],
  ["another change fits far better", { changes: [timer("fires it early", 0.2), timer("other", 0, "fact")] }, []],
  ["it fits poorly", { changes: [timer("fires it early", 0.3)] }, []],
  [
    "a timer that never fires explains it",
    { changes: [timer("fires it late never"), timer("acts late", 0, "fact")] },
    [],
  ],
  ["there is no engine to ask", { ...LATE, isLog: true }, []],
  ["the timer is an expiry", { ...LATE, sets: [set(0, 2, { slip: "fires EXPIRE never" })] }, []],
  [
    "no timer was set for the order",
    { ...LATE, sets: [set(0, 2, { order: "z" }), set(0, 2, { kind: "fact" }), set(0, 2, { slip: "never late" })] },
    [],
  ],
  ["it was set twice before", { ...LATE, sets: [set(0, 2), set(0, 0)] }, ["b"]],
  ["it was set again in the wait", { ...LATE, sets: [set(0, 0), set(1, 1)] }, ["b"]],
  ["and again", { ...LATE, sets: [set(0, 0), set(1, 1), set(1, 2)] }, []],
  ["the clause after is in more failures", { ...LATE, presence: "d" }, ["d"]],
  ["or in fewer passes", { ...LATE, suspicion: "d" }, ["d"]],
  ["only a general clause was at work", { ...LATE, sets: [set(0, 4)] }, []],
])("the clause that set a timer is a clue, or not, if %s", (_, facts, found) => {
  const { passing = [], changes = [], sets = [set(0, 2)], isLog, presence, suspicion } = facts;
  const counterexample = traced(`b c d ${REST} | e f`, { events: WAIT });
  const firings = {
    counterexample,
    passing,
    presence: (id) => Number(id === presence),
    suspicion: (id) => Number(id === suspicion),
  };
  const evidence = { ...counterexample.exchange, passing: isLog ? undefined : [] };
  const clues = fromTimer(evidence, { reference: counterexample, explanations: changes, occasions: sets }, firings, {
    ids: ["a"],
  });
  expect(clues).toEqual(found.map((clause) => ({ clause, weights: ["setTimer"] })));
});
