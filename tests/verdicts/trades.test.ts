import { expect, test } from "vitest";
import { compareTrades } from "../../src/compare/compare-trades.js";
import { trade } from "./short.js";

const [AB, AC] = [trade("a", "b", 5, 10, { rule: "common.trade" }), trade("a", "c", 3, 10, { rule: "common.trade" })];
const ACK = { type: "resting", id: "a" };
const pooled = (...terms) => trade(...terms, { rule: "common.pro-rata" });

test.each([
  ["none", [ACK], [ACK]],
  ["split into prints", [AB], [trade("a", "b", 2, 10), ACK, trade("a", "b", 3, 10)]],
  ["merged", [trade("a", "b", 2, 10), trade("a", "b", 3, 10)], [AB]],
  ["shared in another order", [pooled("a", "b", 5, 10), pooled("a", "c", 3, 10)], [AC, AB]],
  [
    "pooled at one price, and in order at the next",
    [pooled("a", "b", 5, 10), pooled("a", "c", 3, 10), trade("a", "d", 1, 11)],
    [AC, AB, trade("a", "d", 1, 11)],
  ],
  ["pooled if any at that price is", [AB, pooled("a", "c", 3, 10)], [AC, AB]],
])("the same trades agree: %s", (_, expected, given) => {
  expect(compareTrades(expected, given)).toBeUndefined();
});

test.each([
  ["missing trade", [ACK, AB], [], { got: "no trade", ids: ["a", "b"], rule: "common.trade", expectedIndex: 1 }],
  ["missing trade", [AB, AC], [AB], { got: "no further trade", ids: ["a", "c"], index: undefined }],
  ["extra trade", [], [ACK, AB], { expected: "no trade", index: 1, rule: undefined }],
  ["extra trade", [AB], [AB, AC], { expected: "no further trade", index: 1 }],
  ["trade parties", [AB, AC], [AC, AB], { ids: ["b", "c", "a"], index: 0, expectedIndex: 0 }],
  ["trade parties", [AB], [trade("z", "b", 5, 10)], { ids: ["a", "z", "b"] }],
  ["trade level", [AB], [trade("a", "c", 5, 11)], {}],
  ["trade price", [AB], [trade("a", "b", 5, 11)], { ids: ["a", "b"] }],
  [
    "trade size",
    [AB],
    [trade("a", "b", 4, 10)],
    { expected: expect.stringContaining("5"), got: expect.stringContaining("4") },
  ],
  ["trade size", [AB], [trade("a", "b", 2, 10), trade("a", "b", 3, 11)], {}],
  ["trade size", [AB, AC], [trade("a", "b", 2, 10), AC, trade("a", "b", 3, 10)], {}],
  ["trade price", [pooled("a", "b", 5, 10)], [trade("a", "b", 5, 11)], {}],
  ["missing trade", [pooled("a", "b", 5, 10)], [], {}],
  [
    "trade parties",
    [pooled("a", "b", 5, 10), trade("a", "c", 1, 11), trade("a", "d", 1, 11)],
    [AB, trade("a", "d", 1, 11)],
    {},
  ],
  [
    "impossible number",
    [AC, AB],
    [AB, trade("a", "b", 0, 10)],
    { index: 1, ids: ["a", "b"], expected: expect.stringContaining("5") },
  ],
  [
    "impossible number",
    [AB],
    [{ ...AB, flaw: "a price of NaN" }],
    { rule: "common.trade", got: expect.stringContaining("NaN") },
  ],
  [
    "impossible number",
    [AB, trade("z", "c", 1, 10)],
    [{ ...ACK, flaw: "x" }, trade("a", "c", -1, 10)],
    { expected: "no such trade", index: 1 },
  ],
])("%s is told apart", (symptom, expected, given, details) => {
  expect(compareTrades(expected, given)).toMatchObject({ symptom, ...details });
});

test("a pool that is shared wrongly gives each order's total", () => {
  const expected = [trade("a", "d", 1, 10), pooled("a", "b", 5, 10), pooled("a", "c", 3, 10)];
  const given = [trade("a", "d", 1, 10), trade("a", "e", 3, 10), trade("a", "b", 4, 10)];
  expect(compareTrades(expected, given)).toEqual({
    symptom: "allocation",
    expected: "a buys 9, b sells 5, c sells 3, e sells 0 in all @ 10.00",
    got: "a buys 8, b sells 4, c sells 0, e sells 3 in all @ 10.00",
    ids: ["a", "b", "c", "e"],
    rule: "common.pro-rata",
    index: 0,
  });
  expect(
    compareTrades([pooled("a", "b", 5, 10), pooled("a", "c", 3, 10)], [trade("a", "c", 4, 10), trade("a", "b", 4, 10)])
      .index,
  ).toBe(1);
});

test("of many wrong totals, six are shown", () => {
  const sells = (qty) => [..."bcdefghi"].map((id) => pooled("a", id, qty, 10));
  expect(compareTrades(sells(1), sells(2)).got.split(", ")).toHaveLength(6);
});
