import { InputError } from "../../spec/model/input-error.js";
import type { QuantityStep } from "../../spec/model/quantity.js";
import type { Book, Report } from "../../spec/model/reports.js";
import { atLine, nameOfInput, readInput } from "./input.js";
import type { InputOptions, InputRecord } from "./input-types.js";
import { Player } from "./player.js";
import { Expectations, type Outcome } from "./scenarios/expectations.js";

export type EventRecord = Extract<InputRecord, { kind: "event" }>;

/** One symbol of a file, from a start to the next. */
export interface Instrument {
  readonly symbol: string | undefined;
  readonly scenarioTitle: string | undefined;
  readonly step: QuantityStep;
  readonly player: Player;
  readonly expectations: Expectations | undefined;
}

/** Hears a file being played. `event` comes before that event's reports, and `played` after them. */
export interface Listener {
  start?(instrument: Instrument): void;
  snapshot?(instrument: Instrument, book: Book, line: number): void;
  event?(instrument: Instrument, record: EventRecord): void;
  report?(instrument: Instrument, report: Report): void;
  played?(instrument: Instrument, record: EventRecord): void;
  /** Only in a scenario. */
  clause?(id: string): void;
  outcome?(instrument: Instrument, outcome: Outcome, line: number): void;
}

/** Plays a file on the reference, with one engine for each symbol. An InputError names its line. */
export class Playback {
  readonly counts = { events: 0, expectations: 0, failures: 0 };
  private readonly instruments = new Map<string | undefined, Instrument>();
  private readonly all = { liveOrders: 0 };

  constructor(
    private readonly path: string,
    private readonly listeners: readonly Listener[],
  ) {}

  /** `pause` is called whenever the input runs dry, and before an error. */
  async playFile(options: InputOptions, pause?: () => void): Promise<void> {
    for await (const batch of readInput(this.path, { ...options, eventsOnly: true })) {
      try {
        for (const record of batch) this.play(record);
      } finally {
        pause?.();
      }
    }
    if (this.instruments.size === 0) throw new InputError(`${nameOfInput(this.path)}: expected events, got none`);
  }

  play(record: InputRecord): void {
    if (record.kind === "skipped" || record.kind === "checked") return;
    try {
      if (record.kind === "start") this.start(record);
      else this.playOn(this.instruments.get(record.symbol) as Instrument, record);
    } catch (error) {
      throw atLine(this.path, record.line, error);
    }
  }

  private playOn(instrument: Instrument, record: InputRecord): void {
    const { player, expectations } = instrument;
    if (record.kind === "event") {
      for (const listener of this.listeners) listener.event?.(instrument, record);
      player.play(record.event, record.likelyUnit);
      this.counts.events++;
      for (const listener of this.listeners) listener.played?.(instrument, record);
    } else if (record.kind === "expectation") {
      for (const outcome of expectations?.judge(record.expectation, player.engine) ?? []) {
        this.counts.expectations++;
        if (!outcome.holds) this.counts.failures++;
        for (const listener of this.listeners) listener.outcome?.(instrument, outcome, record.line);
      }
    } else if (record.kind === "report" && record.report.type === "book") {
      const book = player.restore(record.report);
      for (const listener of this.listeners) listener.snapshot?.(instrument, book, record.line);
    }
  }

  private start({ symbol, start, scenarioTitle }: InputRecord & { kind: "start" }): void {
    const step = start.params.quantityStep;
    const expectations = scenarioTitle === undefined ? undefined : new Expectations(step);
    const report = (each: Report): void => {
      expectations?.report(each);
      for (const listener of this.listeners) listener.report?.(instrument, each);
    };
    const clause = (id: string): void => {
      expectations?.clause(id);
      for (const listener of this.listeners) listener.clause?.(id);
    };
    const player = new Player(start, expectations ? { report, clause } : { report }, this.all);
    const instrument: Instrument = { symbol, scenarioTitle, step, player, expectations };
    for (const each of symbol === undefined ? this.instruments.keys() : [symbol]) {
      this.instruments.get(each)?.player.close();
      this.instruments.delete(each);
    }
    this.instruments.set(symbol, instrument);
    for (const listener of this.listeners) listener.start?.(instrument);
  }
}
