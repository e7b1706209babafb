import { expect, onTestFinished, test } from "vitest";
import { Clues } from "../../src/compare/experiments/clues.js";
import { MISREADINGS } from "../../src/compare/experiments/event-slips.js";
import { Ranking } from "../../src/compare/experiments/ranking.js";
import { startOf } from "./runs.js";
import { read } from "./words.js";

// From the clauses' scores to those that are named: a convention that fits, then a broken definition, then the likeliest.

const { all, isCleared, isIndispensable } = Clues.prototype;
/** The parts of one rule: a definition, and a reading of how it is counted. */
const [FOK, COUNT] = ["common.fok", "common.fok-count"];
const [MATCH, QUANTITY, IOC] = ["common.trade-match", "common.trade-quantity", "common.ioc"];
const [REDUCE, REPLACE, HIDDEN, EXPIRE] = ["common.reduce", "common.replace", "common.hidden", "common.expire"];
const [PRIORITY, ACCEPT, AON, TERMS] = ["common.priority", "common.accept", "price-time.aon", "price-time.aon-terms"];

const change = (kind, clause, more) => ({ name: kind, kind, clause, spoils: 0, covers: 0, isByChance: false, ...more });
const convention = (clause, more) => change("convention", clause, more);
const leftOut = (clause, more) => change("check", clause, { name: `leaves out ${clause}`, ...more });
const misreading = (clause) => change("event", clause, { name: MISREADINGS[0] });

/** The scores are given, and so is what else the clues would say. The engine shows its book unless it is `bare`. */
function named(
  scores,
  { changes = [], broken = [], needed = [], cleared = [], refused = [], varied = [], bare, ...difference } = {},
) {
  onTestFinished(() => {
    Object.assign(Clues.prototype, { all, isCleared, isIndispensable });
  });
  Object.assign(Clues.prototype, {
    all: () => Object.entries(scores).map(([clause, share]) => ({ clause, share, weights: [] })),
    isCleared: (id) => cleared.includes(id),
    isIndispensable: (id) => needed.includes(id),
  });
  const steps = [undefined, ...refused].map((rule) => ({
    clauses: [],
    reports: rule ? read(`rejected a rule=${rule}`) : [],
  }));
  const evidence = { start: startOf(), events: read("clock"), answers: [[], read(bare ? "held a" : "held a; book |")] };
  const done = { explanations: changes, reference: { steps }, varied: new Set(varied) };
  const violations = broken.map((clause) => ({ clause }));
  return new Ranking(evidence, done, { symptom: "trade parties", ids: [], ...difference }, violations)
    .named()
    .map(({ id }) => id);
}

test.each([
  ["the likeliest", { [REPLACE]: 8, [REDUCE]: 10, unknown: 99 }, {}, [REDUCE]],
  ["and one that comes close", { [REPLACE]: 85, [REDUCE]: 100 }, {}, [REDUCE, REPLACE]],
  [
    "two, and the first reading",
    { [FOK]: 10, [IOC]: 9.9, [AON]: 9.8, [HIDDEN]: 9.7, [REPLACE]: 9.6 },
    {},
    [FOK, IOC, HIDDEN],
  ],
  ["nothing without a clue", {}, {}, []],
  ["quantity, for a level that differs from a right book", { [REDUCE]: 1 }, { symptom: "level size" }, [QUANTITY]],
  ["the likeliest, for one with no book", { [REDUCE]: 1 }, { symptom: "level size", bare: true }, [REDUCE]],
  ["the symptom's clause first, among plain orders with no book", { [ACCEPT]: 1 }, { bare: true }, [PRIORITY, ACCEPT]],
  ["but not with a book", { [ACCEPT]: 1 }, {}, [ACCEPT]],
  ["nor beside a telling clause", { [ACCEPT]: 1, [IOC]: 0.9 }, { bare: true }, [ACCEPT, IOC]],
  [
    "first a reading without which the reference agrees",
    { [IOC]: 9 },
    { changes: [leftOut(HIDDEN), change("check", EXPIRE)] },
    [HIDDEN, IOC],
  ],
  [
    "but no definition, nor one that spoils",
    { [IOC]: 9 },
    { changes: [leftOut(FOK), leftOut(HIDDEN, { spoils: 1 })] },
    [IOC],
  ],

  [
    "a convention that fits, before a definition",
    { [IOC]: 9, [HIDDEN]: 8 },
    { changes: [convention(REDUCE)], broken: [IOC] },
    [REDUCE, HIDDEN],
  ],
  [
    "three at most",
    { [HIDDEN]: 9, [EXPIRE]: 8, [REPLACE]: 1 },
    { changes: [convention(REDUCE), convention(REPLACE)] },
    [REPLACE, REDUCE, HIDDEN],
  ],
  ["first the reading that it switches off", {}, { changes: [convention(PRIORITY)], rule: HIDDEN }, [HIDDEN, PRIORITY]],
  ["unless its own clause is telling", {}, { changes: [convention(REDUCE)], rule: HIDDEN }, [REDUCE]],
  ["or the other is not", {}, { changes: [convention(PRIORITY)], rule: ACCEPT }, [PRIORITY]],
  [
    "last, a convention that fits by chance",
    { [IOC]: 9 },
    { changes: [convention(REDUCE, { isByChance: true })] },
    [IOC, REDUCE],
  ],
  ["and none that spoils", { [IOC]: 9 }, { changes: [convention(REDUCE, { spoils: 1 })] }, [IOC]],

  [
    "a broken definition, with no reading beside it",
    { [REDUCE]: 9, [AON]: 8 },
    { broken: [HIDDEN, IOC], changes: [leftOut(HIDDEN)] },
    [IOC],
  ],
  ["after a likelier clause that is no reading", { [AON]: 9 }, { broken: [IOC] }, [AON, IOC]],
  [
    "unless the engine may have misread a request",
    { [REDUCE]: 9 },
    { broken: [IOC], changes: [change("fact", FOK), misreading(ACCEPT)] },
    [REDUCE],
  ],
  ["orders that fail to trade, on a book that is shown", { [REDUCE]: 9 }, { broken: [MATCH] }, [MATCH]],
  ["and not otherwise", { [REDUCE]: 9 }, { broken: [MATCH], bare: true }, [REDUCE]],
  [
    "nor if a reading may keep them apart",
    { [REDUCE]: 9 },
    { broken: [MATCH], changes: [leftOut(HIDDEN)] },
    [HIDDEN, REDUCE],
  ],
  ["no definition whose instruction we refuse", { [REDUCE]: 9 }, { broken: [AON], refused: [HIDDEN, TERMS] }, [REDUCE]],
  [
    "none for an order that we refuse, which may be held",
    { [REDUCE]: 9 },
    { broken: [IOC], refused: [HIDDEN], bare: true, changes: [change("check", HIDDEN), change("check", EXPIRE)] },
    [REDUCE],
  ],
  [
    "unless a book shows it",
    { [REDUCE]: 9 },
    { broken: [IOC], refused: [HIDDEN], changes: [change("check", HIDDEN)] },
    [IOC],
  ],
  [
    "or that refusal explains nothing",
    { [REDUCE]: 9 },
    { broken: [IOC], refused: [HIDDEN], bare: true, changes: [change("fact", HIDDEN), change("check", EXPIRE)] },
    [IOC],
  ],

  ["a reading that the failure needs", { [IOC]: 9, [REDUCE]: 1, [HIDDEN]: 0.5 }, { needed: [HIDDEN] }, [IOC, HIDDEN]],
  [
    "unless a change to the likeliest fits well",
    { [IOC]: 9, [HIDDEN]: 1 },
    { needed: [HIDDEN], changes: [change("fact", IOC), change("fact", IOC, { spoils: 5 })] },
    [IOC],
  ],
  [
    "and not a change to another",
    { [IOC]: 9, [HIDDEN]: 1 },
    { needed: [HIDDEN], changes: [change("fact", FOK)] },
    [IOC, HIDDEN],
  ],
  [
    "a part of it, unless the fit is whole",
    { [FOK]: 9, [COUNT]: 1 },
    { needed: [COUNT], changes: [change("fact", FOK, { spoils: 0.1 }), change("fact", COUNT)] },
    [FOK, COUNT],
  ],
  [
    "as this is",
    { [FOK]: 9, [COUNT]: 1 },
    { needed: [COUNT], changes: [change("fact", FOK), change("fact", COUNT)] },
    [FOK],
  ],
  ["a part of a definition that has some support", { [FOK]: 10, [HIDDEN]: 3, [COUNT]: 2 }, {}, [FOK, COUNT]],
  ["and not less", { [FOK]: 10, [COUNT]: 1.9 }, {}, [FOK]],
  ["nor one that was cleared", { [FOK]: 10, [COUNT]: 2 }, { cleared: [COUNT] }, [FOK]],
  [
    "a misreading, beside a general definition",
    { [QUANTITY]: 9 },
    { changes: [change("fact", HIDDEN), misreading(ACCEPT)] },
    [QUANTITY, ACCEPT],
  ],
  ["and not beside a telling one", { [FOK]: 9 }, { changes: [misreading(ACCEPT)] }, [FOK]],

  ["a close reading beside a firm clause, if no experiment can tell", { [IOC]: 10, [HIDDEN]: 9 }, {}, [IOC, HIDDEN]],
  ["but not one that was varied", { [IOC]: 10, [HIDDEN]: 9 }, { varied: [HIDDEN] }, [IOC]],
  ["or that has a parameter", { [IOC]: 10, [REDUCE]: 9 }, {}, [IOC]],
  ["or if a change to the firm clause fits", { [IOC]: 10, [HIDDEN]: 9 }, { changes: [change("fact", IOC)] }, [IOC]],
  [
    "unless one to the reading fits as well",
    { [IOC]: 10, [REDUCE]: 9 },
    { changes: [change("fact", IOC), change("fact", REDUCE)] },
    [IOC, REDUCE],
  ],
  [
    "and not less well",
    { [IOC]: 10, [HIDDEN]: 9 },
    { changes: [change("fact", IOC), change("fact", HIDDEN, { spoils: 0.1 })] },
    [IOC],
  ],
  ["nor poorly", { [IOC]: 10, [HIDDEN]: 9 }, { changes: [change("fact", HIDDEN, { spoils: 1 })] }, [IOC]],
  [
    "beside a broken one, only a misreading",
    { [IOC]: 10, [HIDDEN]: 9.5, [ACCEPT]: 9 },
    { broken: [FOK, IOC], changes: [change("fact", HIDDEN), misreading(ACCEPT)] },
    [IOC, ACCEPT],
  ],
  ["any reading beside another", { [HIDDEN]: 10, [REDUCE]: 9 }, {}, [HIDDEN, REDUCE]],
])("it names %s", (_, scores, facts, ids) => {
  expect(named(scores, facts)).toEqual(ids);
});
