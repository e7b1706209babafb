import { expect, test } from "vitest";
import { describeEvent, describeReport, describeTime } from "../../spec/model/describe.prose.js";
import { describeStart } from "../../src/protocol/encode.js";
import { decodeRequest } from "../../src/protocol/wire.js";
import { order } from "./helpers.js";

test.each([
  [0, "0 ms"],
  [999, "999 ns"],
  [387_000, "387 µs"],
  [9_999_999, "9.999999 ms"],
  [10e6, "10 ms"],
  [1.5e9, "1.5 s"],
  [34_200_000_123_450, "09:30:00.00012345"],
  [Number.MAX_SAFE_INTEGER, "day 105 05:59:59.254740991"],
])("%d ns is %s", (ns, words) => expect(describeTime(ns)).toBe(words));

test.each([
  [order("A", "buy", 100, "10.1", { dLimit: "reprice", tif: "day" }), "buy A 100 @ 10.10, D-Limit, re-price"],
  [
    order("A", "sell", 5, undefined, { tif: "gtd", expireAt: 2e9, stopPrice: 9 }),
    "sell A 5 at market, GTD, expires at 2 s, stop 9.00",
  ],
  [{ type: "replace", id: "A", price: 1 }, "replace A: price 1.00"],
  [{ type: "away", bid: null, ask: 1 }, "away none × 1.00"],
  [{ type: "cqi", side: "bid", price: null }, "bid stable again"],
  [{ type: "session", phase: "rth", collar: { bid: 1, ask: 2 } }, "session: regular trading hours, collar 1.00 × 2.00"],
])("%j is told in words", (json, words) => expect(describeEvent(decodeRequest(json, 0))).toBe(words));

test("a start shows its parameters", () => {
  const start = decodeRequest({ type: "start", rulebook: "price-time", params: { tick: 0.05 } }, 0);
  expect(describeStart(start)).toBe("start price-time, tick=0.05");
});

test("a resting order shows how it is displayed", () => {
  const resting = { type: "resting", id: "A", qty: 500, price: 2e8, displayQty: 100, displayPrice: 1e8 };
  expect(describeReport(resting)).toBe("A rests 500 @ 2.00 (displayed at 1.00), displaying 100");
});
