import { InputError } from "../../spec/model/input-error.js";

const LONGEST_QUOTE = 60;

/** A user's value, short enough for a message. */
export function quoted(value: unknown): string {
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return value.length > LONGEST_QUOTE ? `${JSON.stringify(value.slice(0, LONGEST_QUOTE))}…` : JSON.stringify(value);
}

export const oneOf = (choices: readonly unknown[]): string =>
  choices.length < 2 ? choices.join("") : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;

/** A name or keyword without its letter case, spaces and punctuation. */
export const folded = (word: string): string => word.toLowerCase().replace(/[\s_.-]+/g, "");

/** Whether `edits` insertions, deletions, changes or swaps of neighbours turn one word into the other. */
function within(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  if (a[0] === b[0]) return within(edits, a.slice(1), b.slice(1));
  const after = (skipA: number, skipB: number): boolean => within(edits - 1, a.slice(skipA), b.slice(skipB));
  return after(1, 0) || after(0, 1) || after(1, 1) || (a[0] === b[1] && a[1] === b[0] && after(2, 2));
}

/** The known word of which `word` looks like a misspelling. */
export function nearest(
  word: string,
  known: readonly string[],
  mostEdits = word.length > 4 ? 2 : 1,
): string | undefined {
  const plain = folded(word);
  for (let edits = 0; edits <= mostEdits; edits++) {
    const match = known.find((candidate) => within(edits, plain, folded(candidate)));
    if (match !== undefined) return match;
  }
  return undefined;
}

export function unknownWord(
  kind: string,
  word: string,
  known: readonly string[],
  guess = nearest(word, known),
): string {
  return `unknown ${kind} ${quoted(word)}: ${guess === undefined ? `expected ${oneOf(known)}` : `did you mean "${guess}"?`}`;
}

/** Puts a place before the message of an InputError. Any other error is returned as it is. */
export const placed = (place: string, error: unknown): unknown =>
  error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
