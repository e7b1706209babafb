import { InputError } from "../../spec/model/input-error.js";
import { fileError } from "../files/file-error.js";
import { identityOf } from "../files/identity.js";
import { warn } from "../files/print.js";
import { placed } from "../text/complaints.js";
import { type Bytes, bytesOf, unpacked } from "./bytes.js";
import type { FormatReader } from "./format-reader.js";
import { isEnoughToTell, isFixLog, readerFor } from "./formats.js";
import type { InputOptions, InputRecord, TextFile } from "./input-types.js";
import { merged } from "./merge.js";
import { Records } from "./records.js";
import { Rows } from "./rows.js";
import { decoded, withLinesCounted } from "./text.js";

export type { InputOptions, InputRecord, LoggedReport } from "./input-types.js";

export const nameOfInput = (path: string): string => (path === "-" ? "standard input" : path);

/** Names the file and the line in an InputError. */
export const atLine = (path: string, line: number, error: unknown): unknown =>
  placed(`${nameOfInput(path)}, line ${line}`, error);

function withNotices(name: string, options: InputOptions): InputOptions {
  const given = new Set<string>();
  const tell = options.notice ?? ((text) => warn(`${name}: ${text}`));
  const notice = (text: string): void => {
    if (!given.has(text)) tell(text);
    given.add(text);
  };
  return { ...options, notice };
}

interface OpenFile extends TextFile {
  /** Enough of the text to tell its format. */
  readonly head: string;
  readonly options: InputOptions;
  close(): Promise<unknown> | undefined;
}

/** Text that came before an error is still given, and the error after it. */
async function open(path: string, given: InputOptions, bytes = bytesOf(path)): Promise<OpenFile> {
  const name = nameOfInput(path);
  const options = withNotices(name, given);
  const pieces = withLinesCounted(decoded(unpacked(bytes), options), options.countLines)[Symbol.asyncIterator]();
  let head = "";
  let failure: unknown;
  try {
    for (let next = await pieces.next(); !next.done; next = await pieces.next()) {
      head += next.value;
      if (isEnoughToTell(head)) break;
    }
  } catch (error) {
    failure = error;
  }
  async function* text(): AsyncIterable<string> {
    if (head) yield head;
    if (failure) throw failure;
    yield* { [Symbol.asyncIterator]: () => pieces };
  }
  const file = { name, head, options, text: text(), close: () => pieces.return?.() };
  if (failure && !head) throw failureIn(file, failure);
  return file;
}

function failureIn({ name }: TextFile, error: unknown, place?: string): unknown {
  const failure = fileError(`read ${name}`, error);
  return failure === error ? placed(place ? `${name}, ${place}` : name, error) : failure;
}

/** Hands the file's rows to `rows`, and pauses after each piece of text. */
async function* readRows(file: OpenFile, rows: Rows): AsyncGenerator<void> {
  let reader: FormatReader | undefined;
  try {
    for await (const text of file.text) {
      reader ??= await readerFor(file.name, text, rows);
      reader.push(text);
      yield;
    }
    await reader?.end();
  } catch (error) {
    throw failureIn(file, error, reader?.place);
  }
}

async function* recordsOf(files: readonly OpenFile[], options: InputOptions): AsyncIterable<InputRecord[]> {
  const records = new Records(options);
  const sources = files.map((file) => {
    const rows = new Rows(records, file.options, files.length > 1 ? file.name : undefined);
    return { name: file.name, rows, pieces: readRows(file, rows) };
  });
  try {
    for await (const _ of sources.length === 1 && sources[0] ? sources[0].pieces : merged(sources, records))
      yield records.take();
  } catch (error) {
    yield records.take();
    throw error;
  }
  yield records.take();
}

/**
 * Reads files in any format, or standard input for "-", as batches of one log's records. A start comes before each
 * instrument's first record. Bad input throws an InputError that names the place, after the records before it.
 */
export async function* readInput(
  paths: string | readonly string[],
  given: InputOptions = {},
  bytes?: Bytes,
): AsyncIterable<InputRecord[]> {
  const all = [paths].flat();
  const identities = all.map((path) => (path === "-" ? path : (identityOf(path) ?? path)));
  const twice = all.find((_, at) => identities.indexOf(identities[at] as string) < at);
  if (twice !== undefined) throw new InputError(`${nameOfInput(twice)} is named twice`);
  const files: OpenFile[] = [];
  try {
    for (const path of all) files.push(await open(path, given, bytes));
    const options = withNotices(files.map(({ name }) => name).join(", "), given);
    const isFix = given.format ? given.format === "fix" : files.some(({ head }) => isFixLog(head));
    yield* isFix ? (await import("./fix/read.js")).readFixLog(files, options) : recordsOf(files, options);
  } finally {
    for (const file of files) await file.close();
  }
}
