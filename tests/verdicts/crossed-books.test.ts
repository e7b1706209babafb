import { expect, test } from "vitest";
import { departuresIn, findingsIn, judged, skippedIn } from "./views.js";
import { times } from "./words.js";

// In market data the book does not stay crossed. "At once" means before the next order, and within a second.

const CROSSED = "sell a 100 10.05; @2 buy p 10 10.05";
const MISSED = "2 missing trade";

test.each([
  ["time passes", "@2.5 clock", MISSED],
  ["another order comes", "@2.5 buy q 1 9; cancel p", MISSED],
  ["another order comes at that instant, and then the trade", "buy q 1 9; trade p a 10 10.05", ""],
  ["it trades within a second", "@2.9 trade p a 10 10.05", ""],
  ["it trades after a second", "@3 trade p a 10 10.05", MISSED],
  ["an unnamed buyer trades, which is taken to be it", "@2.5 trade ? a 10 10.05", ""],
  ["an unnamed buyer trades only part of it", "@2.5 trade ? a 9 10.05", MISSED],
  ["an unnamed seller trades", "@2.5 trade p ? 10 10.05", ""],
  ["another buyer trades", "@2.5 trade q a 10 10.05; @2.6 cancel p", MISSED],
  ["another buyer trades, and it does too", "@2.5 trade q a 1 10.05; trade p a 10 10.05", ""],
  ["it takes a hidden order at a better price", "@2.5 trade p z 10 10.04", ""],
  ["an unseen order takes it at its own price", "@2.5 trade p z 10 10.05", MISSED],
  ["it is deleted", "@2.9 cancel p", ""],
  ["it is deleted, with a report", "@2.9 cancel p; cancelled p qty=10", ""],
  ["it is moved away", "@2.9 replace p price=10.04", ""],
  ["it is moved, and still crosses", "@2.5 replace p price=10.06", "3 missing trade"],
  ["it is moved away, and is then the best bid", "replace p price=10.04; @5 trade ? ? 1 10.03", "4 trade level"],
  ["the other order is deleted, and it is then the best bid", "cancel a; @5 trade ? ? 1 10.04", "4 trade level"],
  ["a row about it cannot be used", "lost p", ""],
  ["it is reported, and neither order is evidence again", "@4 buy q 1 10.05; @6 cancel q; sell b 1 10", MISSED],
])("an order crosses the book, and %s", (_, then, found) => {
  expect(departuresIn("market-data", `${CROSSED}; ${then}; @9 clock`)).toBe(found);
});

test.each([
  ["buy q 1 9; cancel p", MISSED],
  ["cancel p; buy q 1 9", ""],
  ["trade p a 10 10.05; buy q 1 9", ""],
  ["lost z; trade q a 1 10.05; cancel p", ""],
])("a log with no times moves on with its next order: %s", (then, found) => {
  expect(departuresIn("market-data", `@0 sell a 100 10.05; buy p 10 10.05; ${then}`)).toBe(found);
});

test.each([
  ["the later of two on its side", "buy q 5 10.05; trade ? a 5 10.05", MISSED],
  ["the earlier, once the later has filled", "buy q 5 10.05; trade ? a 5 10.05; trade ? a 10 10.05", ""],
])("an unnamed aggressor is %s", (_, then, found) => {
  expect(departuresIn("market-data", `${CROSSED}; ${then}; @9 clock`)).toBe(found);
});

test("an unnamed seller is not taken for a buy that crosses", () => {
  const log = `buy b 5 9; ${CROSSED}; trade b ? 10 9; @9 clock`;
  expect(departuresIn("market-data", log)).toBe("3 missing trade");
});

test.each([
  [CROSSED, { "order that crosses as the log ends": 1 }, ""],
  [`${CROSSED}; replace p qty=20 price=10.06`, { "order that crosses as the log ends": 1 }, ""],
  [`${CROSSED}; @2.5 replace a qty=50`, {}, MISSED],
  [`${CROSSED}; cancel p`, { "order that crosses and is deleted at once": 2 }, ""],
  [`${CROSSED}; trade p a 4 10.05; cancel p`, {}, ""],
  ["sell a 100 10.05; cancel a", {}, ""],
])("what cannot be judged is counted: %s", (log, skipped, found) => {
  expect([skippedIn("market-data", log), departuresIn("market-data", log)]).toEqual([skipped, found]);
});

test.each([
  [100, ""],
  [101, MISSED],
])("of %i orders that cross at one instant, a hundred may wait", (count, found) => {
  expect(departuresIn("market-data", `sell a 100 10.05; ${times(count, (n) => `buy p${n} 1 10.05`)}`)).toBe(found);
});

test("a finding names the first order that was reached, and shows all of them", () => {
  const log = "sell a 7 10.05; sell b 8 10.04; sell c 9 10.06; @2 buy p 10 10.05; @9 clock";
  expect(findingsIn("market-data", log)).toMatchObject([
    {
      line: 4,
      clause: { id: "common.trade-match" },
      event: { text: "buy p 10 @ 10.05" },
      expected: "p (10 @ 10.05) trades with b (8 @ 10.04)",
      got: "no trade, and the book stays crossed",
      earlier: [{ line: 1 }, { line: 2 }],
      notes: [],
    },
  ]);
});

test("an order is counted as compared only if the other side has a quote", () => {
  expect(judged("market-data", "sell a 1 11; sell b 1 12; buy p 1 10").quotesCompared).toBe(1);
});

test.each([
  ["an order that has expired", "sell a 1 10 tif=gtd expireAt=2; @2 buy p 1 10", ""],
  ["one that has not", "sell a 1 10 tif=gtd expireAt=3; @2 buy p 1 10", MISSED],
  ["a market order", "sell a 1 10; @2 buy p 1 market", ""],
  ["an order that is not displayed", "sell a 1 10 displayQty=0; @2 buy p 1 10", ""],
])("the book is crossed only by what is displayed: %s", (_, log, found) => {
  expect(departuresIn("market-data", `${log}; @9 clock`)).toBe(found);
});

test("a member's orders may cross each other", () => {
  expect(departuresIn("member", `${CROSSED}; @9 clock`)).toBe("");
});
