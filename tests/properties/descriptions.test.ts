import { describe, expect, test } from "vitest";
import { rulesOf } from "../../properties/invariants/rules.js";
import { parameterOf } from "../../spec/model/parameters.js";
import { findDialect } from "../../src/fix/dialects/dialect.js";
import { OrderCodec } from "../../src/fix/dialects/order-codec.js";
import { RULEBOOKS } from "../../src/registry.js";

// What is true of what every rulebook says of itself.

const TAGS = /^\d+=[^|=]+(\|\d+=[^|=]+)*$/;

describe.each(RULEBOOKS)("$id", (rulebook) => {
  const { dialect, family, features, pegs = [], defaults } = rulebook;

  test("has a default for each parameter that is a choice, among its choices", () => {
    for (const [name, value] of Object.entries(defaults))
      expect(parameterOf(rulebook, name).choices ?? [value]).toContain(value);
  });

  test("ties each parameter to one of its own clauses, if to any", () => {
    const ids = [undefined, ...rulebook.clauses.map(({ id }) => id)];
    expect(Object.keys(defaults).filter((name) => !ids.includes(parameterOf(rulebook, name).clause))).toEqual([]);
  });

  test("has the defaults that its invariants take it to have", () => {
    // One table of buffers can be written in several ways.
    const simple = Object.entries(defaults).filter(([, value]) => !Array.isArray(value));
    expect(rulesOf(rulebook, {})).toMatchObject(Object.fromEntries(simple));
  });

  test("has the parameter that the filing leaves open, if its reserve orders may be ALO", () => {
    expect("aloReserveStepsBack" in defaults).toBe(rulebook.clauses.some(({ id }) => id === "nyse.alo-reserve"));
  });

  test("names its pegs if it has any", () => {
    expect(pegs.length > 0).toBe(features.includes("peg"));
  });

  if (!dialect) return;

  test("has a dialect of its venue's name, which gives its source and says what that does not confirm", () => {
    expect(findDialect(family).name).toBe(dialect.name);
    expect(dialect.source).toMatch(/FIX/);
    expect(dialect.notes.length).toBeGreaterThan(0);
    for (const note of dialect.notes) expect(note).toMatch(/^\S.+\.$/);
  });

  test("can write every instruction that it models in that dialect", () => {
    for (const tags of Object.values({ ...dialect.instructions, ...dialect.parameters }))
      expect(tags ?? "1=A").toMatch(TAGS);
    expect(Object.keys(dialect.instructions)).not.toEqual([]);
    expect("parameters" in dialect && Object.keys(dialect.parameters).length > 0).toBe("priceSliding" in defaults);
    expect(dialect.repriceReason ?? "0").toMatch(/^\w+$/);
    expect(new OrderCodec(findDialect(family)).lacks(rulebook)).toEqual([]);
  });
});
