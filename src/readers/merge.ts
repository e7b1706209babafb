import { InputError } from "../../spec/model/input-error.js";
import { placed, quoted } from "../text/complaints.js";
import { overLimit } from "../text/limits.js";
import type { Records } from "./records.js";
import { type FileRow, isEventRow, type Rows } from "./rows.js";
import { inOrderOfCause } from "./ties.js";
import { withoutDecimals } from "./values/ids.js";
import { isInstant } from "./values/times.js";

export interface Source {
  readonly name: string;
  readonly rows: Rows;
  /** Each step reads some more of the file into `rows`. */
  readonly pieces: AsyncIterator<void>;
}

type Key = "seq" | "t";

/** The rows of one instant are held in memory while they are put in order. */
const MOST_TIED = 100_000;

const atRow = ({ file, line }: FileRow, error: unknown): unknown => placed(`${file}, line ${line}`, error);

/** One file's next row. A row with no key goes with the one before it. */
class Cursor {
  key = -1n;
  /** The first key in the file. */
  opensAt = -1n;
  readonly queue: FileRow[] = [];
  private at = 0;
  private keyedByEvent = true;
  private hasEvents = false;

  constructor(readonly source: Source) {
    source.rows.queue = this.queue;
  }

  get head(): FileRow | undefined {
    return this.queue[this.at];
  }

  /** Reads on until it has a row, or the file ends. */
  async refill(): Promise<void> {
    this.queue.length = 0;
    this.at = 0;
    while (this.queue.length === 0 && !(await this.source.pieces.next()).done);
  }

  take(): FileRow {
    return this.queue[this.at++] as FileRow;
  }

  has(field: Key): boolean {
    return this.queue.every(({ type }) => type === "start") || this.queue.some(({ row }) => row.get(field) != null);
  }

  readKey(field: Key): void {
    const { head } = this;
    if (!head || (head.type === "start" && field === "t") || head.row.get(field) == null) return;
    const isEvent = isEventRow(head);
    try {
      const key = this.keyOf(field, String(head.row.get(field)).trim());
      // In a file that has both, a report's time may lag behind its event's or run ahead of the next.
      const mayGoBack = field === "t" && this.hasEvents && !(isEvent && this.keyedByEvent);
      if (key < this.key && !mayGoBack)
        throw new InputError("expected each file of a log to be in order: sort this one");
      if (this.opensAt < 0n) this.opensAt = key;
      if (key >= this.key) [this.key, this.keyedByEvent] = [key, isEvent];
      this.hasEvents ||= isEvent;
    } catch (error) {
      throw atRow(head, placed(`field "${field}"`, error));
    }
  }

  private keyOf(field: Key, text: string): bigint {
    if (field === "t") return this.source.rows.tidier.values.times.sortKey(text);
    if (/^\d{1,30}$/.test(withoutDecimals(text))) return BigInt(withoutDecimals(text));
    throw new InputError(`expected a whole number, got ${quoted(text)} (--ignore-field seq merges by time)`);
  }
}

function keyFor(cursors: readonly Cursor[]): Key {
  if (cursors.every((cursor) => cursor.has("seq"))) return "seq";
  const lacking = cursors.find((cursor) => !cursor.has("t"));
  if (!lacking) return "t";
  throw new InputError(
    `${lacking.source.name}: expected a column "seq" or "t" in every file, to merge them by (--column seq=NAME or --column t=NAME maps yours)`,
  );
}

function requireOneClock(cursors: readonly Cursor[]): void {
  const [dated, undated] = [true, false].map((is) => cursors.find(({ key }) => key >= 0n && isInstant(key) === is));
  if (!dated || !undated) return;
  throw new InputError(
    `the times of ${dated.source.name} have dates and those of ${undated.source.name} do not, so they cannot be merged (--time-unit reads epoch times)`,
  );
}

/** Hands the rows of several files to `records` as one log, and pauses whenever it has read more of a file. */
export async function* merged(sources: readonly Source[], records: Records): AsyncGenerator<void> {
  let cursors = sources.toSorted((a, b) => (a.name < b.name ? -1 : 1)).map((source) => new Cursor(source));
  for (const cursor of cursors) await cursor.refill();
  const field = keyFor(cursors);
  records.mergedByTime = field === "t";
  for (const cursor of cursors) cursor.readKey(field);
  if (field === "t") requireOneClock(cursors);

  for (;;) {
    cursors = cursors.filter(({ head }) => head);
    if (cursors.length === 0) return;
    const { key } = cursors.reduce((least, cursor) => (cursor.key < least.key ? cursor : least));
    const due = cursors.filter((cursor) => cursor.key === key).sort((a, b) => Number(a.opensAt - b.opensAt));
    const runs: FileRow[][] = [];
    let hasRead = false;
    for (const cursor of due) {
      const run: FileRow[] = [];
      do {
        if (run.push(cursor.take()) > MOST_TIED)
          throw atRow(run[0] as FileRow, overLimit(MOST_TIED, `rows with one "${field}"`));
        if (!cursor.head) {
          hasRead = true;
          await cursor.refill();
        }
        cursor.readKey(field);
      } while (due.length > 1 && cursor.head && cursor.key === key);
      runs.push(run);
    }
    for (const row of runs.length > 1 ? inOrderOfCause(runs) : (runs[0] as FileRow[])) {
      try {
        records.addRow(row);
      } catch (error) {
        throw atRow(row, error);
      }
    }
    if (hasRead) yield;
  }
}
