import { expect, test } from "vitest";
import { RULEBOOKS } from "../../src/registry.js";
import { expectCaught } from "./bar.js";
import { GROUPS, ZOO } from "./faults/index.js";
import { hunt } from "./hunt.js";
import { PAGE } from "./table.js";

/** Adapters written for release 0.1.0 declare `fok` there, so `check` sends NYSE none. */
const NEVER_SENT = ["nyse.no-fok"];

test("every settled clause has a fault", () => {
  const broken = new Set(ZOO.map(({ clause }) => clause));
  const settled = RULEBOOKS.flatMap(({ clauses }) => clauses.filter(({ unsettled }) => !unsettled));
  expect([...new Set(settled.map(({ id }) => id))].filter((id) => !broken.has(id) && !NEVER_SENT.includes(id))).toEqual(
    [],
  );
});

test("no two faults have one name", () => {
  const names = ZOO.map(({ rulebook, name }) => `${rulebook}: ${name}`);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});

test("the table of faults is current, or is rewritten under -u", () =>
  expect(PAGE).toMatchFileSnapshot("../../docs/reference/faults.md"));

// The deep tier has the rest.
const SAMPLED = ["open-source", "ids", "iex", "cboe-entry", "nyse"];
const sample = SAMPLED.map((file) => GROUPS[file][0]);

test.each(sample.map((fault) => [fault.name, fault]))("check catches and shrinks: %s", async (_, fault) => {
  expectCaught(fault, await hunt(fault));
});
