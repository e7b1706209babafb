import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULEBOOKS } from "../../src/registry.js";

test("every clause that an invariant names exists", () => {
  const ids = new Set(RULEBOOKS.flatMap(({ clauses }) => clauses.map(({ id }) => id)));
  const venues = new Set(RULEBOOKS.map(({ family }) => family));
  const clauseId = new RegExp(`(?<=")(common|${[...venues].join("|")})\\.[a-z-]+(?=")`, "g");
  const named = readdirSync("properties", { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => readFileSync(`properties/${file}`, "utf8").match(clauseId) ?? []);
  expect(named).toContain("iex.reprice");
  expect(named.filter((id) => !ids.has(id))).toEqual([]);
});
