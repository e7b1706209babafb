import { describe, expect, test } from "vitest";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { sized } from "../blame/check.js";
import { findAndBlame } from "../zoo/hunt.js";
import { VIEWS } from "./views.js";

const readingsOf = ({ clauses }) =>
  clauses.flatMap(({ id, mark, unsettled }) => (mark === "reading" && !unsettled ? id : []));

test("every reading that check holds an engine to has a view, on a rulebook where it is a reading", () => {
  const viewed = VIEWS.filter(({ rulebook, clause }) => readingsOf(findRulebook(rulebook)).includes(clause));
  expect(VIEWS.filter((view) => !viewed.includes(view)).map(({ name }) => name)).toEqual([]);
  expect(RULEBOOKS.flatMap(readingsOf).filter((id) => !viewed.some(({ clause }) => clause === id))).toEqual([]);
});

// The sample goes by the length of a name, so it stays as it is when views are added.
const SAMPLE = VIEWS.filter(({ name }) => name.length % sized(5, 1) === 0).sort((one, other) =>
  one.rulebook.localeCompare(other.rulebook),
);

describe("a lawful engine is told only of our reading", () => {
  test.each(SAMPLE.map((view) => [view.name, view.rulebook, view]))("%s, on %s", async (_, __, view) => {
    const { findings } = await findAndBlame(view, 1);
    expect(findings).not.toEqual([]);
    for (const { marks, text } of findings) expect(marks, text).toContain("reading");
  });
});
