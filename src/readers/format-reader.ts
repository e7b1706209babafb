import { InputError } from "../../spec/model/input-error.js";
import { withCommas } from "../text/limits.js";

/** Takes a file's text piece by piece, and hands what it finds to Records. */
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

/** A blank line, a comment, the fence round pasted Markdown, or the mark with which some Windows tools end a file. */
export const saysNothing = (line: string): boolean => line === "" || line === "\x1a" || /^(#|\/\/|```)/.test(line);
