import { expect, test } from "vitest";
import { departuresIn, findingsIn, judged, skippedIn } from "./views.js";

// Outside the full view, each fill is held to its own order: its side, limit, size, end and time in force.

const A = "sell a 100 10.05";
const HIT = "trade ? a 10 10.05";

test.each([
  [`${A}; trade a ? 10 10.05`, "common.trade-quantity", "a can only sell"],
  [`${A}; cancel a; @2 ${HIT}`, "common.cancel", "no trade, as a was cancelled at line 2"],
  [`${A}; cancel a; ${HIT}`, "common.cancel", "no trade, as a was cancelled at line 2"],
  [`${A}; cancel a; cancel a; ${HIT}`, "common.cancel", "no trade, as a was cancelled at line 2"],
  [`${A}; trade ? a 100 10.05; cancel a; ${HIT}`, "common.cancel", "no trade, as a was cancelled at line 3"],
  [`${A}; cancelled a; ${HIT}`, "common.cancel", "no trade, as a was cancelled at line 2"],
  [`${A}; rejected a; ${HIT}`, "common.trade-quantity", "no trade, as a was rejected at line 1"],
  [`${A} tif=gtd expireAt=2; @2 ${HIT}`, "common.expire", "no trade, as a expired at 2 s"],
  [`${A} tif=ioc; @2 ${HIT}`, "common.ioc", "no trade, as a is IOC and cannot rest"],
  [`${A} tif=fok; @2 trade ? a 100 10.05`, "common.fok", "no trade, as a is FOK and cannot rest"],
  [`${A} tif=fok; ${HIT}`, "common.fok", "a trades all of its 100, or none"],
  [`${A}; trade ? a 10 10.04`, "common.trade-limit", "a sells at 10.05 or better"],
  [`${A}; ${HIT}; trade ? a 91 10.05`, "common.trade-quantity", "a trades at most the 90 that is open"],
])("a member's %s departs from %s", (log, id, expected) => {
  expect(findingsIn("member", log)).toMatchObject([{ clause: { id }, expected, earlier: [{ line: 1 }] }]);
});

test("an order that is overfilled has nothing open", () => {
  const [, again] = findingsIn("member", `${A}; trade ? a 101 10.05; ${HIT}`);
  expect(again.expected).toBe("a trades at most the 0 that is open");
});

test.each([
  ["trade a ? 0 10.05", { expected: "a size above zero", got: "a buys 0 from someone @ 10.05", earlier: [] }],
  [
    "@2 trade ? a 1 10.06",
    {
      expected: "a trade at 10.05, the price of a, which was resting",
      got: "someone buys 1 from a @ 10.06",
      event: { line: 2, t: 2e9, text: "trade" },
      earlier: [{ line: 1, t: 1e9, text: "sell a 100 @ 10.05" }],
    },
  ],
])("in market data, %s is put in words", (trade, finding) => {
  expect(findingsIn("market-data", `${A}; ${trade}`)).toMatchObject([finding]);
});

test.each([
  ["all that is open", `${A}; trade ? a 100 10.05`, ""],
  [
    "a size below zero, which adds nothing to it",
    `${A}; trade ? a -5 10.05; trade ? a 101 10.05`,
    "2 impossible number, 3 trade size",
  ],
  ["on the wrong side, which takes nothing off it", `${A}; trade a ? 100 10.05; trade ? a 100 10.05`, "2 wrong side"],
  ["at any price with no limit", "sell a 100 market; trade ? a 10 1", ""],
  ["within its discretion", `${A} discretion=2; trade ? a 10 10.04`, ""],
  ["at a second wrong price", `${A}; trade ? a 1 10.04; trade ? a 1 10.03`, "2 trade price, 3 trade price"],
  [
    "at the same wrong price after a replace",
    `${A}; trade ? a 1 10; replace a price=11; trade ? a 1 10`,
    "2 trade price, 4 trade price",
  ],
  ["too much, and then past its limit", `${A}; trade a ? 1 10; trade ? a 1 10`, "2 wrong side, 3 trade price"],
  ["twice after its end", `${A}; cancel a; ${HIT}; ${HIT}`, "3 ended order, 4 ended order"],
  ["just before it expires", `${A} tif=gtd expireAt=2; @1.9 ${HIT}`, ""],
  ["before its cancel, and is logged after it", `${A}; @3 cancel a; @2 ${HIT}`, ""],
  ["before its cancel, with nowhere earlier to go", `@3 ${A}; cancel a; @2 ${HIT}`, ""],
  ["as an IOC within a second", `${A} tif=ioc; @1.9 ${HIT}`, ""],
  ["as an IOC after an event of the same instant", `${A} tif=ioc; clock; ${HIT}`, ""],
  ["as an IOC after a later event", `${A} tif=ioc; @1.1 clock; ${HIT}`, "3 ended order"],
  ["as an IOC twice, at two instants", `${A} tif=ioc; @1.1 ${HIT}; @1.2 ${HIT}`, ""],
  ["as an IOC in a log with no times", `@0 ${A} tif=ioc; ${HIT}`, ""],
  ["as an IOC after another event, in a log with no times", `@0 ${A} tif=ioc; clock; ${HIT}`, "3 ended order"],
  ["as an IOC stop, which waits", `${A} tif=ioc stopPrice=10.05; @9 ${HIT}`, ""],
  ["as a FOK in two parts, with an event between", `${A} tif=fok; ${HIT}; clock; trade ? a 90 10.05`, ""],
  [
    "as a FOK in two parts, the second late",
    `${A} tif=fok; ${HIT}; @2 trade ? a 90 10.05`,
    "2 trade size, 3 ended order",
  ],
  ["as a FOK in part, and again later", `${A} tif=fok; ${HIT}; @2 ${HIT}`, "2 trade size, 3 ended order"],
  ["as a FOK in part, and an unnamed seller may be it", `${A} tif=fok; ${HIT}; trade z ? 90 10.05`, ""],
  [
    "as a FOK in part, and an unnamed seller came before it",
    `trade z ? 90 10.05; ${A} tif=fok; ${HIT}`,
    "3 trade size",
  ],
  ["as a FOK in part, with a named buyer", "buy p 9 10 tif=fok; trade p z 1 10", "2 trade size"],
  ["as a FOK stop in part", `${A} tif=fok stopPrice=10.05; ${HIT}`, ""],
  ["under an id that was used again on a later day", `${A}; @86401 ${A}; trade ? a 101 10.05`, "3 trade size"],
  ["under the id of a GTC order of an earlier day", `${A} tif=gtc; @86401 ${A}; trade ? a 101 10.05`, ""],
  ["under the id of a live order, as an IOC", `${A}; ${A} tif=ioc; @9 ${HIT}`, ""],
  ["after a second order under its id was rejected", `${A}; ${A}; rejected a; ${HIT}`, ""],
  ["after another order was rejected", `${A}; rejected z; trade ? a 101 10.05`, "3 trade size"],
  ["after a rejection that answers no request of its own", `${A}; cancel z; rejected a; trade ? a 101 10.05`, ""],
  ["after a rejected replace", `${A}; replace a qty=200; rejected a; trade ? a 101 10.05`, "4 trade size"],
  ["after a rejected cancel of an unseen order", `cancel a; rejected a; ${HIT}`, ""],
  ["after a replace that shows as a cancel", `${A}; replace a qty=50; cancelled a qty=100; ${HIT}`, ""],
  ["after a replace that ends it", `${A}; replace a qty=50; cancelled a qty=50; ${HIT}`, "4 ended order"],
  ["after another's replace ends it", `${A}; replace z qty=50; cancelled a qty=1; ${HIT}`, "4 ended order"],
  ["after it is said to be cancelled in part", `${A}; cancelled a qty=1; ${HIT}`, "3 ended order"],
  ["after self-trade prevention took a part", `${A} account=x; cancelled a qty=91; ${HIT}`, "3 trade size"],
  ["after self-trade prevention took it all", `${A} account=x; cancelled a qty=100; ${HIT}`, "3 ended order"],
  ["after a replace that came too late", `${A}; trade ? a 100 10.05; replace a qty=50; ${HIT}`, "4 trade size"],
  ["after a replace that may have been refused", `${A}; replace a qty=1 price=10.051; ${HIT}`, ""],
  ["after a replace of a stop, which may have been refused", `${A} stopPrice=10; replace a qty=1; ${HIT}`, ""],
  ["after such a replace is confirmed", `${A} postOnly; replace a qty=1; held z; resting a; ${HIT}`, "5 trade size"],
  ["after another order is confirmed", `${A} postOnly; replace a qty=1; resting z; held a; ${HIT}`, ""],
  ["after a row about it was lost", `${A}; lost a; trade ? a 101 10.05`, ""],
])("a member's order trades %s", (_, log, found) => {
  expect(departuresIn("member", log)).toBe(found);
});

const B = "buy b 100 10";

test.each([
  ["the earlier of two orders sets the price", `${B}; @2 sell s 10 9; trade b s 10 9`, "3 trade price"],
  ["on either side", `${A}; @2 buy p 10 11; trade p a 10 11`, "3 trade price"],
  ["a wrong price is reported once", `${A}; @2 trade ? a 1 10.06; trade ? a 1 10.06`, "2 trade price"],
  ["an order that has just come may take a hidden one", `${A}; trade ? a 10 10.06`, ""],
  ["even with another at that instant", `${A}; ${B}; trade ? a 10 10.06`, ""],
  ["with no times, only the last order has just come", `@0 ${A}; ${B}; trade ? a 10 10.06`, "3 trade price"],
  ["and it may take a hidden one", `@0 ${B}; ${A}; trade ? a 10 10.06`, ""],
  ["as may any, if fills come in no order", `@0 ${A}; ${B}; trade ? a 10 10.06`, "", { unorderedFills: true }],
  ["an IOC never sets the price", `${A} tif=ioc; @1.5 trade ? a 10 10.06`, ""],
  ["a FOK that trades in part is not judged", `${A} tif=fok; ${HIT}`, ""],
  ["nor does a market order set it", "sell a 100 market; @2 trade ? a 10 10.06", ""],
  ["nor an order that crosses", `${B}; @2 sell s 10 9; @2.5 trade ? s 10 10`, ""],
  ["nor an all-or-none order", `${A} aon; @2 trade ? a 100 10.06`, ""],
  ["nor one with a minimum", `${A} minQty=5 minQtyMethod=aonRemaining; @2 trade ? a 100 10.06`, ""],
  ["an unnamed buyer may be an all-or-none order at that price", `buy p 5 10.06 aon; ${A}; @2 trade ? a 5 10.06`, ""],
  ["but not one at another", `buy p 5 10.07 aon; ${A}; @2 trade ? a 5 10.06`, "3 trade price"],
  ["nor a seller", `sell s 5 10.06 aon; ${A}; @2 trade ? a 5 10.06`, "3 trade price"],
  ["nor one that has ended", `buy p 5 10.06 aon; cancel p; ${A}; @2 trade ? a 5 10.06`, "4 trade price"],
  ["nor a stop, which may be elected after the other came", `buy p 9 11 stopPrice=10; ${A}; @2 trade p a 9 10.05`, ""],
  ["or take an unseen order", "buy p 9 11 stopPrice=10; @2 trade p z 9 10.05", ""],
  ["a stop that is replaced is taken at its word", `${A} stopPrice=10; replace a price=11; @2 ${HIT}`, "3 trade price"],
  [
    "a venue that slides hides the working price",
    `${A}; @2 trade ? a 1 10.04; trade ? a 1 10.06`,
    "",
    { rulebook: "memx" },
  ],
  ["but not an order's end", `${A}; cancel a; @2 ${HIT}`, "3 ended order", { rulebook: "memx" }],
  ["a deletion that did not happen is reported once", `${A}; cancel a; @2 ${HIT}; ${HIT}`, "3 ended order"],
  [
    "a wrong price leaves the order's end to be judged",
    `${A}; @2 trade ? a 1 11; cancel a; @3 ${HIT}`,
    "2 trade price, 4 ended order",
  ],
  ["a deleted order may not rest on", `${A}; cancel a; ${HIT}`, "3 ended order"],
  ["but a replace may have made it an aggressor", `${A}; cancel a; trade ? a 10 10`, ""],
  ["which takes a seen order at that order's price", `${B}; ${A}; cancel a; trade b a 10 10`, ""],
  ["and at no other", `${B}; ${A}; cancel a; trade b a 10 9`, "4 ended order"],
  ["and not later", `${B}; ${A}; cancel a; @2 trade b a 10 10`, "4 ended order"],
  ["where orders slide, at any price", `${A}; cancel a; ${HIT}`, "", { rulebook: "memx" }],
  [
    "an order that crosses cannot take a deleted one",
    `${A}; sell c 1 10.05; buy p 9 10.05; cancel a; trade p a 9 10.05`,
    "5 ended order",
  ],
  ["an unseen aggressor may have the id of a filled order", `${B}; ${A}; trade ? a 100 10.05; @2 trade b a 10 10`, ""],
  ["if it takes a seen one", `${A}; trade ? a 100 10.05; @2 trade ? a 10 10`, "3 trade price"],
  ["or an ended id of the other side", `${A}; cancel a; @2 trade a ? 10 10.05`, ""],
  ["but not the id of a rejected one", `${B}; ${A}; rejected a; trade b a 10 10`, "4 ended order"],
  ["a replace does not bring back a deleted order", `${A}; cancel a; replace a qty=5; @2 ${HIT}`, "4 ended order"],
  [
    "a trade above the shown size leaves a deletion standing",
    `${A}; cancel a; trade ? a 100 10; @2 ${HIT}`,
    "4 ended order",
  ],
  ["an order that is shown again under its id is still judged", `${A}; ${A}; @2 trade ? a 1 11`, "3 trade price"],
])("in market data, %s", (_, log, found, options) => {
  expect(departuresIn("market-data", log, options)).toBe(found);
});

test("a member's limit holds on a venue that slides", () => {
  expect(departuresIn("member", `${A}; trade ? a 1 10.04`, { rulebook: "memx" })).toBe("2 trade price");
});

const UNSEEN = { "trade of orders that the log does not show": 1 };

test.each([
  ["market-data", `${A}; trade y z 1 10`, {}, 1],
  ["market-data", `${B}; trade y z 1 10`, {}, 1],
  ["market-data", "trade y z 1 10", UNSEEN, 0],
  ["member", `${A}; trade y z 1 10`, UNSEEN, 0],
  ["member", "trade y z 0 10", {}, 1],
  ["member", `${B}; trade b z 1 10`, {}, 1],
  ["member", "cancel z; replace z qty=1", { "change of an order that the log does not show": 2 }, 0],
  ["member", `${A}; resting a; held a; cancelled z; rejected z`, { "report that only the full view judges": 2 }, 0],
  ["member", "clock; clock; away 9 11; session rth", { "event that only the full view uses": 1 }, 0],
])("in the %s view, each line of %s is judged or counted", (view, log, skipped, trades) => {
  const { compared, trades: counts } = judged(view, log);
  expect([skippedIn(view, log), compared, counts.judged]).toEqual([skipped, trades, skipped === UNSEEN ? -1 : 0]);
});

test("no order counts as live once its log has ended", () => {
  expect(judged("member", `${A}; ${A}; ${B}; trade b z 100 10; cancel b; sell c 1 11`).liveOrders).toBe(0);
});

test("a parameter that the rulebook refuses is bad input in every view", () => {
  expect(() => judged("member", A, { params: { roundLot: 0 } })).toThrow("roundLot");
});
