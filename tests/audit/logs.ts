import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { planOfRun, play, wholeScope } from "../../properties/arbitraries/index.js";
import { auditLog } from "../../src/commands/audit/audit-log.js";
import { Results } from "../../src/commands/audit/results.js";
import { verdictOf } from "../../src/commands/audit/verdict.js";
import { openReference } from "../../src/engine/reference.js";
import { encodeEvent, encodeReport } from "../../src/protocol/wire.js";

export const folder = mkdtempSync(join(tmpdir(), "venuespec-audit-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export const textOf = (lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join("");

export async function audit(lines, { experiments, ...options } = {}) {
  const path = join(folder, "log.jsonl");
  writeFileSync(path, textOf(lines));
  const file = new Results(1000, experiments);
  await auditLog([path], { notice() {}, ...options }, file);
  return verdictOf(file);
}

export const auditCommand = (input, ...args) =>
  spawnSync(process.execPath, ["dist/cli.js", "audit", ...args], { input, encoding: "utf8" });

export const start = (rulebook = "price-time", params = {}) => ({ type: "start", rulebook, params });
export const buy = (id, qty, price, more = {}) => ({ type: "order", id, side: "buy", qty, price, ...more });
export const sell = (id, qty, price, more = {}) => ({ type: "order", id, side: "sell", qty, price, ...more });
export const trade = (buy, sell, qty, price, more = {}) => ({ type: "trade", buy, sell, qty, price, ...more });
export const row = (id, qty, price, displayPrice = price) => ({ id, qty, price, displayPrice });
export const book = (bids, asks) => ({ type: "book", bids, asks });

/** A generated run as it goes over the wire: its start, and each event with its reports and the book after it. */
export function recorded(rulebook, run) {
  const scope = wholeScope(rulebook, true);
  const { sequence } = play(planOfRun(scope, 1, run), scope, openReference);
  const reference = openReference(sequence.start);
  const step = sequence.start.params.quantityStep;
  const entries = sequence.events.map((event) => ({
    step,
    event: encodeEvent(event, step),
    reports: reference.apply(event).reports.map((report) => encodeReport(report, step)),
    book: encodeReport({ type: "book", ...reference.book() }, step),
  }));
  return { start: encodeEvent(sequence.start), entries };
}

export const tradesOf = (reports) =>
  reports.filter(({ type }) => type === "trade").map(({ buy, sell, qty, price }) => trade(buy, sell, qty, price));
