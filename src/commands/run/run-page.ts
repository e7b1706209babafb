import type { Book } from "../../../spec/model/reports.js";
import type { InputRecord } from "../../readers/input.js";
import { Recorder, writePage } from "../../render/page.js";
import { describeFailure, type Outcome } from "./expectations.js";
import { verdictOf } from "./narration.js";
import type { Listener, Playback, RecordOf } from "./playback.js";

/** As many as a page shows. */
const MOST_RECORDED = 20;

/** Records the run for `--html`. */
export class RunPage implements Listener {
  private readonly recorders: Recorder[] = [];
  private readonly current = new Map<string | undefined, Recorder | undefined>();
  private readonly unused = new Map<string | undefined, RecordOf<"start">>();
  private readonly notes = new Set<string>();

  start(record: RecordOf<"start">): void {
    this.unused.set(record.symbol, record);
  }

  snapshot(book: Book, { symbol }: InputRecord): void {
    this.recorderOf(symbol)?.restore(book);
  }

  played({ event, line, symbol }: RecordOf<"event">): void {
    this.recorderOf(symbol)?.add(event, { line });
  }

  outcome(outcome: Outcome, line: number): void {
    if (!outcome.holds) this.recorderOf(undefined)?.mark({ message: `Line ${line}, ${describeFailure(outcome)}` });
  }

  write(path: string, file: string, counts: Playback["counts"]): Promise<void> {
    const held = counts.expectations > 0 ? "held" : "played";
    return writePage(path, {
      verdict: counts.failures > 0 ? "broken" : held,
      headline: verdictOf(counts),
      notes: [...this.notes],
      facts: { File: file },
      stories: this.recorders.flatMap((recorder) => recorder.stories()),
    });
  }

  /** Made on first use, since a start that only serves for symbols has no story. */
  private recorderOf(symbol: string | undefined): Recorder | undefined {
    const opening = this.unused.get(symbol);
    if (opening) {
      this.unused.delete(symbol);
      const hasRoom = this.recorders.length < MOST_RECORDED;
      const recorder = hasRoom ? new Recorder(opening.start, { title: opening.scenarioTitle ?? symbol }) : undefined;
      if (recorder) this.recorders.push(recorder);
      else this.notes.add(`Only the first ${MOST_RECORDED} books of the file are shown.`);
      this.current.set(symbol, recorder);
    }
    return this.current.get(symbol);
  }
}
