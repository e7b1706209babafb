import { InputError } from "../../spec/model/input-error.js";
import { CUT_OFF } from "../protocol/json-text.js";
import { quoted } from "../text/complaints.js";
import { LIMITS } from "../text/limits.js";
import { type FormatReader, requireLength } from "./format-reader.js";
import type { Rows } from "./rows.js";

/**
 * Cuts a JSON array, or objects spread over several lines, into items, so that the whole is never in memory.
 * JSON.parse and jsonc-parser both need a whole text, and a day's log is longer than Node's longest string.
 */
export class JsonArrayReader implements FormatReader {
  private line = 1;
  private previous = "";
  private inArray = false;
  private inComment = false;
  private opensComment = false;
  private count = 0;
  /** The last line that has been handed on or skipped. */
  private accounted = 0;
  private item?: { readonly line: number; text: string; depth: number; inString: boolean; escaped: boolean };

  constructor(private readonly rows: Rows) {}

  get place(): string {
    return this.item ? `line ${this.item.line}, item ${this.count}` : `line ${this.line}`;
  }

  push(text: string): void {
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const character = text[at] as string;
      const breaksLine = character === "\r" || (character === "\n" && this.previous !== "\r");
      // Taken as a comment to the end of its line, it would hide what follows it there.
      if (character === "*" && this.opensComment)
        throw new InputError("expected a comment that begins with // or #, got /*");
      this.opensComment = character === "/" && !this.item && !this.inComment;
      this.previous = character;
      if (breaksLine) this.line++;
      if (this.item === undefined) {
        this.between(character, breaksLine);
        from = at;
      } else if (this.closes(this.item, character)) {
        this.extend(this.item, text.slice(from, at + 1));
        this.skipTo(this.item.line - 1);
        this.rows.addJson(this.item.text, this.item.line, this.line - this.accounted);
        this.accounted = this.line;
        this.item = undefined;
      }
    }
    if (this.item) this.extend(this.item, text.slice(from));
  }

  end(): void {
    if (this.item || this.inArray) throw new InputError(CUT_OFF);
    this.skipTo(this.line - Number(/[\r\n]/.test(this.previous)));
  }

  private skipTo(line: number): void {
    this.rows.skip("bracket, blank or comment", this.accounted + 1, line - this.accounted);
    this.accounted = Math.max(this.accounted, line);
  }

  private extend(item: { text: string }, text: string): void {
    item.text += text;
    requireLength("item", item.text.length, LIMITS.line);
  }

  private between(character: string, breaksLine: boolean): void {
    if (this.inComment || "#/`".includes(character)) this.inComment = !breaksLine;
    else if (character === (this.inArray ? "]" : "[")) this.inArray = !this.inArray;
    else if (character === "{" || character === "[") {
      this.count++;
      this.item = { line: this.line, text: "", depth: 1, inString: false, escaped: false };
    } else if (character !== "," && character !== "\x1a" && character.trim() !== "") {
      throw new InputError(`expected an object with a "type", got text that begins ${quoted(character)}`);
    }
  }

  private closes(item: NonNullable<JsonArrayReader["item"]>, character: string): boolean {
    if (item.inString) {
      if (character === "\n") throw new InputError(CUT_OFF);
      item.inString = item.escaped || character !== '"';
      item.escaped = !item.escaped && character === "\\";
    } else if (character === '"') item.inString = true;
    else if (character === "{" || character === "[") item.depth++;
    else if (character === "}" || character === "]") item.depth--;
    return item.depth === 0;
  }
}
