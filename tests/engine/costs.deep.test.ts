import { expect, test } from "vitest";
import { Books } from "../../src/engine/books.js";
import { openReference } from "../../src/engine/reference.js";
import { SummedTree } from "../../src/engine/search/summed-tree.js";
import { SortedList } from "../../src/engine/sorted-list.js";
import { SortedQueues } from "../../src/engine/sorted-queues.js";
import { findRulebook } from "../../src/registry.js";
import { LIMITS } from "../../src/text/limits.js";
import { $, buy, cancel, clock, sell } from "../verdicts/short.js";

// What the engine's structures are for, counted in steps so that no clock is needed.

const open = (params = {}, rulebook = "price-time") => openReference({ type: "start", rulebook, params });
const upTo = (length) => Array.from({ length }, (_, n) => n);

/** Counts the reads of one field of each of these objects. */
function readsOf(field, objects) {
  const counter = { reads: 0 };
  for (const object of objects) {
    let value = object[field];
    Object.defineProperty(object, field, {
      get: () => {
        counter.reads++;
        return value;
      },
      set: (given) => {
        value = given;
      },
    });
  }
  return counter;
}

const PRO_RATA = { allocation: "pro-rata" };
const OWN = { account: "x", selfTrade: "cancelOldest" };

test.each([
  ["a pro-rata share", PRO_RATA, {}, buy("b", 1, 10)],
  ["a pro-rata share that prevents self-trades", PRO_RATA, { account: "y" }, buy("b", 1, 10, OWN)],
  ["a FOK that fills at once", PRO_RATA, {}, buy("b", 1, 10, { tif: "fok" })],
  ["a FOK of an account", {}, {}, buy("b", 1, 10, { tif: "fok", ...OWN })],
  ["a FOK that reaches too few", {}, (n) => ({ price: $(10 + n) }), buy("b", 9000, 309, { tif: "fok" })],
  ["a buy that is too small for any", {}, { aon: true }, buy("b", 1, 10, { tif: "fok" })],
  ["the depth", {}, {}, { type: "depth", t: 0 }],
  [
    "an auction that nothing crosses",
    {},
    {},
    [
      { type: "session", t: 0, phase: "queuing" },
      { type: "session", t: 0, phase: "rth" },
    ],
  ],
])("%s looks at few of 400 orders, the second time", (_, params, terms, events) => {
  const reference = open(params);
  for (const n of upTo(400)) reference.apply(sell(`s${n}`, 9, 10, typeof terms === "function" ? terms(n) : terms));
  const play = () => {
    for (const event of [events].flat()) reference.apply(event);
  };
  play();
  const counter = readsOf("order", [...reference.engine.orderBook.book.sell.slices()]);
  play();
  expect(counter.reads).toBeLessThan(300);
});

test("a shallow book builds no index, and an index that is not asked is dropped", () => {
  const reference = open(PRO_RATA);
  const { inUse } = reference.engine.orderBook.search;
  const sells = (from, length) => upTo(length).map((n) => sell(`s${from + n}`, 9, 10));
  const sizeAfter = (...events) => {
    for (const event of events) reference.apply(event);
    return inUse.size;
  };
  expect(sizeAfter(...sells(0, 31), buy("b", 1, 10, OWN), { type: "depth", t: 0 })).toBe(0);
  expect(sizeAfter(...sells(31, 1), buy("b", 1, 10))).toBe(1);
  expect(sizeAfter(...sells(100, 280))).toBe(1);
  expect(sizeAfter(...sells(400, 20))).toBe(0);
  expect(sizeAfter({ type: "depth", t: 0 }, ...sells(500, 500))).toBe(1);
  expect(sizeAfter(...upTo(500).map((n) => cancel(`s${500 + n}`)), ...sells(1000, 100))).toBe(0);
});

test("a summed tree stays shallow when its items come in order", () => {
  let comparisons = 0;
  const tree = new SummedTree((one, other) => ++comparisons && one.place < other.place);
  for (const place of upTo(1000)) tree.add({ place, key: place, size: 1 });
  for (const place of upTo(1000)) tree.add({ place: -1 - place, key: 0, size: 1 });
  expect(comparisons).toBeLessThan(30_000);
  comparisons = 0;
  expect(tree.next(1000, { place: -500 })).toBeUndefined();
  expect(comparisons).toBe(0);
});

test("a sorted list is kept in blocks that are short, and never empty", () => {
  const list = new SortedList();
  const lengths = () => list.blocks.map(({ length }) => length);
  for (const key of upTo(512)) list.add({ key });
  expect(lengths()).toEqual([512]);
  list.add({ key: 512 });
  expect(lengths()).toEqual([256, 257]);
  for (const key of upTo(256)) list.remove({ key });
  expect(lengths()).toEqual([257]);
});

test("an item joins either end of a long queue in one step", () => {
  const queues = new SortedQueues();
  const counter = readsOf(
    "time",
    upTo(100).map((time) => queues.add(0, time, time)),
  );
  for (const time of [-1, 100]) queues.add(0, time, time);
  expect(counter.reads).toBeLessThan(9);
});

test("the table of live orders is between an eighth and a half full, and its runs are short", () => {
  const reference = open();
  const table = reference.engine.orderBook.liveOrders;
  const slots = upTo(513).map((n) => reference.apply(buy(`o${n}`, 1, 10)) && table.orders.length);
  expect([slots[3], slots[4], slots[511], slots[512]]).toEqual([8, 16, 1024, 2048]);
  expect([...table.hashes].map((hash) => Number(hash !== 0)).join("")).not.toMatch(/1{20}/);
  const later = upTo(300).map((n) => reference.apply(cancel(`o${n}`)) && table.orders.length);
  expect([later[257], later[258]]).toEqual([2048, 1024]);
});

test("one event may make 250,000 reports, and no more", () => {
  const swept = (qty) => {
    const reference = open();
    reference.apply(sell("s", 125_001, 10, { displayQty: 1 }));
    return reference.apply(buy("b", qty, 10)).reports.length;
  };
  expect(swept(125_000)).toBe(250_000);
  expect(() => swept(125_001)).toThrow("250,000 reports");
});

test("there is a limit to the symbols", () => {
  const books = new Books(findRulebook("price-time"), {}, () => {});
  for (const n of upTo(LIMITS.symbols - 1)) books.engines.set(`${n}`, {});
  books.apply({ ...clock(0), symbol: "last" });
  expect(() => books.apply({ ...clock(0), symbol: "one more" })).toThrow(/limit of [\d,]+ symbols/);
});

test("an index gives what a walk through the book would, at every rank", () => {
  const reference = open();
  const { search } = reference.engine.orderBook;
  for (const n of upTo(30))
    reference.apply(
      sell(`s${n}`, 1 + (n % 7), 12 - (n % 3), { account: "xyz"[n % 4], ...(n % 5 === 0 && { displayQty: 0 }) }),
    );
  const slices = [...search.slices("sell")];
  const idsOf = (list) => Array.from(list, (slice) => slice?.order.terms.id);
  for (const slice of slices) {
    const rank = slices.filter(({ working, display }) => working === slice.working && display === slice.display);
    const { total, largestFirst } = search.bySize(slice, () => true);
    expect(Number(total)).toBe(rank.reduce((sum, { qty }) => sum + qty, 0));
    expect(idsOf(largestFirst)).toEqual(idsOf(rank.toSorted((one, other) => other.qty - one.qty)));
    expect(idsOf([..."xyzw"].map((account) => search.firstOf(account, slice, () => true)))).toEqual(
      idsOf([..."xyzw"].map((account) => rank.find(({ order }) => order.terms.account === account))),
    );
  }
  expect(idsOf([search.index(() => 0, "time").next("sell", 0), search.index(() => 0).next("sell", 0)])).toEqual([
    "s0",
    "s2",
  ]);
});

test("a deep book's depth goes by display price, and is added up row by row when it is too large for an index", () => {
  const reference = open({ priceSliding: "multiple-display" }, "memx");
  const depth = () => reference.apply({ type: "depth", t: 0 }).reports[0].bids;
  reference.apply({ type: "away", t: 0, bid: $(9), ask: $(10) });
  for (const n of upTo(200)) reference.apply(buy(`b${n}`, 100, n % 2 === 0 ? 10 : "9.99"));
  expect(depth()).toEqual([{ price: $("9.99"), qty: 20_000 }]);
  expect(reference.engine.orderBook.search.inUse.size).toBe(1);
  const huge = open(PRO_RATA);
  for (const n of upTo(40)) huge.apply(sell(`s${n}`, 2 ** 48 + 1, 10));
  const [best] = huge.engine.orderBook.search.slices("sell");
  expect([huge.engine.orderBook.search.bySize(best, () => true), huge.engine.orderBook.search.depth()]).toEqual([
    undefined,
    undefined,
  ]);
});
