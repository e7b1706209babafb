import { parseJson } from "../protocol/json-text.js";
import { REQUEST_TYPES } from "../protocol/request-schema.js";
import { folded } from "../text/complaints.js";
import type { InputOptions, Place, View } from "./input-types.js";
import type { Records } from "./records.js";
import { missingType, type Row, Tidier, typeName } from "./values/tidy-row.js";

/** A row that is an event or a report, with the file that it came from. */
export interface FileRow extends Place {
  readonly source: Rows;
  readonly row: Row;
  readonly type: string;
}

const EVENT_TYPES: ReadonlySet<string> = new Set([...REQUEST_TYPES, "buy", "sell"]);

/** `book` and `depth` name both a request and its answer. */
export const isEventRow = ({ type, row }: FileRow): boolean =>
  type === "book" || type === "depth" ? (row.get("bids") ?? row.get("asks") ?? null) === null : EVENT_TYPES.has(type);

/** Takes one file's rows from the reader of its format. Every line must go to `add`, `addJson` or `skip`. */
export class Rows {
  readonly tidier: Tidier;
  /** Where the rows wait while several files are merged. */
  queue: FileRow[] | undefined;
  view: View | undefined;
  /** The format lists events as they happened, whatever their times say. */
  isInSequence = false;
  private readonly ignoredTypes: ReadonlySet<string>;
  private readonly readsAsWritten: boolean;

  constructor(
    readonly records: Records,
    readonly options: InputOptions,
    private readonly file?: string,
  ) {
    const { column, map, ignoreField, ignoreType, decimal, timeUnit, view } = options;
    this.tidier = new Tidier(options);
    this.view = view;
    this.ignoredTypes = new Set(ignoreType?.map(folded));
    this.readsAsWritten =
      !(column ?? map ?? ignoreField ?? ignoreType ?? timeUnit ?? file) &&
      decimal !== "comma" &&
      (view ?? "full") === "full";
  }

  skip(reason: string, line: number, lines = 1): void {
    if (lines > 0 && !this.options.eventsOnly) this.records.add({ kind: "skipped", reason, line, lines });
  }

  /** One object, or the array of reports that was an engine's reply. */
  addJson(text: string, line: number, lines = 1): void {
    if (this.readsAsWritten && this.records.addPlain(text, this, line, lines)) return;
    const json = parseJson(text);
    const rows = (Array.isArray(json) ? json : [json]).map((item) => this.tidier.rowOf(item));
    if (rows.length === 0) this.skip("empty reply", line, lines);
    const counted = rows.length > 1 ? (rows.find((row) => !this.reasonToSkip(row)) ?? rows[0]) : rows[0];
    for (const row of rows) this.add(row, line, row === counted ? lines : 0);
  }

  add(row: Row, line: number, lines = 1): void {
    const reason = this.reasonToSkip(row);
    if (reason) this.skip(reason, line, lines);
    else {
      const written = row.get("type");
      if (typeof written !== "string") throw missingType(row);
      const given = { source: this, row, type: typeName(written), file: this.file, line, lines };
      if (this.queue) this.queue.push(given);
      else this.records.addRow(given);
    }
  }

  private reasonToSkip(row: Row): string | undefined {
    const written = row.get("type");
    if (written === undefined && row.has("protocol") && !this.records.hasBegun) return "hello";
    if (typeof written !== "string") return undefined;
    const type = typeName(written);
    if (type === "hello" || type === "ack") return type === "ack" ? "acknowledgement" : type;
    return this.ignoredTypes.size > 0 && this.ignoredTypes.has(folded(written))
      ? "type left out by --ignore-type"
      : undefined;
  }
}
