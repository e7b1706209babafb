import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { digestOf } from "./replies.js";
import { memoised } from "./sources.js";

// What became of each mutant in earlier runs. Its killer is tried first, so a stale line changes no result.

const FOLDER = fileURLToPath(new URL("../../reports/mutation/", import.meta.url));
const FILE = `${FOLDER}tried.jsonl`;

const linesOf = memoised((path) => readFileSync(path, "utf8").split("\n"));

/** It outlasts changes to other lines. */
export function keyOf({ fileName, location: { start, end }, replacement }) {
  const lines = linesOf(fileName);
  const twins = lines.slice(0, start.line).filter((line) => line === lines[start.line]).length;
  return digestOf([fileName.split(/[\\/]/).slice(-2), lines[start.line], twins, start.column, end.column, replacement]);
}

const killers = new Map();
const kills = new Map();

function learn({ key, killer }) {
  if (!killer) return killers.delete(key);
  kills.set(killer, killsBy(killer) + 1);
  return killers.set(key, killer);
}

export const lastKillerOf = (mutant) => killers.get(keyOf(mutant));
export const killsBy = (name) => kills.get(name) ?? 0;

export function remember(mutant, outcome) {
  const { fileName, location, replacement } = mutant;
  const line = { key: keyOf(mutant), fileName, location, replacement, ...outcome };
  mkdirSync(FOLDER, { recursive: true });
  appendFileSync(FILE, `${JSON.stringify(line)}\n`);
  learn(line);
}

if (existsSync(FILE)) for (const line of readFileSync(FILE, "utf8").split("\n")) if (line) learn(JSON.parse(line));
