import { expect, test } from "vitest";
import { Ledger } from "../../src/compare/ledger.js";
import { $ } from "./short.js";
import { isReport, read } from "./words.js";

// The reference's open orders, from its reports alone. The reports of timers come before those of the event itself.

function ledgerAfter(log, ledger = new Ledger()) {
  const steps = [];
  for (const item of read(log)) isReport(item) ? steps.at(-1).reports.push(item) : steps.push({ item, reports: [] });
  for (const { item, reports } of steps) ledger.follow(item, reports);
  return ledger;
}

const A = "buy a 9 10; resting a qty=9";

test.each([
  ["an order with no report", "buy a 9 10", "9 10 held"],
  ["one that rests", A, "9 10 rests"],
  ["one that is held again", `${A}; clock; held a`, "9 10 held"],
  ["one that trades on arrival", "buy a 9 10; trade a z 2 10; trade y z 1 10", "7 10 held"],
  ["one that fills", "sell a 9 10; trade z a 9 10", undefined],
  ["one that is cancelled", `${A}; cancel a; cancelled a`, undefined],
  ["one that is rejected after a timer", "buy a 9 10; held z; rejected a", undefined],
  ["one beside another's rejection", "buy a 9 10; rejected z", "9 10 held"],
  ["a second under its id", `${A}; buy a 5 11; rejected a`, "9 10 rests"],
  ["a replace of its size", `${A}; @2 replace a qty=5`, "5 10 rests"],
  ["a replace of its price", `${A}; @2 replace a price=11`, "9 11 rests"],
  ["a replace that then trades", `${A}; @2 replace a qty=5 price=11; @2 trade a z 2 11`, "3 11 rests"],
  ["a replace after a timer's trade", `${A}; @2 replace a qty=5; @1 trade a z 2 10; @2 trade a z 1 10`, "4 10 rests"],
  ["a replace after timers alone", `${A}; @2 replace a qty=5; @1 trade a z 2 10; @1 cancelled z`, "5 10 rests"],
  ["a replace of no order", "replace a qty=5", undefined],
  [
    "an id that a timer's cancel frees",
    `${A}; @2 buy a 5 11; @1 cancelled z; @1 resting a qty=9; @1 cancelled a; @2 trade a z 1 11`,
    "4 11 held",
  ],
  ["an id that a timer of that instant frees", `${A}; @2 buy a 5 11; @2 cancelled a; @2 trade a z 1 11`, "4 11 held"],
  [
    "an id that a timer's buys free",
    `${A}; @2 buy a 5 11; trade y z 9 10; trade a z 4 10; trade a z 5 10; trade a z 1 11`,
    "4 11 held",
  ],
  ["an id that a timer's sale frees", "sell a 9 10; @2 buy a 5 11; trade z a 9 10; trade a z 1 11", "4 11 held"],
])("%s", (_, log, state) => {
  const order = ledgerAfter(log).get("a");
  expect(order && `${order.open} ${order.limit / $(1)} ${order.resting ? "rests" : "held"}`).toBe(state);
});

test("an order that only a report tells of may have several rows", () => {
  expect(ledgerAfter("clock; resting a qty=3").get("a")).toMatchObject({ open: 3, limit: undefined, reserve: true });
});

test("a snapshot replaces all, and an order with two rows is a reserve", () => {
  const ledger = ledgerAfter(A);
  ledger.restore(read("book p:2@9 p:3@9/null | s:4@11/null")[0]);
  expect(["a", "p", "s"].map((id) => ledger.get(id))).toMatchObject([
    undefined,
    { open: 5, limit: $(9), reserve: true, resting: { type: "resting", qty: 2, displayQty: 2 } },
    { open: 4, reserve: false, resting: { displayQty: 0, displayPrice: null } },
  ]);
});
