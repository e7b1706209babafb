import zlib from "node:zlib";
import { describe, expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { HASH_PAIRS } from "../../properties/arbitraries/names.js";
import { hashOf } from "../../properties/arbitraries/random.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";

function marketsOf(id, change = {}, options = {}) {
  const scope = { ...wholeScope(findRulebook(id), true), varyParams: [], ...change };
  return marketSequence(scope, openReference, { sweep: "thorough", longRuns: true, ...options });
}

const runsOf = (markets, numbers) => numbers.map((run) => markets.run(1, run));
const firstRuns = (count) => Array.from({ length: count }, (_, run) => run);
const eventsOf = (runs) => runs.flatMap(({ sequence }) => sequence.events);
const namesIn = (runs, field) => [...new Set(eventsOf(runs).flatMap((event) => event[field] ?? []))];
const longest = (names) => Math.max(...names.map(({ length }) => length));

/** The most live orders, and prices on a side, at any time. */
function peaksOf(runs) {
  const peaks = { orders: 0, levels: 0 };
  for (const { start, events } of runs.map(({ sequence }) => sequence)) {
    const reference = openReference(start);
    for (const event of events) {
      reference.apply(event);
      peaks.orders = Math.max(peaks.orders, reference.liveCount);
      if (3 * reference.liveCount <= peaks.levels) continue;
      for (const rows of Object.values(reference.book()))
        peaks.levels = Math.max(peaks.levels, new Set(rows.map(({ price }) => price)).size);
    }
  }
  return peaks;
}

const LADDERS = [341, 361];

describe("ids and accounts", () => {
  test("are short, and of letters and digits in both cases, unless a length is declared", () => {
    const runs = runsOf(marketsOf("price-time"), firstRuns(88));
    const ids = namesIn(runs, "id");
    expect(ids.filter((id) => !/^[A-Za-z0-9]{1,19}$/.test(id))).toEqual([]);
    expect(ids.filter((id) => id in {})).toEqual([]);
    expect(namesIn(runs, "account").filter((account) => !/^[A-Za-z0-9]$/.test(account))).toEqual([]);
    expect(ids.some((id) => id !== id.toLowerCase() && ids.includes(id.toLowerCase()))).toBe(true);
  });

  test.each([2, 8, 100])("reach a declared length of %i, never pass it, and are printable ASCII", (maxIdLength) => {
    const runs = runsOf(marketsOf("price-time", { limits: { maxIdLength } }), firstRuns(88));
    const names = [...namesIn(runs, "id"), ...namesIn(runs, "account")];
    expect(longest(names)).toBe(maxIdLength);
    expect(names.filter((name) => !/^[ -~]+$/.test(name))).toEqual([]);
    expect(names.some((name) => /\W/.test(name))).toBe(true);
  });

  test("collide under well-known hashes", () => {
    const fnv1 = (text) =>
      [...text].reduce((hash, each) => Math.imul(hash, 0x01000193) ^ each.charCodeAt(0), 0x811c9dc5);
    // Node 20.12 has no crc32.
    const hashes = [hashOf, hashOf, hashOf, fnv1, zlib.crc32].filter(Boolean);
    for (const [pair, hash] of hashes.entries())
      expect(hash(HASH_PAIRS[2 * pair])).toBe(hash(HASH_PAIRS[2 * pair + 1]));
  });
});

describe("a book", () => {
  test("is no larger than release 0.1.0 made it, unless more is declared", () => {
    expect(peaksOf(runsOf(marketsOf("price-time"), [341]))).toEqual({ orders: 340, levels: 340 });
  });

  test.each(["price-time", "nyse-american", "edgx-options"])("on %s fills to its limits, and no further", (id) => {
    const markets = marketsOf(id, { limits: { maxOrders: 12, maxLevels: 3 } });
    expect(peaksOf(runsOf(markets, [...firstRuns(70), ...LADDERS]))).toEqual({ orders: 12, levels: 3 });
  });

  test("that cannot cancel is never too full to trade", () => {
    const markets = marketsOf("price-time", { features: new Set(), limits: { maxOrders: 50 } });
    expect(
      markets
        .run(1, 301)
        .steps.flatMap(({ reports }) => reports)
        .filter(({ type }) => type === "trade").length,
    ).toBeGreaterThan(45);
  });

  test("stays within its limits while it shrinks", () => {
    const markets = marketsOf("price-time", { limits: { maxOrders: 2 } });
    const order = (id) => ({ type: "order", t: 0, id, side: "buy", qty: 1, price: 1e9 });
    const start = { type: "start", rulebook: "price-time", params: {} };
    const cancel = { type: "cancel", t: 0, id: "a" };
    expect(markets.admit({ start, events: [order("a"), order("b"), cancel, order("c")] })).toBeDefined();
    expect(markets.admit({ start, events: [order("a"), order("b"), order("c")] })).toBeUndefined();
  });
});

describe.each(["price-time", "iex", "edgx-options"])("time on %s", (id) => {
  test("keeps to the engine's clock, and still passes timers", () => {
    const runs = runsOf(marketsOf(id, { limits: { clockStep: 1e6 } }), firstRuns(50));
    const times = eventsOf(runs).flatMap(({ t, expireAt = 0, closeAt = 0 }) => [t, expireAt, closeAt]);
    expect(times.filter((t) => t % 1e6 !== 0)).toEqual([]);
    expect(
      runs.some(({ steps }) => steps.some(({ event, reports }) => event.type === "clock" && reports.length > 0)),
    ).toBe(true);
  });

  test("stands still for an engine that keeps its own, and no order is left with a timer", () => {
    const runs = runsOf(marketsOf(id, { limits: { stoppedClock: true } }), firstRuns(50));
    expect(eventsOf(runs).length).toBeGreaterThan(300);
    for (const { start, events } of runs.map(({ sequence }) => sequence)) {
      const reference = openReference(start);
      for (const event of events) {
        reference.apply(event);
        expect([event.t, reference.live().filter(({ timer }) => timer !== null)]).toEqual([0, []]);
      }
    }
  });
});

test("under a quantity step, a size is a whole count of steps within a limit that is in units", () => {
  for (const [quantityStep, most] of [
    ["0.01", 500],
    ["5", 1],
  ]) {
    const markets = marketsOf("price-time", { params: { quantityStep }, limits: { maxQty: 5 } });
    const sizes = eventsOf(runsOf(markets, firstRuns(40))).flatMap(({ qty }) => qty ?? []);
    expect(sizes.every(Number.isInteger)).toBe(true);
    expect(Math.max(...sizes)).toBe(most);
  }
});

test("where a replace states what has filled as well, the sum keeps to the largest size", () => {
  const order = (id, side, qty) => ({ type: "order", t: 0, id, side, qty, price: 1e9 });
  const admits = (qty, replaceAddsFills) =>
    !!marketsOf("price-time", { limits: { maxQty: 10, replaceAddsFills } }).admit({
      start: { type: "start", rulebook: "price-time", params: {} },
      events: [order("a", "buy", 5), order("b", "sell", 3), { type: "replace", t: 0, id: "a", qty }],
    });
  expect([admits(7, true), admits(8, true), admits(8, false)]).toEqual([true, false, true]);
});

describe("symbols", () => {
  const rulebook = findRulebook("price-time");
  const markets = marketsOf("price-time", { features: new Set(rulebook.features) });
  const several = runsOf(markets, firstRuns(88)).filter((run) => namesIn([run], "symbol").length > 1);

  test("are mixed under one start, share their ids, and never send time back", () => {
    expect(several.length).toBeGreaterThan(2);
    for (const run of several) {
      const times = run.sequence.events.map(({ t }) => t);
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      expect(markets.admit(run.sequence).steps).toEqual(run.steps);
    }
    const orders = several[0].sequence.events.filter(({ type }) => type === "order");
    expect(orders.some((one) => orders.some((other) => one.id === other.id && one.symbol !== other.symbol))).toBe(true);
  });

  test("are sent only to an engine that declares them", () => {
    expect(namesIn(runsOf(marketsOf("price-time"), firstRuns(50)), "symbol")).toEqual([]);
    expect(marketsOf("price-time").admit(several[0].sequence)).toBeUndefined();
  });

  test("go from a counterexample that does not need them", async () => {
    const trades = ({ steps }) => steps.some(({ clauses }) => clauses.includes("common.trade"));
    const { sequence } = await markets.minimise(several.find(trades).sequence, trades);
    expect(sequence.events.map(({ symbol }) => symbol)).toEqual([undefined, undefined]);
  });
});
