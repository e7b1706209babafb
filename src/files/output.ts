import { writeSync } from "node:fs";
import { fileError } from "./file-error.js";

const FLUSH_AT = 2 ** 16;
const NEVER_SIGNALLED = new Int32Array(new SharedArrayBuffer(4));

/** Repeats a read or a write on a descriptor that another process has made non-blocking. */
export function patiently(attempt: () => number): number {
  for (let pauseMs = 0.05; ; pauseMs = Math.min(pauseMs * 2, 10)) {
    try {
      return attempt();
    } catch (error) {
      if (!["EAGAIN", "EINTR"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(NEVER_SIGNALLED, 0, 0, pauseMs);
    }
  }
}

/** Thrown when the reader has gone, as under `| head`, to stop work that nobody will see. */
export class OutputClosed extends Error {
  override readonly name = "OutputClosed";
}

export interface TextSink {
  write(text: string): void;
}

/**
 * Standard output, buffered. It blocks while the reader is slow: the engine reports synchronously,
 * so a stream would have to hold everything that one long wait releases.
 */
export class Output implements TextSink {
  private pending = "";
  private closed = false;

  /** `whenClosed` is "continue" for a command whose exit code or files still matter once the reader has gone. */
  constructor(
    private readonly whenClosed: "stop" | "continue" = "continue",
    private readonly stream = 1,
  ) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= FLUSH_AT) this.flush();
  }

  flush(): void {
    const bytes = Buffer.from(this.pending);
    this.pending = "";
    try {
      for (let sent = 0; sent < bytes.length && !this.closed; )
        sent += patiently(() => writeSync(this.stream, bytes, sent));
    } catch (error) {
      this.closed = true;
      const gone = ["EPIPE", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code ?? "");
      if (!gone) throw fileError(`write to standard ${this.stream === 1 ? "output" : "error"}`, error);
      if (this.whenClosed === "stop") throw new OutputClosed();
    }
  }
}
