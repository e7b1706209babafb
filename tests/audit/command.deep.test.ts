import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { auditCommand, buy, folder, sell, start, textOf, trade } from "./logs.js";

const ORDERS = [start(), sell("a", 5, "10.00"), buy("x", 5, "10.00")];
const TRUE_LOG = [...ORDERS, trade("x", "a", 5, "10.00"), { type: "book" }];
const FALSE_LOG = [...ORDERS, trade("x", "a", 4, "10.00")];

test("a true log is exit 0, and book requests are not counted", () => {
  const { status, stdout } = auditCommand(textOf(TRUE_LOG), "-", "--json");
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, verdict: "held", events: 2, reports: 1, findings: [] });
  expect(status).toBe(0);
});

test("a false log is exit 1, with its lines, its clause and a page", () => {
  const page = join(folder, "page.html");
  const { status, stdout } = auditCommand(textOf(FALSE_LOG), "-", "--html", page);
  expect(stdout).toMatch(/line 4: departs from price-time, common\.trade/);
  expect(stdout).toMatch(/3 .* buy x 5 @ 10\.00\n +expected +x buys 5 .*\n +got +x buys 4 /);
  expect(readFileSync(page, "utf8")).toContain("x buys 4 from a");
  expect(status).toBe(1);
});

test("a log with nothing to judge is exit 3", () => {
  expect(auditCommand(textOf([start()]), "-").status).toBe(3);
});

test("bad input is exit 2, and what was found before it is still shown", () => {
  const log = [...FALSE_LOG, buy("y", 1, "9.00", { dLimit: "stay" })];
  const { status, stdout, stderr } = auditCommand(textOf(log), "-");
  expect(stdout).toContain("line 4: departs");
  expect(stderr).toMatch(/^venuespec: standard input, line 5: .*dLimit.*\n$/);
  expect(status).toBe(2);
});

test("a gzipped table with no start is read like any other log", () => {
  const path = join(folder, "log.csv.gz");
  const rows = ["type,id,side,qty,price,buy,sell", "order,a,S,5,10.00,,", "order,x,B,5,10.00,,", "trade,,,5,10.01,x,a"];
  writeFileSync(path, gzipSync(rows.join("\r\n")));
  const { findings } = JSON.parse(auditCommand("", path, "--rulebook", "price-time", "--json").stdout);
  expect(findings[0]).toMatchObject({ line: 4, symptom: "trade price" });
});

test("findings past --max-findings are counted, not listed", () => {
  const log = Array.from({ length: 5 }, () => ORDERS).flat();
  const verdict = JSON.parse(auditCommand(textOf(log), "-", "--json", "--max-findings", "2").stdout);
  expect(verdict.departures).toBe(5);
  expect(verdict.findings.filter(({ kind }) => kind === "departure")).toHaveLength(2);
  expect(verdict.findings.length + verdict.findingsLeftOut).toBe(5 + verdict.brokenInvariants);
});

test("ids and symbols stay text on the terminal", () => {
  const log = [start(), buy("\u001b[2J", 1, "10.00"), sell("__proto__", 1, "10.00")];
  const { stdout } = auditCommand(textOf(log.map((line) => ({ ...line, symbol: "A\nB" }))), "-");
  expect(stdout).toContain("A\\u{a}B");
  expect(stdout).toContain("\\u{1b}[2J buys 1 from __proto__");
});

function auditInSmallHeap(lines, ...flags) {
  const args = ["--max-old-space-size=48", "dist/cli.js", "audit", "-", "--json", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, { input: textOf(lines), encoding: "utf8" });
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}

test("memory follows the open orders, not the length of the log", () => {
  const round = (n) => [sell(`s${n}`, 1, "10.00"), buy(`b${n}`, 1, "10.00"), trade(`b${n}`, `s${n}`, 1, "10.00")];
  const refused = (n) => buy(`r${n}`, 1, "9.001");
  const log = [start(), ...Array.from({ length: 80_000 }, (_, n) => [...round(n), refused(n)]).flat()];
  expect(auditInSmallHeap(log)).toMatchObject({ verdict: "held", events: 240_000 });
});

test("memory does not follow the reports that one long wait releases", () => {
  const drilling = Array.from({ length: 8 }, (_, n) => buy(`b${n}`, 1));
  const log = [
    start("edgx-options", { drillPeriodMs: 1 }),
    sell("s", 1, "1.00"),
    buy("x", 2),
    trade("x", "s", 1, "1.00"),
    ...drilling,
  ];
  const verdict = auditInSmallHeap([...log, { type: "clock", t: 3600e9 }]);
  expect(verdict.verdict).toBe("held");
  expect(verdict.clauses["edgx-options@2023-07"]["cboe.drill-step"]).toBeGreaterThan(500_000);
});

test("a reserve that would make millions of trades is refused in a small heap", () => {
  const log = [start(), sell("r", 3_000_000, "10.00", { displayQty: 1 }), buy("x", 3_000_000, "10.00")];
  expect(() => auditInSmallHeap([...log, trade("x", "r", 3_000_000, "10.00")])).toThrow(/line 3: .*(limit|heap)/);
});

test("in market data, memory follows the open orders too", () => {
  const round = (n) => [sell(`s${n}`, 1, "10.00"), trade(null, `s${n}`, 1, "10.00")];
  const log = [start(), ...Array.from({ length: 200_000 }, (_, n) => round(n)).flat()];
  expect(auditInSmallHeap(log, "--view", "market-data")).toMatchObject({ verdict: "held", events: 200_000 });
});

test("an event with more reports than the heap holds is bad input", () => {
  const flood = Array.from({ length: 600_000 }, () => trade("x", "a", 5, "10.00"));
  expect(() => auditInSmallHeap([...ORDERS, ...flood])).toThrow(/line \d+: one event has more reports than this heap/);
});

test("the printed verdict groups findings by cause, and names the views if a party is unseen", () => {
  const log = [
    start(),
    sell("a", 9, "10.00"),
    ...["x", "y", "z"].flatMap((id) => [{ type: "clock" }, trade(id, "a", 1, "10.00")]),
  ];
  const { stdout } = auditCommand(textOf(log), "-");
  expect(stdout).toMatch(/^Judged 3 of 3 trades/);
  expect(stdout.match(/departs from/g)).toHaveLength(1);
  expect(stdout).toMatch(/line 4: departs .*3 times[\s\S]*2 more: line 6; line 8[\s\S]*--view market-data/);
});
