import { expect, test } from "vitest";
import { brokenInvariants } from "../../src/compare/broken-invariant.js";
import { compareTrades } from "../../src/compare/compare.js";
import { played } from "./runs.js";
import { read } from "./words.js";

// Which invariants an engine's last answer breaks, when it has given only its trades before.

function broken(
  log,
  answer,
  { snapshot, earlier = (reports) => reports.filter(({ type }) => type === "trade"), ...options } = {},
) {
  const { start, events, steps } = played(log, options);
  const answers = [...steps.slice(0, -1).map(({ reports }) => earlier(reports)), read(answer)];
  const difference = compareTrades(steps.at(-1).reports, answers.at(-1)) ?? { symptom: "false report", index: 0 };
  return brokenInvariants({ start, events, answers, snapshot: snapshot && read(snapshot)[0] }, difference);
}

const TWO = "sell a 5 10; sell b 5 10";

test.each([
  ["an overfill", `${TWO}; buy x 9 10`, "trade x a 6 10", ["neverOverfills"]],
  ["a trade past a limit", `${TWO}; buy x 1 10`, "trade x a 1 11", ["respectsLimitPrices"]],
  ["a jump of the queue", `${TWO}; buy x 1 10`, "trade x b 1 10", ["honoursPriority"]],
  ["one after a right trade", `${TWO}; sell c 1 10; buy x 6 10`, "trade x a 5 10; trade x c 1 10", ["honoursPriority"]],
  ["the aggressor's price", `${TWO}; buy x 1 11`, "trade x a 1 11", ["tradesAtTheRestingPrice"]],
  ["too small a fill", `${TWO}; buy x 9 10`, "trade x a 1 10; trade x b 5 10", []],
  ["a missing trade", `${TWO}; buy x 1 10`, "", []],
  [
    "a trade that the rules do not give",
    `sell a 5 10 aon; buy x 5 10 postOnly`,
    "trade x a 5 10",
    ["postOnlyNeverTakes"],
  ],
  ["a false report", `${TWO}; cancel z`, "held z", []],
  [
    "an overfill of a snapshot's order",
    "buy x 9 10",
    "trade x a 6 10",
    ["neverOverfills"],
    { snapshot: "book | a:5@10" },
  ],
  ["a right fill of it", "buy x 9 10", "trade x a 5 10", [], { snapshot: "book | a:5@10" }],
  [
    "a jump, which a snapshot leaves unjudged",
    `${TWO}; buy x 1 10`,
    "trade x b 1 10",
    [],
    { snapshot: "book p:1@9 |" },
  ],
  [
    "a crossed book",
    "sell a 5 10; buy x 1 10",
    "book x:1@10 | a:5@10",
    ["nothingMarketableRests"],
    { earlier: () => read("book | a:5@10") },
  ],
  [
    "a stop's trade with the order that elected it, which need not have rested first",
    "sell s 1 9 stopPrice=10; sell a 1 10; buy x 2 11",
    "trade x a 1 10; trade x s 1 10",
    [],
  ],
  [
    "its trade with another",
    "buy p 1 9; buy q 1 9; sell s 1 9 stopPrice=10; sell a 1 10; buy x 2 11",
    "trade x a 1 10; trade q s 1 9",
    ["honoursPriority"],
  ],
])("%s", (_, log, answer, names, options) => {
  expect(broken(log, answer, options).map(({ invariant }) => invariant)).toEqual(names);
});

test("each has its claim", () => {
  expect(broken(`${TWO}; buy x 9 10`, "trade x a 6 10")[0].claim).toBe("No order trades more than it has open.");
});
