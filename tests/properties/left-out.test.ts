import { expect, test } from "vitest";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { $, buy, clock, sell } from "../verdicts/short.js";
import { without } from "./firing/other-views.js";

// Blame tries a rulebook with one reading left out. Each then does the other thing that its sources allow.

const MS = 1_000_000;
const away = (bid, ask) => ({ type: "away", t: 0, bid: $(bid), ask: $(ask) });
const cqi = (price, t = 0) => ({ type: "cqi", t, side: "bid", price: $(price) });
const at = (t, ...events) => events.map((event) => ({ ...event, t }));
const CALL = { type: "session", t: 0, phase: "queuing" };
const opening = (bid, ask) => ({ type: "session", t: 0, phase: "rth", collar: { bid: $(bid), ask: $(ask) } });
const HIDDEN = { displayQty: 0 };
const SLID = [
  away(9, 10),
  buy("a", 100, 10),
  buy("b", 100, "9.99"),
  away(9, "9.99"),
  sell("s", 100, "9.99", { tif: "ioc" }),
];

/** The reading, its rulebook, the events, and what the last report, or the last of one kind, is with the reading and without. */
test.each([
  [
    "iex.signal-replaced",
    "iex",
    [away(10, 11), cqi(10), cqi(null), buy("a", 100, 10, { dLimit: "stay" })],
    { price: $(10) },
    { price: $("9.99") },
  ],
  [
    "iex.slide-hidden-may-lock",
    "iex",
    [away(9, 10), buy("a", 100, 11, HIDDEN)],
    { price: $(10) },
    { price: $("9.99") },
  ],
  [
    "iex.discretion-suspended-any-price",
    "iex",
    [away(10, 11), buy("a", 100, null, { peg: "primary" }), cqi(9), sell("s", 100, 10, { tif: "ioc" })],
    { type: "cancelled" },
    { type: "trade" },
  ],
  [
    "edgx-equities.qdp-period",
    "edgx-equities",
    [
      away(10, 11),
      buy("a", 50, 10),
      sell("s", 1, 10),
      ...at(MS, sell("s", 1, 10), buy("m", 1, null, { peg: "midpointDiscretionary", qdp: true })),
      ...at(2 * MS, sell("s", 1, "10.20", { tif: "ioc" })),
    ],
    { type: "cancelled" },
    { type: "trade" },
  ],
  [
    "nyse.market-quote-lots",
    "nyse-american",
    [sell("s", 50, 10), buy("b", 50)],
    { type: "rejected" },
    { type: "trade" },
  ],
  ["nyse.work-at-display", "nyse-american", SLID, { buy: "a" }, { buy: "b" }],
  ["common.stand-ground-time", "memx", SLID, { buy: "a" }, { buy: "b" }],
  [
    "cboe.stop-elected-order",
    "edgx-options",
    [
      buy("far", 1, 2, { stopPrice: $("1.02") }),
      buy("near", 1, 2, { stopPrice: $("1.01") }),
      { type: "sale", t: 0, price: $("1.02") },
    ],
    { id: "near" },
    { id: "far" },
  ],
  [
    "cboe.opening-cross-fills",
    "bzx-options",
    [CALL, buy("a", 1, 1), buy("b", 1, 1), sell("s", 1, 1), opening(1, 1)],
    { id: "b" },
    { id: "a" },
  ],
  [
    "cboe.opening-cross-away",
    "bzx-options",
    [CALL, away(1, "1.02"), buy("a", 1, "1.10"), sell("s", 1, 1), opening(1, "1.10")],
    { price: $("1.01") },
    { price: $("1.05") },
  ],
  [
    "cboe.opening-tie-mixed",
    "bzx-options",
    [CALL, buy("a", 1, "1.03"), buy("b", 1, "1.01"), sell("s", 1, 1), sell("t", 1, "1.02"), opening(1, "1.02")],
    { price: $("1.01") },
    { price: $("1.02") },
    "trade",
  ],
  [
    "cboe.slide-again",
    "bzx-options",
    [away("0.50", 1), buy("a", 1, "1.45"), away("0.50", "1.15"), clock(1000 * MS)],
    { displayPrice: $("1.14") },
    { displayPrice: $(1) },
  ],
])("%s can be left out", (clause, name, events, followed, leftOut, kind) => {
  const rulebook = findRulebook(name);
  const lastOf = (rules) => {
    const reference = openReference({ type: "start", rulebook: rulebook.id, params: {} }, rules);
    return events.flatMap((event) => reference.apply(event).reports).findLast(({ type }) => !kind || type === kind);
  };
  expect([lastOf(rulebook), lastOf(without(rulebook, clause))]).toMatchObject([followed, leftOut]);
});
