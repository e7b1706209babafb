import { printable } from "./printable.js";

const asBytes = (character: string): string =>
  [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");

function quote(word: string): string {
  if (/^[\w@%+:,./-][\w@%+:,./=-]*$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  // A line break or a control character has to survive being shown on a terminal.
  const escaped = [...word].map((character) =>
    /['\\]/.test(character) || printable(character) !== character ? asBytes(character) : character,
  );
  return `$'${escaped.join("")}'`;
}

/** The words as a POSIX shell would read them back. */
export const shellLine = (words: readonly string[]): string => words.map(quote).join(" ");
