import { Output } from "../files/output.js";
import { printable } from "./printable.js";

/** Breaks at spaces. A word longer than the width keeps its line. Later lines start with `hang`. */
export function wrapped(text: string, width: number, hang = ""): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?<=\S) (?=\S)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(last === undefined ? word : hang + word);
  }
  return lines;
}

/** Writes to standard output, with users' text made safe for a terminal. */
export function printLines(lines: readonly string[]): void {
  const output = new Output();
  for (const line of lines) output.write(`${printable(line)}\n`);
  output.flush();
}

export function printJson(value: object): void {
  const output = new Output();
  output.write(`${JSON.stringify(value)}\n`);
  output.flush();
}
