import { expect, test } from "vitest";
import { InputError } from "../../spec/model/input-error.js";
import { auditLog } from "../../src/commands/audit/audit-log.js";
import { departureOfFormat } from "../../src/commands/audit/findings.js";
import { Backlog, Instrument } from "../../src/commands/audit/instrument.js";
import { ReportBuffer } from "../../src/commands/audit/report-buffer.js";
import { Results } from "../../src/commands/audit/results.js";
import { verdictOf } from "../../src/commands/audit/verdict.js";
import { isReport, read, times } from "./words.js";

// How a log's lines become entries, and what the verdict counts.

/** Notes each entry as its line, or ~ if it is implied, and the lines of its reports. */
function gathering(log, { goesByTime = true, failsAt } = {}) {
  const seen = [];
  const examiner = {
    restore: (_, { line }) => seen.push(`snapshot ${line}`),
    examine({ line, implied, reports }, later) {
      if (line === failsAt) throw new InputError("no");
      seen.push(`${implied ? "~" : line}:${reports.map((each) => each.line)}`);
      examiner.ahead = later().map((each) => each.line);
    },
    close: () => seen.push("end"),
  };
  const instrument = new Instrument("day.csv", examiner, new Backlog(), goesByTime);
  for (const [at, item] of read(log).entries()) {
    if (isReport(item)) instrument.addReport({ line: at + 1, report: item });
    else instrument.open({ line: at + 1, event: item, reports: [] });
  }
  return { instrument, seen, examiner };
}

const late = (t, parties = "p a") => `@${t} trade ${parties} 1 10`;

test.each([
  ["held a; clock; held a; held b", "~:1 2:3,4"],
  ["clock; book p:1@9 |; book p:1@9 |", "1: snapshot 2 ~:3"],
  ["book | a:1@9; clock", "snapshot 1 2:"],
  ["book |; cancel a", "2:"],
  ["sell a 1 9; clock; book |", "1: 2:3"],
  [`@1 clock; ${late(1)}; ${late(2)}; ${late(2)}`, "1:2 ~:3,4"],
  ["@1 clock; @2 held a", "1:2"],
  [`@1 clock; @2 clock; held a; @3 clock; ${late(2)}; ${late(1.5)}`, "1:6 2:3,5 4:"],
  [`@1 clock; @2 buy p 1 10; @3 cancel p; @4 buy q 1 10; ${late(1)}`, "1: 2:5 3: 4:"],
  [`@1 clock; @2 sell a 1 10; ${late(1)}`, "1: 2:3"],
  [`@2 clock; @3 clock; ${late(1)}`, "1: 2:3"],
  [`@1 clock; book p:1@9 |; ${late(0.5)}`, "1: snapshot 2 ~:3"],
  [`@1 clock; @2 clock; ${late(1)}; ${late(3)}`, "1: 2:3,4", { goesByTime: false }],
])("each report finds its event: %s", (log, entries, options) => {
  const { instrument, seen } = gathering(log, options);
  instrument.close();
  expect(seen.join(" ")).toBe(`${entries} end`);
});

test("judging stays a thousand lines behind, and a book counts by its rows", () => {
  const clocks = (count) => times(count, () => "clock");
  expect(gathering(clocks(2000)).seen).toEqual([]);
  const { seen, examiner, instrument } = gathering(clocks(2001));
  expect([seen.length, examiner.ahead.length, examiner.ahead[0]]).toEqual([1000, 1000, 1001]);
  instrument.examineComplete();
  expect(seen.slice(-2)).toEqual(["1999:", "2000:"]);
  const book = (rows) => `sell a 1 9; clock; held a; book p:1@8 |${" a:1@9".repeat(rows)}; clock`;
  expect([gathering(book(1994)).seen, gathering(book(1995)).seen]).toEqual([[], ["1:"]]);
});

test("a trade does not go back to an entry that has been judged", () => {
  const { instrument, seen } = gathering(`@1 clock; ${times(2000, () => "@2 clock")}; ${late(1)}`);
  instrument.close();
  expect(seen.at(-2)).toBe("2001:2002");
});

test("bad input names its file and line, and no later line is judged", () => {
  const { instrument, seen } = gathering("clock; clock; clock; clock", { failsAt: 2 });
  expect(() => instrument.examineComplete()).toThrow("day.csv, line 2: no");
  instrument.examineNext();
  instrument.examineComplete();
  expect(seen).toEqual(["1:"]);
});

test("a large reply keeps only the last statement of each order, and all else", () => {
  const buffer = new ReportBuffer((item) => (typeof item === "string" ? item : undefined));
  const taken = (...items) => {
    for (const item of items.flat()) buffer.add(item);
    return buffer.take();
  };
  expect(taken(1, "b", Array(19_996).fill("a"), 2)).toHaveLength(19_999);
  expect(taken(1, "b", Array(19_996).fill("a"), 2, "a", "a")).toEqual([1, "b", 2, "a", "a"]);
  expect(taken(Array(20_000).fill(1), Array(9999).fill("a"))).toHaveLength(29_999);
  expect(taken(Array(20_000).fill(1), Array(10_000).fill("a"))).toHaveLength(20_001);
});

async function audited(text, options = {}, results = new Results(1000, 0)) {
  const bytes = (async function* () {
    yield Buffer.from(`${text.replaceAll(" ", "\n")}\n`);
  })();
  await auditLog(["day.csv"], { rulebook: "price-time", notice() {}, bytes, ...options }, results);
  return verdictOf(results);
}

const HEAD = "type,t,symbol,id,side,qty,price,buy,sell";
const [A, B] = ["a", "b"].map((id) => `order,1,X,${id},sell,9,10,,`);
const P = "order,2,X,p,buy,1,10,,";
const fill = (seller, t = 2) => `trade,${t},X,,,1,10,p,${seller}`;

test("a verdict counts lines, trades, events and instruments", async () => {
  const verdict = await audited(
    `${HEAD} ${A} ${P} ${fill("a")} cancelled,2,X,z,,0,,, order,3,Y,a,buy,9,10,, book,4,Y,,,,,, depth,4,Y,,,,,,`,
  );
  expect(verdict).toMatchObject({
    verdict: "held",
    reason: null,
    view: "full",
    lines: { read: 8, judged: 7 },
    trades: { read: 1, judged: 1 },
    events: 3,
    instruments: 2,
    reports: 2,
    clauses: { "price-time": { "common.trade": 1, "common.rest": 2, "common.cancel": 0 } },
    notJudged: [],
  });
  expect(Object.values(verdict.lines.skipped)).toEqual([1]);
});

test("a broken log counts its findings, each with its symbol", async () => {
  expect(await audited(`${HEAD} ${A} ${B} ${P} ${fill("b")}`)).toMatchObject({
    verdict: "broken",
    reason: null,
    departures: 1,
    findings: [{ symbol: "X", line: 5 }],
    notJudged: expect.arrayContaining(["honoursPriority"]),
  });
});

test.each([
  [
    { waive: ["common.priority", "common.trade"] },
    { verdict: "held", waived: { "common.priority": 1, "common.trade": 0 } },
  ],
  [{ unorderedFills: true }, { verdict: "broken" }],
  [
    { baseParams: { allocation: "pro-rata" }, view: "member" },
    { verdict: "held", view: "member", clauses: {} },
  ],
])("the options %j reach each instrument", async (options, verdict) => {
  expect(await audited(`${HEAD} ${A} ${B} ${P} ${fill("b")}`, options)).toMatchObject(verdict);
});

test("fills are in order unless the user says not, and only a reading can be waived", async () => {
  const log = `${HEAD} order,1,X,a,sell,1,10,, ${B} order,2,X,p,buy,2,10,, ${fill("b")} ${fill("a")}`;
  expect([(await audited(log)).verdict, (await audited(log, { unorderedFills: true })).verdict]).toEqual([
    "broken",
    "held",
  ]);
  await expect(audited(log, { waive: ["common.fok"] })).rejects.toThrow("common.fok");
});

test("an unusable row of market data is counted, and its order is no longer evidence", async () => {
  const log = `${HEAD} ${A} ${B} trade,2,X,,,1,bad,p,a ${fill("b", 3)} trade,4,Y,,,1,10,y,z trade,4,Y,,,1,10,y,z`;
  const { verdict, trades, lines } = await audited(log, { view: "market-data" });
  expect([verdict, trades, lines.judged]).toEqual(["held", { read: 4, judged: 1 }, 3]);
  expect(Object.entries(lines.skipped)[0]).toEqual(["trade of orders that the log does not show", 2]);
});

test("outside the full view, a trade goes to its own time", async () => {
  const log = `${HEAD} ${A} ${B} cancel,3,X,a,,,,, ${fill("b", 2)}`;
  expect((await audited(log, { view: "member" })).findings).toMatchObject([{ symptom: "trade parties" }]);
  expect((await audited(`${HEAD} ${A} ${P} ${fill("a", 3)}`)).verdict).toBe("held");
});

test("a line that breaks its format is a departure with no history", () => {
  const words = { clause: { id: "fix" }, symptom: "sum", expected: "3", got: "4" };
  expect(departureOfFormat({ file: "a", line: 7 }, { ...words, t: 5, text: "a fill" }, "iex")).toEqual({
    ...words,
    kind: "departure",
    symbol: null,
    rulebook: "iex",
    file: "a",
    line: 7,
    event: { file: "a", line: 7, t: 5, text: "a fill" },
    earlier: [],
    doubt: null,
    notes: [],
  });
});

test("a long wait's statements of one order are thinned, and its trades are not", () => {
  const { instrument, seen } = gathering("sell a 1 9; held a; held a");
  for (let count = 2; count < 20_000; count++)
    instrument.addReport({ line: count, report: { type: "resting", id: "a" } });
  instrument.close();
  expect(seen[0]).toBe("1:2,3,19999");
});

test("what was found before bad input still stands", async () => {
  const results = new Results(1000, 0);
  await expect(audited(`${HEAD} ${A} ${P} ${B.replace(1, 3)} order,x`, {}, results)).rejects.toThrow("line 5");
  expect(results.findings.list()).toMatchObject([{ line: 3, symptom: "missing trade" }]);
});

test("a start ends its own symbol's book, or every book if it names none", async () => {
  const line = (item) => JSON.stringify(item);
  const order = (symbol, side) => line({ type: "order", symbol, id: side, side, qty: 1, price: "10" });
  const missed = async (start) => {
    const starts = (symbol) => line({ type: "start", rulebook: "price-time", symbol });
    const before = [starts(), order("X", "sell"), order("X", "buy"), order("Y", "sell")];
    const { findings } = await audited([...before, starts(start), order("Y", "buy")].join(" "), { format: "json" });
    return findings.map(({ symbol }) => symbol).join();
  };
  expect([await missed("X"), await missed("Y"), await missed()]).toEqual(["X,Y", "X", "X"]);
});

test.each([
  [{ findings: { blamed: 0, departure: 1 } }, "where the reference may be wrong"],
  [{}, "the log has no events"],
  [{ events: 1 }, "the log has no reports, and the rules give no trade"],
  [{ compared: 1 }, null],
  [{ view: "member", trades: { read: 1, judged: 0 } }, "no trade that this view can judge"],
  [{ view: "market-data", events: 2, quotesCompared: 1 }, null],
  [{ view: "market-data", events: 2, quotesCompared: 1, trades: { read: 1, judged: 0 } }, "no trade that this view"],
])("a verdict on %j is inconclusive only with a reason", ({ findings, ...counts }, reason) => {
  const results = Object.assign(new Results(9), counts);
  results.findings.counts.departure = findings?.departure ?? 0;
  expect(verdictOf(results)).toMatchObject(
    reason ? { verdict: "inconclusive", reason: expect.stringContaining(reason) } : { verdict: "held", reason },
  );
});

test("a line that is neither judged nor skipped is not hidden", () => {
  const results = new Results(9);
  Object.assign(results.lines, { read: 9, judged: 7 });
  results.skip({ line: 1, lines: 0 }, "nothing");
  results.skip({ line: 2, lines: 3 }, "comment");
  expect(verdictOf(results).lines).toEqual({ read: 9, judged: 4, skipped: { comment: 3, "not accounted for": 2 } });
});

test("a waiver of any clause that explains a departure excuses it", () => {
  const results = new Results(9);
  results.waived.set("b", 0);
  expect(results.addDeparture({ clause: { id: "a" }, otherClauses: [{ id: "b" }] })).toBe(false);
  expect([...results.waived]).toEqual([["b", 1]]);
});
