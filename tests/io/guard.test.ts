import { spawnSync } from "node:child_process";
import { existsSync, linkSync, mkdirSync, openSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { claimOutput, protectInput } from "../../src/files/guard.js";
import { noteCounterexamples, removeEarlierVerdict } from "../../src/files/stale.js";
import { writeFileWhole } from "../../src/files/write-file.js";
import { CLI, folder } from "./helpers.js";

const LOG = "type,id,side,qty,price,buy,sell\norder,a,sell,100,10.05,,\norder,b,buy,60,10.05,,\ntrade,,,60,10.05,b,a\n";
const GREEN = '<?xml version="1.0"?>\n<testsuites name="venuespec check" errors="0">\n</testsuites>\n';

function folderWith(files) {
  const out = folder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(out, name), text);
  return out;
}

const cliIn = (cwd, args, stdio = "pipe") =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, stdio, encoding: "utf8" });

// One test, since the guard knows a file by its inode, which a later test's file could be given.
test("no name of an input, or of another output, can be written", () => {
  const out = folderWith({ "day.csv": LOG });
  linkSync(join(out, "day.csv"), join(out, "hard"));
  symlinkSync("day.csv", join(out, "soft"));
  symlinkSync(".", join(out, "here"));
  symlinkSync("new.xml", join(out, "ahead"));
  protectInput(join(out, "day.csv"));
  for (const name of ["day.csv", "hard", "soft", "here/day.csv"]) {
    expect(() => claimOutput("--html", join(out, name))).toThrow(/--html .* would overwrite .*day\.csv/);
    expect(() => writeFileWhole(join(out, name), "")).toThrow(/would overwrite/);
  }
  claimOutput("--junit", join(out, "new.xml"));
  for (const name of ["new.xml", "here/new.xml", "ahead"]) {
    expect(() => claimOutput("--html", join(out, name))).toThrow(/and --junit .* are one file/);
  }
  for (const flag of ["--junit", "--html"]) claimOutput(flag, "/dev/null");
  expect(readFileSync(join(out, "day.csv"), "utf8")).toBe(LOG);

  const stale = join(out, "stale");
  mkdirSync(stale);
  const names = ["counterexample.jsonl", "counterexample-2.jsonl", "counterexample-3.jsonl", "mine.jsonl"];
  for (const name of names) writeFileSync(join(stale, name), "old");
  protectInput(join(stale, names[2]));
  const removeStale = noteCounterexamples(stale);
  writeFileWhole(join(stale, names[0]), "new");
  removeStale();
  expect(names.map((name) => existsSync(join(stale, name)))).toEqual([true, false, true, true]);

  for (const [text, stays] of [
    [GREEN, false],
    ["<notes/>", true],
  ]) {
    writeFileSync(join(out, "old.xml"), text);
    removeEarlierVerdict(join(out, "old.xml"));
    expect(existsSync(join(out, "old.xml"))).toBe(stays);
  }
});

describe("the command line", () => {
  const audit = ["audit", "day.csv", "--rulebook", "price-time"];

  test("refuses a page in place of its log", () => {
    const out = folderWith({ "day.csv": LOG });
    expect(cliIn(out, [...audit, "--html", "./day.csv"]).status).toBe(2);
    expect(readFileSync(join(out, "day.csv"), "utf8")).toBe(LOG);
  });

  test("adds a page to what it has printed, and removes its page when a flag is wrong", () => {
    const out = folderWith({ "day.csv": LOG });
    cliIn(out, [...audit, "--html", "/dev/stdout"], ["ignore", openSync(join(out, "printed"), "w"), "ignore"]);
    const [verdict, page] = readFileSync(join(out, "printed"), "utf8").split(/(?=<!doctype)/);
    expect(verdict).toContain("follows the rules");
    writeFileSync(join(out, "page.html"), page);
    expect(cliIn(out, [...audit, "--no-such-flag", "--html=page.html"]).status).toBe(2);
    expect(existsSync(join(out, "page.html"))).toBe(false);
  });

  test.skipIf(!existsSync("/dev/full"))("never gives exit 1 for a write that fails", () => {
    const full = openSync("/dev/full", "w");
    expect(cliIn(".", ["--no-such-flag"], ["ignore", "ignore", full]).status).toBe(2);
    expect(cliIn(".", ["--help"], ["ignore", full, "ignore"]).status).toBe(2);
  });
});
