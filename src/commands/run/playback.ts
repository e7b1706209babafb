import type { Book, Report } from "../../../spec/model/reports.js";
import type { InputRecord } from "../../readers/input.js";
import { Player } from "../../readers/player.js";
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
  readonly player: Player;
  readonly expectations: Expectations | undefined;
}

/** Plays records on the reference, with one engine for each symbol. */
export class Playback {
  readonly counts = { starts: 0, events: 0, expectations: 0, failures: 0 };
  private readonly instruments = new Map<string | undefined, Instrument>();
  private readonly all = { liveOrders: 0 };

  constructor(private readonly listeners: readonly Listener[]) {}

  play(record: InputRecord): void {
    if (record.kind === "skipped" || record.kind === "checked") return;
    if (record.kind === "start") {
      this.start(record);
      return;
    }
    const { player, expectations } = this.instruments.get(record.symbol) as Instrument;
    if (record.kind === "event") {
      for (const listener of this.listeners) listener.event?.(record);
      player.play(record.event, record.likelyUnit);
      this.counts.events++;
      for (const listener of this.listeners) listener.played?.(record);
    } else if (record.kind === "expectation") {
      for (const outcome of expectations?.judge(record.expectation, player.engine) ?? []) {
        this.counts.expectations++;
        if (!outcome.holds) this.counts.failures++;
        for (const listener of this.listeners) listener.outcome?.(outcome, record.line);
      }
    } else if (record.kind === "report" && record.report.type === "book") {
      const book = player.restore(record.report);
      for (const listener of this.listeners) listener.snapshot?.(book, record);
    }
  }

  private start(record: RecordOf<"start">): void {
    const { symbol, start } = record;
    const expectations = record.scenarioTitle === undefined ? undefined : new Expectations(start.params.quantityStep);
    const player = new Player(
      start,
      {
        report: (report) => {
          expectations?.report(report);
          for (const listener of this.listeners) listener.report?.(report, symbol);
        },
        ...(expectations && { clause: (id: string) => expectations.clause(id) }),
      },
      this.all,
    );
    for (const each of symbol === undefined ? this.instruments.keys() : [symbol]) {
      this.instruments.get(each)?.player.close();
      this.instruments.delete(each);
    }
    this.instruments.set(symbol, { player, expectations });
    this.counts.starts++;
    for (const listener of this.listeners) listener.start?.(record);
  }
}
