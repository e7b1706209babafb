import { createReadStream } from "node:fs";
import { createGunzip } from "node:zlib";
import { InputError } from "../../spec/model/input-error.js";

export type Bytes = AsyncIterable<Buffer>;

const SIGNATURE_LENGTH = 4;
/** Gzip expands at most about a thousandfold, so this bounds what one step holds. */
const GZIP_STEP = 4096;
/** A download may gzip what was gzipped already. */
const MOST_LAYERS = 2;

const NOT_TEXT: readonly [signature: RegExp, what: string][] = [
  [/^(504b0304|d0cf11e0)/, "a workbook or a zip archive: save it as CSV, or unpack it"],
  [/^(425a683|fd377a58|28b52ffd)/, "compressed, but not with gzip: unpack it first"],
  [/^(fffe0000|0000feff)/, "in UTF-32: save it as UTF-8"],
];

/** Driven by hand, because a stream drops what it has buffered when it finds the archive cut off. */
async function* gunzipped(chunks: Bytes): Bytes {
  const gunzip = createGunzip();
  const ready: Buffer[] = [];
  let wake = (): void => {};
  gunzip
    .on("data", (chunk) => ready.push(chunk))
    .on("error", () => {})
    .on("close", () => wake());

  async function* after(step: (done: () => void) => void): Bytes {
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (gunzip.destroyed) resolve();
      else step(resolve);
    });
    yield* ready.splice(0);
    if (gunzip.errored) throw new InputError(`the gzip data is damaged or cut off (${gunzip.errored.message})`);
  }

  let given = 0;
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += GZIP_STEP) {
        const step = chunk.subarray(at, at + GZIP_STEP);
        if (given === gunzip.bytesWritten) yield* after((done) => gunzip.write(step, done));
        given += step.length;
        // Node stops without a word at what does not begin another archive. Only padding may be left.
        const unread = step.subarray(Math.max(0, step.length - (given - gunzip.bytesWritten)));
        if (unread.some(Boolean))
          throw new InputError("the gzip data is followed by other data: unpack each part apart");
      }
    }
    yield* after(() => gunzip.end());
  } finally {
    gunzip.destroy();
  }
}

async function* rejoined(first: Buffer, rest: AsyncIterator<Buffer>): Bytes {
  yield first;
  yield* { [Symbol.asyncIterator]: () => rest };
}

/** Unpacks gzip, whatever the file is called, and refuses what is plainly not text. */
export async function* unpacked(source: Bytes, layers = 0): Bytes {
  const chunks = source[Symbol.asyncIterator]();
  try {
    let head = Buffer.alloc(0);
    while (head.length < SIGNATURE_LENGTH) {
      const next = await chunks.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
    if (head.length === 0) return;
    const signature = head.toString("hex", 0, SIGNATURE_LENGTH);
    const refused = NOT_TEXT.find(([pattern]) => pattern.test(signature));
    if (refused) throw new InputError(`the file is ${refused[1]}`);
    const whole = rejoined(head, chunks);
    if (head.toString("latin1", 257, 262) === "ustar")
      throw new InputError("the file is a tar archive: unpack it first");
    if (!signature.startsWith("1f8b")) yield* whole;
    else if (layers < MOST_LAYERS) yield* unpacked(gunzipped(whole), layers + 1);
    else throw new InputError(`the file is gzipped more than ${MOST_LAYERS} times: unpack it first`);
  } finally {
    await chunks.return?.();
  }
}

export const bytesOf = (path: string): Bytes => (path === "-" ? process.stdin : createReadStream(path));
