import { InputError } from "../../spec/model/input-error.js";
import { Exact } from "../../spec/model/price.js";
import { quoted } from "../text/complaints.js";
import { LIMITS, withCommas } from "../text/limits.js";

const [QUOTE, BACKSLASH, COLON, COMMA, MINUS] = [0x22, 0x5c, 0x3a, 0x2c, 0x2d];
const isOpening = (code: number): boolean => code === 0x7b || code === 0x5b;
const isClosing = (code: number): boolean => code === 0x7d || code === 0x5d;
const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const inNumber = (code: number): boolean =>
  isDigit(code) || code === 0x2e || code === 0x65 || code === 0x45 || code === 0x2b || code === MINUS;

export const CUT_OFF = "the JSON is cut off: expected a closing quote or bracket";

/** Every number of up to 15 digits survives being a binary float. */
const ALWAYS_EXACT = 15;

function isExact(number: string): boolean {
  const value = Number(number);
  if (Number.isNaN(value)) return true;
  return number.length < 100 && Math.abs(value) <= Number.MAX_SAFE_INTEGER && new Exact(number).eq(value);
}

function endOfString(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  return at;
}

interface Survey {
  keys: number;
  /** A string or a bracket is still open at the end. */
  unfinished: boolean;
  inexact: [from: number, to: number][];
}

/** Finds what JSON.parse would choke on, or change without a word. */
function survey(text: string): Survey {
  const found: Survey = { keys: 0, unfinished: false, inexact: [] };
  let [depth, values, at] = [0, 0, 0];
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === COLON) found.keys++;
    else if (isClosing(code)) depth--;
    else if (code === COMMA || isOpening(code)) {
      if (code !== COMMA && ++depth > LIMITS.nesting) {
        throw new InputError(`nested deeper than the limit of ${LIMITS.nesting} levels`);
      }
      if (++values > LIMITS.values) throw new InputError(`more than the limit of ${withCommas(LIMITS.values)} values`);
    } else if (isDigit(code) || code === MINUS) {
      const from = at;
      while (inNumber(text.charCodeAt(at + 1))) at++;
      const long = at + 1 - from > ALWAYS_EXACT;
      if (long && !isExact(text.slice(from, at + 1))) found.inexact.push([from, at + 1]);
    }
  }
  found.unfinished = depth > 0 || at > text.length;
  return found;
}

function keysIn(json: unknown): number {
  if (typeof json !== "object" || json === null) return 0;
  const values = Array.isArray(json) ? json : Object.values(json);
  let keys = values === json ? 0 : values.length;
  if (keys > LIMITS.columns) throw new InputError(`more than the limit of ${withCommas(LIMITS.columns)} fields`);
  for (const value of values) keys += keysIn(value);
  return keys;
}

function repeatedKey(text: string): string | undefined {
  const open: Set<string>[] = [];
  for (let at = 0, last = '""'; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      last = text.slice(at, endOfString(text, at) + 1);
      at += last.length - 1;
    } else if (isOpening(code)) open.push(new Set());
    else if (isClosing(code)) open.pop();
    else if (code === COLON) {
      const key: string = JSON.parse(last);
      if (open.at(-1)?.has(key)) return key;
      open.at(-1)?.add(key);
    }
  }
  return undefined;
}

function inexactNumber(text: string, [from, to]: [number, number]): InputError {
  const field = /"([^"]*)"\s*:\s*$/.exec(text.slice(Math.max(0, from - 100), from))?.[1];
  const place = field === undefined ? "" : `field ${quoted(field)}: `;
  const number = text.slice(from, Math.min(to, from + 40));
  return new InputError(
    `${place}expected a number that JSON holds exactly (up to 15 digits, or a whole number below 2^53), got ${number}`,
  );
}

function syntaxFault(text: string, { message }: Error): string {
  const [, field, word] = /"(\w{1,40})"\s*:\s*(-?(?!true|false|null)[a-z$'][^\s,}]*)/i.exec(text.slice(0, 1000)) ?? [];
  const at = /position (\d+)/.exec(message)?.[1];
  if (field !== undefined)
    return `field "${field}": expected a JSON number or text in double quotes, got ${quoted(word)}`;
  if (at === undefined) return `expected valid JSON, got ${quoted(text)}`;
  if (/,\s*$/.test(text.slice(Math.max(0, Number(at) - 100), Number(at))) && /[\]}]/.test(text.charAt(Number(at)))) {
    return "expected valid JSON, which has no comma before a closing bracket";
  }
  return `expected valid JSON, got ${quoted(text.slice(Number(at)))} at character ${Number(at) + 1}`;
}

/** JSON.parse within the limits. It refuses a repeated field, and a number that would be rounded. */
export function parseJson(text: string): unknown {
  const { keys, unfinished, inexact } = survey(text);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(unfinished && /^\s*[[{]/.test(text) ? CUT_OFF : syntaxFault(text, error as Error));
  }
  if (inexact[0]) throw inexactNumber(text, inexact[0]);
  if (keysIn(json) !== keys) throw new InputError(`field ${quoted(repeatedKey(text))}: expected once, got it twice`);
  return json;
}
