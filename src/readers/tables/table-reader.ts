import { finished } from "node:stream/promises";
import { CsvError, Parser } from "csv-parse";
import { InputError } from "../../../spec/model/input-error.js";
import { quoted } from "../../text/complaints.js";
import { LIMITS } from "../../text/limits.js";
import { type FormatReader, LINE_BREAK, requireLength, skipReasonOf } from "../format-reader.js";
import type { Rows } from "../rows.js";
import { isMboHeader, MboLayout } from "./mbo.js";
import { NamedLayout } from "./named-layout.js";
import {
  type HeaderPlace,
  isHeader,
  type Layout,
  looksLikeRow,
  SPREADSHEET_ERROR,
  uncommented,
} from "./table-header.js";

const ROWS_SAMPLED = 200;

/** What psql and its kin print under a header, and after the last row. */
const RULE_OR_COUNT = /^([-=+]{3,}|\(\d+ rows?( affected)?\))$/;

/** Cuts CSV and TSV into rows of cells, and hands them to the layout that their header calls for. */
export class TableReader implements FormatReader {
  private readonly parser: Parser;
  private readonly parsed: string[][] = [];
  private line = 1;
  private toSkip: number;
  private headings: readonly string[] = [];
  private layout?: Layout;
  private sinceLastRow = 0;
  private endsInLineBreak = false;

  constructor(
    private readonly rows: Rows,
    private readonly header: HeaderPlace,
  ) {
    this.toSkip = header.offset;
    this.parser = new Parser({
      delimiter: header.delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
    });
    // Errors are read from `errored`, after the rows that came before them. `on_record` would make an object a row.
    this.parser.push = (cells) => cells === null || this.parsed.push(cells) > 0;
    this.parser.on("error", () => {});
  }

  get place(): string {
    return `line ${this.line}`;
  }

  push(chunk: string): void {
    if (this.toSkip > 0) this.skipTitle(chunk.slice(0, this.toSkip).split(LINE_BREAK).slice(0, -1));
    const text = chunk.slice(this.toSkip);
    this.toSkip = 0;
    if (text === "") return;
    this.endsInLineBreak = /[\r\n]/.test(text.at(-1) as string);
    this.parser.write(text);
    this.sinceLastRow = this.parsed.length > 0 ? 0 : this.sinceLastRow + text.length;
    this.readParsed(false);
    requireLength("row", this.sinceLastRow, LIMITS.request);
  }

  async end(): Promise<void> {
    await finished(this.parser.end(), { readable: false }).catch(() => {});
    this.readParsed(!this.endsInLineBreak);
    this.layout?.end?.();
  }

  private skipTitle(lines: readonly string[]): void {
    for (const text of lines) {
      const reason = skipReasonOf(text.trim());
      if (!reason && looksLikeRow(text, this.rows.tidier.names)) {
        throw new InputError(`expected a header above this row: the first is on line ${this.header.line}`);
      }
      this.rows.skip(reason ?? "title", this.line++);
    }
  }

  private readParsed(lastIsUnfinished: boolean): void {
    const error = this.parser.errored;
    const rows = this.parsed.splice(0);
    for (let at = 0; at < rows.length; at++) {
      const cells = rows[at] as string[];
      const lines = this.linesOf(cells);
      const reason = this.layout && this.reasonToSkip(cells, this.layout);
      if (reason) this.rows.skip(reason, this.line, lines);
      else if (this.layout && !isHeader(cells, this.rows.tidier.names)) {
        this.readRow(cells, this.layout, lines, lastIsUnfinished && !error && at === rows.length - 1);
      } else this.readHeadings(cells, rows.slice(at + 1, at + ROWS_SAMPLED), lines);
      this.line += lines;
    }
    if (error instanceof CsvError)
      throw new InputError("the row is cut off or misquoted: expected a closing quote at the end of a cell");
    if (error) throw error;
  }

  /** Two stray quotes would make one cell of all the rows between them. */
  private linesOf(cells: readonly string[]): number {
    const text = cells.join(this.header.delimiter);
    requireLength("row", text.length, LIMITS.request);
    if (!/[\r\n]/.test(text)) return 1;
    const inner = cells.flatMap((cell) => cell.split(LINE_BREAK).slice(1));
    if (inner.some((line) => looksLikeRow(line, this.rows.tidier.names))) {
      throw new InputError("the row is misquoted: a quote that opens here is not closed until a later row");
    }
    return inner.length + 1;
  }

  /** Files that were joined may each have a header of their own. */
  private readHeadings([first = "", ...others]: readonly string[], sample: readonly string[][], lines: number): void {
    const { rows, header } = this;
    const headings = [uncommented(first), ...others];
    if (String(headings) !== String(this.headings)) {
      this.layout?.end?.();
      const isMbo = rows.options.format === "mbo" || (!rows.options.format && isMboHeader(headings));
      this.layout = isMbo ? new MboLayout(rows, headings) : new NamedLayout(rows, headings, sample, header.delimiter);
    }
    this.headings = headings;
    rows.skip("header", this.line, lines);
  }

  private readRow(cells: readonly string[], layout: Layout, lines: number, isUnfinished: boolean): void {
    const { length } = this.headings;
    if (cells.length > length && cells.slice(length).some(Boolean)) {
      throw new InputError(
        `expected ${length} cells, got ${cells.length}: a value that holds ${quoted(this.header.delimiter)} needs quotes round it`,
      );
    }
    if (cells.length < length && (isUnfinished || layout.isCutOff(cells))) {
      throw new InputError(`the row is cut off: expected ${length} cells, got ${cells.length}`);
    }
    layout.read(cells, this.line, lines);
  }

  /** An id may begin with #, and so may a spreadsheet's error. */
  private reasonToSkip(cells: readonly string[], layout: Layout): string | undefined {
    const first = (cells[0] ?? "").trim();
    if (RULE_OR_COUNT.test(first) && cells.every((cell) => cell === first || /^[-=+]*$/.test(cell)))
      return "rule or row count";
    const reason = skipReasonOf(first);
    if (!reason || cells.every((cell, column) => column === 0 || cell.trim() === "")) return reason;
    if (first === "" || SPREADSHEET_ERROR.test(first)) return undefined;
    const isRow = layout.opensWithText && /^(#|\/\/)\S*$/.test(first) && layout.knowsType(cells);
    return isRow ? undefined : reason;
  }
}
