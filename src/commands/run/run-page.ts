import type { Book } from "../../../spec/model/reports.js";
import type { EventRecord, Instrument, Listener, Playback } from "../../readers/playback.js";
import { describeFailure, type Outcome } from "../../readers/scenarios/expectations.js";
import { Recorder, writePage } from "../../render/page.js";
import { MAX_STORIES } from "../../render/story.js";
import { verdictOf } from "./narration.js";

/** Records the run for `--html`. */
export class RunPage implements Listener {
  private readonly recorders = new Map<Instrument, Recorder>();
  private readonly notes = new Set<string>();

  snapshot(instrument: Instrument, book: Book): void {
    this.recorderOf(instrument)?.restore(book);
  }

  played(instrument: Instrument, { event, line }: EventRecord): void {
    this.recorderOf(instrument)?.add(event, { line });
  }

  outcome(instrument: Instrument, outcome: Outcome, line: number): void {
    if (!outcome.holds) this.recorderOf(instrument)?.mark({ message: `Line ${line}, ${describeFailure(outcome)}` });
  }

  write(path: string, file: string, counts: Playback["counts"]): Promise<void> {
    const held = counts.expectations > 0 ? "held" : "played";
    return writePage(path, {
      verdict: counts.failures > 0 ? "broken" : held,
      headline: verdictOf(counts),
      notes: [...this.notes],
      facts: { File: file },
      stories: [...this.recorders.values()].flatMap((recorder) => recorder.stories()),
    });
  }

  /** Made on first use, since a start that only serves for symbols has no story. */
  private recorderOf(instrument: Instrument): Recorder | undefined {
    const { recorders } = this;
    const { player, scenarioTitle, symbol } = instrument;
    if (recorders.has(instrument)) return recorders.get(instrument);
    if (recorders.size < MAX_STORIES)
      recorders.set(instrument, new Recorder(player.start, { title: scenarioTitle ?? symbol }));
    else this.notes.add(`Only the first ${MAX_STORIES} books of the file are shown.`);
    return recorders.get(instrument);
  }
}
