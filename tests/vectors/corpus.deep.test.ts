import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildCorpus } from "../../src/commands/vectors/corpus.js";
import { findRulebook } from "../../src/registry.js";
import { CLI, scratchFolder, venuespec } from "./cli.js";

const linesOf = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe.each(["price-time", "iex", "bzx-options@2022-09", "edgx-options", "nyse-national"])("%s", async (id) => {
  const rulebook = findRulebook(id);
  const { manifest, transcripts } = await buildCorpus(rulebook, {}, 1, 8);

  test("every clause has a small case in which it fires", () => {
    for (const clause of rulebook.clauses) {
      const small = manifest.cases.find(({ about }) => about === clause.id);
      expect(small?.clauses, clause.id).toContain(clause.id);
      expect(small.events, clause.id).toBeLessThanOrEqual(10);
    }
    expect(manifest.uncovered).toEqual([]);
  });

  test("small cases come first, and those that touch an unsettled clause come last, apart and not binding", () => {
    const unsettled = rulebook.clauses.filter((clause) => clause.unsettled).map((clause) => clause.id);
    for (const { file, binding, clauses } of manifest.cases) {
      expect(file.startsWith("unsettled/")).toBe(!binding);
      if (binding) expect(clauses.filter((clause) => unsettled.includes(clause))).toEqual([]);
    }
    const folders = manifest.cases.map(({ file }) => file.split("/")[0]);
    expect(folders).toEqual(folders.toSorted());
  });

  test("a case lists the features that it needs, and no others", () => {
    const caseAbout = (clause) => manifest.cases.find(({ about }) => about === clause);
    expect(caseAbout("common.rest").features).toEqual([]);
    expect(caseAbout("common.reduce").features).toEqual(["reduce"]);
    expect(caseAbout("common.duplicate-id").features).toEqual(["validation"]);
  });

  test("a case is requests and replies in turn, with the book after every event", () => {
    const lines = linesOf(transcripts.get("clauses/common.cancel.jsonl"));
    expect(lines.map((line) => (Array.isArray(line) ? line.map(({ type }) => type) : line.type))).toEqual([
      "start",
      [],
      "order",
      ["resting"],
      "book",
      ["book"],
      "cancel",
      ["cancelled"],
      "book",
      ["book"],
    ]);
  });
});

test("the command is deterministic, and its cases are read by run, audit and check --replay", () => {
  const cwd = scratchFolder();
  for (const out of ["a", "b"])
    expect(venuespec(cwd, "vectors", "--rulebook", "iex", "--runs", "3", "--out", out).status).toBe(0);
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  expect(read("a/manifest.json")).toBe(read("b/manifest.json"));
  const file = "a/seeded/0002.jsonl";
  const replies = linesOf(read(file)).filter(Array.isArray).flat();
  expect(linesOf(venuespec(cwd, "run", file, "--json").stdout)).toEqual(replies);
  expect(venuespec(cwd, "audit", file).status).toBe(0);
  expect(venuespec(cwd, "check", "--replay", file, "--", process.execPath, CLI, "serve").status).toBe(0);
});

test("under a profile the replies follow it and no case sends it, and a waived clause binds no engine", async () => {
  const profile = { rulebook: "price-time", params: { reduceKeepsPriority: false }, waive: ["common.off-tick"] };
  const { manifest, transcripts } = await buildCorpus(findRulebook("price-time"), {}, 1, 8, profile);
  expect(manifest).toMatchObject({ profile: profile.params, waived: profile.waive });
  expect([...transcripts.values()].filter((text) => text.includes("reduceKeepsPriority"))).toEqual([]);
  const lines = [...transcripts.values()].flatMap(linesOf).flat();
  expect(lines.filter(({ type, rule }) => type === "resting" && rule === "common.reduce")).toEqual([]);
  const waived = manifest.cases.filter(({ clauses }) => clauses.includes("common.off-tick"));
  expect(new Set(waived.map(({ binding }) => binding))).toEqual(new Set([false]));
});
