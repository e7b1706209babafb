import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { MarketEvent } from "../spec/model/events.js";
import { Engine } from "../src/engine/engine.js";
import { decodeRequest, encodeReport } from "../src/protocol/wire.js";
import { findRulebook } from "../src/registry.js";
import { flow, START } from "./flow.js";

export const SCRATCH = mkdtempSync(join(tmpdir(), "venuespec-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

function writeLines(name: string, records: Iterable<unknown>): string {
  const path = join(SCRATCH, name);
  const file = openSync(path, "w");
  let pending = "";
  for (const record of records) {
    pending += `${JSON.stringify(record)}\n`;
    if (pending.length < 1e6) continue;
    writeSync(file, pending);
    pending = "";
  }
  writeSync(file, pending);
  closeSync(file);
  return path;
}

export function flowFile(events: number, depth: number): string {
  function* records(): Generator<unknown> {
    yield START;
    yield* flow(events, depth);
  }
  return writeLines(`flow-${events}-${depth}.jsonl`, records());
}

/** The flow as a recorded log: each event, followed by its trades. */
export function logFile(events: number, depth: number): string {
  function* records(): Generator<unknown> {
    const trades: unknown[] = [];
    const engine = new Engine(
      findRulebook(START.rulebook),
      {},
      {
        report: (report) => report.type === "trade" && trades.push(encodeReport(report)),
      },
    );
    yield START;
    for (const event of flow(events, depth)) {
      engine.apply(decodeRequest(event, 0) as MarketEvent);
      yield event;
      yield* trades.splice(0);
    }
  }
  return writeLines(`log-${events}-${depth}.jsonl`, records());
}
