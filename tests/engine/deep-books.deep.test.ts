import { expect, test } from "vitest";
import { Random } from "../../properties/arbitraries/random.js";
import { Judge } from "../../properties/invariants/index.js";
import { depthOf } from "../../spec/model/depth.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { runs } from "../properties/runs.js";

// A deep book is searched through indexes that a shallow one never builds.

const CENT = 1_000_000;
const order = (id, side, qty, cents, more) => ({
  type: "order",
  t: 0,
  id: `${id}`,
  side,
  qty,
  price: cents * CENT,
  ...more,
});

function* flow(random, scale) {
  const size = () => random.between(1, random.pick([3, 40, 500])) * scale;
  const extra = (qty) =>
    random.pick([{}, {}, {}, {}, { displayQty: 0 }, { displayQty: Math.ceil(qty / 3) }, { aon: true }]);
  for (let id = 0; id < 500; id++) {
    const [qty, earlier] = [size(), `${random.between(0, id)}`];
    if (id < 260 || random.chance(0.3)) yield order(id, "sell", qty, random.between(1000, 1001), extra(qty));
    else if (random.chance(0.2)) yield { type: "cancel", t: 0, id: earlier };
    else if (random.chance(0.25)) yield { type: "replace", t: 0, id: earlier, qty };
    else yield order(id, "buy", qty, random.between(1000, 1001), { tif: random.pick(["ioc", "fok"]) });
  }
}

test.each([
  [1, { allocation: "pro-rata" }],
  [1, { allocation: "pro-rata", hiddenKeepsPriority: true }],
  [1, { sliceKeepsPriority: true, aonRetries: true }],
  [10 ** 12, { allocation: "pro-rata" }],
])("with sizes in %is and %o, the invariants hold and depth adds up to the book", (scale, params) => {
  const reference = openReference({ type: "start", rulebook: "price-time", params });
  const judge = new Judge(findRulebook("price-time"), params, { book: true, states: true });
  for (const event of flow(new Random(1), scale)) {
    const step = reference.apply(event);
    const book = reference.book();
    expect(judge.observe({ ...step, book })).toEqual([]);
    expect(reference.apply({ type: "depth", t: 0 }).reports).toEqual([{ type: "depth", t: 0, ...depthOf(book) }]);
  }
});

test("under pro-rata, a taker meets the earliest order of its own account at a deep price before any trade", () => {
  const reference = openReference({ type: "start", rulebook: "price-time", params: { allocation: "pro-rata" } });
  const accountOf = (id) => ({ 20: "own", 70: "own" })[id] ?? `other${id % 3}`;
  for (let id = 0; id < 100; id++) reference.apply(order(id, "sell", 10, 1000, { account: accountOf(id) }));
  reference.apply(order("behind", "sell", 10, 1001, { account: "own" }));
  const buy = (id) => order(id, "buy", 98, 1000, { account: "own", selfTrade: "cancelOldest" });
  const words = ({ reports }) => reports.map(({ type, id, qty }) => (type === "trade" ? qty : `${type} ${id}`));
  expect(words(reference.apply(buy("first")))).toEqual(["cancelled 20", "cancelled 70", ...Array(98).fill(1)]);
  expect(words(reference.apply(buy("second")))).toEqual(Array(98).fill(1));
});

test("the invariants hold when a deep queue is shared pro rata among accounts", () => {
  const params = { allocation: "pro-rata" };
  for (const run of runs(30)) {
    const random = new Random(run);
    const reference = openReference({ type: "start", rulebook: "price-time", params });
    const judge = new Judge(findRulebook("price-time"), params, { book: true, states: true });
    const scale = run % 5 === 0 ? 10 ** 13 : 1;
    for (let id = 0; id < 110; id++) {
      const terms = {
        account: random.pick(["x", "y", "z", undefined]),
        ...random.pick([{}, {}, {}, { displayQty: 0 }, { aon: true }]),
      };
      const prevention = {
        account: random.pick(["x", "y", "w"]),
        selfTrade: random.pick(["cancelOldest", "cancelNewest", undefined]),
      };
      const event =
        id < 90
          ? order(id, "sell", random.between(1, 30) * scale, random.chance(0.9) ? 1000 : 1001, terms)
          : order(id, "buy", random.between(1, 40) * scale, 1001, { tif: "ioc", ...prevention });
      expect(judge.observe({ ...reference.apply(event), book: reference.book() }), `run ${run}`).toEqual([]);
    }
  }
});
