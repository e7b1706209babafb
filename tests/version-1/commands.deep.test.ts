import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";

// The fixtures were written by, or for, release bfc636b, which is format version 1. They are never written again.

const folder = mkdtempSync(join(tmpdir(), "venuespec-version-1-"));
afterAll(() => rmSync(folder, { recursive: true }));

const CLI = resolve("dist/cli.js");
const FIXTURES = resolve("tests/version-1/fixtures");
const stored = (name) => JSON.parse(readFileSync(`${FIXTURES}/${name}.json`, "utf8"));
const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });

function verdictOf(line) {
  const [command, ...args] = line.split(" ").map((word) => word.replace(/^@/, `${FIXTURES}/`).replace(/^CLI$/, CLI));
  const { status, stdout, stderr } = node(CLI, command, "--json", ...args);
  expect(stdout, stderr).not.toBe("");
  return { ...JSON.parse(stdout), status };
}

/** The paths of the fields that have gone, or hold another kind of value. A list stands for its first item. */
function lost(before, now, path = "") {
  if (before === null || now === null) return [];
  if (typeof before !== typeof now || Array.isArray(before) !== Array.isArray(now)) return [path];
  if (Array.isArray(before)) return before.length > 0 && now.length > 0 ? lost(before[0], now[0], `${path}[]`) : [];
  // These hold whatever the run happened to draw.
  if (typeof before !== "object" || /\.(params|events\[\]|counterexample\[\]|reports\[\]\[\])$/.test(path)) return [];
  return Object.keys(before).flatMap((key) => lost(before[key], now[key], `${path}.${key}`));
}

const ADAPTER = "-- node @adapter.js";
const CONVENTION = "--rulebook price-time --param reduceKeepsPriority=false";

test.each([
  ["audit", "audit @vectors/iex@2023-01.jsonl"],
  ["check-broken", `check ${CONVENTION} --features postOnly,replace ${ADAPTER}`],
  ["check-shard-1", "check --rulebook iex --runs 100 --shard 1/2 -- node CLI serve"],
  ["diff", "diff iex@2022-10 iex@2023-01 --runs 100"],
  ["explore", "explore --rulebook iex --depth 2"],
  ["rules", "rules iex"],
  ["vectors", "vectors --rulebook nyse-national --runs 2 --out vectors"],
  ["verify-shard-1", "verify --runs 20 --shard 1/2"],
])("the verdict of %s keeps its fields", (name, line) => {
  expect(lost(stored(name), verdictOf(line))).toEqual([]);
});

test.each(["check", "verify"])("shards of %s merge as they did", (command) => {
  const merged = verdictOf(`merge @${command}-shard-1.json @${command}-shard-2.json`);
  const before = stored(`${command}-merged`);
  expect(lost(before, merged)).toEqual([]);
  expect(merged).toMatchObject({ status: 0, verdict: before.verdict, events: before.events });
});

test("shards that failed merge with their counterexample", () => {
  const { status, findings } = verdictOf("merge @check-broken-shard-1.json @check-broken-shard-2.json");
  const earlier = [1, 2].map((shard) => stored(`check-broken-shard-${shard}`).findings[0].counterexample);
  expect(status).toBe(1);
  expect(earlier).toContainEqual(findings[0].counterexample);
});

test("the counterexample fails the engine that it failed, and passes the reference", () => {
  expect(verdictOf(`check --replay @counterexample.jsonl ${ADAPTER}`).status).toBe(1);
  expect(verdictOf("check --replay @counterexample.jsonl -- node CLI serve").status).toBe(0);
});

test("each known failure still stands, and is not reported again", () => {
  const { known, findings } = verdictOf(
    `check ${CONVENTION} --runs 100 --known-failures @known-failures.json ${ADAPTER}`,
  );
  expect(known.map(({ state }) => state)).toEqual(stored("known-failures").failures.map(() => "failing"));
  // The engine elects its furthest stop first. No entry has that cause, though the first release let one hide it.
  expect(findings.map(({ clause }) => clause.id)).toEqual(["price-time.stop-elected-order"]);
});

test("a program that calls checkEngine compiles and runs", () => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules/venuespec"));
  writeFileSync(join(folder, "program.mts"), readFileSync(`${FIXTURES}/program.ts`));
  const flags = ["--strict", "--skipLibCheck", "--module", "nodenext"];
  expect(node(resolve("node_modules/typescript/bin/tsc"), ...flags, "program.mts").stdout).toBe("");
  expect(node("program.mjs").stdout).toBe("broken difference 3 string true true\ntrue\n");
});
