import fc from "fast-check";
import { expect, test } from "vitest";
import { Ladder } from "../../src/engine/ladder.js";

const small = fc.integer({ min: -4, max: 4 });

test("a ladder keeps its items as a stable sort by key and time would", () => {
  const steps = fc.array(fc.record({ key: small, time: small, drop: fc.option(fc.nat(30)) }), {
    maxLength: 30,
    size: "max",
  });
  const property = fc.property(steps, (additions) => {
    const ladder = new Ladder();
    const rungs = [];
    const dropped = new Set();
    for (const item of additions) {
      rungs.push(ladder.add(item.key, item, item.time));
      // A rung may be removed twice.
      rungs[item.drop]?.remove();
      dropped.add(rungs[item.drop]?.item);
    }
    const expected = additions.filter((item) => !dropped.has(item)).sort((a, b) => b.key - a.key || a.time - b.time);
    expect([...ladder]).toEqual(expected);
    expect([...ladder.queues()].flat()).toEqual(expected);
    for (const item of expected.filter(({ key }) => key >= 0)) expect(ladder.takeFrom(0)).toBe(item);
    expect(ladder.takeFrom(0)).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});
