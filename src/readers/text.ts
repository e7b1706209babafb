import { isAscii } from "node:buffer";
import { InputError } from "../../spec/model/input-error.js";
import { quoted } from "../text/complaints.js";
import type { Bytes } from "./bytes.js";
import type { InputOptions } from "./input-types.js";

const LONGEST_CHARACTER = 4;
const NEWLINE = 0x0a;

// Always as a stream: without that, some versions of Node read windows-1252 as Latin-1.
const STREAM = { stream: true };

/** Gives the text before a byte that is not of the encoding, and then throws. */
class Decoder {
  private readonly strict: TextDecoder;
  private readonly lenient: TextDecoder;

  constructor(encoding: string) {
    try {
      this.strict = new TextDecoder(encoding, { fatal: true });
      this.lenient = new TextDecoder(encoding);
    } catch {
      throw new InputError(`--encoding: expected a name such as utf-8 or windows-1250, got ${quoted(encoding)}`);
    }
  }

  /** No bytes means the end of the file. */
  *decode(bytes?: Buffer): Iterable<string> {
    const text = this.lenient.decode(bytes, bytes && STREAM);
    try {
      this.strict.decode(bytes, bytes && STREAM);
    } catch {
      yield text.slice(0, Math.max(0, text.indexOf("\ufffd")));
      const cause = bytes ? "a byte that is not (--encoding names another)" : "a character that is cut off";
      throw new InputError(`expected text in ${this.strict.encoding}, got ${cause}`);
    }
    yield text;
  }
}

/** By its byte-order mark, or by the zero half of a first character in ASCII. */
function sixteenBitEncoding([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

/** The bytes may end in the middle of a character, but they hold a whole one. */
function beginsUtf8(bytes: Buffer): boolean {
  try {
    return /\P{ASCII}/u.test(new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes, STREAM));
  } catch {
    return false;
  }
}

/** One line of true UTF-8 settles it, so that a stray byte in such a file is refused and does not garble the rest. */
function eightBitEncoding(bytes: Buffer, { notice }: InputOptions): string {
  const lines = bytes.toString("latin1").split(/(?<=\n)/);
  if (lines.some((line) => /[\x80-\xff]/.test(line) && beginsUtf8(Buffer.from(line, "latin1")))) return "utf-8";
  notice?.("the text is not UTF-8, so it is read as Windows-1252; --encoding names another");
  return "windows-1252";
}

/** Decodes UTF-8, UTF-16 or Windows-1252, without the byte-order mark. */
export async function* decoded(chunks: Bytes, options: InputOptions): AsyncIterable<string> {
  let decoder = options.encoding === undefined ? undefined : new Decoder(options.encoding);
  let undecided: Buffer | undefined;
  for await (const chunk of chunks) {
    const sixteenBit = undecided ? undefined : sixteenBitEncoding(chunk);
    if (sixteenBit) decoder = new Decoder(sixteenBit);
    const bytes = undecided?.length ? Buffer.concat([undecided, chunk]) : chunk;
    undecided = Buffer.alloc(0);
    if (decoder) {
      yield* decoder.decode(bytes);
      continue;
    }
    const ascii = isAscii(bytes) ? bytes.length : bytes.findIndex((byte) => byte > 0x7f);
    yield bytes.toString("latin1", 0, ascii);
    const rest = bytes.subarray(ascii);
    if (rest.length < LONGEST_CHARACTER && !rest.includes(NEWLINE)) undecided = rest;
    else {
      decoder = new Decoder(eightBitEncoding(rest, options));
      yield* decoder.decode(rest);
    }
  }
  if (undecided?.length) {
    decoder = new Decoder(eightBitEncoding(undecided, options));
    yield* decoder.decode(undecided);
  }
  if (decoder) yield* decoder.decode();
}

/** Counts lines apart from any reader, so that a line which a reader loses shows in the verdict. */
export async function* withLinesCounted(
  pieces: AsyncIterable<string>,
  count?: (lines: number) => void,
): AsyncIterable<string> {
  let last = "\n";
  for await (const piece of pieces) {
    if (count && piece !== "") {
      count((piece.match(/\r\n?|\n/g)?.length ?? 0) - Number(last === "\r" && piece.startsWith("\n")));
      last = piece.at(-1) as string;
    }
    yield piece;
  }
  if (last !== "\n" && last !== "\r") count?.(1);
}
