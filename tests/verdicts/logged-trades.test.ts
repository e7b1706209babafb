import { expect, test } from "vitest";
import { clauseOfAuction, inWantedPairs } from "../../src/commands/audit/full/auction.js";
import { inWantedOrder, lateTrades, NOBODY, withParties } from "../../src/commands/audit/full/parties.js";
import { UNKNOWN_PARTY } from "../../src/protocol/given.js";
import { findRulebook } from "../../src/registry.js";
import { $, buy, cancel, clock, sell, trade } from "./short.js";

// A log may say less of its trades than an engine must, and say it later or in another order.

/** "x a 3 10" is a trade, with ? for an unknown party and perhaps a time. Any other word is an acknowledgement. */
function reportOf(words) {
  const [buyer, seller, qty, price, t] = words.split(" ").map((word) => (word === "?" ? UNKNOWN_PARTY : word));
  return qty ? trade(buyer, seller, Number(qty), price, t && { t: Number(t) }) : { type: "resting", id: words };
}
const reports = (list) => list.map(reportOf);
const lines = (list) => list.map((words, line) => ({ line, report: reportOf(words) }));
const wordsOf = (found) =>
  found.map(({ report: { id, buy, sell, qty, price } }) => id ?? `${buy} ${sell} ${qty} ${price / $(1)}`);

const SWEEP = ["x a 3 10", "ack", "x b 2 10", "x c 1 11"];
const X = buy("x", 9, 11);

test.each([
  ["one line for two fills", ["x ? 5 10", "ack", "? ? 1 11"], SWEEP],
  ["two lines for one", ["? a 1 10", "x ? 2 10"], ["x a 1 10", "x a 2 10"]],
  ["a named fill that is used up", ["x a 3 10", "x ? 2 10"], ["x a 3 10", "x b 2 10"]],
  ["one party", ["? b 2 10"], ["x b 2 10"]],
  ["too much, which goes to the last", ["x ? 6 10"], ["x a 3 10", "x b 2 10", "x b 1 10"]],
  ["another price, which goes to the first that may be it", ["? c 1 12", "x ? 1 12"], ["x c 1 12", "x a 1 12"]],
  ["a named fill at another price, which uses up nothing", ["x a 3 12", "x ? 1 10"], ["x a 3 12", "x a 1 10"]],
  [
    "another price, after a fill that is used up",
    ["x b 2 10", "x a 3 10", "x ? 1 12"],
    ["x b 2 10", "x a 3 10", "x c 1 12"],
  ],
  ["a later fill that is used up", ["x b 2 10", "x ? 4 10"], ["x b 2 10", "x a 3 10", "x a 1 10"]],
  ["a named seller", ["? b 1 10", "? a 1 10"], ["x b 1 10", "x a 1 10"]],
  ["a line that says more, in its turn", ["? ? 3 10", "x ? 2 10"], ["x a 3 10", "x b 2 10"]],
  ["another party", ["y ? 1 10"], ["y a 1 10"]],
  ["nothing", ["x ? 0 10"], ["x a 0 10"]],
  ["sizes in another order", ["x ? 2 10", "x ? 3 10"], ["x b 2 10", "x a 3 10"], true],
  ["or in that order", ["x ? 2 10", "x ? 3 10"], ["x a 2 10", "x a 1 10", "x b 2 10"]],
  ["a line that says more", ["? ? 1 10", "x a 3 10"], ["x b 1 10", "x a 3 10"], true],
])("unknown parties are the reference's: %s", (_, given, named, unordered = false) => {
  expect(wordsOf(withParties(lines(given), X, reports(SWEEP), unordered)).toSorted()).toEqual(named.toSorted());
});

test("a trade that the rules do not give is the arriving order's, with nobody", () => {
  const partiesUnder = (event) => wordsOf(withParties(lines(["? ? 1 10"]), event, [], false));
  expect([X, sell("s", 1, 10), cancel("x")].flatMap(partiesUnder)).toEqual([
    `x ${NOBODY} 1 10`,
    `${NOBODY} s 1 10`,
    `${NOBODY} ${NOBODY} 1 10`,
  ]);
});

test.each([
  [["ack"], SWEEP, ["ack"]],
  [["first", "x c 1 11", "ack", "x b 2 10", "x a 3 10"], SWEEP, ["first", "x a 3 10", "x b 2 10", "x c 1 11", "ack"]],
  [
    ["x b 1 10", "x a 3 10"],
    ["x a 1 10", "x b 1 10", "x a 2 10"],
    ["x a 1 10", "x b 1 10", "x a 2 10"],
  ],
  [
    ["x b 1 10", "x a 4 10"],
    ["x a 1 10", "x b 1 10", "x a 2 10"],
    ["x a 1 10", "x b 1 10", "x a 2 10", "x a 1 10"],
  ],
  [["x z 1 10", "x b 2 10", "x a 4 10"], SWEEP, ["x a 3 10", "x a 1 10", "x b 2 10", "x z 1 10"]],
  [
    ["x a 1 11", "x a 1 10"],
    ["x a 1 10", "x a 1 11"],
    ["x a 1 10", "x a 1 11"],
  ],
  [["x a 1 12", "x a 2 13"], SWEEP, ["x a 1 12", "x a 2 13"]],
])("fills that come in no order are put in the reference's", (given, wanted, sorted) => {
  expect(wordsOf(inWantedOrder(lines(given), reports(wanted)))).toEqual(sorted);
});

test.each([
  ["stamped before the next event", clock(9), ["x a 3 10 5", "ack", "x b 2 10 8"], ["x a 3 10", "x b 2 10"]],
  ["no more than is owed", clock(9), ["x a 6 10 5", "x b 2 10 5"], ["x a 6 10"]],
  ["not stamped at the next event", clock(9), ["x a 3 10 9"], []],
  ["not without a stamp", clock(9), ["x a 3 10"], []],
  ["not of other orders", clock(9), ["y z 3 10 5"], []],
  ["of this order, with any other", clock(9), ["x z 3 10 5"], ["x z 3 10"]],
  ["with an unknown party", clock(9), ["? b 2 10 5"], [" b 2 10"]],
  ["of a later order that it is stamped before", { ...sell("b", 1, 10), t: 9 }, ["x b 2 10 5"], ["x b 2 10"]],
  ["at one instant", { ...sell("s", 1, 10), t: 5 }, ["x a 3 10 5", "x s 1 10 5", "x ? 2 10 5"], ["x a 3 10"]],
  ["not of a later buy", { ...buy("y", 1, 10), t: 5 }, ["y x 1 10 5"], []],
])("a late trade is this event's: %s", (_, event, given, taken) => {
  const later = { event, reports: lines(given) };
  expect(wordsOf(lateTrades({ event: { ...X, t: 5 } }, [], reports(SWEEP), () => [later]))).toEqual(taken);
  expect(later.reports).toHaveLength(given.length - taken.length);
});

test("no later line is looked at once all the trades are there", () => {
  expect(lateTrades({ event: X }, lines(SWEEP), reports(SWEEP), () => expect.fail())).toEqual([]);
});

const CROSS = ["x a 3 10", "y b 2 10"];

test.each([
  [
    ["first", "y a 2 10", "ack", "x a 1 10", "x b 2 10"],
    ["first", ...CROSS, "ack"],
  ],
  [["x a 3 10", "y a 2 10"]],
  [["x a 3 10", "x b 2 10"]],
  [["x a 3 11", "y b 2 11"]],
  [[...CROSS, "x b 0 10"]],
  [["ack"]],
])("an auction's pairs are the reference's only if each order's total is", (given, paired = given) => {
  expect(wordsOf(inWantedPairs(lines(given), reports(CROSS)))).toEqual(paired);
});

test.each([
  [["x a 5 11"], "price-time.auction-tie"],
  [["x a 4 10"], "price-time.auction"],
  [["x a 3 10", "y b 2 11"], "price-time.auction"],
  [["x b 5 10"], undefined],
  [["x a 5 11"], undefined, { keepsLimits: false }],
  [["x a 5 11"], undefined, { rulebook: "bzx-options" }],
  [["x a 5 11"], undefined, { wanted: [] }],
  [["x a 5 11"], undefined, { wanted: [...reports(CROSS), trade("z", "c", 1, 12, { rule: "common.trade" })] }],
])("an auction's price and volume show its clause", (given, clause, other = {}) => {
  const { rulebook = "price-time", keepsLimits = true, wanted = reports(CROSS) } = other;
  expect(clauseOfAuction(findRulebook(rulebook), lines(["ack", ...given]), wanted, keepsLimits)).toBe(clause);
});
