import { invariantsFor } from "../../properties/invariants/index.js";
import { relationsFor } from "../../properties/metamorphic/index.js";
import type { TestedRulebook } from "../../properties/venue.js";
import { code, paragraphs, table } from "./markdown.js";

const NEEDS = ["trades", "books", "everything"];

type Row = readonly [name: string, ...more: string[]];

/** One row for each name, with the venues that have it. */
function rowsOver(rulebooks: readonly TestedRulebook[], rowsOf: (rulebook: TestedRulebook) => Row[]): string[][] {
  const all = new Set(rulebooks.map(({ family }) => family));
  const found = new Map<string, { row: Row; venues: Set<string> }>();
  for (const rulebook of rulebooks)
    for (const row of rowsOf(rulebook))
      found.set(row[0], { row, venues: (found.get(row[0])?.venues ?? new Set<string>()).add(rulebook.family) });
  return [...found.values()]
    .sort((a, b) => b.venues.size - a.venues.size)
    .map(({ row: [name, ...more], venues }) => [
      code(name),
      ...more,
      venues.size === all.size ? "all" : [...venues].join(", "),
    ]);
}

export const propertiesReference = (rulebooks: readonly TestedRulebook[]): string =>
  paragraphs(
    "# Every property",
    "Each is written for a buy. [Properties](../properties.md) says how they are judged.",
    "## Invariants",
    table(
      ["invariant", "claim", "needs", "venues"],
      rowsOver(rulebooks, (rulebook) =>
        invariantsFor(rulebook).map(({ name, claim, needs }) => [name, claim, NEEDS[needs.length] as string]),
      ),
    ),
    "## Metamorphic properties",
    table(
      ["property", "claim", "venues"],
      rowsOver(rulebooks, (rulebook) => relationsFor(rulebook).map(({ name, claim }) => [name, claim])),
    ),
  );
