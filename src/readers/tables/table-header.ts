import { InputError } from "../../../spec/model/input-error.js";
import { nearest, quoted } from "../../text/complaints.js";
import { LIMITS, overLimit } from "../../text/limits.js";
import { eventFields, type FieldNames, isField } from "../values/field-names.js";
import { isTypeName, typeName } from "../values/tidy-row.js";
import { usualName } from "../values/words.js";

const DELIMITERS = [",", ";", "\t", "|"];
const LINES_SEARCHED = 50;
const FEWEST_CELLS = 3;
/** One letter from these is more likely another word, such as "leg". */
const TOO_SHORT_TO_MISSPELL = /^(..?|bid|ask|peg|aon|qdp)$/;

export interface HeaderPlace {
  /** Where its line begins in the text. */
  readonly offset: number;
  readonly line: number;
  readonly delimiter: string;
}

/** What the rows under one header mean. */
export interface Layout {
  /** Whether a row's first cell may be any text, and so may look like a comment. */
  readonly opensWithText: boolean;
  knowsType(cells: readonly string[]): boolean;
  /** Whether a row with fewer cells than the header has lost one that matters. */
  isCutOff(cells: readonly string[]): boolean;
  read(cells: readonly string[], line: number, lines: number): void;
  end?(): void;
}

/** What a spreadsheet shows for a value that it could not work out, or has no room for. */
export const SPREADSHEET_ERROR = /^#(N\/[AD]|NV|[A-Z/0-9_]+[!?]|#+)$/;

/** NumPy and others write the header as a comment. */
export const uncommented = (heading: string): string => heading.replace(/^#\s*(?=\w)/, "");

const cellsOf = (text: string, delimiter: string): string[] =>
  text.split(delimiter, LIMITS.columns).map((cell) => cell.replaceAll('"', "").trim());

const fieldsNamed = (cells: readonly string[], names: FieldNames): number =>
  new Set(cells.map((cell) => usualName(names.of(uncommented(cell)) ?? "")).filter(isField)).size;

/** A row may hold words such as buy, bid and price, but it has a number too. */
export const isHeader = (cells: readonly string[], names: FieldNames): boolean =>
  !cells.some((cell) => /^\d/.test(cell)) &&
  fieldsNamed(cells, names) >= Math.min(FEWEST_CELLS, Math.max(2, cells.length));

/** Whether a line reads as an event or a report, and so cannot be a title or part of a note. */
export const looksLikeRow = (text: string, names: FieldNames): boolean =>
  DELIMITERS.some((delimiter) => {
    const cells = cellsOf(text, delimiter);
    const numbers = cells.filter((cell) => /^\$?\d[\d.,:]*$/.test(cell)).length;
    const types = cells.map((cell) => typeName(String(names.decoded("type", cell)))).filter(isTypeName);
    // A title may be a label and a value, such as "Book, XYZ".
    const isWide = cells.filter(Boolean).length >= (types.includes("cancel") ? 2 : FEWEST_CELLS);
    return isWide && (types.length > 0 ? numbers > 0 || cells.length > FEWEST_CELLS : numbers >= FEWEST_CELLS);
  });

/** The header is the line that names the most fields, of those that come before the first row. Above it is a title. */
export function findHeader(head: string, names: FieldNames): HeaderPlace | undefined {
  let best: HeaderPlace | undefined;
  let [most, line] = [1, 0];
  for (const { 1: text = "", index: offset } of head.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    const isComment = /^\s*(#|\/\/)/.test(text);
    if (++line > LINES_SEARCHED && (best || (!isComment && /[^\s,;]/.test(text)))) break;
    for (const delimiter of DELIMITERS) {
      // A comment may list the columns too.
      const named = fieldsNamed(cellsOf(text, delimiter), names);
      const score = isComment && named > 1 ? 1 + named / LIMITS.columns : named;
      if (score > most) [most, best] = [score, { offset, line, delimiter }];
    }
    if (best && best.line < line && !isComment && looksLikeRow(text, names)) break;
  }
  return best;
}

export interface Columns {
  /** The field in each column that is read. */
  readonly fields: readonly (string | undefined)[];
  /** The headings that are not understood. */
  readonly extra: readonly string[];
}

/** Leaving out a misspelt column would change the orders, so it is refused. */
function refuseMisspelling(heading: string, fields: Columns["fields"]): void {
  const absent = eventFields().filter((field) => !fields.includes(field) && !TOO_SHORT_TO_MISSPELL.test(field));
  const guess = nearest(heading, absent, heading.length < 8 ? 1 : 2);
  if (guess === undefined) return;
  throw new InputError(`unknown column ${quoted(heading)}: did you mean "${guess}"? (--ignore-field leaves it out)`);
}

export function readHeader(headings: readonly string[], names: FieldNames): Columns {
  if (headings.length > LIMITS.columns) throw overLimit(LIMITS.columns, "columns");
  const named = names.ofAll(headings).map((name) => (name?.trim() === "" ? undefined : name));
  const fields = named.map((name) => {
    if (name === undefined || isField(name)) return name;
    return isField(usualName(name)) && !named.includes(usualName(name)) ? usualName(name) : undefined;
  });
  const twice = fields.find((field, column) => field !== undefined && fields.indexOf(field) < column);
  if (twice !== undefined) {
    const both = headings.filter((_, column) => fields[column] === twice).map(quoted);
    throw new InputError(
      `expected one column for "${twice}", got ${both.join(" and ")} (--column ${twice}=NAME picks one)`,
    );
  }
  const extra = headings.filter((_, column) => named[column] !== undefined && fields[column] === undefined);
  for (const heading of extra) refuseMisspelling(heading, fields);
  return { fields, extra };
}
