import { describe, expect, test } from "vitest";
import { invariantsFor } from "../../properties/invariants/index.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { COMMON } from "./common-histories.js";
import { violationsIn } from "./history.js";

const HISTORIES = Object.assign(
  {},
  COMMON,
  ...Object.values(import.meta.glob("./histories/*.ts", { eager: true, import: "default" })),
);
const CHOICE = /\{([^|}]*)\|([^}]*)\}/g;

test("every invariant has a history that it refuses", () => {
  const names = new Set(RULEBOOKS.flatMap(invariantsFor).map(({ name }) => name));
  expect(Object.keys(HISTORIES).sort()).toEqual([...names].sort());
});

describe.each(Object.entries(HISTORIES))("%s", (name, [venue, history]) => {
  const rulebook = findRulebook(venue.split(" ")[0]);
  const { needs } = invariantsFor(rulebook).find((invariant) => invariant.name === name);
  const least = { book: needs.includes("book"), states: needs.includes("states") };

  test("refuses the broken history with no more than it needs, and cites a clause of the rulebook", () => {
    const violation = violationsIn(venue, history.replace(CHOICE, "$2"), least).find(
      ({ invariant }) => invariant === name,
    );
    expect(rulebook.clauses.map(({ id }) => id)).toContain(violation?.clause);
  });

  test("passes its lawful twin", () => {
    expect(violationsIn(venue, history.replace(CHOICE, "$1"))).toEqual([]);
    expect(violationsIn(venue, history.replace(CHOICE, "$1"), least)).toEqual([]);
  });
});

test.each(RULEBOOKS.map((rulebook) => [rulebook.id, rulebook]))(
  "every clause of %s is stated by an invariant",
  (_id, rulebook) => {
    const stated = new Set(invariantsFor(rulebook).flatMap(({ clauses }) => clauses));
    expect(rulebook.clauses.map(({ id }) => id).filter((id) => !stated.has(id))).toEqual([]);
  },
);
