import fc from "fast-check";
import { expect, test } from "vitest";
import { SortedQueues } from "../../src/engine/sorted-queues.js";

const small = fc.integer({ min: -4, max: 4 });

test("queues keep their items as a stable sort by key and time would", () => {
  const steps = fc.array(fc.record({ key: small, time: small, drop: fc.option(fc.nat(30)) }), {
    maxLength: 30,
    size: "max",
  });
  const property = fc.property(steps, (additions) => {
    const queues = new SortedQueues();
    const entries = [];
    const dropped = new Set();
    for (const item of additions) {
      entries.push(queues.add(item.key, item, item.time));
      // An entry may be removed twice.
      entries[item.drop]?.remove();
      dropped.add(entries[item.drop]?.item);
    }
    const expected = additions.filter((item) => !dropped.has(item)).sort((a, b) => b.key - a.key || a.time - b.time);
    expect([...queues]).toEqual(expected);
    expect([...queues.queues()].flat()).toEqual(expected);
    for (const item of expected.filter(({ key }) => key >= 0)) expect(queues.takeFrom(0)).toBe(item);
    expect(queues.takeFrom(0)).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});
