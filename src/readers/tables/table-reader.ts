import { finished } from "node:stream/promises";
import { CsvError, Parser } from "csv-parse";
import { InputError } from "../../../spec/model/input-error.js";
import { quoted } from "../../text/complaints.js";
import { LIMITS } from "../../text/limits.js";
import { type FormatReader, LINE_BREAK, requireLength, saysNothing } from "../format-reader.js";
import type { InputOptions } from "../input-types.js";
import type { Records } from "../records.js";
import { markShownBy } from "../values/numbers.js";
import { type Row, typeName } from "../values/tidy-row.js";
import { isPriceField } from "../values/tidy-values.js";
import { type Columns, type HeaderPlace, readHeader } from "./table-header.js";

const ROWS_SAMPLED = 200;
const MOST_NAMED = 10;

/** Reads CSV and TSV, with one event or report a row. */
export class TableReader implements FormatReader {
  private readonly parser: Parser;
  private readonly parsed: string[][] = [];
  private line: number;
  private toSkip: number;
  private headings: readonly string[] = [];
  private columns?: Columns;
  private sinceLastRow = 0;
  private endsInLineBreak = false;

  constructor(
    private readonly records: Records,
    private readonly header: HeaderPlace,
    private readonly options: InputOptions,
  ) {
    this.line = header.line;
    this.toSkip = header.offset;
    this.parser = new Parser({
      delimiter: header.delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: (cells) => void this.parsed.push(cells),
    });
    // Errors are read from `errored`, after the rows that came before them.
    this.parser.on("error", () => {}).resume();
  }

  get place(): string {
    return `line ${this.line}`;
  }

  push(chunk: string): void {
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
    await finished(this.parser.end()).catch(() => {});
    this.readParsed(!this.endsInLineBreak);
  }

  private readParsed(lastIsUnfinished: boolean): void {
    const error = this.parser.errored;
    const rows = this.parsed.splice(0);
    for (const cells of rows) {
      const text = cells.join(",");
      requireLength("row", text.length, LIMITS.request);
      if (this.columns) this.readRow(cells, this.columns, lastIsUnfinished && !error && cells === rows.at(-1));
      else this.readHeadings(cells, rows.slice(1, ROWS_SAMPLED));
      this.line += /[\r\n]/.test(text) ? text.split(LINE_BREAK).length : 1;
    }
    if (error instanceof CsvError)
      throw new InputError("the row is cut off or misquoted: expected a closing quote at the end of a cell");
    if (error) throw error;
  }

  private readHeadings(headings: string[], sample: readonly string[][]): void {
    const { fields, extra } = readHeader(headings, this.records.tidier.names);
    if (!fields.includes("type") && (extra.length > 0 || !fields.includes("side"))) {
      throw new InputError('expected a column named "type" (--column type=NAME maps yours)');
    }
    [this.headings, this.columns] = [headings, { fields, extra }];
    const named = extra.slice(0, MOST_NAMED).map(quoted).join(", ") + (extra.length > MOST_NAMED ? ", …" : "");
    if (named) this.options.notice?.(`ignoring the column${extra.length > 1 ? "s" : ""} ${named}`);

    const prices = sample.flatMap((cells) => cells.filter((_, column) => isPriceField(fields[column] ?? "")));
    const marks = [...new Set(prices.map(markShownBy))].filter((mark) => mark !== undefined);
    const assumed = this.header.delimiter === ";" ? null : "point";
    this.records.tidier.values.numbers.usual = marks.length > 1 ? null : (marks[0] ?? assumed);
  }

  private readRow(cells: readonly string[], { fields, extra }: Columns, unfinished: boolean): void {
    if (this.isFiller(cells, fields[0])) return;
    const counts = `expected ${fields.length} cells, got ${cells.length}`;
    if (cells.length > fields.length && cells.slice(fields.length).some(Boolean)) {
      throw new InputError(`${counts}: a value that holds ${quoted(this.header.delimiter)} needs quotes round it`);
    }
    const row: Row = new Map(fields.includes("type") ? [] : [["type", "order"]]);
    fields.forEach((field, column) => void (field !== undefined && row.set(field, cells[column] || null)));
    // An order that has lost its price would pass for a market order.
    const isOrder = /^(order|buy|sell)$/.test(typeName(String(row.get("type"))));
    if (cells.length < fields.length && (unfinished || (isOrder && cells.length <= fields.indexOf("price")))) {
      throw new InputError(`the row is cut off: ${counts}`);
    }
    if (isOrder && !row.has("price") && extra.length > 0) {
      throw new InputError('expected a column named "price" (--column price=NAME maps yours)');
    }
    this.records.addRow(row, this.line);
  }

  /** A blank row, a comment, or the header again, as where files were joined. */
  private isFiller(cells: readonly string[], firstField: string | undefined): boolean {
    const [first = ""] = cells;
    if (first.startsWith("#") && (firstField === "type" || firstField === "t")) return true;
    const alone = cells.every((cell, column) => column === 0 || cell.trim() === "");
    if (alone && saysNothing(first.trim())) return true;
    return this.headings.every((heading, column) => heading === cells[column]?.trim());
  }
}
