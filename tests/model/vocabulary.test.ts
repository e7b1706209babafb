import { expect, test } from "vitest";
import { ALL_MARKS } from "../../spec/model/clause.js";
import { depthOf } from "../../spec/model/depth.js";
import { declares, featuresOf } from "../../spec/model/features.js";
import { ORDER_FIELDS } from "../../spec/model/instructions.js";
import { isWorthRemembering, memoised } from "../../spec/model/memoised.js";
import { kindOf, parametersOf, requireCompatible, requireValues } from "../../spec/model/parameters.js";
import { priceTextOrNull, readPrice } from "../../spec/model/price-text.js";
import { isScaled, quantityText, readQuantity, writeQuantity } from "../../spec/model/quantity.js";
import { isOrderReport } from "../../spec/model/reports.js";

const OF_THE_FIRST_RELEASE =
  "market ioc fok gtc gtd cancel reduce replace reuseId hidden reserve postOnly selfTrade stop away dLimit iso short bands alo cancelIfRepriced close bulk sessions validation book";

test("a hello with no features declares those of the first release, and none since", () => {
  expect(OF_THE_FIRST_RELEASE.split(" ").filter((name) => !declares(null, name))).toEqual([]);
  expect(["depth", "symbols", "peg", "minQty", "aon", "auction"].filter((name) => declares(null, name))).toEqual([]);
});

test.each([
  [["replace"], "reduce", true],
  [["reduce"], "replace", false],
  [["cancel"], "reduce", false],
  [["replace", "validation"], "ioc", false],
  [["validation"], "offTick", true],
  [["duplicateId"], "offTick", false],
  [["duplicateId", "offTick", "badInstructions"], "validation", true],
  [["duplicateId", "offTick", "badInstructions"], "ioc", false],
  [["duplicateId", "offTick"], "validation", false],
])("%s declares %s: %s", (list, feature, answer) => {
  expect(declares(list, feature)).toBe(answer);
});

const order = (terms) => ({ type: "order", price: 1, ...terms });
const session = (phase, more) => ({ type: "session", phase, ...more });
const offering = (...features) => ({ features, instructions: { retail: {} } });

test.each([
  [order({ price: undefined }), ["market"]],
  [order({ price: undefined, peg: "midpoint" }), ["peg"]],
  [order({ pegOffset: 1 }), ["peg"]],
  [order({ minQtyMethod: "composite" }), ["minQty"]],
  [order({ discretion: 1, qdp: true }), ["discretion", "qdp"]],
  [order({ selfTrade: "cancelBoth" }), ["selfTrade"]],
  [order({ selfTrade: "cancelSmallest" }), ["antiInternalization"]],
  [order({ selfTrade: "decrement" }), ["antiInternalization"]],
  [order({ account: "x" }), ["antiInternalization"], offering("antiInternalization")],
  [order({ retail: 0 }), ["retail"], offering()],
  [order({ retail: false }), [], offering()],
  [order(), [], offering()],
  [session("closed"), ["sessions"]],
  [session("closed"), ["dayExpiry"], offering("ioc", "dayExpiry")],
  [session("queuing"), ["auction"], offering("auction")],
  [session("rth"), [], offering("auction")],
  [session("rth", { closeAt: 1 }), ["sessions"], offering("auction")],
  [session("rth", { collar: {} }), ["sessions"], offering("auction")],
  [{ type: "depth" }, ["depth"]],
])("an event calls for its features", (event, features, rulebook) => {
  expect(featuresOf(event, rulebook)).toEqual(features);
});

test("the lists that readers go by are whole", () => {
  expect(ALL_MARKS).toEqual(["definition", "filing", "spec", "reading"]);
  expect(Object.values(ORDER_FIELDS)).toEqual(Array(27).fill(true));
  expect(["trade", "held", "book", "depth"].filter((type) => isOrderReport({ type }))).toEqual(["trade", "held"]);
});

test("depth goes by display price, though rows come by working price", () => {
  const rows = (...prices) => prices.map((displayPrice) => ({ qty: 1, displayPrice }));
  const levels = (...pairs) => pairs.map(([price, qty]) => ({ price, qty }));
  expect(depthOf({ bids: rows(8, null, 10, 9, 10, 8), asks: rows(12, 11, 13) })).toEqual({
    bids: levels([10, 2], [9, 1], [8, 2]),
    asks: levels([11, 1], [12, 1], [13, 1]),
  });
});

const VENUE = {
  id: "v",
  defaults: { side: "a", wait: 2, floor: 1, roundLot: 1 },
  parameters: { side: { choices: ["a", "b"] }, wait: { range: [1, 3] }, floor: {} },
};

test("a parameter's kind follows from its declaration", () => {
  expect(Object.values(parametersOf(VENUE)).map(kindOf)).toEqual(["choice", "whole", "price", "whole"]);
  expect(kindOf({ kind: "time", range: [0, 1] })).toBe("time");
});

test("a value must be one of its own rulebook's", () => {
  for (const params of [{ side: "b", wait: 1, floor: 99 }, { wait: 3 }, { wait: "0" }]) requireValues(VENUE, params);
  expect(() => requireValues(VENUE, { wait: 2, side: "c" })).toThrow("params.side: v takes a, b, not c");
  for (const wait of [0, 4]) expect(() => requireValues(VENUE, { wait })).toThrow(`v takes 1 to 3, not ${wait}`);
});

test("two venues may share a name only for one kind of value", () => {
  const other = (instructions) => ({ id: "w", defaults: {}, instructions });
  requireCompatible(other({ side: { choices: [true] }, toString: { range: [1, 2] } }), VENUE);
  expect(() => requireCompatible(VENUE, other({ side: { range: [1, 2] } }))).toThrow(
    '"side" is a different kind of value on w',
  );
  expect(() => requireCompatible(other({ wait: { choices: [] } }), VENUE)).toThrow("on v");
});

test.each([
  [25, undefined, "25", 25],
  [25, "1", "25", 25],
  [25, "100", "2500", 2500],
  [25, "0.01", "0.25", "0.25"],
])("%i steps of %s are written exactly, and read back", (steps, step, text, written) => {
  expect([quantityText(steps, step), writeQuantity(steps, step)]).toEqual([text, written]);
  expect(readQuantity(written, step ?? "1")).toBe(steps);
  expect(isScaled(step)).toBe(text !== "25");
});

test("a quantity is any decimal that is a whole count of steps", () => {
  const texts = ["12.", ".25", "12.25", "1E+1", "25e-2", "1e010", "0.250000000000000"];
  expect(texts.map((text) => readQuantity(text, "0.25"))).toEqual([48, 1, 49, 40, 1, 4e10, 1]);
  for (const text of ["0.3", "-1", "1x", "0x10", "1e1000", ""])
    expect(() => readQuantity(text, "0.25")).toThrow("multiple of the quantity step, 0.25");
});

test("a price is read alike whether or not it is remembered", () => {
  expect(["10.05", "10.050000000000"].map(readPrice)).toEqual([1_005_000_000, 1_005_000_000]);
  expect([null, 1_005_000_000].map(priceTextOrNull)).toEqual([null, "10.05"]);
  expect([1 / 3, "x".repeat(12), "x".repeat(13)].map(isWorthRemembering)).toEqual([true, true, false]);
});

test("50,000 answers are remembered, and no more", () => {
  let computed = 0;
  const double = memoised((n) => {
    computed++;
    return 2 * n;
  });
  for (let n = 0; n < 50_000; n++) double(n);
  expect([double(1), computed]).toEqual([2, 50_000]);
  expect([double(-1), double(1), computed]).toEqual([-2, 2, 50_002]);
});
