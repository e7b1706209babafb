import { InputError } from "../../spec/model/input-error.js";
import { type FormatReader, LINE_BREAK, saysNothing } from "./format-reader.js";
import type { InputOptions } from "./input-types.js";
import { JsonArrayReader } from "./json-array-reader.js";
import { JsonLinesReader } from "./json-lines-reader.js";
import type { Records } from "./records.js";
import { findHeader } from "./tables/table-header.js";

const HEAD_LENGTH = 2 ** 16;
const JSON_OPENING = /^(\{|\[\s*([[\]{]|$))/;
const YAML_KEY = /^\s*["']?(steps|version|rulebooks?)["']?\s*:(\s|$)/im;

const firstLine = (lines: readonly string[]): string | undefined =>
  lines.map((line) => line.trim()).find((line) => !saysNothing(line));

/** JSON is known by its first line, so that a live feed is answered at once. Other formats take a longer look. */
export const isEnoughToTell = (head: string): boolean =>
  head.length >= HEAD_LENGTH ||
  (/[\r\n]/.test(head) && JSON_OPENING.test(firstLine(head.split(LINE_BREAK).slice(0, -1)) ?? ""));

/** Chooses by `--format`, then by the content and the name. The libraries for tables and YAML load only if needed. */
export async function readerFor(
  name: string,
  head: string,
  records: Records,
  options: InputOptions,
): Promise<FormatReader> {
  const { format } = options;
  const first = firstLine(head.split(LINE_BREAK));
  const namedYaml = /\.ya?ml(\.gz)?$/i.test(name) && !/^[[{].*"type"/.test(first ?? "");
  if (format ? format === "json" : first === undefined || (JSON_OPENING.test(first) && !namedYaml)) {
    const spansLines = first !== undefined && (first.startsWith("[") || /[{,]$/.test(first));
    return spansLines ? new JsonArrayReader(records) : new JsonLinesReader(records);
  }
  const namedJson = !format && /\.(nd)?jsonl?(\.gz)?$/i.test(name);
  const isYaml = format ? format === "yaml" : namedYaml || (YAML_KEY.test(head) && !/\.[ct]sv(\.gz)?$/i.test(name));
  if (isYaml) return new (await import("./scenarios/scenario-reader.js")).ScenarioReader(records);
  const header = /^\s*\{"/m.test(head) && !format ? undefined : findHeader(head, records.tidier.names);
  if (header) return new (await import("./tables/table-reader.js")).TableReader(records, header, options);
  if (namedJson || (!format && /^\s*\{"/m.test(head))) return new JsonLinesReader(records);
  const expected = format ? "a header" : "JSON Lines, a JSON array, a YAML scenario, or a table whose header";
  throw new InputError(
    `expected ${expected} ${format ? "that " : ""}names columns such as type, id, side, qty and price (--column maps your own names)`,
  );
}
