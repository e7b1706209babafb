import type { Book, Report } from "../../../spec/model/reports.js";
import { Engine } from "../../engine/engine.js";
import type { InputRecord } from "../../readers/input.js";
import { requireRoom } from "../../readers/room.js";
import { findRulebook } from "../../registry.js";
import { requirePossible } from "../audit/snapshot.js";
import { Expectations, type Outcome } from "./expectations.js";

export type RecordOf<Kind extends InputRecord["kind"]> = Extract<InputRecord, { kind: Kind }>;

/** Hears a file being played. `event` comes before that event's reports, and `played` after them. */
export interface Listener {
  start?(record: RecordOf<"start">): void;
  snapshot?(book: Book, record: InputRecord): void;
  event?(record: RecordOf<"event">): void;
  report?(report: Report, symbol: string | undefined): void;
  played?(record: RecordOf<"event">): void;
  outcome?(outcome: Outcome, line: number): void;
}

interface Instrument {
  readonly engine: Engine;
  readonly expectations: Expectations | undefined;
}

/** Plays records on the reference, with one engine for each symbol. */
export class Player {
  readonly counts = { starts: 0, events: 0, expectations: 0, failures: 0 };
  private readonly instruments = new Map<string | undefined, Instrument>();
  private liveCount = 0;

  constructor(private readonly listeners: readonly Listener[]) {}

  play(record: InputRecord): void {
    if (record.kind === "start") {
      this.start(record);
      return;
    }
    const { engine, expectations } = this.instruments.get(record.symbol) as Instrument;
    const liveBefore = engine.liveCount;
    if (record.kind === "event") {
      requireRoom(this.liveCount, record.event);
      for (const listener of this.listeners) listener.event?.(record);
      engine.apply(record.event);
      this.counts.events++;
      for (const listener of this.listeners) listener.played?.(record);
    } else if (record.kind === "expectation") {
      for (const outcome of expectations?.judge(record.expectation, engine) ?? []) {
        this.counts.expectations++;
        if (!outcome.holds) this.counts.failures++;
        for (const listener of this.listeners) listener.outcome?.(outcome, record.line);
      }
    } else if (record.kind === "report" && record.report.type === "book") {
      requirePossible(record.report);
      engine.restore(record.report);
      for (const listener of this.listeners) listener.snapshot?.(record.report, record);
    }
    this.liveCount += engine.liveCount - liveBefore;
  }

  private start(record: RecordOf<"start">): void {
    const { symbol, start } = record;
    const expectations = record.scenarioTitle === undefined ? undefined : new Expectations();
    const engine = new Engine(findRulebook(start.rulebook), start.params, {
      report: (report) => {
        expectations?.report(report);
        for (const listener of this.listeners) listener.report?.(report, symbol);
      },
      ...(expectations && { clause: (id: string) => expectations.clause(id) }),
    });
    if (symbol === undefined) this.instruments.clear();
    this.liveCount = symbol === undefined ? 0 : this.liveCount - (this.instruments.get(symbol)?.engine.liveCount ?? 0);
    this.instruments.set(symbol, { engine, expectations });
    this.counts.starts++;
    for (const listener of this.listeners) listener.start?.(record);
  }
}
