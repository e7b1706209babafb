import { InputError } from "../../spec/model/input-error.js";
import { withCommas } from "../text/limits.js";

/** Takes a file's text piece by piece, and hands what it finds to Rows. */
export interface FormatReader {
  /** Where the text now being read begins, such as "line 12". */
  readonly place: string;
  push(text: string): void;
  end(): void | Promise<void>;
}

export function requireLength(what: string, length: number, limit: number): void {
  if (length > limit) throw new InputError(`the ${what} is longer than the limit of ${withCommas(limit)} characters`);
}

export const LINE_BREAK = /\r\n|\r|\n/;

/** A fence is what pasted Markdown has round it, and \x1a the mark with which some Windows tools end a file. */
export function skipReasonOf(line: string): "blank" | "comment" | undefined {
  if (line === "" || line === "\x1a") return "blank";
  return /^(#|\/\/|```)/.test(line) ? "comment" : undefined;
}
