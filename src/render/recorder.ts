import type { MarketEvent, MarketUpdate, Sequence, StartEvent } from "../../spec/model/events.js";
import type { Book, Report } from "../../spec/model/reports.js";
import { type Entry, FrameMaker } from "./frames.js";
import type { Frame, FrameFinding, Story } from "./story.js";

/** A stream no longer than this is shown whole. The recorder's own reference runs this far behind the stream. */
const WHOLE = 100;
const BEFORE_FINDING = 12;
const AFTER_FINDING = 3;
/** What is shown of a long stream that has no finding. */
const ENDING = 30;
const MAX_MARKED_EVENTS = 20;

export interface RecorderOptions {
  readonly title?: string | undefined;
  /** A shell command that plays the events again, already quoted. */
  readonly replay?: string | undefined;
  /** The name of the engine or log whose answers `add` is given, or the start of a second rulebook to play. */
  readonly beside?: string | StartEvent | undefined;
}

/** Another engine's answer to one event. */
export interface Answer {
  readonly reports: readonly Report[];
  readonly book?: Book | undefined;
}

const UPDATES: ReadonlySet<string> = new Set<MarketUpdate["type"]>(["away", "cqi", "bands", "ssr", "session"]);

/**
 * Turns a stream of any length into stories: all of a short one, or a window around each finding.
 * It plays a reference of its own, late, so that it knows which events are worth a look at the book before it plays them.
 */
export class Recorder {
  private readonly maker: FrameMaker;
  private readonly waiting: Entry[] = [];
  private readonly updates = new Map<string, MarketUpdate>();
  private readonly windows: (Pick<Story, "updates" | "opening"> & { frames: Frame[] })[] = [];
  private snapshot: Book | undefined;
  private length = 0;
  private markedEvents = 0;
  private showUntil = 0;
  private following = true;

  constructor(
    start: StartEvent,
    private readonly options: RecorderOptions = {},
  ) {
    this.maker = new FrameMaker(start, options.beside);
  }

  /** The book from which the next event starts, as `Engine.restore` takes it. */
  restore(book: Book): void {
    this.snapshot = book;
  }

  /** Takes an event that the reference accepts, with its line and the other engine's answer where they are known. */
  add(event: MarketEvent, given: Partial<Answer> & { readonly line?: number | undefined } = {}): void {
    const number = ++this.length;
    const { snapshot, following } = this;
    const { line, reports, book } = given;
    this.waiting.push({ event, number, line, reports, book, snapshot, following, shown: number <= this.showUntil });
    this.snapshot = undefined;
    if (this.waiting.length > WHOLE) this.playOldest();
  }

  /** Attaches a finding to the event added last. */
  mark(finding: FrameFinding): void {
    const last = this.waiting.at(-1);
    if (!last || (!last.findings && this.markedEvents++ >= MAX_MARKED_EVENTS)) return;
    last.findings = [...(last.findings ?? []), finding];
    for (const entry of this.waiting.slice(-BEFORE_FINDING - 1)) entry.shown = true;
    this.showUntil = last.number + AFTER_FINDING;
  }

  /** The log has left the reference's path, so later events are shown with its own reports alone. */
  stopExpecting(): void {
    this.following = false;
  }

  /** Ends the recording. */
  stories(): Story[] {
    const ending = this.length <= WHOLE ? WHOLE : this.markedEvents === 0 ? ENDING : 0;
    for (const entry of this.waiting) entry.shown ||= entry.number > this.length - ending;
    while (this.waiting.length > 0) this.playOldest();
    const { title, replay } = this.options;
    return this.windows.map((window) => ({
      title,
      replay,
      ...this.maker.parties,
      ...window,
      streamLength: this.length,
    }));
  }

  private playOldest(): void {
    const entry = this.waiting[0] as Entry;
    if (entry.snapshot) this.maker.restore(entry.snapshot);
    if (entry.shown) this.windowOf(entry).push(this.maker.frameOf(entry));
    else this.maker.skip(entry);
    this.waiting.shift();
    const { event } = entry;
    if (UPDATES.has(event.type))
      this.updates.set(event.type === "cqi" ? event.side : event.type, event as MarketUpdate);
  }

  private windowOf(entry: Entry): Frame[] {
    const frames = this.windows.at(-1)?.frames;
    if (frames?.at(-1)?.number === entry.number - 1) return frames;
    const end = this.waiting.findIndex((later) => !later.shown);
    const opening = this.maker.open(this.waiting.slice(0, end < 0 ? undefined : end));
    const window = { updates: [...this.updates.values()], opening, frames: [] };
    this.windows.push(window);
    return window.frames;
  }
}

export interface SequenceOptions extends RecorderOptions {
  /** The other engine's answer to each event, as far as it gave them. */
  readonly answers?: readonly (Answer | undefined)[] | undefined;
  /** `at` is an index into the events. */
  readonly findings?: readonly (FrameFinding & { readonly at: number })[] | undefined;
}

/** Records a sequence that is already in memory. A short one gives one story. */
export function storiesOf(sequence: Sequence, options: SequenceOptions = {}): Story[] {
  const recorder = new Recorder(sequence.start, options);
  sequence.events.forEach((event, index) => {
    recorder.add(event, options.answers?.[index]);
    for (const finding of options.findings ?? []) if (finding.at === index) recorder.mark(finding);
  });
  return recorder.stories();
}
