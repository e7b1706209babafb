import { expect, test } from "vitest";
import { sequenceNear, sequencesNear } from "../../src/compare/experiments/nearby.js";
import { startOf } from "./runs.js";
import { $ } from "./short.js";
import { read } from "./words.js";

// The sequences one edit away from a counterexample, which show what in it matters.

const GRID = { near: (price, ticks) => price + ticks * $("0.01") };
const sequenceOf = (log) => ({ start: startOf(), events: read(log) });
const keyOf = (events) => JSON.stringify(events.map((event) => Object.entries(event).sort()));
const keysNear = (log) => Array.from(sequencesNear(sequenceOf(log), GRID), ({ events }) => keyOf(events));
const keysOf = (logs) => logs.map((log) => keyOf(read(log)));

const A = "buy a 2 10";
const history = (price, more = "") => `buy B 1 ${price}${more}; sell S 1 ${price}${more}`;

test("one order has these neighbours", () => {
  const near = [
    "",
    `@0.001 ${A}`,
    ...["10.01", "9.99", "10.04", "9.96", "10.30", "9.70", "10.02"].map((price) => `buy a 2 ${price}`),
    ...[3, 1, 102, 1].map((qty) => `buy a ${qty} 10`),
    ...[`${A} tif=ioc`, `${A} displayQty=0`, "buy a 2 market", "sell a 2 10"],
    ...[`buy b 2 10; ${A}`, `sell b 2 10; ${A}`],
    ...[`away 9.99 10.01; ${A}`, `away 9.92 10.08; ${A}`, A, A],
    ...["9.99", "10.01", "9.92", "10.08"].map((price) => `${history(price)}; ${A}`),
  ];
  expect(keysNear(A).sort()).toEqual(keysOf(near).sort());
});

test("two events with no price or size have these", () => {
  const waits = [1.000000001, 0.999999999, 1.001, 1.5, 2].map((wait) => `@1 cancel a; @${1 + wait} cancel b`);
  const moves = [1.000000001, 0.999999999, 1.001, 1.5, 2].map((t) => `@${t} cancel a; @${t + 1} cancel b`);
  const near = ["@1 cancel a", "@2 cancel b", "@1 cancel a; @2 clock", "@1 cancel b; @2 cancel a", ...waits, ...moves];
  expect(keysNear("@1 cancel a; @2 cancel b").sort()).toEqual(keysOf(near).sort());
});

const X = " symbol=X";

test.each([
  [
    `${A} stopPrice=11`,
    [
      `${A} stopPrice=11.01`,
      "buy a 2 10.01 stopPrice=11",
      `${A} stopPrice=11.02`,
      `away 9.99 11.01; ${A} stopPrice=11`,
    ],
    ["buy a 2 10.01 stopPrice=11.01"],
  ],
  [
    `${A} displayQty=1 minQty=2`,
    [`${A} displayQty=2 minQty=2`, `${A} displayQty=1 minQty=3`],
    [`${A} displayQty=0 minQty=2`],
  ],
  [
    `${A} tif=gtd expireAt=5; buy b 1 9`,
    [`${A} tif=fok; buy b 1 9`],
    [`${A} tif=gtd; buy b 1 9`, `${A} tif=ioc expireAt=5; buy b 1 9`, `${A} tif=gtd expireAt=5; buy b 1 9 tif=gtd`],
  ],
  [`${A} tif=gtd expireAt=5 dLimit=stay`, [`${A} tif=gtd expireAt=5 dLimit=cancel`], []],
  [
    `${A} tif=gtc aon; cancel z; buy b 1 9`,
    [`${A} tif=gtc aon; cancel z; buy b 1 9 aon`, `${A} tif=gtc aon; cancel z; buy b 1 9 tif=gtc`],
    [`${A} tif=gtc aon; cancel z aon; buy b 1 9`],
  ],
  [
    "cqi z; ssr z; sell a 2 market",
    ["cqi z; ssr z; sell a 2 market short", "cqi z; ssr z; sell a 2 market dLimit=stay"],
    [],
  ],
  ["sell a 2 10 short", [], ["buy a 2 10 short"]],
  ["buy a 2 market", [A, "buy a 2 10.12", "buy a 2 9.88", "sell b 2 market; buy a 2 market"], []],
  [
    "away 5 6; away null 7; buy a 2 market",
    ["away 5 6; away null 7; buy a 2 7", "away 5 6; away 4.99 7; buy a 2 market"],
    [],
  ],
  ["away 5 null", ["away 5 5.01"], []],
  [`@1 ${A}${X}`, [`@1 sell b 2 10${X}; ${A}${X}`, `@1 ${history("9.99", X)}; ${A}${X}`], []],
])("%s has some neighbours and not others", (log, offered, notOffered) => {
  const near = new Set(keysNear(log));
  expect([...offered, ...notOffered].filter((each) => near.has(keyOf(read(each))))).toEqual(offered);
});

test("the kinds of edit take turns, and a draw favours prices and sizes", () => {
  expect(keysNear(A).slice(0, 3)).toEqual(keysOf(["", `@0.001 ${A}`, "buy a 2 10.01"]));
  const last = { pick: (items) => items.at(-1) };
  expect(sequenceNear(sequenceOf(A), GRID, last).events).toEqual(read("buy a 1 10"));
});
