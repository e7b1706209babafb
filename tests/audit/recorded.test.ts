import { describe, expect, test } from "vitest";
import { audit, blamed, CALL, CROSS, QUEUE, table } from "./short-rows.js";
import { auditTexts, linesOf } from "./views.js";

describe("market data", () => {
  test.each([
    ["an unseen aggressor", [...QUEUE, "4 trade x a 100 10.05", "4 trade - b 10 10.05"], []],
    ["a hidden order inside the spread", [...QUEUE, "4 trade - - 5 10.03"], []],
    ["a fill above the shown size", [...QUEUE.slice(0, 1), "4 trade - a 150 10.05", "9 trade - a 50 10.05"], []],
    ["an order that takes a hidden one", [...QUEUE, "4 buy x 9 10.04", "4 trade x h 9 10.02"], []],
    ["a smaller size that keeps its place", [...QUEUE, "4 replace a 50", "5 trade - a 50 10.05"], []],
    ["a trade logged after the cancel that followed it", [...QUEUE, "6 cancel a", "5 trade - a 50 10.05"], []],
    [
      "an unnamed fill that may have been the first order's",
      [...QUEUE, "4 trade - - 100 10.05", "5 trade - b 1 10.05"],
      [],
    ],
    ["an auction", [...CALL, ...CROSS, "6.5 trade b x 100 10.02"], []],
    ["a jumped queue", [...QUEUE, "4 trade - b 10 10.05", "5 trade - b 10 10.05"], ["5 common.priority"]],
    [
      "a larger size that keeps its place",
      [...QUEUE, "4 replace a 150", "5 trade - a 50 10.05"],
      ["6 common.priority"],
    ],
    ["a trade outside the spread", [...QUEUE, "4 trade - - 5 9.99"], ["5 common.priority-price"]],
    ["a trade past a limit", [...QUEUE, "4 trade - a 5 10.04"], ["5 common.trade-limit"]],
    ["a trade away from the resting price", [...QUEUE, "4 trade - a 5 10.06"], ["5 common.trade"]],
    [
      "a trade just after a cancel",
      [...QUEUE, "4 cancel a", "4 trade x a 5 10.05", "5 trade y a 5 10.05"],
      ["6 common.cancel"],
    ],
    ["a book that stays crossed", [...QUEUE, "4 buy x 5 10.05", "5 buy y 5 10.05"], ["5 common.trade-match"]],
    ["a replace that leaves it crossed", [...QUEUE, "4 replace p 100 10.05", "9 cancel b"], ["5 common.trade-match"]],
    ["an auction that trades too little", [...CALL, ...CROSS.slice(0, 2)], ["7 price-time.auction"]],
    ["an auction at two prices", [...CALL, "6 trade a c 100 10.01", ...CROSS.slice(1)], ["8 price-time.auction"]],
    ["a trade during a call", [...CALL.slice(0, 5), "5 trade a c 100 10.00"], ["7 price-time.auction"]],
  ])("%s", async (_, rows, findings) => {
    const verdict = await audit(rows, { view: "market-data" });
    expect(blamed(verdict)).toEqual(findings);
    expect(verdict.verdict).toBe(findings.length > 0 ? "broken" : "held");
  });

  test("what cannot be used or judged is counted, and is no pass", async () => {
    const rows = ["1 sell a 5 999999999", "2 buy b 0 10.00", "3 cancel a", "4 trade - z 5 10.00"];
    expect(await audit(rows, { view: "market-data" })).toMatchObject({
      verdict: "inconclusive",
      trades: { read: 1, judged: 0 },
      lines: { read: 5, judged: 0, skipped: { header: 1, "unusable price or size": 2 } },
    });
  });

  test("an order whose change cannot be used is no evidence", async () => {
    const rows = [...QUEUE, "4 replace a 100 999999999", "5 trade - b 5 10.05"];
    expect((await audit(rows, { view: "market-data" })).verdict).toBe("held");
  });

  test("on a venue that re-prices orders, priority is only doubted", async () => {
    const verdict = await audit([...QUEUE, "4 trade - b 10 10.05"], { view: "market-data", rulebook: "iex" });
    expect(verdict).toMatchObject({ verdict: "inconclusive", findings: [{ line: 5 }] });
  });

  test("a fraction is refused, since a flag reads it", () =>
    expect(audit(["1 sell a 0.5 10.00"], { view: "market-data" })).rejects.toThrow(/--param quantityStep/));
});

describe("a member's log", () => {
  test.each([
    ["fills within the limit", ["1 buy a 100 10.05", "1 trade a - 30 10.03", "9 trade a - 70 10.05"], []],
    ["an IOC fill that is stamped late", ["1 buy a 100 10.05 ioc", "1.002 trade a - 30 10.03"], []],
    ["an IOC that rests", ["1 buy a 100 10.05 ioc", "3 trade a - 30 10.05"], ["3 common.ioc"]],
    ["a FOK that trades in part", ["1 buy a 100 10.05 fok", "1 trade a - 30 10.05"], ["3 common.fok"]],
    [
      "a fill of a filled order",
      ["1 buy a 9 10.05", "2 trade a - 9 10.05", "3 trade a - 1 10.05"],
      ["4 common.trade-quantity"],
    ],
    [
      "a fill at the old limit",
      ["1 buy a 9 10.05", "2 replace a 9 10.00", "3 trade a - 1 10.05"],
      ["4 common.trade-limit"],
    ],
    ["a fill on the wrong side", ["1 buy a 9 10.05", "2 trade - a 1 10.05"], ["3 common.trade-quantity"]],
    ["a jumped queue", [...QUEUE, "4 trade - b 10 10.05"], ["5 common.priority"]],
    [
      "an auction at two prices",
      [...CALL.slice(0, 3), "6 rth", "6 trade a - 300 10.02", "6 trade b - 9 10.01"],
      ["7 price-time.auction"],
    ],
    ["yesterday's Day order", ["1 sell a 9 10.05", "90000 sell b 9 10.05", "90001 trade - b 9 10.05"], []],
  ])("%s", async (_, rows, findings) => {
    const verdict = await audit(rows, { view: "member" });
    expect(blamed(verdict)).toEqual(findings);
    expect(verdict.verdict).toBe(findings.length > 0 ? "broken" : "held");
  });

  test("on a venue that re-prices orders, priority is only doubted", async () => {
    expect((await audit([...QUEUE, "4 trade - b 10 10.05"], { view: "member", rulebook: "iex" })).verdict).toBe(
      "inconclusive",
    );
  });
});

describe("several files", () => {
  const orders = table("1 sell a 9 10.05", "1 sell b 9 10.05", "2 buy x 9 10.05", "2 cancel a", "2 buy y 9 10.05");
  const trades = (...rows) => `t,buy,sell,qty,price\n${rows.map((row) => `2s,${row},9,10.05\n`).join("")}`;

  test("at one time, a trade follows the later of its orders", async () => {
    expect((await auditTexts({ "trades.csv": trades("x,a", "y,b"), "orders.csv": orders })).verdict).toBe("held");
  });

  test("a finding names its own file and line", async () => {
    const { findings } = await auditTexts({ "orders.csv": orders, "trades.csv": trades("x,b") });
    expect(findings[0]).toMatchObject({ file: expect.stringMatching(/trades\.csv$/), line: 2, event: { line: 4 } });
  });

  test.each([
    ["buy,sell,qty,price\nx,a,9,10.05\n", /trades\.csv: expected a column "seq" or "t"/],
    [`${trades("x,a")}1s,y,b,9,10.05\n`, /trades\.csv, line 3: .*in order/],
    [trades("x,a").replace("2s", "2023-01-03T09:30:00"), /have dates/],
  ])("%j cannot be merged", (text, cause) =>
    expect(auditTexts({ "orders.csv": orders, "trades.csv": text })).rejects.toThrow(cause),
  );
});

describe("Databento's MBO", () => {
  const mbo = (...rows) => ({
    "mbo.csv": `ts_event,action,side,price,size,order_id,symbol\n${rows.map((row, at) => `${1741096800000000100n + BigInt(at) * 2_000_000_000n},${row},WXY\n`).join("")}`,
  });
  const BOOK = ["R,N,9223372036854775807,0,0", "A,A,12600000000,100,1", "A,A,12600000000,100,2"];
  const fill = (id, size) => [`T,B,12600000000,${size},0`, `F,A,12600000000,${size},${id}`];

  test.each([
    [
      "a fill and its echo",
      [...fill(1, 60), "C,A,12600000000,60,1", ...fill(1, 40), "C,A,12600000000,40,1", ...fill(2, 1)],
      [],
    ],
    ["an echo that is an M", [...fill(1, 60), "M,A,12600000000,40,1", ...fill(1, 40)], []],
    ["a reserve order shown again", [...fill(1, 100), "M,A,12600000000,100,1", ...fill(2, 1)], []],
    ["a cleared book", ["R,N,,0,0", "A,A,12600000000,100,3", ...fill(3, 1)], []],
    ["a partial cancel, which keeps its place", ["C,A,12600000000,10,1", ...fill(2, 1)], [7]],
    ["a larger size, which loses it", ["M,A,12600000000,200,1", ...fill(1, 1)], [7]],
    ["a lone trade outside the spread", ["T,N,12610000000,5,0"], [5]],
  ])("%s", async (_, rows, lines) => {
    const verdict = await auditTexts(mbo(...BOOK, ...rows));
    expect(verdict).toMatchObject({ view: "market-data", verdict: lines.length > 0 ? "broken" : "held" });
    expect(linesOf(verdict)).toEqual(lines);
    expect(verdict.lines.skipped).not.toHaveProperty("not accounted for");
  });
});
