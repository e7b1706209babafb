import fc from "fast-check";
import { MAX_PRICE } from "../../spec/model/price.js";
import { LIMITS } from "../../src/text/limits.js";

export const SEEDED = { seed: 8, numRuns: 150 };

const AWKWARD = [
  "__proto__",
  "constructor",
  "null",
  "007",
  "1e3",
  " a ",
  "#1",
  'a"b',
  "a,b",
  "a\r\nb",
  "<b>&",
  "\u001b[2J",
  "\\",
];
export const id = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1, maxLength: 20 }),
  fc.string({ unit: "binary", minLength: 1, maxLength: 6 }),
);
export const price = fc.oneof(
  fc.integer({ min: 1, max: 200_000 }).map((mills) => mills * 100_000),
  fc.integer({ min: 1, max: MAX_PRICE }),
);
const qty = fc.oneof(fc.integer({ min: 1, max: 2000 }), fc.integer({ min: 1, max: LIMITS.qty }));
const orNull = fc.option(price);
const among = fc.constantFrom;
const shape = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const typed = (type, required = {}, optional = {}) => shape({ type: among(type), ...required }, optional);
const ordered = fc.tuple(price, price).map((pair) => pair.sort((a, b) => a - b));
const flags = ["alo", "postOnly", "iso", "short", "bulk", "cancelIfRepriced"];
const terms = { id, side: among("buy", "sell"), qty };

const event = fc.oneof(
  typed("order", { ...terms, price }),
  typed("order", { ...terms, tif: among("gtd"), expireAt: fc.maxSafeNat() }),
  typed("order", terms, {
    price,
    tif: among("day", "ioc", "fok", "gtc", "close"),
    displayQty: fc.nat(500),
    stopPrice: price,
    dLimit: among("stay", "reprice", "cancel"),
    account: id,
    selfTrade: among("cancelNewest", "cancelOldest", "cancelBoth"),
    ...Object.fromEntries(flags.map((flag) => [flag, fc.boolean()])),
  }),
  typed("cancel", { id }),
  typed("replace", { id, qty }, { price }),
  typed("away", { bid: orNull, ask: orNull }),
  typed("sale", { price }),
  typed("cqi", { side: among("bid", "ask"), price: orNull }),
  ordered.map(([lower, upper]) => ({ type: "bands", lower, upper })),
  typed("ssr", { on: fc.boolean() }),
  typed(
    "session",
    { phase: among("queuing", "gth", "rth", "closed") },
    { collar: ordered.map(([bid, ask]) => ({ bid, ask })), closeAt: among(Number.MAX_SAFE_INTEGER) },
  ),
  typed("clock"),
  typed("book"),
);

const start = among(
  { type: "start", rulebook: "price-time", params: {} },
  { type: "start", rulebook: "price-time", params: { tick: 100_000, reduceKeepsPriority: false } },
  {
    type: "start",
    rulebook: "edgx-options@2023-07",
    params: { drillPeriodMs: 500, drillBuffer: [{ upTo: 500_000_000, amount: 10_000_000 }, { percent: "4.5" }] },
  },
);

export const sequence = fc
  .tuple(
    start,
    fc.array(fc.tuple(event, fc.oneof(among(0), fc.nat(), fc.integer({ min: 0, max: 2 ** 49 }))), {
      minLength: 1,
      maxLength: 10,
    }),
  )
  .map(([start, steps]) => {
    let t = 0;
    return {
      start,
      events: steps.map(([event, wait]) => {
        t += wait;
        return { ...event, t };
      }),
    };
  });

const stamp = { t: fc.maxSafeNat(), rule: id };
const rows = fc.array(shape({ id, qty, price, displayPrice: orNull }), { maxLength: 3 });
export const report = fc.oneof(
  typed("trade", { buy: id, sell: id, qty, price }, stamp),
  typed("resting", { id, qty, price, displayQty: fc.nat(), displayPrice: orNull }, stamp),
  typed("held", { id }, stamp),
  typed("cancelled", { id, qty, reason: id }, stamp),
  typed("rejected", { id, reason: id }, stamp),
  typed("book", { bids: rows, asks: rows }, { t: stamp.t }),
);
