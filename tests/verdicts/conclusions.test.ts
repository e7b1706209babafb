import { expect, test } from "vitest";
import { conclude, coverageOf } from "../../src/runner/check/conclude.js";
import { termsOf } from "../../src/runner/check/terms.js";
import { emptyTally } from "../../src/runner/tally.js";
import { startOf } from "./runs.js";

// From what a check found to its verdict, and the advice that goes with a finding.

const FACTS = {
  version: 1,
  command: "check",
  rulebook: "price-time",
  seed: 1,
  events: 5,
  trades: 1,
  features: { asked: null, tested: ["ioc"] },
  clauses: {},
  findings: [],
  known: [],
};
const FINDING = {
  kind: "difference",
  symptom: "trade size",
  expected: "",
  got: "",
  notes: [],
  run: 0,
  counterexample: [],
};
const asking = (...asked) => ({ features: { asked, tested: ["ioc", "gtc"] } });
const IEX = { rulebook: "iex", clauses: { "common.trade": 3, "iex.a": 0 } };

test.each([
  [{}, "held"],
  [{ findings: [FINDING], events: 0 }, "broken"],
  [{ known: [{ state: "failing" }] }, "held"],
  [{ known: [{ state: "failing" }, { state: "fixed" }] }, "broken"],
  [{ known: [{ state: "changed" }] }, "broken"],
  [{ events: 0, seed: null }, "inconclusive", "no event was judged"],
  [{ trades: 0 }, "inconclusive", "nothing traded"],
  [{ trades: 0, seed: null }, "held"],
  [asking("ioc", "fok"), "held"],
  [asking(), "held"],
  [
    asking("fok"),
    "inconclusive",
    "none of the features asked for is both declared by the engine and modelled by the rulebook",
  ],
  [IEX, "inconclusive", "the declared features reach no clause of iex itself, only common order handling"],
  [
    { ...IEX, ...asking("ioc") },
    "inconclusive",
    "the features asked for reach no clause of iex itself, only common order handling",
  ],
  [{ ...IEX, clauses: { "common.trade": 0, "iex.a": 1 } }, "held"],
  [
    { rulebook: "memx" },
    "inconclusive",
    "the declared features reach no clause of memx itself, only common order handling",
  ],
])("%j is %s", (facts, verdict, reason = null) => {
  expect(conclude({ ...FACTS, ...facts })).toMatchObject({ version: 1, command: "check", verdict, reason });
});

test("a doubt makes a pass inconclusive, and leaves a failure standing", () => {
  expect(conclude(FACTS, "unsure")).toMatchObject({ verdict: "inconclusive", reason: "unsure" });
  expect(conclude({ ...FACTS, findings: [FINDING] }, "unsure")).toMatchObject({ verdict: "broken", reason: null });
});

const having = (field, value, length = 2) => ({ counterexample: [{ [field]: value }, ...Array(length - 1).fill({})] });
const REFUSES = "If the engine refuses a size of 500 on purpose, declare the largest that it takes as limits.maxQty.";
const PRICE =
  "This takes a price of 10,000 or so. If the engine is not meant for such prices, declare limits.maxPrice.";
const leaves = (feature) =>
  `If the engine leaves this check to its caller, list its features without ${feature} and validation.`;
const OFF_TICK = { clause: { id: "common.off-tick" }, expected: "a is rejected: off the tick" };

test.each([
  [{ ...having("qty", 500), kind: "error" }, [REFUSES]],
  [{ ...having("qty", 500), got: "a is rejected" }, [REFUSES]],
  [{ ...having("qty", 500), symptom: "missing trade" }, [REFUSES]],
  [{ ...having("qty", 499), kind: "error" }, []],
  [having("qty", 10 ** 9 - 1), []],
  [
    having("qty", 10 ** 9),
    ["This takes a size of 1,000,000,000. If the engine is not meant for such sizes, declare limits.maxQty."],
  ],
  [{ ...having("qty", 10 ** 9), kind: "error" }, [REFUSES.replace("500", "1,000,000,000")]],
  [having("price", "9999.99"), []],
  [having("price", "10000.00"), [PRICE]],
  [{ ...having("price", "10000.50", 100), notes: ["first", PRICE] }, ["first", PRICE]],
  [having("price", "10000.00", 100), [PRICE]],
  [having("price", "10000.00", 101), []],
  [{ ...having("price", "10000.00"), run: null }, []],
  [{ ...OFF_TICK, notes: ["first"] }, ["first", leaves("offTick")]],
  [{ ...OFF_TICK, clause: { id: "common.duplicate-id" } }, [leaves("duplicateId")]],
  [{ ...OFF_TICK, notes: [leaves("offTick")] }, [leaves("offTick")]],
  [{ ...OFF_TICK, expected: "a rests" }, []],
  [{ ...OFF_TICK, clause: undefined }, []],
  [{ ...OFF_TICK, run: null }, []],
])("advice on limits and features is given only where it may help (%#)", (finding, notes) => {
  expect(conclude({ ...FACTS, findings: [{ ...FINDING, ...finding }] }).findings[0].notes).toEqual(notes);
});

function coverage(hello, { asked, ...tally } = {}) {
  const terms = termsOf(startOf({ roundLot: 1, reduceKeepsPriority: false }), hello, asked);
  return coverageOf(hello, terms, asked, { ...emptyTally(), ...tally });
}

test("the coverage says what was tested, and what could be declared to test more", () => {
  const hello = { name: "mine", features: ["ioc", "fok", "book", "icebergs"], limits: { maxOrders: 9 } };
  const found = coverage(hello, { asked: ["ioc"], runs: 1, events: 2, trades: 3, clauses: { "common.ioc": 4 } });
  expect(found).toMatchObject({
    version: 1,
    command: "check",
    engine: "mine",
    rulebook: "price-time",
    runsDone: 1,
    events: 2,
    trades: 3,
    features: { asked: ["ioc"], tested: ["ioc", "book"], notDeclared: expect.arrayContaining(["gtc"]) },
    clauses: { "common.ioc": 4, "common.fok": 0 },
    notJudged: [],
    limitsNotDeclared: ["maxIdLength", "maxLevels"],
    notes: [expect.stringMatching(/^Its hello has an unknown feature "icebergs"/)],
  });
  expect(found.params).toEqual({ reduceKeepsPriority: false });
  expect(found.features.notDeclared).not.toContain("fok");
  expect(Object.keys(found.clauses)).not.toContain("common.replace-unchanged");
});

test("it names the invariants that need a book or fuller reports, and at most ten unknown features", () => {
  const bare = coverage({ features: [..."abcdefghijk"] }, { statesComplete: false });
  expect(bare.notJudged).toEqual(expect.arrayContaining(["bookIsSortedByPriceAndDisplay", "everyChangeIsReported"]));
  expect([bare.notes.length, bare.features.asked, bare.limitsNotDeclared]).toEqual([
    10,
    null,
    ["maxIdLength", "maxOrders", "maxLevels"],
  ]);
});

test("a wire that cannot carry a feature says why, and has no limits to declare", () => {
  const notTested = { book: "FIX has none" };
  expect(coverage({ notTested })).toMatchObject({ features: { notTested }, limitsNotDeclared: [], notes: [] });
});
