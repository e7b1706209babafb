import { distance } from "fastest-levenshtein";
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

const lettersOf = (word: string): string => [...word].sort().join("");

/** Two letters that are swapped are one slip, and not two. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && lettersOf(a) === lettersOf(b) ? 1 : edits;
}

/** The known word of which `word` looks like a misspelling. */
export function nearest(
  word: string,
  known: readonly string[],
  mostEdits = word.length > 4 ? 2 : 1,
): string | undefined {
  const plain = folded(word);
  const slips = known.map((candidate) => slipsBetween(plain, folded(candidate)));
  const fewest = Math.min(...slips);
  return fewest <= mostEdits ? known[slips.indexOf(fewest)] : undefined;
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

/** Does some work, and names the place in any InputError that it throws. */
export function atPlace<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placed(place, error);
  }
}
