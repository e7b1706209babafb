import { isUtf8 } from "node:buffer";
import { LIMITS, withCommas } from "../../text/limits.js";
import type { Session } from "./session.js";

const NEWLINE = 0x0a;

/** Cuts bytes into request lines. A line that is too long or is not UTF-8 is refused, and the next is read as usual. */
export class RequestLines {
  private pieces: Buffer[] = [];
  /** Of the unfinished line, counting what was not kept. */
  private length = 0;

  constructor(private readonly session: Pick<Session, "answer" | "refuse">) {}

  /** The caller may use `chunk` again afterwards. */
  push(chunk: Buffer): void {
    let from = 0;
    for (let last = chunk.lastIndexOf(NEWLINE); from <= last; ) {
      const whole = chunk.subarray(from, last);
      if (this.length === 0 && whole.length <= LIMITS.request && isUtf8(whole)) {
        for (const line of whole.toString().split("\n")) this.session.answer(line);
        from = last + 1;
      } else {
        const end = chunk.indexOf(NEWLINE, from);
        this.keep(chunk.subarray(from, end));
        this.finishLine();
        from = end + 1;
      }
    }
    if (from < chunk.length) this.keep(chunk.subarray(from));
  }

  end(): void {
    if (this.length > 0) this.finishLine();
  }

  private keep(piece: Buffer): void {
    this.length += piece.length;
    if (this.length <= LIMITS.request) this.pieces.push(Buffer.from(piece));
  }

  private finishLine(): void {
    const line = Buffer.concat(this.pieces);
    const tooLong = this.length > LIMITS.request;
    [this.pieces, this.length] = [[], 0];
    if (tooLong) this.session.refuse(`the line is longer than the limit of ${withCommas(LIMITS.request)} bytes`);
    else if (isUtf8(line)) this.session.answer(line.toString());
    else this.session.refuse("expected a line in UTF-8");
  }
}
