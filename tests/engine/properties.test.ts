import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { formatPrice, MAX_PRICE, parsePrice } from "../../spec/model/price.js";
import { Engine } from "../../src/engine/engine.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { runs } from "../properties/runs.js";

// Properties of what the engine tells its callers besides reports: its live orders, fingerprints, snapshots and errors.

const RUNS = 40;

function* sequencesOf(id) {
  const scope = wholeScope(findRulebook(id), false);
  for (const run of runs(RUNS)) yield marketSequence(scope, openReference).run(1, run).sequence;
}

function after({ start, events }) {
  const reference = openReference(start);
  for (const event of events) reference.apply(event);
  return reference;
}

/** The leaf state that goes with an order's prices, for the charts that tell such states apart. */
const PRICE_STATES = {
  slid: (order, row) => row.price !== order.terms.price,
  atBand: (order, row) => row.price !== order.terms.price,
  unadjusted: (order) => order.terms.dLimit !== undefined && order.timer === null,
  cqiAdjusted: (order, row) => row.price !== order.terms.price && order.timer === null,
  usingDiscretion: (order) => order.timer === null,
  withMinimum: (order) => order.terms.minQty !== undefined,
  timerPending: (order) => order.timer !== null,
  drilling: (order) => order.timer !== null,
  atLimit: (order) => order.timer === (order.terms.expireAt ?? null),
  capped: (order) => order.timer === (order.terms.expireAt ?? null),
};

describe.each(["price-time", "iex", "edgx-options", "nyse-american"].map(findRulebook))("on $id", ({ id }) => {
  test("the live orders, their states and their timers agree with the reports and the book", () => {
    for (const { start, events } of sequencesOf(id)) {
      const reference = openReference(start);
      for (const event of events) {
        const due = reference.nextTimer();
        const { reports } = reference.apply(event);
        const early = reports.filter((report) => report.t < event.t && report.t < (due ?? Infinity));
        const rows = Object.values(reference.book()).flat();
        const live = reference.live();
        const untrue = live.filter((order) => {
          const own = rows.filter((row) => row.id === order.terms.id);
          const listed = own.reduce((sum, row) => sum + row.qty, 0);
          const stateFits =
            order.states.length > 0 &&
            order.states.every(
              (path) => path.startsWith("live.") && (PRICE_STATES[path.split(".").at(-1)]?.(order, own[0]) ?? true),
            );
          const timerFits = order.timer === null || (order.timer > event.t && order.timer >= reference.nextTimer());
          return listed !== (order.held ? 0 : order.open) || !stateFits || !timerFits;
        });
        const [{ bids, asks }, last] = [reference.book(), live.at(-1)];
        expect([reference.best("buy"), reference.best("sell"), reference.liveOrder(last?.terms.id ?? "")]).toEqual([
          bids[0],
          asks[0],
          last,
        ]);
        const unlisted = rows.filter((row) => !live.some((order) => order.terms.id === row.id));
        if (early.length + untrue.length + unlisted.length > 0) expect({ early, untrue, unlisted }).toEqual({});
      }
    }
  });

  test("nothing is left waiting once every order is cancelled", () => {
    for (const sequence of sequencesOf(id)) {
      const reference = after(sequence);
      const updates = sequence.events.filter(({ type }) => !["order", "cancel", "replace"].includes(type));
      const untouched = after({ start: sequence.start, events: [...updates, { type: "clock", t: reference.now }] });
      while (reference.live().length > 0)
        reference.apply({ type: "cancel", t: reference.now, id: reference.live()[0].terms.id });
      expect(reference.nextTimer()).toBe(untouched.nextTimer());
      expect(reference.engine.liveCount).toBe(0);
      expect(reference.engine.orderBook.liveOrders.orders).toHaveLength(8);
    }
  });

  test("a fingerprint ignores ids, and changes with the book, the live orders and the away quote", () => {
    for (const { start, events } of sequencesOf(id)) {
      const [reference, renamed] = [openReference(start), openReference(start)];
      const seen = new Map();
      let away = null;
      for (const event of events.slice(0, 30)) {
        reference.apply(event);
        renamed.apply("id" in event ? { ...event, id: `other ${event.id}` } : event);
        if (event.type === "away") away = event.bid === null && event.ask === null ? null : [event.bid, event.ask];
        const orders = reference.live().map(({ terms, open, states }) => [terms.price, terms.tif, open, states]);
        const visible = JSON.stringify([reference.now, away, orders, reference.book()], (key, value) =>
          key === "id" ? null : value,
        );
        expect(renamed.fingerprint()).toBe(reference.fingerprint());
        expect(seen.get(reference.fingerprint()) ?? visible).toBe(visible);
        seen.set(reference.fingerprint(), visible);
      }
    }
  });
});

test("a restored snapshot lists the same orders, and the displayed ones in the same order", () => {
  for (const sequence of sequencesOf("price-time")) {
    const book = after(sequence).book();
    // A snapshot does not show the instructions that keep a crossed book from trading.
    if (book.bids[0]?.price >= book.asks[0]?.price) continue;
    const restored = new Engine(findRulebook("price-time"), sequence.start.params, { report: () => {} });
    restored.restore(book);
    for (const side of ["bids", "asks"]) {
      const displayed = (rows) => rows.filter((row) => row.displayPrice !== null);
      const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();
      expect(displayed(restored.book()[side])).toEqual(displayed(book[side]));
      expect(sorted(restored.book()[side])).toEqual(sorted(book[side]));
    }
  }
});

const EVERYWHERE =
  "market ioc fok cancel reduce replace reuseId validation duplicateId offTick badInstructions book depth symbols";
const MODELLED = {
  "price-time": "gtc gtd hidden reserve postOnly selfTrade stop minQty aon dayExpiry auction",
  iex: "away hidden dLimit iso short bands peg minQty antiInternalization",
  nyse: "away hidden reserve alo iso cancelIfRepriced",
  cboe: "away gtc gtd stop close bulk sessions cancelIfRepriced",
};

const order = (terms) => ({ type: "order", id: "a", side: "sell", qty: 200, price: parsePrice("1.00"), ...terms });
const NEEDS = [
  ["market", order({ price: undefined })],
  ["ioc", order({ tif: "ioc" })],
  ["cancel", order({ tif: "day" })],
  ["gtc", order({ tif: "gtc" })],
  ["gtd", order({ tif: "gtd", expireAt: 99 })],
  ["close", order({ tif: "close" })],
  ["hidden", order({ displayQty: 0 })],
  ["reserve", order({ displayQty: 100 })],
  ["stop", order({ stopPrice: parsePrice("1.00") })],
  ["dLimit", order({ dLimit: "stay" })],
  ["selfTrade|antiInternalization", order({ account: "x" })],
  ["selfTrade|antiInternalization", order({ selfTrade: "cancelBoth" })],
  ...["alo", "postOnly", "iso", "short", "bulk", "cancelIfRepriced"].map((flag) => [flag, order({ [flag]: true })]),
  ["away", { type: "away", bid: null, ask: null }],
  ["stop away", { type: "sale", price: parsePrice("1.00") }],
  ["dLimit", { type: "cqi", side: "bid", price: null }],
  ["bands", { type: "bands", lower: null, upper: null }],
  ["short", { type: "ssr", on: true }],
  ["sessions|dayExpiry", { type: "session", phase: "closed" }],
  ["sessions|auction", { type: "session", phase: "queuing" }],
  ["sessions", { type: "session", phase: "gth" }],
  ["aon", order({ aon: true })],
  ["minQty", order({ tif: "ioc", minQty: 100 })],
];

const refusal = (text) => expect.objectContaining({ name: "InputError", message: expect.stringContaining(text) });

test.each(RULEBOOKS)(
  "$id refuses exactly what it does not model, and is left unchanged",
  ({ id, family, features }) => {
    const modelled = MODELLED[family] ? `${EVERYWHERE} ${MODELLED[family]}`.split(" ") : features;
    expect(features).toEqual(expect.arrayContaining(EVERYWHERE.split(" ")));
    expect([...features].sort()).toEqual([...modelled].sort());
    for (const [needs, event] of NEEDS) {
      const reference = openReference({ type: "start", rulebook: id, params: {} });
      const apply = () => reference.apply({ ...event, t: 5 });
      const isModelled = needs.split(" ").every((any) => any.split("|").some((feature) => modelled.includes(feature)));
      if (isModelled) apply();
      else expect(apply).toThrow(refusal(id));
      expect(reference.now).toBe(isModelled ? 5 : 0);
      if (isModelled) expect(() => reference.apply({ type: "clock", t: 4 })).toThrow(refusal("backwards"));
    }
    expect(() => openReference({ type: "start", rulebook: id, params: { toString: 1 } })).toThrow(refusal("toString"));
  },
);

test("a bare name is the version after the filing, and any other name is refused", () => {
  for (const rulebook of RULEBOOKS) {
    expect(findRulebook(rulebook.id)).toBe(rulebook);
    if (rulebook.change) expect(findRulebook(rulebook.name)).toBe(rulebook);
  }
  expect(() => findRulebook("lse")).toThrow(refusal('"lse": expected one of price-time, iex@2022-10, '));
});

test("every price survives writing and reading", () => {
  const units = fc.oneof(
    fc.integer({ min: 1, max: MAX_PRICE }),
    fc.integer({ min: 1, max: 999 }).map((cents) => cents * 1e6),
  );
  const property = fc.property(units, (price) => {
    expect(formatPrice(price)).toMatch(/^\d+\.\d\d(\d*[1-9])?$/);
    expect(parsePrice(formatPrice(price))).toBe(price);
    expect(parsePrice(`${price}E-8`)).toBe(price);
  });
  fc.assert(property, { seed: 1, examples: [[MAX_PRICE]] });
});
