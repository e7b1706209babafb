import { expect, test } from "vitest";
import { departuresIn, findingsIn } from "./views.js";

// An auction's trades are at one price, within every limit, and of the most volume. A log does not mark their end.

/** Sixty can trade, at any price from 10.05 to 10.07. The call ends on line 4. */
const CALL = "session queuing; sell a 100 10.05; buy p 60 10.07; @2 session rth";
const ALL = "trade p a 60 10.06";
const SHORT = "4 missing trade";

test.each([
  ["all of it", ALL, ""],
  ["all of it, late", `@9 ${ALL}`, ""],
  ["all of it, in two lines within a second", "@5 trade p a 30 10.06; @5.9 trade p a 30 10.06", ""],
  ["the second line a second later", "@5 trade p a 30 10.05; @6 trade p a 30 10.05", SHORT],
  ["the second line after another event", "trade p a 30 10.05; clock; trade p a 30 10.05", SHORT],
  ["the second line after a cancel", "trade p a 30 10.05; cancelled z; trade p a 30 10.05", SHORT],
  ["the second line after another report", "trade p a 30 10.06; held z; trade p a 30 10.06", ""],
  ["the only line after a cancel", `cancelled z; ${ALL}`, ""],
  ["nothing", "clock", SHORT],
  ["one too few", "trade p a 59 10.06", SHORT],
  ["with an unnamed seller", "trade p ? 60 10.06", ""],
  ["enough, but of unseen orders", "trade y z 60 10.06", SHORT],
  ["at two prices", "trade p a 20 10.05; trade p a 20 10.06; trade p a 20 10.06", "5 trade price"],
  ["at two prices, one of them an unseen buyer's", "trade p a 59 10.06; trade y a 1 10.05", "6 trade price"],
  ["past a limit, which explains a shortfall", "trade p a 50 10.08", "5 trade price"],
  ["more, of a hidden order", `${ALL}; trade y a 10 10.06`, ""],
  ["more, at a price that is neither the auction's nor the order's", `${ALL}; trade y a 10 10.07`, "6 trade price"],
  ["and a later order then takes the rest at its limit", `${ALL}; trade y a 10 10.05`, ""],
  ["and a second later one takes it at the auction's price", `${ALL}; @3 trade y a 10 10.06`, "6 trade price"],
  ["and two unseen orders then trade inside the spread", `${ALL}; trade y z 10 10.04`, ""],
  ["and two unseen orders trade more at its price", `${ALL}; trade y z 10 10.06`, ""],
  ["nothing, which is reported once", "@5 buy q 1 10.05; @7 sell b 1 10.06", SHORT],
])("in market data an auction trades %s", (_, then, found) => {
  expect(departuresIn("market-data", `${CALL}; ${then}; @20 clock`)).toBe(found);
});

test.each([
  ["an unseen order takes the best offer at once", "trade y b 10 10.06", "5 trade level"],
  ["hidden orders trade in the auction", "trade y z 10 10.07", ""],
  ["hidden orders trade a second later", "@3 trade y z 10 10.07", "5 trade level"],
  ["a hidden order takes a queued one in the auction", "trade y a 10 10.06", ""],
  ["a hidden order takes it a second later", "@3 trade y a 10 10.06", "5 trade price"],
  ["an unseen order takes it, and another takes the next", "trade y a 100 10.05; trade z b 1 10.06", ""],
])("after a call in which nothing is seen to cross, %s", (_, then, found) => {
  const call = "session queuing; sell a 100 10.05; sell b 100 10.06; @2 session rth";
  expect(departuresIn("market-data", `${call}; ${then}`)).toBe(found);
});

test.each([
  ["two queued orders", "buy q 5 10.05 displayQty=0", "trade q a 5 10.05", "7 trade price"],
  ["a stop that it elected", "buy q 5 10.09 stopPrice=10", "trade q a 5 10.05", ""],
  ["a market order and an unseen one", "buy q 5 market", "trade q z 5 10.04", ""],
])("a trade at a second price is the auction's only between %s", (_, order, then, found) => {
  expect(departuresIn("market-data", `${order}; ${CALL}; ${ALL}; ${then}`)).toBe(found);
});

test("who is paired with whom is not judged, but who is left out is", () => {
  const call = "session queuing; sell a 10 10.05; sell b 10 10.05; buy p 20 10.05; session rth";
  expect(departuresIn("market-data", `${call}; trade p b 10 10.05; trade p a 10 10.05`)).toBe("");
  expect(departuresIn("member", `${call}; trade p b 10 10.05; @2 cancel a`)).toBe("6 trade parties");
  expect(departuresIn("member", `${call}; trade p b 10 10.05; @1.5 trade p a 10 10.05`)).toBe("");
});

test.each([
  ["member", "price-time", "trade p a 1 10.06", ""],
  ["member", "price-time", "trade p a 1 10.06; trade p a 1 10.05", "6 trade price"],
  ["market-data", "bzx-options", "trade p a 1 10.06; trade p a 1 10.05", ""],
])("the %s view of %s asks for no volume", (view, rulebook, then, found) => {
  expect(departuresIn(view, `${CALL}; ${then}`, { rulebook })).toBe(found);
});

test.each([
  ["session queuing; session queuing", "4 extra trade"],
  ["session queuing; session closed", "4 extra trade"],
  ["session rth; session closed", ""],
  ["session rth; session rth", ""],
])("nothing trades during a call: %s", (sessions, found) => {
  expect(departuresIn("member", `sell a 9 10 tif=gtc; ${sessions}; trade ? a 1 10`)).toBe(found);
});

test("only the end of a call is an auction", () => {
  expect(departuresIn("market-data", "sell a 9 10; session rth; @1.5 trade ? a 1 11")).toBe("3 trade price");
});

test.each([
  [
    `${CALL}; trade p a 59 10.06`,
    { expected: "at least 60 trades", got: "59 trades, and the book stays crossed", earlier: [{}, {}] },
  ],
  [`${CALL}; trade p a 59 10.06; cancelled p`, { event: { line: 4, t: 2e9, text: "the auction ends" } }],
  [
    `${CALL}; trade y z 60 10.06`,
    { expected: "all that can trade does", got: "60 trades, and the book stays crossed" },
  ],
  [`${CALL}; trade ? ? 10 10.06`, { expected: "at least 60 trades", got: "10 trades", earlier: [] }],
  [
    `${CALL}; trade p a 30 10.06; trade p a 30 10.05`,
    { expected: "all of the auction's trades at 10.06", got: "p buys 30 from a @ 10.05", earlier: [] },
  ],
  ["session queuing; trade y z 1 10", { expected: "no trade until the auction ends", earlier: [] }],
])("a finding says what the auction owed: %s", (log, finding) => {
  expect(findingsIn("market-data", log)).toMatchObject([{ ...finding, clause: { id: "price-time.auction" } }]);
});
