import { visit } from "jsonc-parser";
import { InputError } from "../../spec/model/input-error.js";
import { Exact } from "../../spec/model/price.js";
import { quoted } from "../text/complaints.js";
import { LIMITS, withCommas } from "../text/limits.js";

export const CUT_OFF = "the JSON is cut off: expected a closing quote or bracket";

/** Every number of up to 15 digits survives being a binary float. */
const MAY_BE_ROUNDED = /[:,[]\s*-?[\d.eE+-]{16}|^\s*-?[\d.eE+-]{16}/;
const END_OF_KEY = /"\s*:/g;

const tooDeep = (): InputError => new InputError(`nested deeper than the limit of ${LIMITS.nesting} levels`);

const isExact = (number: string, value: number): boolean =>
  number.length <= 15 ||
  (number.length < 100 && Math.abs(value) <= Number.MAX_SAFE_INTEGER && new Exact(number).eq(value));

/** Refuses what JSON.parse would choke on, or change without a word. It is slow, so it runs only on a suspect text. */
function inspect(text: string): void {
  const open: Set<string>[] = [];
  let values = 0;
  const count = (): void => {
    if (++values > LIMITS.values) throw new InputError(`more than the limit of ${withCommas(LIMITS.values)} values`);
  };
  const begin = (): void => {
    count();
    if (open.push(new Set()) > LIMITS.nesting) throw tooDeep();
  };
  visit(text, {
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onSeparator: (separator) => void (separator === "," && count()),
    onObjectProperty(key) {
      if (open.at(-1)?.has(key)) throw new InputError(`field ${quoted(key)}: expected once, got it twice`);
      open.at(-1)?.add(key);
    },
    onLiteralValue(value, offset, length, _line, _column, path) {
      if (typeof value !== "number" || isExact(text.slice(offset, offset + length), value)) return;
      const field = path().at(-1);
      throw new InputError(
        `${typeof field === "string" ? `field ${quoted(field)}: ` : ""}expected a number that JSON holds exactly (up to 15 digits, or a whole number below 2^53), got ${text.slice(offset, offset + Math.min(length, 40))}`,
      );
    },
  });
}

function keysIn(json: unknown, depth: number): number {
  if (typeof json !== "object" || json === null) return 0;
  if (depth > LIMITS.nesting) throw tooDeep();
  const values = Array.isArray(json) ? json : Object.values(json);
  let keys = values === json ? 0 : values.length;
  if (keys > LIMITS.columns) throw new InputError(`more than the limit of ${withCommas(LIMITS.columns)} fields`);
  for (const value of values) keys += keysIn(value, depth + 1);
  return keys;
}

function syntaxFault(text: string, { message }: Error): string {
  const [, field, word] = /"(\w{1,40})"\s*:\s*(-?(?!true|false|null)[a-z$'][^\s,}]*)/i.exec(text.slice(0, 1000)) ?? [];
  const at = Number(/position (\d+)/.exec(message)?.[1]);
  const isCutOff = at >= text.trimEnd().length || message.includes("end of JSON input");
  if (isCutOff && /^\s*[[{]/.test(text)) return CUT_OFF;
  if (field !== undefined)
    return `field "${field}": expected a JSON number or text in double quotes, got ${quoted(word)}`;
  if (Number.isNaN(at)) return `expected valid JSON, got ${quoted(text)}`;
  if (/,\s*$/.test(text.slice(Math.max(0, at - 100), at)) && /[\]}]/.test(text.charAt(at))) {
    return "expected valid JSON, which has no comma before a closing bracket";
  }
  return `expected valid JSON, got ${quoted(text.slice(at))} at character ${at + 1}`;
}

/** JSON.parse within the limits. It refuses a repeated field, and a number that would be rounded. */
export function parseJson(text: string): unknown {
  const isLong = text.length > LIMITS.values;
  if (isLong) inspect(text);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(syntaxFault(text, error as Error));
  }
  const keys = keysIn(json, 1);
  if (!isLong && (keys !== (text.match(END_OF_KEY)?.length ?? 0) || MAY_BE_ROUNDED.test(text))) inspect(text);
  return json;
}
