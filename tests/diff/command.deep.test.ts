import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findRulebook } from "../../src/registry.js";
import { scratchFolder, venuespec } from "../vectors/cli.js";

test("exits 1 and saves a counterexample that run reads, and a later run with no difference clears it away", () => {
  const cwd = scratchFolder();
  const flags = ["--runs", "20", "--out", "out"];
  const { status, stdout } = venuespec(cwd, "diff", "iex@2022-10", "iex", ...flags, "--json", "--html", "diff.html");
  const { verdict, events, differences } = JSON.parse(stdout);
  expect([status, verdict, events > 0]).toEqual([1, "differs", true]);
  expect(differences[0].left.clause).toEqual(
    findRulebook("iex@2022-10").clauses.find(({ id }) => id === "iex.no-instruction"),
  );
  const replayed = (file) => JSON.parse(venuespec(cwd, "run", file, "--json").stdout).type;
  expect(replayed("out/counterexample.jsonl")).toBe("rejected");
  expect(replayed(join("out", differences[0].right.file))).toBe("resting");
  expect(readFileSync(join(cwd, "diff.html"), "utf8")).toContain("iex.no-instruction");

  const again = venuespec(cwd, "diff", "iex", "iex@2023-01", ...flags);
  expect([again.status, existsSync(join(cwd, "out/counterexample.jsonl"))]).toEqual([0, false]);
  expect(readdirSync(join(cwd, "out/differences"))).toEqual([]);
});

test.each([
  [["iex", "nasdaq"], 'unknown rulebook "nasdaq"'],
  [["iex", "iex", "--param", "tick=0.05"], 'has "tick"'],
  [["iex", "price-time", "--left-param", "tick=0.05"], 'iex@2023-01 has no parameter "tick"'],
])("refuses %j", (args, complaint) => {
  const { status, stderr } = venuespec(scratchFolder(), "diff", ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(complaint)]);
});
