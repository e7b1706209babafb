import { expect, test } from "vitest";
import { departuresIn, findingsIn } from "./views.js";
import { times } from "./words.js";

// A departure is marked, and not held against the engine, where the reference may be wrong.

const lastIn = (log, options) => findingsIn("full", log, options).findLast(({ kind }) => kind === "departure");
const doubtIn = (log, options) => lastIn(log, options).doubt?.line ?? null;

/** A buyer finds a seller at this price, and the log has no trade. */
const missedAt = (price) => `sell m 1 ${price}; buy n 1 ${price}`;
const UNCHANGED = "sell a 9 10; replace a qty=9";
const DEPARTED = "buy p 1 5; book |";
const MEMX = { rulebook: "memx" };

test.each([
  ["in the queue of a replace that changes nothing", `${UNCHANGED}; sell b 1 10; buy x 1 10; trade x b 1 10`, 2],
  ["about that order", `${UNCHANGED}; book |`, 2],
  ["at its price, between others", `sell b 1 10; ${UNCHANGED}; buy x 1 10`, 3],
  ["at another price", `${UNCHANGED}; ${missedAt(9)}`, null],
  ["beside a report at its price", `${UNCHANGED}; buy x 1 9; resting x qty=1 price=10`, null],
  ["after that order is cancelled", `${UNCHANGED}; cancel a; ${missedAt(10)}`, null],
  ["after another is", `sell b 1 10; ${UNCHANGED}; sell c 1 11; cancel c; buy x 1 10`, 3],
  ["after a bid like it has filled", `buy a 9 10; replace a qty=9; sell s 9 10; trade a s 9 10; ${missedAt(10)}`, null],
  [
    "after it is reduced and has filled",
    `${UNCHANGED}; replace a qty=1; buy x 1 10; trade x a 1 10; ${missedAt(10)}`,
    null,
  ],
  ["at the price that it has left", `${UNCHANGED}; replace a price=11; ${missedAt(10)}`, null],
  [
    "anywhere, once self-trade prevention comes",
    `${UNCHANGED}; buy q 1 5 account=k selfTrade=cancelBoth; ${missedAt(9)}`,
    2,
  ],
  ["or has come", `buy q 1 5 account=k selfTrade=cancelBoth; ${UNCHANGED}; ${missedAt(9)}`, 3],
  ["but not for that alone", `buy q 1 5 account=k selfTrade=cancelBoth; ${missedAt(9)}`, null],
  ["anywhere, on a venue", `${UNCHANGED}; ${missedAt(9)}`, 2, MEMX],
  ["from the first such clause", `${UNCHANGED}; replace a qty=9; ${missedAt(9)}`, 2, MEMX],
  ["anywhere, for a held stop", `buy s 1 20 stopPrice=20; replace s qty=1; ${missedAt(9)}`, 2],
  [
    "after any other unsettled clause",
    `buy z 1 market; sell w 1 market; cancel z; ${missedAt(20)}`,
    2,
    { params: { marketRemainder: "rest" } },
  ],
  ["after a snapshot of plain orders", `book p:1@5 | q:1@20/null; ${missedAt(9)}`, null],
  ["after a departure, between plain orders", `${DEPARTED}; ${missedAt(9)}`, null],
  ["after a departure and an away quote", `away 1 20; ${DEPARTED}; clock; ${missedAt(9)}`, 3, MEMX],
  [
    "after a departure, a close and a request for depth",
    `${DEPARTED}; session closed; session rth; depth; ${missedAt(9)}`,
    null,
  ],
  ["with an unknown party, while an order is set aside", `${DEPARTED}; sell m 1 9; buy n 1 9; trade n ? 1 8`, 2],
  ["or with none set aside", `sell a 1 9; buy b 1 9; trade b a 1 8; sell m 1 9; buy n 1 9; trade n ? 1 8`, null],
  ["about a special order that arrives", `${DEPARTED}; sell m 1 9; buy n 1 9 aon`, 2],
  ["or whose id a refused order has", `${DEPARTED}; sell m 9 9 displayQty=1; sell m 1 9; buy n 1 9`, 2],
  ["about a market order", `${DEPARTED}; sell m 1 9; buy n 1 market`, null],
  ["that may rest", `${DEPARTED}; sell m 1 9; buy n 1 market`, 2, { params: { marketRemainder: "rest" } }],
  [
    "and a GTC order beside it",
    `${DEPARTED}; sell m 1 9; buy n 1 9 tif=gtc`,
    null,
    { params: { marketRemainder: "rest" } },
  ],
  [
    "about a hidden GTD order and a FOK",
    `${DEPARTED}; sell m 1 9 displayQty=0 tif=gtd expireAt=9; buy n 1 9 tif=fok`,
    null,
  ],
  [
    "about a special order that has outlived a thousand others",
    `${DEPARTED}; sell m 9 9 displayQty=1; ${times(1010, (n) => `buy o${n} 1 5.001 aon`)}; buy n 1 9`,
    2,
  ],
  ["on a new day with no session event", "clock; @86400 clock; held z", 2, { rulebook: "bzx-options", isDated: true }],
  ["if the log has no dates", "clock; @86400 clock; held z", null, { rulebook: "bzx-options" }],
  ["or on the same day", "clock; @2 clock; held z", null, { rulebook: "bzx-options", isDated: true }],
  ["or with one", "clock; @86400 session closed; held z", null, { rulebook: "bzx-options", isDated: true }],
  ["or in a log that begins on a later day", "@86400 clock; held z", null, { rulebook: "bzx-options", isDated: true }],
])("a departure %s", (_, log, line, options) => {
  expect(doubtIn(log, options)).toBe(line);
});

test.each([
  ["sell s 9 10; replace s qty=9", /^the sources allow more than one answer \(common.replace-unchanged: \w/],
  ["book p:1@5 p:2@5/null |", /^the snapshot holds a reserve order, p, without its instructions$/],
  ["book | q:1@20/20.01", /^the snapshot holds a slid order, q, without/],
  ["book p:1@5/null q:1@5 |", /^plain limit orders would not rest as the snapshot has them \(bids p 1 @ 5.00/],
  [`${DEPARTED}; sell s 9 8 displayQty=1`, /may only follow from that/],
  ["clock; @86400 clock", /a new day begins with no session event/, { rulebook: "bzx-options", isDated: true }],
])("the doubt after %s says why", (log, reason, options) => {
  expect(lastIn(`${log}; cancel s; held s`, options).doubt.reason).toMatch(reason);
});

test.each([
  ["price-time", "", "2 missing trade"],
  ["memx", "", ""],
  ["memx", "; trade x a 1 10", ""],
  ["memx", "; sell a 1 11; book x:1@10 |", "4 missing order"],
])("on %s, what a Day order is owed on the next day%s", (rulebook, then, found) => {
  expect(departuresIn("full", `sell a 1 10; @86400 buy x 1 10${then}`, { rulebook, isDated: true })).toBe(found);
});

test("an auction that is in doubt is not blamed on its definition", () => {
  const call = "session queuing; sell a 9 10; buy p 9 11";
  expect(lastIn(`${call}; session rth; trade p a 9 11`).clause.id).toBe("price-time.auction-tie");
  expect(lastIn(`${call}; session rth; trade p a 8 10`).clause.id).toBe("price-time.auction");
  expect(lastIn(`${call}; session rth; trade p a 9 12`).clause.id).not.toBe("price-time.auction-tie");
  expect(lastIn("sell a 9 10; buy p 9 11; trade p a 9 11").clause.id).toBe("common.trade");
});
