import { describe, expect, test } from "vitest";
import { findBlame, waiverOf } from "../../src/compare/blame.js";
import { Firings } from "../../src/compare/experiments/firings.js";
import { fromEndings, fromPlacings } from "../../src/compare/experiments/misapplied.js";
import { replay } from "../../src/compare/experiments/replay.js";
import { fitOf, totalsOf, WEIGHTS, weighed } from "../../src/compare/experiments/weights.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { $, buy, sell } from "./short.js";

const away = (bid, ask) => ({ type: "away", t: 0, bid: bid && $(bid), ask: ask && $(ask) });

/** An engine answers as the reference does, but for `last`, if that is given. */
function exchange(rulebook, events, last?, params = {}) {
  const start = { type: "start", rulebook: findRulebook(rulebook).id, params };
  const books = new Map(events.map(({ symbol }) => [symbol, openReference(start)]));
  const answers = events.map((event) => books.get(event.symbol).apply(event).reports);
  return { start, events, answers: last ? answers.with(-1, last) : answers };
}

const blameOf = (evidence) => findBlame(evidence, replay(evidence, {}).difference);
const firingsOf = (evidence) => new Firings(evidence, replay(evidence, {}));
const cluesOf = (from, evidence) => from(firingsOf(evidence), replay(evidence, {}).difference);

describe("the fit of a change", () => {
  const evidence = { failing: [1, 2, 3], passing: [] };

  test.each([
    [3, 0, 1],
    [1, 0, 0.25],
    [3, 4, 0.25],
  ])("that explains %i of 3 more failures and spoils %i passes is %d", (covers, spoils, fit) =>
    expect(fitOf({ covers, spoils }, evidence)).toBe(fit),
  );

  test.each([
    [0, ["convention", "exact"]],
    [4, ["setting"]],
  ])("makes a convention that spoils %i passes weigh as %j", (spoils, weights) =>
    expect(weighed({ kind: "convention", covers: 3, spoils }, evidence).weights.filter(Boolean)).toEqual(weights),
  );
});

test("a clause gets its best explanation in full, little of the others, and all of its other clues", () => {
  const totals = totalsOf([
    { clause: "a", weights: ["fact"], explains: true },
    { clause: "a", weights: ["check"], explains: true },
    { clause: "a", weights: ["fired", false], share: 0.5 },
  ]);
  expect(totals.get("a")).toBeCloseTo(WEIGHTS.check + WEIGHTS.fact * WEIGHTS.lesser + WEIGHTS.fired / 2);
});

describe("a clause is suspect", () => {
  const events = [sell("a", 1, 10), buy("b", 2, 11, { tif: "ioc" })];
  const trade = { type: "trade", buy: "b", sell: "a", qty: 1, price: $(10) };
  const rests = exchange("price-time", events, [trade, { type: "resting", id: "b", qty: 1, price: $(11) }]);

  test.each([
    ["fully, if it fires in the failure alone", {}, 1],
    ["less, if it fires in a pass too", { passing: [exchange("price-time", events)] }, 0.25],
    ["less, if a larger form of the failure does without it", { larger: [exchange("price-time", [events[0]])] }, 0.5],
  ])("%s", (_, near, suspicion) => expect(firingsOf({ ...rests, ...near }).suspicion("common.ioc")).toBe(suspicion));

  test("not at all, if it fires only after the wrong trade", () =>
    expect(firingsOf(exchange("price-time", events, [{ ...trade, price: $(11) }])).suspicion("common.ioc")).toBe(0));
});

describe("a clause that the reference never comes to is found", () => {
  test("from a cancel that it would make one tick away", () => {
    const at = (price, last?) =>
      exchange("memx", [away(null, 10), buy("a", 1, price)], last, { cancelIfCrossed: true });
    const evidence = { ...at(10, [{ type: "cancelled", id: "a" }]), passing: [at("10.01"), at("9.99")] };
    expect(cluesOf(fromEndings, evidence)).toMatchObject([{ clause: "memx.cancel-if-crossed", share: 1 }]);
  });

  test("from the price that it would give to an order with one more instruction", () => {
    const market = [{ type: "ssr", t: 0, on: true }, buy("a", 100, 10)];
    const short = exchange("iex", [...market, sell("b", 1, 10, { short: true })]);
    const evidence = { ...exchange("iex", [...market, sell("b", 1, 10)], short.answers.at(-1)), passing: [short] };
    expect(cluesOf(fromPlacings, evidence)).toMatchObject([{ clause: "iex.short-sale", share: 1 }]);
  });

  test.each([
    ["common.cancel", { type: "cancel", t: 0, id: "a" }, "cancelled"],
    ["common.accept", buy("a", 1, 9), "rejected"],
  ])("from what one book for all symbols would do: %s", (clause, event, type) => {
    const events = [buy("a", 1, 10, { symbol: "A" }), { ...event, symbol: "B" }];
    const blame = blameOf(exchange("price-time", events, [{ type, id: "a", qty: 1 }]));
    expect([blame.clause, ...blame.otherClauses].map(({ id }) => id)).toEqual([clause]);
  });
});

test("a reading that fires beside a filing, and whose other values explain nothing, excuses nothing", () => {
  const said = [{ type: "resting", id: "a", qty: 1, price: $(3), displayPrice: $("2.95") }];
  const slid = exchange("bzx-options", [away(null, 3), buy("a", 1, 3)], said);
  const blame = blameOf({ ...slid, passing: [exchange("bzx-options", [away(null, 3), buy("a", 1, 2)])] });
  expect(blame.clause).toMatchObject({ id: "cboe.slide" });
  expect(waiverOf(blame, ["cboe.slide-mode"])).toBeUndefined();
});
