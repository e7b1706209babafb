import { printable } from "../text/printable.js";
import { Output } from "./output.js";

export function printText(text: string, stream = 1): void {
  const output = new Output("continue", stream);
  output.write(text);
  output.flush();
}

/** Writes to standard output, with users' text made safe for a terminal. */
export const printLines = (lines: readonly string[]): void =>
  printText(lines.map((line) => `${printable(line)}\n`).join(""));

export const printJson = (value: object): void => printText(`${JSON.stringify(value)}\n`);

export const warn = (text: string): void => void process.stderr.write(`venuespec: ${printable(text)}\n`);
