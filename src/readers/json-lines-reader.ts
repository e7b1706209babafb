import { LIMITS } from "../text/limits.js";
import { type FormatReader, LINE_BREAK, requireLength, skipReasonOf } from "./format-reader.js";
import type { Rows } from "./rows.js";

export class JsonLinesReader implements FormatReader {
  private line = 1;
  private unfinished = "";
  private afterReturn = false;

  constructor(private readonly rows: Rows) {}

  get place(): string {
    return `line ${this.line}`;
  }

  push(chunk: string): void {
    if (chunk === "") return;
    const text = this.afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    this.afterReturn = chunk.endsWith("\r");
    const lines = text.includes("\r") ? text.split(LINE_BREAK) : text.split("\n");
    lines[0] = this.unfinished + lines[0];
    this.unfinished = lines.pop() as string;
    for (const line of lines) this.read(line);
    requireLength("line", this.unfinished.length, LIMITS.line);
  }

  end(): void {
    if (this.unfinished !== "") this.read(this.unfinished);
  }

  private read(line: string): void {
    requireLength("line", line.length, LIMITS.line);
    const text = line.trim();
    const reason = skipReasonOf(text);
    if (reason) this.rows.skip(reason, this.line);
    else this.rows.addJson(text, this.line);
    this.line++;
  }
}
