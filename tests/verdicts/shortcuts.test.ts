import { expect, test } from "vitest";
import { shortcuts } from "../../src/compare/shortcuts.js";
import { played } from "./runs.js";
import { read, times } from "./words.js";

// The first events of a counterexample may be replaced by the orders that they leave, or by a quote at those prices.

const offered = (log, options) => Array.from(shortcuts(played(log, options)), ({ events }) => events);

test.each([
  ["buy a 9 10; sell b 2 10; @2 cancel z", ["buy a 7 10; @2 cancel z", "away 10 10.10; @2 cancel z"]],
  ["sell a 9 10; @1 replace a price=11; cancel z", ["@1 sell a 9 11; cancel z", "@1 away 10.90 11; cancel z"]],
  ["buy a 9 10; sell b 2 11; cancel z", ["away 10 11; cancel z"]],
  ["buy a 9 10; cancel a; cancel z", ["cancel z", "cancel z"]],
  ["buy a 9 10 displayQty=2; cancel y; cancel z", ["buy a 9 10 displayQty=2; cancel z", "away 10 10.10; cancel z"]],
  ["buy a 9 10; sell b 1 11 tif=gtc; cancel z", ["away 10 11; cancel z", "away 10 10.10; sell b 1 11"]],
  ["buy a 9 10; sell b 1 11 tif=gtc", []],
])("%s", (log, sequences) => {
  expect(offered(log)).toEqual(sequences.map((each) => read(each)));
});

test("an elected stop is sent as a limit order, and each id as its latest order", () => {
  const [first] = offered("buy s 5 9 tif=gtc; cancel s; buy s 3 10 stopPrice=10; sell a 1 10; buy b 1 10; cancel z");
  expect(first).toEqual(read("buy s 3 10; cancel z"));
});

test("a slid order is sent at the price at which it is displayed", () => {
  expect(offered("away 9 10; buy a 1 10; cancel z", { rulebook: "memx" })[0]).toEqual(read("buy a 1 9.99; cancel z"));
});

test("a long sequence has none, nor has one with symbols", () => {
  const counts = [16, 17].map((length) => offered(times(length, () => "cancel z")).length > 0);
  expect([...counts, offered("cancel z; cancel z symbol=X; cancel z")]).toEqual([true, false, []]);
});
