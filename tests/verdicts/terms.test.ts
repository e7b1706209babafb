import { expect, test } from "vitest";
import { Budget } from "../../src/runner/check/budget.js";
import { Examiner } from "../../src/runner/check/examiner.js";
import { readFeatures, startAsNeighbour, startToSend, termsOf } from "../../src/runner/check/terms.js";
import { UsualRuns } from "../../src/runner/check/usual-runs.js";
import { startOf } from "./runs.js";
import { read, times } from "./words.js";

// What an engine is asked, and how much work may go into asking.

test("an engine is asked what it declares and the user wants, and for its book and depth regardless", () => {
  const hello = {
    features: ["ioc", "fok", "book", "depth", "peg"],
    limits: { maxQty: 5, maxOrders: null },
    params: ["allocation", "roundLot", "priceSliding"],
  };
  const start = startOf({ roundLot: 2 });
  expect(termsOf(start, hello, ["fok", "gtc"])).toStrictEqual({
    start,
    features: ["fok", "book", "depth"],
    limits: { maxQty: 5 },
    varyParams: ["allocation"],
  });
  expect(termsOf(start, { features: ["ioc"] })).toMatchObject({ features: ["ioc"], varyParams: [] });
});

test("an unknown feature is refused by name", () => {
  expect(readFeatures(["ioc", "book"])).toEqual(["ioc", "book"]);
  expect(() => readFeatures(["ioc", "fokk"])).toThrow('unknown feature "fokk"');
});

test("an engine is sent only the parameters that differ, and a neighbour takes only those that it has", () => {
  expect(startToSend(startOf({ roundLot: 100, oddLotsAddUp: "x" }, "iex"))).toEqual(
    startOf({ oddLotsAddUp: "x" }, "iex@2023-01"),
  );
  const neighbour = { rulebook: "memx", params: { roundLot: 3 } };
  expect(startAsNeighbour(startOf({ roundLot: 2, reduceKeepsPriority: false, tick: 1 }), neighbour)).toEqual(
    startOf({ roundLot: 3, reduceKeepsPriority: false }, "memx"),
  );
});

const examinerOf = (features, more) => new Examiner({ ...termsOf(startOf({ roundLot: 2 }), { features }), ...more });
const admitted = (examiner, log, params) =>
  examiner.admit({ start: startOf({ ...examiner.scope.params, ...params }), events: read(log) });
const booksIn = ({ steps }) => steps.flatMap(({ book }, at) => (book ? at : []));

test("nothing is admitted that is undeclared or unsettled", () => {
  const examiner = examinerOf(["replace"]);
  const logs = ["buy a 2 10; replace a qty=1", "buy a 2 10 tif=ioc", "buy a 2 10; replace a qty=2"];
  expect(logs.map((log) => !!admitted(examiner, log))).toEqual([true, false, false]);
});

test("a profile goes to the reference alone, and a varied parameter to both", () => {
  const examiner = examinerOf([], {
    neighbour: { rulebook: "price-time", params: { reduceKeepsPriority: false } },
    varyParams: ["allocation", "reduceKeepsPriority"],
  });
  const { start, sent } = admitted(examiner, "buy a 2 10", { allocation: "pro-rata" });
  expect([examiner.scope.varyParams, start.params, sent.params]).toEqual([
    ["allocation"],
    { roundLot: 2, reduceKeepsPriority: false, allocation: "pro-rata" },
    { roundLot: 2, allocation: "pro-rata" },
  ]);
});

test.each([
  [["book"], true, [0, 1]],
  [["depth"], false, [0, 1]],
  [[], false, []],
])("with %j, books are kept only if they can be compared", (features, books, kept) => {
  const examiner = examinerOf(features);
  expect([examiner.books, booksIn(admitted(examiner, "buy a 2 10; clock"))]).toEqual([books, kept]);
});

test("a long sequence that is tried for shrinking ends with its book", async () => {
  const examiner = examinerOf(["book"]);
  const log = `${times(1002, () => "clock")}; buy a 1 10`;
  const script = admitted(examiner, log);
  expect([booksIn(script).slice(-2), script.steps[1002].book.bids.length]).toEqual([[1000, 1002], 1]);
});

test("a run ends with a sweep that leaves nothing to hide behind", () => {
  for (const features of [["book"], []]) {
    const { sent, steps } = examinerOf(features).scriptOfRun(1, 3);
    expect([sent.params, steps.at(-1).event.type]).toEqual([{ roundLot: 2 }, "order"]);
  }
});

test("a large run has its book compared only now and then, from the 500th event", () => {
  const { openLarge } = examinerOf(["book"]).markets.options;
  const reference = openLarge(startOf());
  expect(booksIn({ steps: read(times(701, () => "clock")).map((event) => reference.apply(event)) })).toEqual([
    500, 600, 700,
  ]);
});

test("the usual runs leave out the large ones, and may begin later", () => {
  const drawn = (...limits) => {
    const queue = new UsualRuns(examinerOf([]).scope, ...limits);
    return Array.from({ length: 3 }, () => queue.next());
  };
  expect([drawn(2), drawn(2001, 1998)]).toEqual([
    [0, 1, undefined],
    [1998, 2000, undefined],
  ]);
});

test.each([
  ["shrinking", 2250],
  ["experiments", 2120],
  ["steering", 2450],
])("after a thousand events, %s may take %i", async (purpose, share) => {
  const checker = { work: 7 };
  const budget = new Budget(checker, () => 1000);
  expect(await budget.spend(purpose, async () => (checker.work += share - 1))).toBe(share + 6);
  expect([budget.allows(purpose), budget.allows(purpose, 0.5)]).toEqual([true, false]);
  budget.charge(purpose, 1);
  expect([budget.allows(purpose), budget.allows(purpose, 2)]).toEqual([false, true]);
});
