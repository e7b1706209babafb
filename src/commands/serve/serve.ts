import { readSync } from "node:fs";
import { fileError } from "../../files/file-error.js";
import { Output, OutputClosed, patiently } from "../../files/output.js";
import { RequestLines } from "./request-lines.js";
import { Session } from "./session.js";

const CHUNK = 2 ** 16;

function readInto(chunk: Buffer): number {
  try {
    return patiently(() => readSync(0, chunk));
  } catch (error) {
    // Windows ends a pipe with an error, and so does a socket whose other end left replies unread.
    if (["EOF", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code ?? "")) return 0;
    throw fileError("read standard input", error);
  }
}

/** Answers standard input until it ends. Replies are flushed whenever the input runs dry. */
export function serveStandardInput(): void {
  const output = new Output("stop");
  const lines = new RequestLines(new Session(output));
  const chunk = Buffer.allocUnsafe(CHUNK);
  try {
    for (let length = readInto(chunk); length > 0; length = readInto(chunk)) {
      lines.push(chunk.subarray(0, length));
      output.flush();
    }
    lines.end();
    output.flush();
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
  }
}
