import { expect, test } from "vitest";
import * as fewer from "../../properties/arbitraries/shrink/fewer-events.js";
import * as plainer from "../../properties/arbitraries/shrink/plainer-events.js";
import { ShrinkSearch } from "../../properties/arbitraries/shrink/search.js";
import * as smaller from "../../properties/arbitraries/shrink/smaller-numbers.js";
import { $, buy, cancel, clock, replace, sell } from "./short.js";

const START = { type: "start", rulebook: "price-time", params: {} };
const offers = (pass, events) => Array.from(pass({ start: START, events }), (sequence) => sequence.events);
const cancels = (ids) => [...ids].map((id) => cancel(id));
const many = (length, make = (n) => buy(`o${n}`, 1, 10)) => Array.from({ length }, (_, n) => make(n));
const idsOf = (events) => events.map(({ id }) => id).join("");
const at = (t, event) => ({ ...event, t });
const away = (bid, ask, t = 0) => ({ type: "away", t, bid: $(bid), ask: $(ask) });
const session = (t, phase, more) => ({ type: "session", t, phase, ...more });
const on = (symbol, event) => ({ ...event, symbol });
const [A, B, S] = [buy("a", 5, 10), buy("b", 2, 9), sell("s", 3, 11)];
const [MS, SECOND] = [1e6, 1e9];

test.each([
  ["chunks, from the end", fewer.dropChunksOf(2), cancels("abcde"), ["abc", "ade", "bcde"]],
  ["a chunk at three places", fewer.dropSomeChunksOf(2), cancels("abcdefg"), ["abefg", "adefg", "abcdg"]],
  ["no chunk that leaves only the last", fewer.dropSomeChunksOf(2), cancels("abc"), []],
  [
    "requests, by quarter",
    fewer.dropRequestsByQuarter,
    [cancel("x"), A, ...cancels("yzw")],
    ["ayzw", "xayzw", "xazw", "xayw"],
  ],
  ["each type", fewer.dropEachType, [A, cancel("x"), B], ["x", "ab"]],
  ["each id", fewer.dropEachId, [A, B, clock(0), cancel("a")], ["b", "aa"]],
  ["pairs, the nearest first", fewer.dropPairs, cancels("abc"), ["c", "a", "b"]],
  ["the middle", fewer.keepEnds, cancels("abcdefghijklmnopqrstuvwxyz0123456"), ["z0123456", "abcdefghz0123456"]],
  ["no middle of a short run", fewer.keepEnds, many(32), []],
  [
    "one of four, with another moved up",
    fewer.reorderAndDrop,
    [...cancels("xyz"), A],
    ["yaz", "xaz", "xya", "ayz", "xaz", "xay", "ayz", "axz", "axy"],
  ],
  ["none of three by reordering", fewer.reorderAndDrop, [A, B, S], []],
  ["none by moving a request or a wait", fewer.reorderAndDrop, [A, clock(0), replace("a"), cancel("a")], []],
])("it drops %s", (_, pass, events, left) => {
  expect(offers(pass, events).map(idsOf)).toEqual(left);
});

test.each([
  [
    "each book alone, the last first, and then none of each",
    fewer.dropSymbols,
    [on("X", A), on("Y", B)],
    [[B], [A], [on("Y", B)], [on("X", A)]],
  ],
  ["nothing for one book", fewer.dropSymbols, [A], []],
  [
    "a replace folded into its order",
    fewer.foldReplaces,
    [at(1, A), B, cancel("a"), at(2, replace("a", { qty: 1 })), A],
    [
      [at(1, { ...A, qty: 1 }), B, cancel("a"), A],
      [B, cancel("a"), at(2, { ...A, qty: 1 }), A],
    ],
  ],
  ["no fold without an order", fewer.foldReplaces, [replace("a", { qty: 1 }), A], []],
  [
    "two buys as one",
    fewer.mergeOrders,
    [A, B],
    [[{ ...A, qty: 7 }], [{ ...A, price: B.price }], [{ ...B, qty: 7 }], [{ ...B, price: A.price }]],
  ],
  ["a buy less a sell", fewer.mergeOrders, [A, S, clock(0)], [[{ ...A, qty: 2 }, clock(0)]]],
  ["no order of nothing", fewer.mergeOrders, [A, sell("s", 5, 10)], []],
  ["no price from a market order", fewer.mergeOrders, [buy("a", 1), buy("b", 1)], [[buy("a", 2)], [buy("b", 2)]]],
  ["a later quote in place of an earlier", fewer.hoistUpdates, [away(1, 2), A, B, away(3, 4, 5)], [[away(3, 4), A, B]]],
  [
    "three like orders as one",
    fewer.mergeRepeats,
    [clock(0), A, buy("b", 1, 10), buy("c", 1, 10), S, S],
    [[clock(0), { ...A, qty: 7 }, S, S]],
  ],
  [
    "each instruction gone from every order",
    plainer.dropInstructionsEverywhere,
    [{ ...A, tif: "gtd", expireAt: 5, symbol: "X" }, { ...B, aon: true }, away(1, 2)],
    [
      [on("X", A), { ...B, aon: true }, away(1, 2)],
      [{ ...A, tif: "gtd", expireAt: 5, symbol: "X" }, B, away(1, 2)],
    ],
  ],
  [
    "all instructions gone, and then each",
    plainer.dropDetails,
    [{ ...A, stopPrice: 9, displayQty: 4 }],
    [[A], [{ ...A, displayQty: 4 }], [{ ...A, stopPrice: 9 }]],
  ],
  ["a plain D-Limit order", plainer.dropDetails, [{ ...A, dLimit: "cancel" }], [[A], [{ ...A, dLimit: "stay" }]]],
  [
    "a count nearer zero",
    plainer.dropDetails,
    [{ ...A, pegOffset: -9 }],
    [[A], ...[-1, -4, -8].map((pegOffset) => [{ ...A, pegOffset }])],
  ],
  ["no count of zero", plainer.dropDetails, [{ ...A, discretion: 1 }], [[A]]],
  [
    "half of a replace",
    plainer.dropDetails,
    [replace("a", { qty: 1, price: 2 })],
    [[replace("a", { price: 2 })], [replace("a", { qty: 1 })]],
  ],
  ["no replace of nothing", plainer.dropDetails, [replace("a", { qty: 1 }), replace("a", { price: 1 })], []],
  ["half of a quote", plainer.dropDetails, [away(1, 2)], [[away(null, 2)], [away(1, null)]]],
  ["a session with no close", plainer.dropDetails, [session(0, "rth", { closeAt: 9 })], [[session(0, "rth")]]],
  [
    "a wait in place of an event",
    plainer.dropDetails,
    [at(1, A), on("X", at(2, B)), clock(3)],
    [[at(1, A), on("X", clock(2)), clock(3)]],
  ],
  [
    "a second order under its own id",
    plainer.separateIds,
    [A, cancel("a"), B, A, cancel("a"), cancel("b")],
    [[A, cancel("a"), B, { ...A, id: "c" }, cancel("c"), cancel("b")]],
  ],
  [
    "one odd id made plain",
    plainer.renameEachId,
    cancels(["a", "z9", "xa", "b77", "xa"]),
    [cancels(["a", "z9", "b", "b77", "b"]), cancels(["a", "z9", "xa", "b", "xa"])],
  ],
  [
    "accounts by letter",
    plainer.renameAccounts,
    [cancel("a"), A, { ...B, account: "q" }, { ...S, account: "p" }],
    [[cancel("a"), A, { ...B, account: "A" }, { ...S, account: "B" }]],
  ],
  [
    "each price joined with the next",
    smaller.joinPrices,
    [A, S, B],
    [
      [{ ...A, price: $(9) }, S, B],
      [A, S, { ...B, price: $(10) }],
      [A, { ...S, price: $(10) }, B],
      [{ ...A, price: $(11) }, S, B],
    ],
  ],
  [
    "prices from 10.00",
    smaller.centrePrices,
    [S, B],
    [
      [sell("s", 3, "10.01"), buy("b", 2, 10)],
      [sell("s", 3, 12), buy("b", 2, 10)],
    ],
  ],
  ["no first day without an opening", smaller.dropEarlierSessions, [A, session(5, "closed")], []],
])("it offers %s", (_, pass, events, offered) => {
  expect(offers(pass, events)).toEqual(offered);
});

test("ids go from a to z, and then on with a number", () => {
  const [renamed] = offers(plainer.renameIds, many(28));
  expect([0, 25, 26, 27].map((n) => renamed[n].id)).toEqual(["a", "z", "a1", "b1"]);
});

test("each parameter is dropped in turn", () => {
  const start = { ...START, params: { tick: 1, roundLot: 2 } };
  expect(Array.from(plainer.dropParams({ start, events: [A] }), (each) => each.start.params)).toEqual([
    { roundLot: 2 },
    { tick: 1 },
  ]);
});

test("all sizes shrink together, display sizes and minimums too, and none grows", () => {
  const events = [
    buy("a", 5000, 10, { displayQty: 50, minQty: 300 }),
    replace("a", { qty: 300 }),
    replace("a", { price: 1 }),
    clock(0),
  ];
  const offered = offers(smaller.shrinkAllSizes, events);
  expect(offered.map(([order, request]) => `${order.qty} ${order.displayQty} ${order.minQty} ${request.qty}`)).toEqual([
    "1 1 1 1",
    "2 1 1 1",
    "100 50 100 100",
    "200 50 100 100",
    "5 1 1 1",
    "50 1 3 3",
    "500 5 30 30",
    "2500 25 150 150",
  ]);
  expect(offered[0].slice(2)).toStrictEqual(events.slice(2));
});

test("one size tries round numbers and powers of two", () => {
  const sizes = (event, field) => offers(smaller.shrinkEachSize, [cancel("a"), event]).map(([, each]) => each[field]);
  expect(sizes(buy("a", 53_000, 10), "qty")).toEqual([
    1, 2, 3, 5, 10, 50, 100, 200, 100, 10_000, 16_384, 32_768, 32_769, 50_000,
  ]);
  expect(sizes(replace("a", { qty: 1000 }), "qty")).toEqual([1, 2, 3, 5, 10, 50, 100, 200]);
  expect(sizes(buy("a", 1, 10, { displayQty: 3 }), "displayQty")).toEqual([1, 2]);
});

test("a wait is shortened, with what follows it and without", () => {
  const wait = 2 * SECOND + 3 * MS + 1;
  const events = [clock(0), at(wait, { ...A, expireAt: wait + 7 }), session(wait, "rth", { closeAt: wait + 9 })];
  const [atZero, ...shorter] = offers(smaller.shortenWaits, events);
  expect(atZero).toEqual(events.map((event) => at(0, event)));
  expect(shorter).toEqual(
    [0, MS, 10 * MS, SECOND, 2 * SECOND, wait - 1].flatMap((t) => [
      [clock(0), at(t, { ...A, expireAt: t + 7 }), session(t, "rth", { closeAt: t + 9 })],
      [clock(0), at(t, events[1]), at(t, events[2])],
    ]),
  );
  const times = offers(smaller.shortenWaits, [clock(MS), clock(2 * MS)]).map((each) =>
    each.map(({ t }) => t / MS).join(),
  );
  expect(new Set(times)).toEqual(new Set(["0,0", "0,1", "0,2", "1,1"]));
});

test("what follows the last opening moves to the first day", () => {
  const events = [A, session(10, "closed"), session(20, "rth", { closeAt: 50 }), at(30, B), session(50, "closed")];
  const [first, second] = offers(smaller.dropEarlierSessions, events);
  expect(first).toEqual([A, at(10, B), session(30, "closed")]);
  expect(second.slice(0, 2)).toEqual([A, at(10, B)]);
  expect(second[2].t).toBeGreaterThan(3600 * SECOND);
});

test.each([
  [fewer.dropPairs, 24],
  [fewer.dropEachId, 24],
  [fewer.reorderAndDrop, 8],
  [plainer.renameEachId, 24],
  [smaller.shrinkEachSize, 24],
  [smaller.joinPrices, 24],
])("a costly pass is kept for short sequences", (pass, most) => {
  const isTried = (length) =>
    offers(
      pass,
      many(length, (n) => buy(`id${n}`, 2, n + 1)),
    ).length > 0;
  expect([isTried(most), isTried(most + 1)]).toEqual([true, false]);
});

test("the search offers nothing twice, nor anything empty or ill-formed", () => {
  const events = [A, B, at(5, S), session(5, "rth", { closeAt: 6 }), buy("big", 2 ** 53 - 1, 9)];
  const search = new ShrinkSearch();
  const offered = Array.from(search.offers({ start: START, events }), ({ sequence }) => sequence.events);
  expect(new Set([events, ...offered].map((each) => JSON.stringify(each))).size).toBe(offered.length + 1);
  expect(
    offered.filter((each) => each.length === 0 || each.some(({ t, closeAt, qty }) => closeAt <= t || qty >= 2 ** 53)),
  ).toEqual([]);
  expect(search.stoppedEarly).toBeUndefined();
});

test("the search says when it has run out of tries, and still tidies", () => {
  const search = new ShrinkSearch(3);
  const offered = Array.from(search.offers({ start: START, events: many(6) }), ({ sequence }) =>
    idsOf(sequence.events),
  );
  expect(offered).toHaveLength(4);
  expect(offered.at(-1)).toBe("abcdef");
  expect(search.stoppedEarly).toBe("it reached its limit of 3 tries");
});

test("a very long sequence gets few tries, and the search says so", () => {
  const search = new ShrinkSearch();
  const lengths = Array.from(
    search.offers({ start: START, events: many(401) }),
    ({ sequence }) => sequence.events.length,
  );
  expect(lengths.length).toBeLessThan(50);
  expect(lengths).toEqual(expect.arrayContaining([8, 16, 201, 301, 351, 400]));
  expect(search.stoppedEarly).toMatch(/too long/);
});
