import { printable } from "../text/printable.js";
import { Output } from "./output.js";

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
