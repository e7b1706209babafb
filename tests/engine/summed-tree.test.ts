import fc from "fast-check";
import { expect, test } from "vitest";
import { SummedTree } from "../../src/engine/search/summed-tree.js";

const step = fc.record({ place: fc.nat(60), key: fc.nat(9), size: fc.integer({ min: 1, max: 99 }), bound: fc.nat(60) });

test("a summed tree answers as a sorted list does", () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 40, maxLength: 120 }), (steps) => {
      const tree = new SummedTree((one, other) => one.place < other.place);
      let list = [];
      for (const item of steps) {
        const old = list.find(({ place }) => place === item.place);
        if (old) tree.remove(old);
        else tree.add(item);
        list = old ? list.filter((each) => each !== old) : [...list, item].sort((a, b) => a.place - b.place);
        const ahead = list.filter(({ place }) => place <= item.bound);
        expect([
          tree.next(item.key),
          tree.next(item.key, { place: item.bound }),
          tree.sizeWhile(({ place }) => place <= item.bound),
        ]).toEqual([
          list.find(({ key }) => key >= item.key),
          list.slice(ahead.length).find(({ key }) => key >= item.key),
          ahead.reduce((sum, { size }) => sum + size, 0),
        ]);
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});
