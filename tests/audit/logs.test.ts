import { describe, expect, test } from "vitest";
import { audit, book, buy, row, sell, start, trade } from "./logs.js";

const OPENING = [start(), sell("a", 5, "10.00"), sell("b", 5, "10.01"), buy("x", 7, "10.01")];
const [FIRST, SECOND] = [trade("x", "a", 5, "10.00"), trade("x", "b", 2, "10.01")];

describe("the line of a departure", () => {
  test.each([
    ["an altered trade is its own", [FIRST, trade("x", "b", 3, "10.01")], 6, "trade size"],
    ["an added trade is its own", [FIRST, SECOND, trade("x", "b", 1, "10.02")], 7, "extra trade"],
    ["a trade of nothing is its own", [FIRST, SECOND, trade("x", "b", 0, "10.01")], 7, "impossible number"],
    ["a missing trade is its event's", [FIRST], 4, "missing trade"],
    ["a wrong book is its own", [FIRST, SECOND, book([], [row("b", 5, "10.01")])], 7, "order size"],
    ["a false cancel is its own", [FIRST, SECOND, { type: "cancelled", id: "b" }], 7, "false report"],
  ])("%s", async (_, reports, line, symptom) => {
    const { verdict, findings } = await audit([...OPENING, ...reports]);
    expect(verdict).toBe("broken");
    expect(findings[0]).toMatchObject({ kind: "departure", line, symptom, event: { line: 4 } });
  });

  test("a trade before any event is its own", async () => {
    const { findings, events } = await audit([start(), FIRST]);
    expect(findings[0]).toMatchObject({ line: 2, symptom: "extra trade" });
    expect(events).toBe(0);
  });
});

test("a departure names the earlier event that caused it, and the parameter that would allow it", async () => {
  const log = [start(), buy("a", 2, "10.00"), buy("b", 1, "10.00"), { type: "replace", id: "a", qty: 1 }];
  log.push(sell("x", 1, "10.00"), trade("b", "x", 1, "10.00"));
  const [departure] = (await audit(log)).findings;
  expect(departure.clause.id).toBe("common.reduce");
  expect(departure.earlier.map(({ line }) => line)).toEqual([2, 3, 4]);
  expect(departure.notes[0]).toContain("reduceKeepsPriority=false");
  expect((await audit(log, { param: ["reduceKeepsPriority=false"] })).verdict).toBe("held");
});

test("after a departure, each later broken invariant is found and lawful trades are not", async () => {
  const { findings } = await audit([
    ...OPENING,
    FIRST,
    trade("x", "b", 1, "10.01"),
    buy("y", 1, "10.01"),
    trade("y", "b", 1, "10.01"),
    buy("z", 1, "9.00"),
    trade("z", "b", 1, "10.01"),
    buy("w", 1, "10.01"),
    trade("w", "a", 1, "10.00"),
  ]);
  const later = findings.filter(({ event }) => event.line > 4);
  expect(later.filter(({ kind }) => kind === "invariant").map(({ line }) => line)).toEqual([10, 12]);
  expect([...new Set(later.map(({ event }) => event.line))]).toEqual([9, 11]);
});

describe("instruments", () => {
  const on = (symbol, lines) => lines.map((line) => ({ ...line, symbol }));

  test("each has its own rulebook, clock, ids and departure", async () => {
    const { findings, instruments } = await audit([
      ...on("A", [start("iex"), sell("a", 5, "10.00", { t: 900 })]),
      ...on("B", [start(), sell("a", 5, "20.00", { t: 1 }), buy("x", 5, "20.00")]),
      ...on("A", [buy("x", 5, "10.00"), trade("x", "a", 4, "10.00")]),
      ...on("C", [...OPENING, FIRST, SECOND]),
    ]);
    const departures = findings.filter(({ kind }) => kind === "departure");
    expect(departures).toMatchObject([
      { symbol: "B", rulebook: "price-time", line: 5 },
      { symbol: "A", rulebook: "iex@2023-01", line: 7 },
    ]);
    expect(instruments).toBe(3);
  });

  test("a new start is compared afresh", async () => {
    const verdict = await audit([...OPENING, FIRST, ...OPENING, FIRST, SECOND, ...OPENING]);
    expect(verdict.findings.filter(({ kind }) => kind === "departure").map(({ line }) => line)).toEqual([4, 15]);
  });
});

describe("a snapshot", () => {
  const snapshot = book([row("p", 5, "9.99")], [row("b", 5, "10.00"), row("a", 5, "10.00")]);

  test.each([
    ["straight after the start", []],
    ["that answers a book request", [{ type: "book", t: 5 }]],
  ])("%s rests in its own order", async (_, before) => {
    const opening = [start(), ...before, snapshot, buy("x", 1, "10.00")];
    expect(await audit([...opening, trade("x", "b", 1, "10.00")])).toMatchObject({ verdict: "held", events: 1 });
    expect((await audit([...opening, trade("x", "a", 1, "10.00")])).verdict).toBe("broken");
  });

  test("may follow the away quote", async () => {
    const away = { type: "away", bid: "9.98", ask: "10.05" };
    const log = [start("iex"), away, snapshot, sell("x", 5, "9.90"), trade("p", "x", 5, "9.99")];
    expect((await audit(log)).verdict).toBe("held");
  });

  test("leaves the clock where it was, even if it is empty", async () => {
    const { findings } = await audit([start(), { type: "clock", t: 5 }, book([], []), { type: "held", id: "a" }]);
    expect(findings).toMatchObject([{ line: 4, event: { t: 5 } }]);
  });

  test("is not one after an order", async () => {
    expect((await audit([start(), buy("p", 5, "9.99"), snapshot])).findings[0].symptom).toBe("extra order");
  });

  test("with a reserve order cannot be used to blame its next slice", async () => {
    const reserve = book([], [row("r", 1, "10.00"), row("s", 1, "10.00"), row("r", 9, "10.00", null)]);
    const prints = [trade("x", "r", 1, "10.00"), trade("x", "s", 1, "10.00")];
    const after = book([], [row("r", 5, "10.00"), row("r", 4, "10.00", null)]);
    const { verdict, findings } = await audit([start(), reserve, buy("x", 2, "10.00"), ...prints, after]);
    expect(findings).toMatchObject([{ doubt: { line: 2 } }]);
    expect(verdict).toBe("inconclusive");
  });

  test.each([
    [book([row("p", 1, "10.01")], [row("a", 1, "10.00")]), /line 2: the snapshot is crossed/],
    [book([row("a", 1, "9.00")], [row("a", 1, "10.00")]), /line 2: the snapshot has a on both sides/],
  ])("that is impossible is bad input", (impossible, message) =>
    expect(audit([start(), impossible])).rejects.toThrow(message),
  );
});

describe("after an unsettled clause", () => {
  const log = [start(), buy("a", 1, "10.00"), buy("b", 1, "10.00"), { type: "replace", id: "a", qty: 1 }];
  log.push(sell("x", 1, "10.00"));

  test("the reference's answer passes", async () => {
    expect((await audit([...log, trade("b", "x", 1, "10.00")])).verdict).toBe("held");
  });

  test("another answer is not blamed", async () => {
    const { verdict, findings } = await audit([...log, trade("a", "x", 1, "10.00")]);
    expect(findings).toMatchObject([{ line: 6, doubt: { line: 4 } }]);
    expect(verdict).toBe("inconclusive");
  });

  test.each([
    ["an overfill", trade("a", "x", 2, "10.00")],
    ["a price past a limit", trade("b", "x", 1, "10.01")],
  ])("%s is still blamed", async (_, print) => {
    expect((await audit([...log, print])).verdict).toBe("broken");
  });
});

describe("a replace that changes nothing", () => {
  const log = [buy("a", 1, "10.00"), buy("b", 1, "10.00"), { type: "replace", id: "a", qty: 1 }];
  const leftOutElsewhere = [sell("s", 1, "10.05"), buy("x", 1, "10.05")];
  const leftOutThere = [sell("x", 1, "10.00")];
  const selfTrading = [buy("c", 1, "9.00", { account: "A", selfTrade: "cancelOldest" })];

  test.each([
    ["covers its own queue", "price-time", leftOutThere, "inconclusive"],
    ["does not cover another price", "price-time", leftOutElsewhere, "broken"],
    ["ends with a cancel", "price-time", [{ type: "cancel", id: "a" }, ...leftOutThere], "broken"],
    [
      "ends with a fill",
      "price-time",
      [sell("y", 2, "10.00"), trade("b", "y", 1, "10.00"), trade("a", "y", 1, "10.00"), log[1], ...leftOutThere],
      "broken",
    ],
    [
      "covers everything with self-trade prevention",
      "price-time",
      [...selfTrading, ...leftOutElsewhere],
      "inconclusive",
    ],
    ["covers everything with an away market", "iex", leftOutElsewhere, "inconclusive"],
  ])("leaves a doubt that %s", async (_, rulebook, rest, verdict) => {
    expect((await audit([start(rulebook), ...log, ...rest])).verdict).toBe(verdict);
  });
});

describe("a timer's report", () => {
  const expiring = [start(), buy("a", 1, "10.00", { tif: "gtd", expireAt: 100 })];
  const expiry = (t) => ({ type: "cancelled", id: "a", qty: 1, t });

  test("may end the log", async () => {
    expect(await audit([...expiring, expiry(100)])).toMatchObject({ verdict: "held", events: 1, reports: 1 });
  });

  test("may not come early", async () => {
    expect((await audit([...expiring, expiry(99)])).verdict).toBe("broken");
  });

  test("is not confused with a report that is stamped late", async () => {
    const late = [{ type: "resting", id: "a", t: 37 }, sell("x", 1, "10.00", { t: 90 })];
    const other = buy("b", 1, "9.00", { tif: "gtd", expireAt: 100 });
    const log = [start(), other, buy("a", 1, "10.00"), ...late, trade("a", "x", 1, "10.00", { t: 127 })];
    expect((await audit(log)).verdict).toBe("held");
  });
});

test.each([
  ["nothing", []],
  ["only a start", [start()]],
  ["only a snapshot", [start(), book([row("p", 1, "9.00")], [])]],
  ["no report and no due trade", [start(), buy("a", 1, "9.00"), sell("b", 1, "10.00")]],
])("a log with %s is inconclusive", async (_, log) => {
  expect((await audit(log)).verdict).toBe("inconclusive");
});

test("a false report beside true trades leaves the held stops in play", async () => {
  const { findings } = await audit([
    ...[start(), sell("a", 5, "10.00"), sell("b", 5, "10.01"), buy("s", 1, "10.01", { stopPrice: "10.01" })],
    ...[buy("x", 5, "10.00"), trade("x", "a", 5, "10.00"), { type: "held", id: "nobody" }],
    ...[buy("y", 1, "10.01"), trade("y", "b", 1, "10.01")],
  ]);
  expect(findings.filter(({ kind }) => kind === "departure")).toMatchObject([
    { line: 7, symptom: "false report" },
    { line: 8, symptom: "missing trade" },
  ]);
});

test.each([
  ["the log's last event", [], true],
  ["an event that another follows", [buy("c", 1, "9.00")], false],
  ["the last event before a new start", [start()], false],
])(
  "a trade that is missing from %s is blamed, with a note if the log may have been cut there",
  async (_, more, mayBeCut) => {
    const { verdict, findings } = await audit([start(), sell("a", 1, "10.00"), buy("b", 1, "10.00"), ...more]);
    expect([verdict, findings[0].symptom]).toEqual(["broken", "missing trade"]);
    expect(findings[0].notes.join().includes("cut short")).toBe(mayBeCut);
  },
);
