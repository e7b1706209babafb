import { InputError } from "../../../spec/model/input-error.js";
import { quoted } from "../../text/complaints.js";
import type { Rows } from "../rows.js";
import { markShownBy } from "../values/numbers.js";
import { isTypeName, type Row, typeName } from "../values/tidy-row.js";
import { isPriceField } from "../values/tidy-values.js";
import { type Columns, type Layout, readHeader, SPREADSHEET_ERROR } from "./table-header.js";

const MOST_NAMED = 10;

/** How databases, R and pandas write an empty cell. NAN is a ticker too, so the letter case counts. */
const NULLS: ReadonlySet<string> = new Set([
  "NULL",
  "null",
  "Null",
  "\\N",
  "NaN",
  "nan",
  "NaT",
  "<NA>",
  "NA",
  "None",
  "(null)",
]);
const ID_FIELDS: ReadonlySet<string> = new Set(["id", "buy", "sell"]);
const ROUNDED_ID = /^\d\.\d+E\+\d\d$/i;

/** A table whose columns are the protocol's fields, with one event or report a row. */
export class NamedLayout implements Layout {
  readonly opensWithText: boolean;
  private readonly columns: Columns;
  private readonly typeColumn: number;
  /** The type of every row, in a table that has no column for it. */
  private readonly impliedType: string | undefined;
  /** Words for null that an order has taken as its id. */
  private readonly ids = new Set<string>();

  constructor(
    private readonly rows: Rows,
    headings: readonly string[],
    sample: readonly string[][],
    delimiter: string,
  ) {
    this.columns = readHeader(headings, rows.tidier.names);
    const { fields, extra } = this.columns;
    this.typeColumn = fields.indexOf("type");
    this.opensWithText = fields[0] !== "type" && fields[0] !== "t";
    if (this.typeColumn < 0) {
      if (fields.includes("buy") && fields.includes("sell")) this.impliedType = "trade";
      else if (extra.length === 0 && fields.includes("side")) this.impliedType = "order";
      else
        throw new InputError(
          `expected a column named "type" (--column type=NAME maps yours${fields.includes("side") ? ", and a table of orders needs none if --ignore-field leaves out its other columns" : ""})`,
        );
    }
    const named = extra.slice(0, MOST_NAMED).map(quoted).join(", ") + (extra.length > MOST_NAMED ? ", …" : "");
    if (named) rows.options.notice?.(`ignoring the column${extra.length > 1 ? "s" : ""} ${named}`);

    const prices = sample.flatMap((cells) => cells.filter((_, column) => isPriceField(fields[column] ?? "")));
    const marks = [...new Set(prices.map(markShownBy))].filter((mark) => mark !== undefined);
    rows.tidier.values.numbers.usual = marks.length > 1 ? null : (marks[0] ?? (delimiter === ";" ? null : "point"));
    rows.tidier.values.times.isProtocol = false;
  }

  knowsType(cells: readonly string[]): boolean {
    if (this.impliedType === undefined) return isTypeName(this.typeOf(cells));
    return /^[\d.$]/.test(cells[this.columns.fields.indexOf("qty")] ?? "");
  }

  /** An order that has lost its price would pass for a market order, and a trade for one with an unknown party. */
  isCutOff(cells: readonly string[]): boolean {
    const { fields } = this.columns;
    if (this.isOrder(cells)) return cells.length <= fields.indexOf("price");
    return (
      typeName(this.typeOf(cells)) === "trade" &&
      cells.length <= Math.min(fields.indexOf("buy"), fields.indexOf("sell"))
    );
  }

  read(cells: readonly string[], line: number, lines: number): void {
    const { fields, extra } = this.columns;
    const { names } = this.rows.tidier;
    const isOrder = this.isOrder(cells);
    const row: Row = new Map();
    if (this.impliedType) row.set("type", this.impliedType);
    for (let column = 0; column < fields.length; column++) {
      const field = fields[column];
      if (field !== undefined)
        row.set(field, this.valueOf(field, names.decoded(field, cells[column] || null), isOrder));
    }
    // R writes NA in every empty cell, but it is also a name.
    if (row.get("account") === "NA" && cells.indexOf("NA") < cells.lastIndexOf("NA")) row.set("account", null);
    if (isOrder && !row.has("price") && extra.length > 0) {
      throw new InputError('expected a column named "price" (--column price=NAME maps yours)');
    }
    if (row.get("type") === "trade" && !row.has("buy") && !row.has("sell") && (extra.length > 0 || row.get("id"))) {
      this.rows.options.notice?.(
        "no column names a trade's parties, so they are unknown; --column buy=NAME and --column sell=NAME map yours",
      );
    }
    this.rows.add(row, line, lines);
  }

  private valueOf(field: string, value: unknown, isOrder: boolean): unknown {
    if (typeof value !== "string") return value;
    const isName = field === "account" || field === "symbol";
    if (value.startsWith("#") && (isName || ID_FIELDS.has(field)) && SPREADSHEET_ERROR.test(value)) {
      throw new InputError(
        `field "${field}": expected a name, got a spreadsheet's error, ${quoted(value)} (--map '${field}:${value}=' reads it as blank)`,
      );
    }
    if (!ID_FIELDS.has(field)) return NULLS.has(value) && !(isName && value === "NA") ? null : value;
    if (value.includes("+") && ROUNDED_ID.test(value)) {
      throw new InputError(
        `field "${field}": expected an id with all its digits (save the column as text), got ${quoted(value)}`,
      );
    }
    if (!NULLS.has(value)) return value;
    if (isOrder && field === "id" && value !== "\\N") {
      this.ids.add(value);
      this.rows.options.notice?.(`an order has the id ${quoted(value)}, which is taken as a name`);
    }
    return this.ids.has(value) && !(isOrder && field !== "id") ? value : null;
  }

  private typeOf(cells: readonly string[]): string {
    return this.impliedType ?? String(this.rows.tidier.names.decoded("type", cells[this.typeColumn]) ?? "");
  }

  private isOrder(cells: readonly string[]): boolean {
    const type = typeName(this.typeOf(cells));
    return type === "order" || type === "buy" || type === "sell";
  }
}
