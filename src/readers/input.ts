import { fileError } from "../files/file-error.js";
import { placed } from "../text/complaints.js";
import { printable } from "../text/printable.js";
import { type Bytes, bytesOf, unpacked } from "./bytes.js";
import type { FormatReader } from "./format-reader.js";
import { isEnoughToTell, readerFor } from "./formats.js";
import type { InputOptions, InputRecord } from "./input-types.js";
import { Records } from "./records.js";
import { decoded } from "./text.js";

export type { InputOptions, InputRecord, LoggedReport } from "./input-types.js";

export const nameOfInput = (path: string): string => (path === "-" ? "standard input" : path);

/** Names the file and the line in an InputError. */
export const atLine = (path: string, line: number, error: unknown): unknown =>
  placed(`${nameOfInput(path)}, line ${line}`, error);

function withNotices(path: string, options: InputOptions): InputOptions {
  const given = new Set<string>();
  const tell =
    options.notice ?? ((text) => process.stderr.write(`venuespec: ${printable(`${nameOfInput(path)}: ${text}`)}\n`));
  const notice = (text: string): void => {
    if (!given.has(text)) tell(text);
    given.add(text);
  };
  return { ...options, notice };
}

/** Joins the first pieces until the format can be told. Text that came before an error is still given. */
async function* withHead(pieces: AsyncIterable<string>): AsyncIterable<string> {
  let head: string | undefined = "";
  try {
    for await (const piece of pieces) {
      const text: string = (head ?? "") + piece;
      head = head !== undefined && !isEnoughToTell(text) ? text : undefined;
      if (head === undefined) yield text;
    }
  } catch (error) {
    if (head) yield head;
    throw error;
  }
  if (head) yield head;
}

/**
 * Reads a file in any format, or standard input for "-", as batches of records. A start comes before each instrument's
 * first record. Bad input throws an InputError that names the place, after the records before it have been given.
 */
export async function* readInput(path: string, given: InputOptions = {}, bytes?: Bytes): AsyncIterable<InputRecord[]> {
  const options = withNotices(path, given);
  const records = new Records(options);
  let reader: FormatReader | undefined;
  try {
    for await (const text of withHead(decoded(unpacked(bytes ?? bytesOf(path)), options))) {
      reader ??= await readerFor(path, text, records, options);
      reader.push(text);
      yield records.take();
    }
    await reader?.end();
    yield records.take();
  } catch (error) {
    yield records.take();
    const place = [nameOfInput(path), reader?.place].filter(Boolean).join(", ");
    const failure = fileError(`read ${nameOfInput(path)}`, error);
    throw failure === error ? placed(place, error) : failure;
  }
}
