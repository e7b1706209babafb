import { expect, test } from "vitest";
import { Random } from "../../properties/arbitraries/random.js";
import { SortedList } from "../../src/engine/sorted-list.js";

test.each([
  ["rising", (at) => at],
  ["falling", (at) => -at],
  ["scattered", (at) => (at * 7919) % 3001],
])("a list of thousands of %s keys stays in order while it grows and empties", (_, keyAt) => {
  const list = new SortedList();
  const items = Array.from({ length: 3000 }, (_, at) => ({ key: keyAt(at) }));
  const random = new Random(1);
  for (const item of items) list.add(item);
  while (items.length > 0) {
    const sorted = items.toSorted((one, other) => other.key - one.key);
    expect(sorted.every(({ key }, at) => list.atLeast(key + 0.5) === sorted[at - 1])).toBe(true);
    expect(list.highest).toBe(sorted[0]);
    expect(items.every((item) => list.get(item.key) === item)).toBe(true);
    const removed = items.splice(random.between(0, items.length - 1), 600);
    for (const item of removed) list.remove(item);
    expect(removed.filter(({ key }) => list.get(key))).toEqual([]);
  }
  expect(list.highest).toBeUndefined();
});
