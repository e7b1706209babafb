import { InputError } from "../../spec/model/input-error.js";
import { type FormatReader, LINE_BREAK, skipReasonOf } from "./format-reader.js";
import { JsonArrayReader } from "./json-array-reader.js";
import { JsonLinesReader } from "./json-lines-reader.js";
import type { Rows } from "./rows.js";
import { findHeader } from "./tables/table-header.js";

const HEAD_LENGTH = 2 ** 16;
const JSON_OPENING = /^(\{|\[\s*([[\]{]|$))/;
const YAML_KEY = /^\s*["']?(steps|version|rulebooks?)["']?\s*:(\s|$)/im;

const firstLine = (lines: readonly string[]): string | undefined =>
  lines.map((line) => line.trim()).find((line) => !skipReasonOf(line));

/** A message with any separator, or what QuickFIX engines write before the first. */
export const isFixLog = (head: string): boolean =>
  /8=FIXT?\.\d\.\d(\D.{0,11}?)9=\d+\1\s?35=/.test(head) || /^<[^>]*FIXT?\.\d\.\d:[^>]*->[^>]*, event>/.test(head);

/** JSON is known by its first line, so that a live feed is answered at once. Other formats take a longer look. */
export const isEnoughToTell = (head: string): boolean =>
  head.length >= HEAD_LENGTH ||
  (/[\r\n]/.test(head) && JSON_OPENING.test(firstLine(head.split(LINE_BREAK).slice(0, -1)) ?? ""));

/** Chooses by `--format`, then by the content and the name. The libraries for tables and YAML load only if needed. */
export async function readerFor(name: string, head: string, rows: Rows): Promise<FormatReader> {
  const { format } = rows.options;
  const first = firstLine(head.split(LINE_BREAK));
  const namedYaml = /\.ya?ml(\.gz)?$/i.test(name) && !/^[[{].*"type"/.test(first ?? "");
  if (
    format
      ? format === "json"
      : (first === undefined && head.length < HEAD_LENGTH) || (JSON_OPENING.test(first ?? "") && !namedYaml)
  ) {
    const spansLines = first !== undefined && (first.startsWith("[") || /[{,]$/.test(first));
    return spansLines ? new JsonArrayReader(rows) : new JsonLinesReader(rows);
  }
  const namedJson = !format && /\.(nd)?jsonl?(\.gz)?$/i.test(name);
  const isYaml = format ? format === "yaml" : namedYaml || (YAML_KEY.test(head) && !/\.[ct]sv(\.gz)?$/i.test(name));
  if (isYaml) return new (await import("./scenarios/scenario-reader.js")).ScenarioReader(rows);
  const header = /^\s*\{"/m.test(head) && !format ? undefined : findHeader(head, rows.tidier.names);
  if (header) return new (await import("./tables/table-reader.js")).TableReader(rows, header);
  if (namedJson || (!format && /^\s*\{"/m.test(head))) return new JsonLinesReader(rows);
  const expected = format ? "a header" : "JSON Lines, a JSON array, a YAML scenario, or a table whose header";
  throw new InputError(
    `expected ${expected} ${format ? "that " : ""}names columns such as type, id, side, qty and price (--column maps your own names)`,
  );
}
