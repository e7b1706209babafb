import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { invariantsFor } from "../../properties/invariants/index.js";
import { RULEBOOKS } from "../../src/registry.js";

const NEEDS = ["trades", "books", "everything"];

test("the manual lists each invariant, with its claim and what it needs", () => {
  const listed = readFileSync("docs/properties.md", "utf8")
    .replace(/ +/g, " ")
    .match(/^\| `[a-z]+[A-Z]\w+` .*$/gm);
  const rows = RULEBOOKS.flatMap(invariantsFor).map(
    ({ name, claim, needs }) => `| \`${name}\` | ${claim} | ${NEEDS[needs.length]} |`,
  );
  expect(listed.sort()).toEqual([...new Set(rows)].sort());
});

test("every clause that an invariant names exists", () => {
  const ids = new Set(RULEBOOKS.flatMap(({ clauses }) => clauses.map(({ id }) => id)));
  const named = readdirSync("properties", { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap(
      (file) =>
        readFileSync(`properties/${file}`, "utf8").match(/(?<=")(common|price-time|iex|cboe|nyse)\.[a-z-]+(?=")/g) ??
        [],
    );
  expect(named).toContain("iex.reprice");
  expect(named.filter((id) => !ids.has(id))).toEqual([]);
});
