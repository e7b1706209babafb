import { expect, test } from "vitest";
import { audit, buy, sell, start, trade } from "../audit/logs.js";

// Market data and a member's log lack some orders, so each finding must follow from the lines that are there.

const at = (second, line) => ({ ...line, t: second * 1e9 });
const cancel = (id) => ({ type: "cancel", id });
const replace = (id, change) => ({ type: "replace", id, ...change });
const session = (phase) => ({ type: "session", phase });
const [A, B] = [sell("a", 100, "10.05"), sell("b", 100, "10.05")];
const hit = (id, qty = 10, price = "10.05") => trade(null, id, qty, price);
const DAY = 86_400;

/** A line with no time of its own comes two seconds after the one before. */
function judged(view, lines, params, rulebook) {
  let t = 0;
  const timed = lines.map((line) => {
    t = line.t ?? t + 2e9;
    return { ...line, t };
  });
  return audit([start(rulebook, params), ...timed, { type: "clock", t: t + 9e9 }], { view });
}

const found = ({ findings }) => findings.map(({ line, symptom, clause }) => `${line - 1} ${symptom} ${clause.id}`);

const BOTH = [
  ["time priority", [A, B, hit("b")], ["3 trade parties common.priority"]],
  ["price priority", [A, sell("b", 100, "10.06"), hit("b", 10, "10.06")], ["3 trade level common.priority-price"]],
  ["an order that is passed over twice", [A, B, hit("b"), hit("b")], ["3 trade parties common.priority"]],
  ["no time priority under pro-rata", [A, B, hit("b")], [], { allocation: "pro-rata" }],
  ["an order that was cancelled first", [A, B, cancel("a"), hit("b")], []],
  ["an order that has filled", [A, B, hit("a", 100), hit("b")], []],
  ["an order that has filled in part", [A, B, hit("a", 99), hit("b")], ["4 trade parties common.priority"]],
  ["an order that has expired", [{ ...A, tif: "gtd", expireAt: 6e9 }, B, hit("b")], []],
  ["one that is yet to", [{ ...A, tif: "gtd", expireAt: 7e9 }, B, hit("b")], ["3 trade parties common.priority"]],
  [
    "a GTC order",
    [{ ...A, tif: "gtc" }, session("closed"), session("rth"), B, hit("b")],
    ["5 trade parties common.priority"],
  ],
  ["a Day order after the close", [A, session("closed"), session("rth"), B, hit("b")], []],
  ["a Day order after a quiet night", [A, at(DAY, B), hit("b")], []],
  ["a Day order over a busy midnight", [at(DAY - 1, A), B, hit("b")], ["3 trade parties common.priority"]],
  ["an order that is not displayed", [{ ...A, displayQty: 0 }, B, hit("b")], []],
  ["a reserve order that may have a new time", [{ ...A, displayQty: 10 }, B, hit("a"), hit("b")], []],
  ["a reduction", [A, B, replace("a", { qty: 50 }), hit("b")], ["4 trade parties common.priority"]],
  [
    "a reduction that loses its place",
    [A, B, replace("a", { qty: 50 }), hit("a")],
    ["4 trade parties common.priority"],
    { reduceKeepsPriority: false },
  ],
  ["an increase", [A, B, replace("a", { qty: 150 }), hit("a")], ["4 trade parties common.priority"]],
  ["a replace that changes nothing, and keeps its place", [A, B, replace("a", { qty: 100 }), hit("a")], []],
  ["or loses it", [A, B, replace("a", { qty: 100 }), hit("b")], []],
  [
    "a new price",
    [A, sell("b", 100, "10.06"), replace("b", { price: "10.04" }), hit("a")],
    ["4 trade level common.priority-price"],
  ],
  ["a trade of a cancelled order", [A, cancel("a"), hit("a")], ["3 ended order common.cancel"]],
  ["a trade of an expired order", [{ ...A, tif: "gtd", expireAt: 4e9 }, hit("a")], ["2 ended order common.expire"]],
  ["a trade on the wrong side", [A, trade("a", null, 10, "10.05")], ["2 wrong side common.trade-quantity"]],
  [
    "a trade past a limit, which is reported once",
    [A, hit("a", 10, "10.04"), hit("a", 10, "10.04")],
    ["2 trade price common.trade-limit"],
  ],
  ["a trade of nothing", [A, hit("a", 0)], ["2 impossible number common.trade-quantity"]],
  ["a trade during a call", [session("queuing"), A, hit("a")], ["3 extra trade price-time.auction"]],
];

const MARKET_DATA = [
  ["a trade at another price than the resting order's", [A, hit("a", 10, "10.06")], ["2 trade price common.trade"]],
  ["an aggressor that is shown first", [A, at(4, buy("p", 10, "10.07")), at(4, trade("p", "a", 10, "10.05"))], []],
  [
    "and trades at its own price",
    [A, at(4, buy("p", 10, "10.07")), at(4, trade("p", "a", 10, "10.07"))],
    ["3 trade price common.trade"],
  ],
  ["and is not named", [A, at(4, buy("p", 10, "10.07")), at(4, hit("a"))], []],
  ["a book that stays crossed", [A, buy("p", 10, "10.05")], ["2 missing trade common.trade-match"]],
  [
    "a replace that crosses it",
    [A, buy("p", 10, "10.04"), replace("p", { price: "10.05" })],
    ["3 missing trade common.trade-match"],
  ],
  ["an order that crosses and is deleted at once", [A, at(4, buy("p", 10, "10.05")), at(4.5, cancel("p"))], []],
  ["or a second later", [A, at(4, buy("p", 10, "10.05")), at(5, cancel("p"))], ["2 missing trade common.trade-match"]],
  ["more than was displayed", [A, hit("a", 150)], []],
  [
    "a hidden trade behind the best offer",
    [A, trade(null, null, 10, "10.06")],
    ["2 trade level common.priority-price"],
  ],
  ["one inside it", [A, trade(null, null, 10, "10.04")], []],
  ["one that may have filled the first order", [A, B, trade(null, null, 100, "10.05"), hit("b")], []],
  [
    "but not the second",
    [A, B, sell("c", 1, "10.05"), trade(null, null, 100, "10.05"), hit("c", 1)],
    ["5 trade parties common.priority"],
  ],
  [
    "a reserve that is shown again",
    [A, B, hit("a", 100), replace("a", { qty: 100 }), hit("a")],
    ["5 trade parties common.priority"],
  ],
  ["and keeps its place", [A, B, hit("a", 100), A, hit("a")], [], { sliceKeepsPriority: true }],
  ["a display that is topped up", [A, B, replace("a", { qty: 150 }), hit("a")], [], { sliceTopsUp: true }],
  [
    "an all-or-none order that passes over a smaller one",
    [sell("a", 1, "10.04"), { ...B, aon: true }, hit("b", 100)],
    [],
  ],
  [
    "an auction that trades too little",
    [session("queuing"), A, buy("p", 100, "10.05"), at(8, session("rth")), at(8, trade("p", "a", 60, "10.05"))],
    ["4 missing trade price-time.auction"],
  ],
  [
    "an auction that trades it all",
    [session("queuing"), A, buy("p", 60, "10.06"), at(8, session("rth")), at(8, trade("p", "a", 60, "10.06"))],
    [],
  ],
];

const MEMBER = [
  ["more than is open", [A, hit("a", 100), hit("a", 1)], ["3 trade size common.trade-quantity"]],
  ["a better price", [A, hit("a", 10, "10.06")], []],
  ["an IOC that trades later", [{ ...A, tif: "ioc" }, hit("a")], ["2 ended order common.ioc"]],
  ["or at once", [at(2, { ...A, tif: "ioc" }), at(2.5, hit("a"))], []],
  ["a FOK that trades later", [{ ...A, tif: "fok" }, hit("a", 100)], ["2 ended order common.fok"]],
  ["a FOK that trades in part", [at(2, { ...A, tif: "fok" }), at(2, hit("a", 99))], ["2 trade size common.fok"]],
  ["or in two parts", [at(2, { ...A, tif: "fok" }), at(2, hit("a", 99)), at(2, hit("a", 1))], []],
  [
    "a rejected order",
    [at(2, A), at(2, { type: "rejected", id: "a" }), hit("a")],
    ["3 ended order common.trade-quantity"],
  ],
  ["a rejected cancel", [A, B, at(6, cancel("a")), at(6, { type: "rejected", id: "a" }), hit("a")], []],
  ["an order that the venue cancelled", [A, B, { type: "cancelled", id: "a", qty: 100 }, hit("b")], []],
  ["one that may have been refused for its price", [sell("a", 100, "10.041"), B, hit("b")], []],
  ["or as post-only", [{ ...A, postOnly: true }, B, hit("b")], []],
  ["or for its display size", [{ ...A, displayQty: 100 }, B, hit("b")], []],
  ["a second order under a live id", [A, B, A, hit("a", 150)], []],
  [
    "an order that self-trade prevention may have cancelled",
    [{ ...A, account: "x", selfTrade: "cancelOldest" }, B, hit("b")],
    [],
  ],
  ["an account alone", [{ ...A, account: "x" }, B, hit("b")], ["3 trade parties common.priority"]],
];

const rowsOf = (view, rows) => rows.map(([name, ...rest]) => [`${view}: ${name}`, view, ...rest]);

test.each([...rowsOf("market-data", [...BOTH, ...MARKET_DATA]), ...rowsOf("member", [...BOTH, ...MEMBER])])(
  "%s",
  async (_, view, lines, findings, params) => {
    const verdict = await judged(view, lines, params);
    expect(found(verdict)).toEqual(findings);
    expect(verdict.verdict === "broken").toBe(findings.length > 0);
    expect(verdict.lines.skipped).not.toHaveProperty("not accounted for");
    for (const { expected, got, event } of verdict.findings)
      for (const words of [expected, got, event.text]) expect(words).toMatch(/\w{3}/);
  },
);

test.each([
  [1, ""],
  [2, ", and so does 1 more"],
  [6, ", and so do 5 more"],
])("a finding names the first of %i orders that were passed over, and shows a few", async (count, others) => {
  const ahead = Array.from({ length: count }, (_, n) => sell(`o${n}`, 7, "10.05"));
  const [finding] = (await judged("market-data", [...ahead, B, hit("b")])).findings;
  expect(finding).toMatchObject({
    expected: `o0 (7 @ 10.05) trades first, as it came earlier${others}`,
    got: expect.stringMatching(/^someone buys/),
    doubt: null,
  });
  expect(finding.earlier.map(({ line }) => line)).toEqual([2, 3, 4].slice(0, count).concat(count + 2));
});

test("where orders slide, a departure from priority is in doubt, and no fault", async () => {
  const verdict = await judged("market-data", [A, B, hit("b")], {}, "memx");
  expect(verdict).toMatchObject({ verdict: "inconclusive", departures: 1, findings: [{ doubt: { line: 2 } }] });
});

test.each([
  ["market-data", [A, B], "inconclusive"],
  ["market-data", [A, buy("p", 1, "10.00")], "held"],
  ["market-data", [A, trade("x", "y", 1, "10.04")], "held"],
  ["market-data", [trade("x", "y", 1, "10.04")], "inconclusive"],
  ["member", [A, trade("x", "y", 1, "10.04")], "inconclusive"],
  ["member", [A, hit("a")], "held"],
])("a log in the %s view holds only if something in it was judged", async (view, lines, verdict) => {
  expect((await judged(view, lines)).verdict).toBe(verdict);
});
