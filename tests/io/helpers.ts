import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { RequestLines } from "../../src/commands/serve/request-lines.js";
import { Session } from "../../src/commands/serve/session.js";
import { readInput } from "../../src/readers/input.js";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
export const SMALL_HEAP = "--max-old-space-size=128";

export const jsonLines = (...objects) => objects.map((object) => `${JSON.stringify(object)}\n`).join("");
export const parsedLines = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const START = { type: "start", rulebook: "price-time" };
export const order = (id, side, qty, price, more = {}) => ({ type: "order", id, side, qty, price, ...more });

function* pieces(content, size) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** Reads `content` as a file that arrives `size` bytes at a time. */
export async function read(content, { name = "file", size = 65536, ...options } = {}) {
  const result = { records: [], notices: [], error: undefined };
  const notice = (text) => result.notices.push(text);
  const bytes = (async function* () {
    yield* pieces(content, size);
  })();
  try {
    for await (const batch of readInput(name, { ...options, notice }, bytes))
      result.records.push(...batch.filter(({ kind }) => kind !== "skipped"));
  } catch (error) {
    if (error.name !== "InputError") throw error;
    result.error = error.message;
  }
  return result;
}

/** The starts, events and reports of a file that must be readable. */
export async function contentsOf(content, options) {
  const { records, error } = await read(content, options);
  if (error) throw new Error(error);
  return records.map((record) => record[record.kind]);
}

/** The replies of `serve`, in process. */
export function replies(content, size = 65536) {
  const written = [];
  const lines = new RequestLines(new Session({ write: (piece) => written.push(piece) }));
  for (const piece of pieces(content, size)) lines.push(piece);
  lines.end();
  return parsedLines(written.join(""));
}

export function folder() {
  const path = mkdtempSync(join(tmpdir(), "venuespec-"));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

export function file(name, content) {
  const path = join(folder(), name);
  writeFileSync(path, content);
  return path;
}

export const cli = (args, input = "") =>
  spawnSync(process.execPath, [SMALL_HEAP, CLI, ...args], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
