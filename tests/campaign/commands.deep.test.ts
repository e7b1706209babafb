import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve, sep } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { mergeShards } from "../../src/commands/merge/merge.js";

const CLI = resolve("dist/cli.js");
const cwd = mkdtempSync(join(tmpdir(), "venuespec-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const venuespec = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });
const read = (name) => readFileSync(join(cwd, name), "utf8");

function saved(name, json) {
  writeFileSync(join(cwd, name), typeof json === "string" ? json : JSON.stringify(json));
  return name;
}

const VERIFY = ["verify", "--rulebook", "iex", "--rulebook", "price-time", "--runs", "24", "--seed", "5"];

describe("verify", () => {
  test("says how often each clause fired, and which never did", () => {
    const { status, stdout } = venuespec("verify", "--rulebook", "iex", "--runs", "2");
    expect(status).toBe(0);
    expect(stdout).toMatch(/common\.rest +\d+\n/);
    expect(stdout).toMatch(/Never fired on iex@2023-01, and so not tested: \w/);
    expect(stdout).toMatch(/Every property held over \d+ events on 1 rulebook \(seed 1\)/);
  });

  test("prints the seed that it drew", () => {
    const { stdout, stderr } = venuespec(
      "verify",
      "--rulebook",
      "price-time",
      "--runs",
      "1",
      "--seed",
      "random",
      "--json",
    );
    expect(stderr).toBe(`seed ${JSON.parse(stdout).seed}\n`);
  });

  test("is inconclusive on a shard that has no runs", () => {
    expect(venuespec("verify", "--runs", "1", "--shard", "2/2").status).toBe(3);
  });

  test("has no number of runs when it is given only a duration", () => {
    const { stdout } = venuespec(
      "verify",
      "--rulebook",
      "price-time",
      "--duration",
      "200ms",
      "--workers",
      "1",
      "--json",
    );
    expect(JSON.parse(stdout)).toMatchObject({ verdict: "held", runs: null });
  });

  test.each([
    [["--runs", "0"], "whole number from 1"],
    [["--seed", "1.5"], 'or "random"'],
    [["--workers", "many"], "whole number from 1 to 256"],
    [["--shard", "0/2"], "I from 1 to N"],
    [["--shard", "3/2"], "I from 1 to N"],
    [["--duration", "soon"], "such as 90s"],
    [["--seed", "random", "--shard", "1/2"], "its own seed"],
    [["--rulebook", "nasdaq"], "nasdaq"],
  ])("refuses %j", (flags, cause) => {
    expect(venuespec("verify", ...flags)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });
});

describe("merge of check", () => {
  const check = (engine, ...flags) =>
    venuespec(
      "check",
      "--rulebook",
      "price-time",
      "--runs",
      "40",
      "--json",
      ...flags,
      "--",
      process.execPath,
      ...engine,
    );

  function merged(engine, ...flags) {
    const names = [1, 2].map((index) =>
      saved(`check-${index}.json`, check(engine, ...flags, "--shard", `${index}/2`).stdout),
    );
    const { status, stdout } = venuespec("merge", "--json", ...names);
    return { status, ...JSON.parse(stdout) };
  }

  test("gives the verdict of one process when the engine passes", () => {
    const alone = JSON.parse(check([CLI, "serve"]).stdout);
    expect([alone.verdict, alone.events > 0]).toEqual(["held", true]);
    expect(merged([CLI, "serve"])).toEqual({ status: 0, ...alone });
  });

  test("gives the counterexample of one process when it fails", () => {
    const engine = [resolve("tests/oracle/fixtures/engine.js"), "ioc-rests"];
    const alone = JSON.parse(check(engine, "--features", "ioc").stdout);
    const findings = alone.findings.map(({ run, counterexample }) => ({ run, counterexample }));
    expect(merged(engine, "--features", "ioc")).toMatchObject({ status: 1, findings });
  });
});

describe("merge", () => {
  const SHARDS = ["1.json", "2.json", "3.json"];
  let whole;
  beforeAll(() => {
    whole = venuespec(...VERIFY, "--json", "--workers", "1").stdout;
    for (const [place, name] of SHARDS.entries())
      saved(name, venuespec(...VERIFY, "--json", "--shard", `${place + 1}/3`).stdout);
  });
  const altered = (name, change) => saved(`altered-${name}`, { ...JSON.parse(read(name)), ...change });

  test("gives from separate processes what one worker gives, as two workers do", () => {
    expect(JSON.parse(whole)).toMatchObject({ verdict: "held", rulebooks: [{ runs: 24 }, { runs: 24 }] });
    expect(venuespec("merge", "--json", ...SHARDS.toReversed())).toMatchObject({ status: 0, stdout: whole });
    expect(venuespec(...VERIFY, "--json", "--workers", "2").stdout).toBe(whole);
  });

  test("reports and saves the failure with the lowest run", () => {
    const counterexample = (id) => [
      { type: "start", rulebook: "price-time", params: {} },
      { type: "cancel", t: 0, id },
    ];
    const words = { rulebook: "price-time", property: "neverThrows", claim: "", message: "\u001b[2J", shrunkFrom: 9 };
    const broken = (run, id) => ({ verdict: "broken", failure: { run, ...words, counterexample: counterexample(id) } });
    const { status, stdout } = venuespec(
      "merge",
      altered("1.json", broken(9, "late")),
      "2.json",
      altered("3.json", broken(5, "early")),
    );
    expect(status).toBe(1);
    expect(stdout).toContain("cancel early");
    expect(stdout).not.toContain("\u001b");
    expect(
      read("venuespec-out/counterexample.jsonl")
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual(counterexample("early"));
  });

  test.each([
    ["a missing shard", () => [], "shard 3/3 is missing"],
    ["a shard twice", () => ["3.json", "2.json"], "shard 2/3 is there twice"],
    ["another seed", () => [altered("3.json", { seed: 6 })], "differ in seed: 1.json has 5 and altered-3.json has 6"],
    ["other runs", () => [altered("3.json", { runs: 25 })], "differ in runs"],
    ["other rulebooks", () => [altered("3.json", { rulebooks: [] })], "differ in rulebooks"],
    ["another command", () => [altered("3.json", { command: "check" })], "differ in command"],
    ["a later format", () => [altered("3.json", { version: 2 })], 'field "version"'],
    ["a broken verdict with no failure", () => [altered("3.json", { verdict: "broken" })], "no failure"],
    ["an empty file", () => [saved("empty.json", "")], "empty.json: the file is empty"],
    [
      "a file that is cut off",
      () => [saved("cut.json", read("3.json").slice(0, 200))],
      "cut.json: the JSON is cut off",
    ],
    ["a file that is not there", () => ["none.json"], "cannot read none.json"],
  ])("refuses %s", async (_, last, cause) => {
    const paths = ["1.json", "2.json", ...last()].map((name) => join(cwd, name));
    const { name, message } = await mergeShards(paths, { out: cwd }).catch((error) => error);
    expect([name, message.replaceAll(cwd + sep, "")]).toEqual(["InputError", expect.stringContaining(cause)]);
  });

  test("exits 2, and prints no verdict, when it refuses", () => {
    const stderr = expect.stringContaining("shard 3/3 is missing");
    expect(venuespec("merge", "1.json", "2.json")).toMatchObject({ status: 2, stdout: "", stderr });
  });
});
