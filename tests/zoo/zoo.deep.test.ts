import { describe, expect, test } from "vitest";
import { expectCaught, expectShortOnTheWhole } from "./bar.js";
import { ZOO } from "./faults/index.js";
import { hunt } from "./hunt.js";

describe("check, with default settings", () => {
  const outcomes = new Map();
  const outcomeOf = (fault) => outcomes.get(fault) ?? outcomes.set(fault, hunt(fault)).get(fault);

  test.each(ZOO.map((fault) => [fault.name, fault]))("catches and shrinks: %s", async (_, fault) => {
    expectCaught(fault, await outcomeOf(fault));
  });

  test("shrinks to a median of at most 5 events", async () => {
    expectShortOnTheWhole(await Promise.all(ZOO.map(outcomeOf)));
  });

  // A verdict names the clause that the reference followed, which need not be the one that the engine slipped on.
  test("names a clause that the fault breaks in at least four verdicts of five", async () => {
    const outcomes = await Promise.all(ZOO.map(outcomeOf));
    const others = ZOO.flatMap(({ name, clauses }, at) =>
      clauses.includes(outcomes[at].clause) ? [] : `${name}: ${outcomes[at].clause}`,
    );
    expect(others.length, others.join("\n")).toBeLessThanOrEqual(ZOO.length / 5);
  });
});
