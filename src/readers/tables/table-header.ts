import { InputError } from "../../../spec/model/input-error.js";
import { nearest, quoted } from "../../text/complaints.js";
import { LIMITS, withCommas } from "../../text/limits.js";
import { EVENT_FIELDS, FIELDS, type FieldNames } from "../values/field-names.js";
import { usualName } from "../values/words.js";

const DELIMITERS = [",", ";", "\t", "|"];
const LINES_SEARCHED = 50;

export interface HeaderPlace {
  /** Where its line begins in the text. */
  readonly offset: number;
  readonly line: number;
  readonly delimiter: string;
}

/** The header is the line, near the top, that names the most fields. What is above it is a title. */
export function findHeader(head: string, names: FieldNames): HeaderPlace | undefined {
  let best: HeaderPlace | undefined;
  let [most, line] = [1, 0];
  for (const { 1: text = "", index: offset } of head.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    if (++line > LINES_SEARCHED && (best || /[^\s,;]/.test(text))) break;
    for (const delimiter of DELIMITERS) {
      const cells = text.split(delimiter, LIMITS.columns).map((cell) => names.of(cell.replaceAll('"', "")) ?? "");
      const named = new Set(cells.map(usualName).filter((field) => FIELDS.includes(field))).size;
      if (named > most) [most, best] = [named, { offset, line, delimiter }];
    }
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
  const absent = EVENT_FIELDS.filter(
    (field) => !fields.includes(field) && field.length > 2 && !/^(bid|ask)$/.test(field),
  );
  const guess = nearest(heading, absent, heading.length < 8 ? 1 : 2);
  if (guess === undefined) return;
  throw new InputError(`unknown column ${quoted(heading)}: did you mean "${guess}"? (--ignore-field leaves it out)`);
}

export function readHeader(headings: readonly string[], names: FieldNames): Columns {
  if (headings.length > LIMITS.columns)
    throw new InputError(`more than the limit of ${withCommas(LIMITS.columns)} columns`);
  const named = headings.map((heading) => (heading.trim() === "" ? undefined : names.of(heading)));
  const fields = named.map((name) => {
    if (name === undefined || FIELDS.includes(name)) return name;
    return FIELDS.includes(usualName(name)) && !named.includes(usualName(name)) ? usualName(name) : undefined;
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
