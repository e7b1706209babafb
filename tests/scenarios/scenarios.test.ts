import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ScenarioParser, stepsUnder } from "../../src/readers/scenarios/scenario.js";
import { RULEBOOKS } from "../../src/registry.js";
import { playScenario } from "../../tools/play-scenario.js";

const SPEC = new URL("../../spec/", import.meta.url);
const FILES = readdirSync(SPEC, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".yaml"))
  .sort()
  .map((name) => ({ name, text: readFileSync(new URL(name, SPEC), "utf8") }));

/** A scenario that rests on an unsettled clause must name it. */
const UNSETTLED = new Set(
  RULEBOOKS.flatMap(({ clauses }) => clauses.filter((each) => each.unsettled).map(({ id }) => id)),
);

test.each(FILES)("$name holds", ({ name, text }) => {
  const { scenario, failures, clauses } = playScenario(text, name);
  expect(failures).toEqual([]);
  expect([...clauses].filter((id) => UNSETTLED.has(id) && !text.includes(id))).toEqual([]);
  expect(scenario.description).toBeTruthy();
  expect(scenario.steps.at(-1)).toHaveProperty("expectation");
});

describe("every clause is asserted by a scenario", () => {
  const asserted = new Set<string>();
  for (const { text } of FILES) {
    const scenario = new ScenarioParser().parse(text);
    for (const id of scenario.rulebooks) {
      for (const step of stepsUnder(scenario, id)) {
        const clauses = "expectation" in step ? (step.expectation.clauses ?? []) : [];
        for (const clause of clauses) asserted.add(`${id} ${clause}`);
      }
    }
  }

  test.each(RULEBOOKS)("under $id", ({ id, clauses }) => {
    expect(clauses.map((clause) => clause.id).filter((clause) => !asserted.has(`${id} ${clause}`))).toEqual([]);
  });
});
