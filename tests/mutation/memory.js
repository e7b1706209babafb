import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { digestOf } from "./replies.js";
import { memoised } from "./sources.js";

// Which case caught each mutant last time. It is only tried first, so a stale line changes no result.

const FOLDER = fileURLToPath(new URL("../../reports/mutation/", import.meta.url));
const FILE = `${FOLDER}tried.jsonl`;

const linesOf = memoised((path) => readFileSync(path, "utf8").split("\n"));

/** It outlasts changes to other lines. */
const keyOf = ({ fileName, location: { start, end }, replacement }) =>
  digestOf([fileName.split(/[\\/]/).slice(-2), linesOf(fileName)[start.line], start.column, end.column, replacement]);

const killers = memoised(() => {
  const lines = existsSync(FILE) ? readFileSync(FILE, "utf8").split("\n").filter(Boolean) : [];
  return new Map(lines.map((line) => JSON.parse(line)).flatMap(({ key, killer }) => (killer ? [[key, killer]] : [])));
});

export const lastKillerOf = (mutant) => killers().get(keyOf(mutant));

export function remember(mutant, outcome) {
  const { fileName, location, replacement } = mutant;
  const line = { key: keyOf(mutant), fileName, location, replacement, ...outcome };
  mkdirSync(FOLDER, { recursive: true });
  appendFileSync(FILE, `${JSON.stringify(line)}\n`);
}
