import { expect, test } from "vitest";
import { compareBooks } from "../../src/compare/compare-books.js";
import { compareDepth } from "../../src/compare/compare-depth.js";
import { $, row } from "./short.js";

const [A, B, C] = [row("a", 5, 10), row("b", 3, 10), row("c", 1, 9)];
const RESERVE = row("a", 20, 10, null);
const onBids = (bids) => ({ bids, asks: [] });
const levels = (...pairs) => pairs.map(([qty, price]) => ({ qty, price: $(price) }));

test("a row need not give its display price", () => {
  expect(compareBooks(onBids([A, RESERVE]), onBids([A, { ...RESERVE, displayPrice: undefined }]))).toBeUndefined();
});

test.each([
  ["missing order", [A, B], [B], ["a"]],
  ["missing order", [A, B], [A], ["b"]],
  ["extra order", [A], [A, B], ["b"]],
  ["extra order", [A], [B, A], ["b"]],
  ["queue order", [A, B], [B, A], ["a", "b"]],
  ["queue order", [A, RESERVE], [RESERVE, A], ["a"]],
  ["queue order", [RESERVE, A], [A, RESERVE], ["a"]],
  ["price order", [A, C], [C, A], ["a", "c"]],
  ["order price", [A], [row("a", 5, 11, 10)], ["a"]],
  ["order price", [A], [row("a", 5, 10, null)], ["a"]],
  ["order price", [A, RESERVE], [A, row("a", 20, 9, null)], ["a"]],
  ["order size", [A], [row("a", 4, 10)], ["a"]],
  ["order size", [A, RESERVE], [A], ["a"]],
  ["impossible number", [A, RESERVE], [A, { ...RESERVE, flaw: "a quantity of NaN" }], ["a"]],
])("%s is told apart, on either side", (symptom, wanted, got, ids) => {
  expect(compareBooks(onBids(wanted), onBids(got))).toMatchObject({
    symptom,
    ids,
    expected: expect.stringMatching(/^bids /),
  });
  expect(compareBooks({ bids: [], asks: wanted }, { bids: [], asks: got })).toMatchObject({
    symptom,
    got: expect.stringMatching(/^asks /),
  });
});

test.each([
  [0, 4, /^bids o0 [^,]*, o1 [^,]*, o2 [^,]*, o3 [^,]*$/],
  [2, 9, /^bids o0 .*, o3 [^,]*, …$/],
  [3, 9, /^bids …, o2 .*, o5 [^,]*, …$/],
  [6, 9, /^bids …, o5 .*, o8 [^,]*$/],
])("a difference at row %i of %i is shown among four rows", (at, length, words) => {
  const rows = Array.from({ length }, (_, n) => row(`o${n}`, 1, 10));
  expect(compareBooks(onBids(rows), onBids(rows.with(at, { ...rows[at], qty: 2 }))).expected).toMatch(words);
});

test("an empty side is said to be so", () => {
  expect(compareBooks(onBids([A]), onBids([])).got).toBe("no bids");
  expect(compareDepth(onBids([A]), onBids([])).got).toBe("a depth of no bids");
});

const BOOK = { bids: [A, B, RESERVE, C, row("d", 1, 8), row("e", 1, 7)], asks: [row("s", 2, 11)] };
const DEPTH = { bids: levels([8, 10], [1, 9], [1, 8], [1, 7]), asks: levels([2, 11]) };
const withBid = (at, level) => ({ ...DEPTH, bids: DEPTH.bids.with(at, { ...DEPTH.bids[at], ...level }) });

test("depth leaves out what is not displayed", () => {
  expect(compareDepth(BOOK, DEPTH)).toBeUndefined();
});

test.each([
  [withBid(0, { qty: 28 }), ["a", "b"], "bids 28 @ 10.00, 1 @ 9.00, 1 @ 8.00, …"],
  [withBid(2, { price: $(7) }), ["d", "e"], "bids …, 1 @ 9.00, 1 @ 7.00, 1 @ 7.00"],
  [withBid(3, { flaw: "a price of NaN" }), ["e"], "bids …, 1 @ 8.00, a price of NaN"],
  [{ ...DEPTH, bids: DEPTH.bids.slice(0, 3) }, ["e"], "bids …, 1 @ 8.00"],
  [{ ...DEPTH, asks: levels([2, 11], [1, 12]) }, [], "asks 2 @ 11.00, 1 @ 12.00"],
])("a wrong level is found, with its orders", (given, ids, words) => {
  expect(compareDepth(BOOK, given)).toMatchObject({ symptom: "level size", ids, got: `a depth of ${words}` });
});
