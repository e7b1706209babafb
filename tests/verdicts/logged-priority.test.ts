import { describe, expect, test } from "vitest";
import { departuresIn, findingsIn, judged } from "./views.js";
import { times } from "./words.js";

// Outside the full view, a trade departs from priority only if an order that the log shows was certainly ahead of it.

const [A, B, C] = ["a", "b", "c"].map((id) => `sell ${id} 100 10.05`);
const hit = (id, qty = 10, buyer = "?") => `trade ${buyer} ${id} ${qty} 10.05`;
const params = (params) => ({ params });
const UNORDERED = { unorderedFills: true };
const MERGED = { mergedByTime: true };
const MEMX = { rulebook: "memx" };

describe.each(["market-data", "member"])("%s", (view) => {
  test.each([
    ["an order behind may not trade first", `${A}; ${B}; ${hit("b")}`, "3 trade parties"],
    ["nor may a bid", "buy p 9 10; buy q 9 10; trade q ? 1 10", "3 trade parties"],
    ["a worse price is no evidence", `sell a 100 10.06; ${B}; ${hit("b")}`, ""],
    ["a later order at a better price is", `${B}; sell a 100 10.04; ${hit("b")}`, "3 trade level"],
    ["even under pro-rata", `${B}; sell a 100 10.04; ${hit("b")}`, "3 trade level", params({ allocation: "pro-rata" })],
    ["a GTD order is", `${A} tif=gtd expireAt=9; ${B}; ${hit("b")}`, "3 trade parties"],
    ["an expired order hides none behind it", `${A} tif=gtd expireAt=2; ${B}; ${C}; @2 ${hit("c")}`, "4 trade parties"],
    ["a reserve order is, until it trades", `${A} displayQty=9; ${B}; ${hit("b")}`, "3 trade parties"],
    ["it may keep its place when it has", `${A} displayQty=9; ${B}; ${hit("a")}; ${hit("a")}`, ""],
    ["and is ahead of what comes after that", `${A} displayQty=9; ${hit("a")}; ${B}; ${hit("b")}`, "4 trade parties"],
    ["a hidden order is none after a replace", `${A} displayQty=0; replace a qty=100; ${B}; ${hit("b")}`, ""],
    ["an order with one instruction too many is none", `${A} tif=gtc displayQty=0; ${B}; ${hit("b")}`, ""],
    ["an order with discretion may trade out of turn", `${A}; ${B} discretion=1; ${hit("b")}`, ""],
    ["so may an all-or-none order", `${A}; ${B} aon; ${hit("b", 100)}`, ""],
    ["a wrong price is not also a jump", `${A}; ${B}; trade ? b 1 10; ${hit("b")}`, "3 trade price"],
    ["a wrong size is not also a jump", `${A}; ${B}; ${hit("b", 0)}`, "3 impossible number"],
    [
      "a passed order is no evidence after an increase",
      `${A}; ${B}; ${hit("b")}; replace a qty=200; ${C}; cancel b; ${hit("c")}`,
      "3 trade parties",
    ],
    [
      "but is at a new price",
      `${A}; ${B}; ${hit("b")}; replace a price=10.04; ${hit("b")}`,
      "3 trade parties, 5 trade level",
    ],
    ["an order that was unsure stays so at a new price", `${A}; lost a; replace a price=10.04; ${B}; ${hit("b")}`, ""],
    ["a lost row leaves its order out", `${A}; ${B}; lost a; ${hit("b")}`, ""],
    ["and no other", `${A}; ${B}; lost z; ${hit("b")}`, "4 trade parties"],
    [
      "an order that is said to rest at its limit is evidence",
      `${A}; resting a price=10.05; ${B}; ${hit("b")}`,
      "4 trade parties",
    ],
    ["one that rests elsewhere is not", `${A}; resting a price=10.06; ${B}; ${hit("b")}`, ""],
    ["nor is it after an increase", `${A}; resting a price=10.06; replace a qty=200; ${B}; ${hit("b")}`, ""],
    ["nor one that is not displayed", `${A}; resting a price=10.05 displayPrice=null; ${B}; ${hit("b")}`, ""],
    ["nor one that is held", `${A}; held a; ${B}; ${hit("b")}`, ""],
    ["a book says nothing of any order", `${A}; book | a:100@10.05; ${B}; ${hit("b")}`, "4 trade parties"],
    ["an increase is ahead of what comes after it", `${A}; replace a qty=200; ${B}; ${hit("b")}`, "4 trade parties"],
    [
      "a smaller size at a new price goes to the back",
      `sell a 100 10.06; ${B}; replace a qty=50 price=10.05; ${hit("a")}`,
      "4 trade parties",
    ],
    [
      "so does the same size",
      `sell a 100 10.06; ${B}; replace a price=10.05; ${hit("a")}`,
      "4 trade parties",
      params({ sliceTopsUp: true }),
    ],
    ["a snapshot's rows are in priority order", `book | a:100@10.05 b:100@10.05; ${hit("b")}`, "2 trade parties"],
    ["a night shorter than four hours ends nothing", `@72001 ${A}; @86400 ${B}; ${hit("b")}`, "3 trade parties"],
    ["one of four hours ends Day orders", `@72000 ${A}; @86400 ${B}; ${hit("b")}`, ""],
    ["a quiet afternoon does not", `${A}; @72000 ${B}; ${hit("b")}`, "3 trade parties"],
    ["on a venue, midnight does", `@86399 ${A}; @86400 ${B}; ${hit("b")}`, "", MEMX],
    ["an opening does not", `${A}; session rth; ${B}; ${hit("b")}`, "4 trade parties"],
    ["where orders slide, a jump is in doubt", `${A}; ${B}; ${hit("b")}`, "3 trade parties?", MEMX],
    ["fills in no order are judged together", `${A}; ${B}; ${hit("b")}; ${hit("a", 100)}`, "", UNORDERED],
    ["and still judged", `${A}; ${B}; ${hit("b")}; ${hit("a", 90)}`, "3 trade parties", UNORDERED],
    ["up to the next event", `${A}; ${B}; ${hit("b")}; cancel a`, "3 trade parties", UNORDERED],
    ["or the next instant", `${A}; ${B}; ${hit("b")}; @2 ${hit("a", 100)}`, "3 trade parties", UNORDERED],
    ["but past a lost row", `${A}; ${B}; ${hit("b")}; lost z; ${hit("a", 100)}`, "", UNORDERED],
    [
      "a reserve that has since traded is no evidence",
      `sell a 100 10.04 displayQty=1; ${B}; ${hit("b")}; trade ? a 1 10.04`,
      "",
      UNORDERED,
    ],
    ["merged by time, a jump is still found", `${A}; ${B}; @2 ${hit("b")}`, "3 trade parties", MERGED],
    ["even at the instant of both orders", `${A}; ${B}; ${hit("b")}`, "3 trade parties", MERGED],
    ["and once", `${A}; ${B}; @2 ${hit("b")}; ${hit("b")}`, "3 trade parties", MERGED],
    ["a cancel of that instant may have come first", `${A}; ${B}; @2 ${hit("b")}; cancel a`, "", MERGED],
    ["so may an increase", `${A}; ${B}; @2 ${hit("b")}; replace a qty=200`, "", MERGED],
    ["but not a later cancel", `${A}; ${B}; @2 ${hit("b")}; @3 cancel a`, "3 trade parties", MERGED],
    ["nor a fill", `${A}; ${B}; @2 ${hit("b")}; ${hit("a", 100)}`, "3 trade parties", MERGED],
    ["a better price of that instant may have come after", `${B}; @2 sell a 1 10.04; ${hit("b")}`, "", MERGED],
    ["but not one of an earlier instant", `${B}; @2 sell a 1 10.04; @3 ${hit("b")}`, "3 trade level", MERGED],
    ["an unnamed seller may be the first order", `${A}; ${B}; trade z ? 100 10.05; ${hit("b")}`, ""],
    ["and not the second", `${A}; ${B}; ${C}; trade z ? 100 10.05; ${hit("c")}`, "5 trade parties"],
    ["unless more traded", `${A}; ${B}; ${C}; trade z ? 101 10.05; ${hit("c")}`, ""],
    ["or the first shows little", `${A} displayQty=50; ${B}; ${C}; trade z ? 2 10.05; ${hit("c")}`, ""],
    ["and not one at a worse price", `${A}; ${B}; trade z ? 100 10.04; ${hit("b")}`, "4 trade parties"],
    ["a named seller is no other order", `${A}; ${B}; trade ? z 100 10.05; ${hit("b")}`, "4 trade parties"],
    [
      "under pro-rata it may be any at its price",
      `${A}; ${B}; trade z ? 1 10.05; sell d 1 11; trade ? d 1 11`,
      "",
      params({ allocation: "pro-rata" }),
    ],
  ])("%s", (_, log, found, options) => {
    expect(departuresIn(view, log, options)).toBe(found);
  });
});

const BID = "buy p 100 10";
const SLICE_KEEPS = params({ sliceKeepsPriority: true });

test.each([
  ["a hidden trade below the best bid", `${BID}; trade y z 1 9.99`, "2 trade level"],
  ["one at the best bid", `${BID}; trade y z 1 10`, ""],
  ["one where hidden orders may cross", `${BID}; trade y z 1 9.99`, "", params({ postOnlyMeetsHidden: "cross" })],
  ["one where market orders may rest", `${BID}; trade y z 1 9.99`, "", params({ marketRemainder: "rest" })],
  [
    "an aggressor that takes a hidden order behind the best",
    `${A}; buy q 9 11 tif=ioc; trade q z 9 10.06`,
    "3 trade level",
  ],
  ["on either side", `${BID}; sell s 9 9 tif=ioc; trade z s 9 9.99`, "3 trade level"],
  ["an aggressor is not held to its own side's queue", `${BID}; buy q 9 11 tif=ioc; trade q z 9 9`, ""],
  ["a hidden trade, with fills in no order", `${A}; trade y z 1 10.06; ${hit("a", 100, "y")}`, "", UNORDERED],
  ["one aggressor's fills in no order", `${A}; ${B}; ${hit("b", 10, "x")}; ${hit("a", 100, "x")}`, "", UNORDERED],
  ["one of them unnamed", `${A}; ${B}; ${hit("b", 10, "x")}; ${hit("a", 100)}`, "", UNORDERED],
  ["two aggressors' fills", `${A}; ${B}; ${hit("b", 10, "x")}; ${hit("a", 100, "y")}`, "3 trade parties", UNORDERED],
  ["a better price where orders slide", `${B}; sell a 1 10.04; ${hit("b")}`, "3 trade level?", MEMX],
  ["a slid order works ahead of where it is shown", `${A}; sell c 1 10.06; sell b 1 10.06; ${hit("b", 1)}`, "", MEMX],
  ["and not ahead of a better price", `sell a 1 10.04; sell b 1 10.06; ${hit("b", 1)}`, "3 trade level?", MEMX],
  ["a post-only order that is shown has rested", `${A} postOnly; ${B}; ${hit("b")}`, "3 trade parties"],
  [
    "so has one with self-trade prevention",
    `${A} account=x selfTrade=cancelBoth; ${B}; ${hit("b")}`,
    "3 trade parties",
  ],
  ["or with anti-internalization", `${A} account=x selfTrade=decrement; ${B}; ${hit("b")}`, "3 trade parties"],
  [
    "an unnamed aggressor takes nothing from its side",
    `${BID}; buy q 1 10; ${A}; @2 trade ? a 1 10.05; trade q ? 1 10`,
    "5 trade parties",
  ],
  ["a new slice goes to the back", `${A}; ${B}; ${hit("a", 100)}; ${A}; ${hit("a")}`, "5 trade parties"],
  ["and the old one is gone", `${A}; ${B}; ${A}; ${hit("b")}`, ""],
  ["a slice that may keep its place", `${A}; ${B}; ${A}; ${hit("a")}`, "", SLICE_KEEPS],
  [
    "an id that is used again after a cancel",
    `${A}; ${B}; cancel a; ${A}; ${hit("a")}`,
    "5 trade parties",
    SLICE_KEEPS,
  ],
  ["or at another price", `sell a 1 11; ${B}; ${A}; ${hit("a")}`, "4 trade parties", SLICE_KEEPS],
  ["or on the other side", `buy a 1 10.05; trade a ? 1 10.05; ${B}; ${A}; ${hit("a")}`, "5 trade parties", SLICE_KEEPS],
  ["a filled order that is replaced to nothing", `${A}; ${hit("a", 100)}; replace a qty=0; ${B}; ${hit("b")}`, ""],
  [
    "an order that is shown again is ahead of later ones",
    `${A}; ${hit("a", 100)}; replace a qty=5; ${B}; ${hit("b")}`,
    "5 trade parties",
  ],
])("in market data: %s", (_, log, found, options) => {
  expect(departuresIn("market-data", log, options)).toBe(found);
});

const SMALL = "sell a 5 10.04";

test.each([
  ["a better price where orders slide", `${B}; sell a 1 10.04; ${hit("b")}`, "", MEMX],
  ["a fill at a better price keeps to its limit's queue", `${A}; ${B}; trade ? b 1 10.06`, "3 trade parties"],
  ["and passes nothing at that price", `sell a 1 10.06; sell b 1 10.06; ${C}; trade ? c 1 10.06`, ""],
  ["a market order claims no place", `${A}; sell b 1 market; ${hit("b", 1)}`, ""],
  ["an id that is used again", `${A}; ${B}; ${hit("a", 100)}; ${A}; ${hit("a")}`, "5 trade parties", SLICE_KEEPS],
  ["an increase", `${A}; ${B}; replace a qty=200; ${hit("a")}`, "4 trade parties", params({ sliceTopsUp: true })],
  [
    "any price is on the tick of a venue that has no such parameter",
    `${A}; ${B}; ${hit("b")}`,
    "3 trade parties?",
    MEMX,
  ],
  [
    "an account under a book's own prevention",
    `${A} account=x; ${B}; ${hit("b")}`,
    "",
    params({ selfTradeMode: "cancelBoth" }),
  ],
  ["no account under it", `${A}; ${B}; ${hit("b")}`, "3 trade parties", params({ selfTradeMode: "cancelBoth" })],
  [
    "an account after another order's prevention",
    `buy p 1 9 account=x selfTrade=cancelOldest; ${A} account=x; ${B}; ${hit("b")}`,
    "",
  ],
  ["an order of that instant, if stops enter first", `${A}; ${B}; ${hit("b")}`, "", params({ stopsEnterFirst: true })],
  ["an earlier one", `${A}; ${B}; @2 ${hit("b")}`, "3 trade parties", params({ stopsEnterFirst: true })],
  ["an arrival may take an all-or-none order that a smaller one could not", `${SMALL}; ${B}; @1.9 ${hit("b")}`, ""],
  ["but not one that it could", `${SMALL}; ${B}; ${hit("b", 5)}`, "3 trade level"],
  ["nor a second later", `${SMALL}; ${B}; @2 ${hit("b")}`, "3 trade level"],
  ["nor after another order", `${SMALL}; ${B}; buy p 1 9; ${hit("b")}`, "4 trade level"],
  ["nor after a wait", `${SMALL}; ${B}; clock; trade ? b 10 10.06`, "4 trade level"],
  ["nor from a snapshot", `book | a:5@10.04 b:100@10.05; ${hit("b")}`, "2 trade level"],
  ["nor on a venue that has none", `${SMALL}; ${B}; ${hit("b")}`, "3 trade level?", MEMX],
  ["a stop may take one", `${SMALL}; ${B} stopPrice=10.05; @5 ${hit("b")}`, ""],
  ["so may any order, if such orders try again", `${SMALL}; ${B}; @5 ${hit("b")}`, "", params({ aonRetries: true })],
])("in a member's log: %s", (_, log, found, options) => {
  expect(departuresIn("member", log, options)).toBe(found);
});

test.each([
  [`${A}; ${B}`, "common.priority", "a (100 @ 10.05) trades first, as it came earlier", [1, 2]],
  [`${B}; sell a 7 10.04`, "common.priority-price", "a (7 @ 10.04) trades first, as it has a better price", [1, 2]],
  [
    `${A}; ${C}; ${B}`,
    "common.priority",
    "a (100 @ 10.05) trades first, as it came earlier, and so does 1 more",
    [1, 2, 3],
  ],
  [
    `${times(3, (n) => `sell o${n} 1 10.05`)}; ${B}; @2 replace o2 price=10.04; sell a 1 10.03`,
    "common.priority-price",
    "a (1 @ 10.03) trades first, as it has a better price, and so do 3 more",
    [1, 4, 5, 6],
  ],
])("a finding shows the orders in the order of the log: %s", (log, id, expected, lines) => {
  const earlier = lines.map((line) => ({ line }));
  expect(findingsIn("market-data", `${log}; ${hit("b")}`)).toMatchObject([{ clause: { id }, expected, earlier }]);
});

test("a hidden trade shows only the order that it passed, and a doubt says why", () => {
  expect(findingsIn("market-data", `${A}; trade y z 1 11`, MEMX)).toMatchObject([
    { earlier: [{ line: 1 }], doubt: { line: 1, reason: expect.stringContaining("re-priced") } },
  ]);
});

test("a waived jump is counted each time, and is not reported", () => {
  const { waived, findings } = judged("member", `${A}; ${B}; ${hit("b")}; ${hit("b")}`, { waive: ["common.priority"] });
  expect([waived.get("common.priority"), findings.list()]).toEqual([2, []]);
});

test("a trade at a waived price is still held to priority", () => {
  const log = `${A}; ${B}; @2 trade ? b 1 10.06`;
  expect(departuresIn("market-data", log, { waive: ["common.trade"] })).toBe("3 trade parties");
});
