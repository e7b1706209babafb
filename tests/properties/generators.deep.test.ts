import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inScope, planOfRun, play, wholeScope } from "../../properties/arbitraries/index.js";
import { pricesIn } from "../../properties/arbitraries/prices-in.js";
import { declares, featuresOf } from "../../spec/model/features.js";
import { parsePrice } from "../../spec/model/price.js";
import { openReference } from "../../src/engine/reference.js";
import { encodeSequence } from "../../src/protocol/encode.js";
import { decodeSequence } from "../../src/protocol/sequence.js";
import { decodeParams } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";

const ONE_OF_EACH = ["price-time", "iex", "bzx-options@2022-09", "edgx-options", "nyse-national"].map((id) =>
  findRulebook(id),
);

const runsOf = (scope, count, seed = 1) =>
  Array.from({ length: count }, (_, run) => play(planOfRun(scope, seed, run), scope, openReference));

const scopeOf = (rulebook, features, more = {}) => ({
  rulebook,
  params: {},
  features: new Set(features),
  settledOnly: true,
  ...more,
});

const firedIn = (runs) => new Set(runs.flatMap(({ steps }) => steps.flatMap((step) => step.clauses)));

/** Each event with the live orders that it meets, once the timers that are due have fired. */
function* encounters({ start, events }) {
  const reference = openReference(start);
  for (const event of events) {
    reference.apply({ type: "clock", t: event.t, symbol: event.symbol });
    yield [event, reference.live().find((order) => order.terms.id === event.id)];
    reference.apply(event);
  }
}

/** What the contract says that an engine must have declared to be sent this run. */
function featuresNeeded({ sequence }, rulebook) {
  const needed = new Set();
  const ids = new Set();
  for (const [event, live] of encounters(sequence)) {
    for (const feature of featuresOf(event, rulebook)) needed.add(feature);
    if (event.symbol !== undefined) needed.add("symbols");
    if (event.type === "cancel") needed.add("cancel");
    if (event.type === "replace") needed.add(event.price || event.qty >= live?.open ? "replace" : "reduce");
    if (event.type === "order" && ids.has(`${event.symbol} ${event.id}`)) needed.add(live ? "duplicateId" : "reuseId");
    if (event.type === "order") ids.add(`${event.symbol} ${event.id}`);
  }
  return needed;
}

const INVALID = {
  offTick: /off-tick/,
  duplicateId: /duplicate-id/,
  badInstructions: /terms|bulk-close|reserve-lots|short-buy|max-quantity/,
};

/** Adapters written for release 0.1.0 declare `fok` there, so no other engine is sent one. */
const NEVER_SENT = "nyse.no-fok";

describe.each(ONE_OF_EACH)("on $id", (rulebook) => {
  test("a run depends on its seed and number alone", () => {
    const third = (seed, first) => {
      const scope = wholeScope(rulebook, true);
      for (let run = first; run < 33; run++) planOfRun(scope, seed, run);
      return play(planOfRun(scope, seed, 33), scope, openReference).sequence;
    };
    expect(third(7, 0)).toEqual(third(7, 33));
    expect(third(7, 33)).not.toEqual(third(7 + 2 ** 32, 33));
  });

  test("every run can be written as protocol requests, and is in its own scope", () => {
    const scope = wholeScope(rulebook, false);
    for (const { sequence } of runsOf(scope, 80)) {
      expect(decodeSequence(JSON.parse(JSON.stringify(encodeSequence(sequence))))).toEqual(sequence);
      expect(inScope(sequence, scope, openReference)).toBe(true);
    }
  });

  test("an engine is sent only what it declares", () => {
    const declared = fc.subarray([...rulebook.features]);
    const sendsOnly = (features, seed) => {
      const scope = scopeOf(rulebook, features);
      const run = play(planOfRun(scope, seed, 31), scope, openReference);
      expect([...featuresNeeded(run, rulebook)].filter((name) => !declares(features, name))).toEqual([]);
      expect(run.sequence.start.params).toEqual({});
      for (const [part, clauses] of Object.entries(INVALID)) {
        if (!declares(features, part)) expect([...firedIn([run])].filter((id) => clauses.test(id))).toEqual([]);
      }
      if (["sessions", "close", "dayExpiry"].some((name) => features.includes(name))) return;
      expect(run.sequence.events.at(-1)?.t ?? 0).toBeLessThan(16 * 3600e9);
    };
    fc.assert(fc.property(declared, fc.nat(), sendsOnly), { seed: 1, numRuns: 150 });
  });

  test("with settledOnly, exactly the settled clauses fire", () => {
    const fired = firedIn(runsOf(wholeScope(rulebook, true), 600));
    const settled = rulebook.clauses.filter(({ id, unsettled }) => !unsettled && id !== NEVER_SENT);
    expect([...fired].sort()).toEqual(settled.map(({ id }) => id).sort());
  });

  test.each([
    ["0.95", "1.10", 3],
    ["250", "251.013", 1000],
    ["0.0001", "0.07", 1],
  ])("prices stay from %s to %s, and sizes at most %i", (low, high, maxQty) => {
    const limits = { minPrice: parsePrice(low), maxPrice: parsePrice(high), maxQty };
    const events = runsOf(scopeOf(rulebook, rulebook.features, { limits }), 45).flatMap((run) => run.sequence.events);
    expect(events.filter((event) => event.type === "order").length).toBeGreaterThan(200);
    expect(events.flatMap(pricesIn).filter((price) => price < limits.minPrice || price > limits.maxPrice)).toEqual([]);
    expect(events.filter((event) => event.qty > maxQty || event.displayQty > maxQty)).toEqual([]);
  });
});

test("only the named parameters vary, and never one that was given", () => {
  const rulebook = findRulebook("price-time");
  const more = {
    params: { reduceKeepsPriority: false },
    varyParams: ["allocation", "reduceKeepsPriority", "drillPeriodMs"],
  };
  const starts = runsOf(scopeOf(rulebook, [], more), 30).map((run) => JSON.stringify(run.sequence.start.params));
  expect([...new Set(starts)].sort()).toEqual([
    '{"reduceKeepsPriority":false,"allocation":"pro-rata"}',
    '{"reduceKeepsPriority":false}',
  ]);
});

test.each([
  ["price-time", { tick: "10000000" }],
  ["price-time", { tick: "0.00000001", roundLot: 1_000_000 }],
  ["iex", { roundLot: 1_000_000 }],
  ["nyse-american", { roundLot: 1_000_000 }],
  ["edgx-options", { closeAt: 1, drillMaxPrice: "0.05", widthPercent: 1000 }],
  [
    "edgx-options",
    { closeAt: Number.MAX_SAFE_INTEGER, drillPeriodMs: 1, drillBuffer: "0.001%", fatFingerBuffer: "100%" },
  ],
  ["bzx-options", { drillBuffer: "5000", drillMaxPrice: "10000000", widthPercent: 1, widthMin: "0.001" }],
])("%s with %j still gives valid requests", (id, given) => {
  const rulebook = findRulebook(id);
  const runs = runsOf(scopeOf(rulebook, rulebook.features, { params: decodeParams(given) }), 60);
  expect(runs.flatMap((run) => run.steps).length).toBeGreaterThan(300);
  for (const { sequence } of runs) expect(decodeSequence(encodeSequence(sequence))).toEqual(sequence);
});

test("limits that hold no valid price give no orders", () => {
  const limits = { minPrice: parsePrice("1.001"), maxPrice: parsePrice("1.009") };
  const runs = runsOf(scopeOf(findRulebook("price-time"), ["cancel"], { limits }), 20);
  expect(runs.flatMap((run) => run.sequence.events).filter((event) => event.type === "order")).toEqual([]);
});

test("plain limit orders reach long queues, deep sweeps, large sizes and prices that lose a tick as floats", () => {
  const steps = runsOf(scopeOf(findRulebook("price-time"), []), 2000).flatMap((run) => run.steps);
  const trades = steps.map((step) => step.reports.filter((report) => report.type === "trade"));
  const pricesOf = (prints) => new Set(prints.map((trade) => trade.price)).size;
  expect(trades.some((prints) => prints.length > 256 && pricesOf(prints) <= 3)).toBe(true);
  expect(trades.some((prints) => pricesOf(prints) > 64)).toBe(true);
  expect(trades.flat().some((trade) => trade.qty > 2 ** 32)).toBe(true);
  expect(trades.flat().some((trade) => trade.price === parsePrice("0.01"))).toBe(true);
  expect(trades.flat().some(({ price }) => Math.floor((price / 1e8) * 100) !== price / 1e6)).toBe(true);
});
