import { expect, test } from "vitest";
import { departuresIn, findingsIn, judged, skippedIn } from "./views.js";
import { times } from "./words.js";

// The log's trades are applied as written. An order that was passed over may still trade, within its limit and size.

/** Line 4 passes over a, and leaves 6 of b. */
const JUMP = "sell a 10 10; sell b 10 10; buy x 4 10 tif=ioc; trade x b 4 10";
const JUMPED = "4 trade parties";
const take = (seller, qty, price = 10) => `buy y ${qty} ${price} tif=ioc; trade y ${seller} ${qty} ${price}`;

/** Departures by their symptoms, and broken invariants by their names. */
const allIn = (log, options) =>
  findingsIn("full", log, options)
    .map(({ line, symptom, invariant, doubt }) => `${line} ${symptom ?? invariant}${doubt ? "?" : ""}`)
    .join(", ");

test.each([
  ["it trades all that it has", take("a", 10), ""],
  ["it trades, and the aggressor's rest goes on to the next", "buy y 12 10; trade y a 10 10; trade y b 2 10", ""],
  ["it trades, and the aggressor's rest is owed a trade", "buy y 11 10; trade y a 10 10", "5 missing trade"],
  ["it trades, and the aggressor is acknowledged", "buy y 2 10; resting y qty=2; trade y a 2 10", ""],
  ["it trades, and the aggressor's rest stays", "cancel b; buy y 12 10; trade y a 10 10; book y:2@10 |", ""],
  ["it trades, and the aggressor is spent", "cancel b; buy y 4 10; trade y a 4 10; resting y; book | a:6@10", ""],
  ["a false report on another order is still found", `${take("a", 1)}; resting b qty=9`, "7 false report"],
  ["so is one on an order that does not meet it", "sell c 1 11; resting a; resting c qty=9", "7 false report"],
  ["or that trades with another", "buy y 1 10; trade y b 1 10; resting a; resting y qty=9", "8 false report"],
  ["it is listed in a book, or not", "book | a:10@10 b:6@10; clock; book | b:6@10", ""],
  ["it counts in the depth", "depth; depth | z:16@10", ""],
  [
    "it is reduced, fills, and frees its id",
    `replace a qty=2; ${take("a", 2)}; sell a 1 10; ${take("a", 1)}`,
    "10 trade parties",
  ],
  ["it trades in part, and keeps its id", `${take("a", 9)}; ${take("a", 1)}`, ""],
  ["it is increased", `replace a qty=12; ${take("a", 10)}; ${take("a", 2)}`, ""],
  ["it is moved, and keeps its size", `replace a price=9; ${take("a", 9, 9)}; ${take("a", 1, 9)}`, ""],
  ["a replace of it shows as a cancel", `replace a qty=5; cancelled a qty=10; ${take("a", 5)}`, ""],
  ["it is moved, and takes a bid", "buy p 3 9; replace a price=9; trade p a 3 9; book | b:6@10", ""],
  ["another order is moved to take it", "buy p 3 9; replace p price=10; trade p a 3 10; book | b:6@10", ""],
  ["a reserve order takes it", "buy y 12 10 displayQty=1; trade y a 10 10; book | b:6@10", ""],
  ["a special order takes it at another price", "buy y 2 11 displayQty=1; trade y a 2 11", ""],
  ["a second order has its id, and is refused", `sell a 5 9; ${take("a", 10)}`, ""],
  ["it is held to its price past another's request", `cancel z; ${take("a", 1, 11)}`, "7 trade price"],
  ["a second order that may have its id moves it", `sell a 5 9; ${take("a", 11, 9)}; ${take("a", 4, 9)}`, ""],
  ["it is held to its price past a report", `resting a; ${take("a", 1, 11)}`, "7 trade price"],
  [
    "it is said to be cancelled, which frees its id",
    "clock; cancelled a; sell a 1 11; book | b:6@10",
    "8 missing order",
  ],
  ["it trades with another than the order that arrives", "buy y 1 9; trade z a 1 11", ""],
  ["it trades with an unknown party", "buy y 1 10; trade ? a 1 10; clock; book | b:6@10", "5 missing trade"],
])("an order is passed over, and %s", (_, then, found) => {
  expect(departuresIn("full", `${JUMP}; ${then}`)).toBe([JUMPED, found].filter(Boolean).join(", "));
});

test.each([
  [take("a", 11), "6 neverOverfills"],
  [take("a", 1, 9), "6 trade price, 6 respectsLimitPrices"],
])("its size and limit still hold: %s", (then, found) => {
  expect(allIn(`${JUMP}; ${then}`)).toBe(`${JUMPED}, ${found}`);
});

test("an invariant is a cause of its own only where no departure stands with it", () => {
  const causes = (log, options) =>
    judged("full", log, options)
      .findings.causes()
      .map(({ first }) => first.symptom ?? first.invariant);
  expect(causes(`${JUMP}; ${take("a", 11)}`)).toEqual(["trade parties", "neverOverfills"]);
  expect(causes(`${JUMP}; ${take("a", 1, 9)}`)).toEqual(["trade parties", "trade price"]);
  expect(causes(`sell a 10 10; ${take("a", 11)}`)).toEqual(["trade size"]);
  expect(causes(`sell a 10 10; replace a qty=10; ${take("a", 11)}`)).toEqual(["trade size", "neverOverfills"]);
});

test("a trade with it names what was wrong", () => {
  expect(findingsIn("full", `${JUMP}; ${take("a", 1, 11)}`)[1]).toMatchObject({
    clause: { id: "common.trade" },
    otherClauses: [],
    notes: [],
    expected: "a trade at 10.00",
    got: "y buys 1 from a @ 11.00",
    earlier: [{ line: 1 }],
  });
  const log = `${JUMP}; sell c 1 9; sell d 1 8; ${take("a", 1)}; ${take("a", 1)}; ${take("c", 1, 9)}`;
  expect(findingsIn("full", log).slice(1)).toMatchObject([
    { clause: { id: "common.priority-price" }, expected: "d trades first, at a better price", earlier: [{}, {}] },
  ]);
});

test("a special order at a better price may have been passed over by right", () => {
  expect(departuresIn("full", `${JUMP}; sell c 5 9 aon; ${take("a", 1)}`)).toBe(JUMPED);
});

test("its trades are counted as judged, and its other reports as skipped", () => {
  const log = `${JUMP}; ${take("a", 1)}; resting a; resting y; resting b`;
  expect(judged("full", log).compared).toBe(3);
  expect(skippedIn("full", log)).toEqual({ "report on an order that a departure set aside": 2 });
});

test.each([
  ["a jumper that fills is gone", "sell a 9 10; sell b 4 10; buy x 4 10; trade x b 4 10; book | a:9@10", JUMPED],
  [
    "an order that trades too much has less left",
    "sell a 9 10; buy x 2 10; trade x a 4 10; book | a:5@10",
    "3 trade size",
  ],
  [
    "a size below zero takes nothing off",
    `sell a 9 10; buy x 2 9; trade x a -4 10; book x:2@9 | a:9@10`,
    "3 impossible number",
  ],
  [
    "an order whose share was right stays",
    `sell a 9 10; buy x 2 11; trade x a 2 11; clock; book | a:6@10`,
    "3 trade price, 5 order size",
  ],
  [
    "a reserve order that trades too much has less left",
    `sell a 9 10 displayQty=8; buy x 2 10; trade x a 4 10; ${take("a", 5)}; sell a 1 11; book |`,
    "3 trade size, 7 missing order",
  ],
  [
    "a bid that is passed over is left out of a logged book",
    "buy a 9 10; buy b 1 10; sell x 1 10; trade b x 1 10; book a:9@10 |; clock; book a:9@10 |",
    JUMPED,
  ],
  [
    "an order that is listed with the wrong size keeps its id",
    "sell a 9 10; book | a:8@10; sell a 1 11; book |",
    "2 order size",
  ],
  [
    "only a stop is left out with the orders that traded wrongly",
    `sell r 9 12 displayQty=1; ${JUMP}; clock; book | b:6@10`,
    "5 trade parties, 7 missing order?",
  ],
  [
    "an order that the rules filled rested at the price of that fill",
    `sell a 4 10; buy x 4 11 tif=ioc; ${take("a", 1, 11)}`,
    "2 missing trade, 4 trade price",
  ],
  ["but an aggressor did not", "sell a 4 10; buy x 4 11; sell s 1 11; trade x s 1 11", "2 missing trade"],
  [
    "nor did an order that was moved",
    "sell a 4 10; buy x 4 9; replace x price=11; sell s 1 11; trade x s 1 11",
    "3 missing trade",
  ],
  [
    "an IOC that missed a trade frees its id",
    "sell a 4 10; buy x 9 10 tif=ioc; buy x 1 9; book |",
    "2 missing trade, 4 missing order",
  ],
  [
    "a FOK that trades in part may have more",
    "sell a 4 10; buy x 9 10 tif=fok; trade x a 4 10; sell s 5 10; trade x s 5 10",
    "3 extra trade",
  ],
  [
    "an order that should have been rejected may trade on",
    "sell a 4 10; buy x 9 10 postOnly; trade x a 4 10; sell s 5 10; trade x s 5 10",
    "3 extra trade",
  ],
  ["one that is said to rest may too", "buy x 9 10.001; resting x; sell s 9 10; trade x s 9 10.001", "2 false report"],
  [
    "an order that is said to rest wrongly is no evidence",
    `sell a 9 10; resting a qty=8; sell b 1 10; ${take("b", 1)}; ${take("a", 9)}`,
    "2 false report",
  ],
  ["and keeps its id", "sell a 9 10; resting a qty=8; sell a 1 11; book |", "2 false report"],
  [
    "an IOC that misses a trade and is said to rest",
    "sell a 4 10; buy x 9 10 tif=ioc; resting x qty=1; sell s 4 10; trade x s 4 10; sell u 5 10; trade x u 5 10",
    "2 missing trade",
  ],
  [
    "an IOC that rests beside a wrong trade",
    "sell a 4 10; buy x 9 11 tif=ioc; trade x a 4 11; resting x qty=5; sell s 5 11; trade x s 5 11",
    "3 trade price",
  ],
  [
    "a live order that is stated beside one stays",
    "sell a 9 10; buy x 4 11; trade x a 4 11; resting a qty=5; clock; book |",
    "3 trade price, 6 missing order",
  ],
  [
    "an order that is cancelled beside one is gone",
    "sell c 1 12; sell a 4 10; buy x 4 11; trade x a 4 11; cancelled c; book |; clock; sell c 1 13; book |",
    "4 trade price, 9 missing order",
  ],
  [
    "one that is rejected beside one is gone",
    "sell a 4 10; buy x 9 11; trade x a 4 11; rejected x; sell s 1 11",
    "3 trade price",
  ],
  [
    "a replace that shows as a cancel beside one ends nothing",
    "sell a 4 10; buy x 9 9; replace x price=11; cancelled x qty=9; trade x a 4 11; sell s 1 11",
    "5 trade price, 6 missing trade",
  ],
  [
    "nor does a rejected cancel",
    "sell a 9 10; sell b 9 11; cancel z; trade q a 1 10; rejected b; book | a:8@10; clock",
    "4 extra trade",
  ],
  [
    "a book with the wrong size leaves that order out",
    `sell a 9 10; sell b 1 10; book | a:12@10 b:1@10; ${take("a", 11)}; ${take("a", 1)}; sell a 1 10; ${take("a", 1)}`,
    "3 order size, 10 trade parties",
  ],
  [
    "a book that lacks two orders is one finding",
    "buy a 9 10; buy b 1 10; buy c 1 9; book c:1@9 |; clock; book c:1@9 |; clock; book |",
    "4 missing order, 8 missing order",
  ],
  ["and frees their ids", "buy a 9 10; book |; buy a 1 9; book |", "2 missing order, 4 missing order"],
  [
    "the last book of a reply counts",
    "buy a 9 10; buy b 1 9; book |; book b:1@9 |; clock; book |",
    "4 missing order, 6 missing order",
  ],
  [
    "a stop is left out once trades have differed",
    `buy s 1 11 stopPrice=11; ${JUMP}; cancel b; sell c 2 11; ${take("c", 1, 11)}`,
    "5 trade parties",
  ],
  [
    "but not after a false report",
    `buy s 1 11 stopPrice=11; buy p 1 5; held p; sell c 2 11; ${take("c", 1, 11)}`,
    "3 false report, 5 missing trade?",
  ],
  [
    "nor after a wrong book",
    `buy s 1 11 stopPrice=11; buy p 1 5; book |; sell c 2 11; ${take("c", 1, 11)}`,
    "3 missing order, 5 missing trade?",
  ],
  [
    "a reserve order that jumps is left out",
    "sell a 9 10; sell b 9 10 displayQty=5; buy x 4 10; trade x b 4 10; book |",
    JUMPED,
  ],
  [
    "a correction that makes the rules trade leaves those orders out",
    `sell a 1 10; sell b 1 11; buy s 1 11 stopPrice=11; held a; ${take("b", 1, 11)}`,
    "4 false report",
    { params: { stopTrigger: "quote" } },
  ],
])("%s", (_, log, found, options) => {
  expect(departuresIn("full", log, options)).toBe(found);
});

test("at most a hundred rows of one book are put right", () => {
  const found = (count) => departuresIn("full", `${times(count, (n) => `buy o${n} 1 10`)}; book |; clock; book |`);
  expect([found(100), found(101)]).toEqual(["101 missing order", "102 missing order, 104 missing order"]);
});

test("a trade that comes too late to go back to its event is bad input", () => {
  const missed = "sell a 9 10; @2 buy x 4 10";
  const later = (t) => `${missed}; ${times(2100, () => "@3 clock")}; @${t} trade x a 4 10`;
  expect(() => judged("full", later(2))).toThrow("line 2103 is logged over 1,000 lines after its time: sort the log");
});

test("the invariants keep the live orders and those set aside, however many have ended", () => {
  const ended = times(1100, (n) => `buy o${n} 1 5.001`);
  const log = `${JUMP}; ${ended}; ${take("a", 11)}; ${take("b", 7)}`;
  expect(allIn(log)).toBe(`${JUMPED}, 1106 neverOverfills, 1108 trade size, 1108 neverOverfills`);
});

test.each([
  ["trade ? a 10 11", "3 trade price, 3 respectsLimitPrices"],
  ["trade y ? 10 9", "3 trade price, 3 respectsLimitPrices"],
])("an unknown party is the one that the rules give: %s", (trade, found) => {
  expect(allIn(`sell a 10 10; buy y 11 10; ${trade}`)).toBe(found);
});

test.each([
  ["sell a 10 10; sell b 1 10; buy x 1 10; trade x b 1 10; buy y 1 9; trade ? a 1 10", "respectsLimitPrices"],
  ["buy a 10 10; buy b 1 10; sell x 1 10; trade b x 1 10; sell y 1 11; trade a ? 1 10", "respectsLimitPrices"],
])("an unknown party to an order that was passed over is the order that arrives", (log, invariant) => {
  expect(allIn(log)).toBe(`${JUMPED}, 6 ${invariant}`);
});

test("a party that nobody names breaks no invariant", () => {
  expect(allIn("buy y 11 10; trade ? ? 1 10")).toBe("2 extra trade");
});

test("a waived clause is counted, and its invariant is not reported", () => {
  const { waived, findings } = judged("full", "buy x 9 10.001; resting x qty=9 price=10.001", {
    waive: ["common.off-tick"],
  });
  expect([[...waived], findings.list()]).toEqual([[["common.off-tick", 1]], []]);
});

test("a departure says which invariants the log gave too little for", () => {
  expect(judged("full", JUMP).notJudged).toContain("honoursPriority");
  expect([...judged("full", JUMP).notJudged]).toEqual(
    expect.arrayContaining(["bookIsSortedByPriceAndDisplay", "everyChangeIsReported"]),
  );
  expect(judged("full", "sell a 1 10").notJudged.size).toBe(0);
});
