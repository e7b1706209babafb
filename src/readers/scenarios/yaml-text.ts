import { Composer, type CST, isAlias, isMap, isScalar, isSeq, Lexer, LineCounter, type ParsedNode, Parser } from "yaml";
import { InputError } from "../../../spec/model/input-error.js";
import { isObject } from "../../protocol/wire.js";
import { quoted } from "../../text/complaints.js";
import { LIMITS, overLimit } from "../../text/limits.js";

/** Undoes what a copy from a document adds: Markdown's fences, and no-break spaces in an indent or after a name. */
const unpasted = (text: string): string =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(/^```\w*$/gm, "")
    .replace(/^[ \u00a0-]*(\w+\u00a0*:\u00a0*)?/gm, (opening) => opening.replaceAll("\u00a0", " "));

/** The library makes an Error of every slip in a file, and the stacks of a hundred thousand fill a small heap. */
function withoutStacks<Result>(work: () => Result): Result {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/**
 * Reads one YAML document as text, lists and objects. No scalar becomes a number, so a price keeps its digits
 * and an id such as 007 or NO stays as typed. A blank is null.
 */
export class YamlText {
  /** The line being read. After an error, the line at fault. */
  line = 1;
  private readonly counter = new LineCounter();
  private readonly lines = new Map<unknown, Map<string | number, number>>();
  private readonly anchors = new Map<string, { value: unknown; size: number; height: number }>();
  private size = 0;
  private deepest = 0;

  read(text: string): unknown {
    const composer = new Composer({ schema: "failsafe", uniqueKeys: false });
    const [document, second] = withoutStacks(() => [...composer.compose(this.tokens(unpasted(text)))]).filter(
      ({ contents, errors }) => errors.length > 0 || !(isScalar(contents) && contents.source === ""),
    );
    const error = document?.errors[0];
    if (error) throw this.fail(error.pos[0], `expected valid YAML: ${error.message}`);
    if (second) throw this.fail(second.range[0], "expected one scenario in a file, got a second");
    return this.valueOf(document?.contents ?? null, 0);
  }

  /** The line of one entry of a list or an object that `read` gave. */
  lineOf(parent: unknown, key: string | number): number | undefined {
    return this.lines.get(parent)?.get(key);
  }

  private fail(offset: number, message: string): InputError {
    this.line = this.counter.linePos(offset).line;
    return new InputError(message);
  }

  private tooDeep(offset: number): InputError {
    return this.fail(offset, `nested deeper than the limit of ${LIMITS.nesting} levels`);
  }

  /** Stops at deep nesting before the library, which recurses, meets it. */
  private *tokens(text: string): Iterable<CST.Token> {
    const parser = new Parser(this.counter.addNewLine);
    this.counter.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > 2 * LIMITS.nesting) throw this.tooDeep(parser.offset);
    }
    yield* parser.end();
  }

  private valueOf(node: ParsedNode | null, depth: number): unknown {
    if (node === null) return null;
    const [offset] = node.range;
    const anchored = isAlias(node) ? this.anchors.get(node.source) : undefined;
    if (isAlias(node) && !anchored) throw this.fail(offset, `expected an anchor &${node.source} before this alias`);
    const [sizeBefore, deepestBefore] = [this.size, this.deepest];
    this.size += anchored?.size ?? 1;
    this.deepest = depth + (anchored?.height ?? Number(!isScalar(node)));
    if (this.deepest > LIMITS.nesting) throw this.tooDeep(offset);
    if (this.size > LIMITS.scenarioValues)
      throw this.fail(offset, overLimit(LIMITS.scenarioValues, "values, with aliases expanded").message);
    const value = anchored ? anchored.value : this.contentOf(node, depth + 1);
    if (node.anchor)
      this.anchors.set(node.anchor, { value, size: this.size - sizeBefore, height: this.deepest - depth });
    this.deepest = Math.max(this.deepest, deepestBefore);
    return value;
  }

  private mapsToMerge(offset: number, node: ParsedNode | null, depth: number): object[] {
    const maps = [this.valueOf(node, depth)].flat();
    if (maps.every(isObject)) return maps;
    throw this.fail(offset, "expected a map, or a list of maps, after the merge key <<");
  }

  private contentOf(node: ParsedNode, depth: number): unknown {
    if (isScalar(node)) return node.type === "PLAIN" && node.source === "" ? null : node.source;
    const lines = new Map<string | number, number>();
    const entries: [string | number, unknown][] = [];
    const merged: object[] = [];
    const add = (key: string | number, offset: number, value: ParsedNode | null): void => {
      if (lines.has(key)) throw this.fail(offset, `field ${quoted(key)}: expected once, got it twice`);
      lines.set(key, this.counter.linePos(offset).line);
      entries.push([key, this.valueOf(value, depth)]);
    };
    if (isSeq(node)) for (const item of node.items) add(entries.length, (item.range ?? node.range)[0], item);
    if (isMap(node)) {
      for (const { key, value } of node.items) {
        if (!isScalar(key)) throw this.fail(node.range[0], "expected a plain name before the colon");
        if (key.type === "PLAIN" && key.source === "<<") merged.push(...this.mapsToMerge(key.range[0], value, depth));
        else add(key.source, key.range[0], value);
      }
    }
    // A map's own keys win, and then those of the earlier merge.
    for (const [key, value] of merged.flatMap((map) => Object.entries(map))) {
      if (!lines.has(key)) entries.push([key, value]);
      lines.set(key, lines.get(key) ?? this.counter.linePos(node.range[0]).line);
    }
    const content = isSeq(node) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
    this.lines.set(content, lines);
    return content;
  }
}
