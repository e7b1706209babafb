import { expect, test } from "vitest";
import { RULEBOOKS } from "../../src/registry.js";
import { expectCaught } from "./bar.js";
import { GROUPS, ZOO } from "./faults/index.js";
import { hunt } from "./hunt.js";

test("every settled clause has a fault", () => {
  const broken = new Set(ZOO.map(({ clause }) => clause));
  const settled = RULEBOOKS.flatMap(({ clauses }) => clauses.filter(({ unsettled }) => !unsettled));
  expect([...new Set(settled.map(({ id }) => id))].filter((id) => !broken.has(id))).toEqual([]);
});

test("no two faults have one name", () => {
  const names = ZOO.map(({ rulebook, name }) => `${rulebook}: ${name}`);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});

// The deep tier has the rest.
const sample = Object.values(GROUPS).flatMap((faults) => faults.filter(({ least }) => !least).slice(0, 1));

test.each(sample.map((fault) => [fault.name, fault]))("check catches and shrinks: %s", async (_, fault) => {
  expectCaught(fault, await hunt(fault));
});
