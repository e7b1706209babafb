import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkInvariants, marketSequence, openReference } from "../../src/index.js";

const start = { rulebook: "price-time" };
const sell = { type: "order", id: "s", side: "sell", qty: 5, price: "10.00" };
const buy = { type: "order", id: "b", side: "buy", qty: 3, price: "10.05" };

describe("openReference", () => {
  test("answers events in the protocol's form", () => {
    const answer = openReference(start);
    answer(sell);
    expect(answer({ ...buy, t: 7 })).toEqual([
      { type: "trade", t: 7, buy: "b", sell: "s", qty: 3, price: "10.00", rule: "common.trade" },
    ]);
    expect(answer({ type: "depth" })).toEqual([{ type: "depth", t: 7, bids: [], asks: [{ price: "10.00", qty: 2 }] }]);
  });

  test("keeps a book, a clock and ids for each symbol", () => {
    const answer = openReference(start);
    answer({ ...sell, symbol: "A", t: 9 });
    expect(answer({ ...buy, id: "s", symbol: "B" })).toMatchObject([{ type: "resting", symbol: "B", t: 0 }]);
  });

  test("keeps fractional sizes exact", () => {
    const answer = openReference({ ...start, params: { quantityStep: "0.1" } });
    answer({ ...sell, qty: 0.3 });
    answer({ ...buy, qty: "0.1" });
    expect(answer({ type: "book" })[0].asks).toMatchObject([{ qty: "0.2" }]);
    expect(() => answer({ ...buy, qty: "0.15" })).toThrow('field "qty": expected a multiple of the quantity step, 0.1');
  });

  test("refuses bad input by name", () => {
    expect(() => openReference({ rulebook: "nope" })).toThrow('unknown rulebook "nope"');
    expect(() => openReference(start)({ ...buy, alo: true })).toThrow("does not model alo");
    expect(() => openReference(start)({ type: "start", ...start })).toThrow("expected an event of an open book");
  });
});

describe("marketSequence", () => {
  test("keeps to the features and limits that it is given", () => {
    const markets = marketSequence({ ...start, features: ["cancel"], limits: { maxQty: 9 } });
    const events = fc.sample(markets, { seed: 1, numRuns: 30 }).flatMap((market) => market.events);
    expect(new Set(events.map(({ type }) => type))).toEqual(new Set(["order", "cancel", "clock"]));
    expect(Math.max(...events.map(({ qty = 0 }) => qty))).toBe(9);
  });

  test("shrinks to the two orders that make a trade", () => {
    const neverTrades = ({ start, events }) =>
      !events.flatMap(openReference(start)).some(({ type }) => type === "trade");
    const { counterexample } = fc.check(fc.property(marketSequence(start), neverTrades), { seed: 1 });
    expect(counterexample[0].events).toHaveLength(2);
  });

  test("refuses a feature that does not exist", () => {
    expect(() => marketSequence({ ...start, features: ["cancle"] })).toThrow('did you mean "cancel"?');
  });
});

describe("checkInvariants", () => {
  test.each(["price-time", "iex", "edgx-options", "nyse-american"])(
    "judges all of them on the reference of %s",
    (rulebook) => {
      const holds = ({ start, events }) => {
        const answer = openReference(start);
        const steps = events.map((event) => ({ event, reports: [...answer(event), ...answer({ type: "book" })] }));
        expect(checkInvariants(start, steps, { allReports: true })).toEqual({ broken: [], notJudged: [] });
      };
      fc.assert(fc.property(marketSequence({ rulebook }), holds), { seed: 1, numRuns: 15 });
    },
  );

  const traded = (price) => [
    { event: sell, reports: [] },
    { event: buy, reports: [{ type: "trade", buy: "b", sell: "s", qty: 3, price }] },
  ];

  test("names a trade outside a limit, and what trades alone cannot show", () => {
    const { broken, notJudged } = checkInvariants(start, traded("10.06"));
    expect(broken).toContainEqual(expect.objectContaining({ at: 1, invariant: "respectsLimitPrices" }));
    expect(notJudged.length).toBeGreaterThan(0);
    expect(checkInvariants(start, traded("10.00")).broken).toEqual([]);
  });

  test("does not round away a number that cannot be", () => {
    expect(() => checkInvariants(start, traded(10.000000000000002))).toThrow("step 1: a report has a price of");
  });
});
