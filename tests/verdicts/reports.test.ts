import { describe, expect, test } from "vitest";
import { Comparer } from "../../src/compare/compare.js";
import { openReference } from "../../src/engine/reference.js";
import { $, buy, cancel, clock, replace, row, sell, trade } from "./short.js";

// The last thing that a reply says of an order must be true, in whatever style it is said.

const rests = (id, qty, price, more) => ({ type: "resting", id, qty, price: $(price), ...more });
const cancelled = (id, qty) => ({ type: "cancelled", id, qty });
const rejected = (id) => ({ type: "rejected", id });
const held = (id) => ({ type: "held", id });

/** The engine agrees with the reference up to the last event, to which it gives this reply. */
function judged(events, reply, rulebook = "price-time") {
  const reference = openReference({ type: "start", rulebook, params: {} });
  const comparer = new Comparer();
  const differences = events.map((event, at) => {
    const { reports } = reference.apply(event);
    return comparer.compare(event, reports, at === events.length - 1 ? reply : reports, () => reference.book());
  });
  expect(differences.slice(0, -1).filter(Boolean)).toEqual([]);
  return { difference: differences.at(-1), comparer };
}

const A = buy("a", 10, 10);
const RESERVE = buy("a", 10, 10, { displayQty: 4 });
const STOP = buy("a", 10, 12, { stopPrice: $(11) });
const GTD = buy("a", 10, 10, { tif: "gtd", expireAt: 5 });
const [AB3, AB10] = [trade("a", "b", 3, 10), trade("a", "b", 10, 10)];

/** A name, the events, the replies that are true, and those that are not. */
const CASES = [
  [
    "an order that rests",
    [A],
    [[], [rests("a")], [rests("a", 10, 10, { displayQty: 10, displayPrice: $(10) })], [held("a"), rests("a", 10)]],
    [
      [rests("a", 9)],
      [rests("a", 10, 11)],
      [rests("a", 10, 10, { displayQty: 0 })],
      [rests("a", 10, 10, { displayPrice: null })],
      [held("a")],
      [cancelled("a")],
      [cancelled("a", 0)],
      [rejected("a")],
      [rests("z")],
      [held("z")],
      [rejected("z")],
      [cancelled("z", 1)],
    ],
  ],
  [
    "a resting order that trades",
    [A, sell("b", 3, 10)],
    [
      [AB3, rests("a", 7, 10, { displayQty: 7 })],
      [rests("a", 10, 10), AB3],
      [rests("a", 7), AB3],
      [rests("b", 3), AB3],
      [rests("b"), AB3],
      [held("b"), AB3],
      [AB3, cancelled("b", 0)],
      [AB3, cancelled("b")],
    ],
    [
      [AB3, rests("a", 10)],
      [AB3, rests("a", 7, 10, { displayQty: 0 })],
      [rests("a", 9), AB3],
      [rests("a", 10, 11), AB3],
      [AB3, rests("b")],
      [rests("b", 4), AB3],
      [AB3, held("b")],
      [AB3, cancelled("b", 3)],
      [AB3, rejected("b")],
    ],
  ],
  [
    "a non-displayed order that trades",
    [buy("a", 10, 10, { displayQty: 0 }), sell("b", 3, 10)],
    [[AB3, rests("a", 7, 10, { displayQty: 0 })]],
    [
      [AB3, rests("a", 7, 10, { displayQty: 7 })],
      [AB3, rests("a", 0)],
    ],
  ],
  [
    "a reserve order that arrives",
    [RESERVE],
    [
      [rests("a", 10, 10, { displayQty: 4 })],
      [rests("a", 4, 10)],
      [rests("a", 6, 10, { displayPrice: null, displayQty: 0 })],
      [rests("a", 6, 10, { displayQty: 4 })],
    ],
    [
      [rests("a", 5)],
      [rests("a", 4, 11)],
      [rests("a", 10, 10, { displayQty: 10 })],
      [rests("a", 6, 10, { displayPrice: $(10) })],
      [rests("a", 6, 10, { displayQty: 6 })],
    ],
  ],
  [
    "a reserve order that trades",
    [buy("z", 2, 9), RESERVE, sell("b", 3, 10)],
    [
      [AB3, rests("a", 7, 10, { displayQty: 1 })],
      [AB3, rests("a", 1)],
      [rests("a", 10, 11), AB3],
      [rests("a", 4), AB3],
      [rests("a"), AB3],
    ],
    [
      [AB3, rests("a", 4)],
      [AB3, rests("a", 2)],
      [AB3, rests("a", 7, 10, { displayQty: 3 })],
      [rests("a", 11), AB3],
    ],
  ],
  [
    "a reserve order whose new slice then trades",
    [RESERVE, sell("b", 5, 10)],
    [
      [trade("a", "b", 5, 10), rests("a", 4, 10)],
      [trade("a", "b", 5, 10), rests("a", 3, 10)],
    ],
    [
      [trade("a", "b", 5, 10), rests("a", 4, 11)],
      [trade("a", "b", 5, 10), rests("a", 1, 10)],
    ],
  ],
  ["a stop that is held", [STOP], [[held("a")]], [[rests("a")], [cancelled("a")]]],
  ["a stop that is still held", [STOP, clock(1)], [[held("a")]], [[rests("a", 10)]]],
  [
    "a cancel",
    [A, cancel("a")],
    [[cancelled("a")], [cancelled("a", 10)], [rejected("a")], [cancelled("a", 4), cancelled("a", 6)]],
    [[cancelled("a", 9)], [cancelled("a", 0)], [cancelled("a", 4), cancelled("a", 4)], [rests("a")], [held("a")]],
  ],
  [
    "a cancel of no order",
    [cancel("a")],
    [[rejected("a")], [cancelled("a", 0)], [cancelled("a")]],
    [[cancelled("a", 1)], [rests("a")]],
  ],
  [
    "a refused order",
    [buy("a", 10, "10.001")],
    [[rejected("a")], [cancelled("a", 10)], [cancelled("a", 0)]],
    [[cancelled("a", 9)], [rests("a", 10)]],
  ],
  [
    "a refused id",
    [A, buy("a", 2, 9)],
    [[rejected("a")], [cancelled("a", 2)], [cancelled("a", 10)], [rests("a", 10, 10)]],
    [[rests("a", 2, 9)], [cancelled("a", 3)]],
  ],
  [
    "a reduction",
    [A, replace("a", { qty: 6 })],
    [[rests("a", 6)], [cancelled("a", 4)]],
    [[rests("a", 10)], [cancelled("a", 10)], [cancelled("a", 6)], [cancelled("a")], [rejected("a")]],
  ],
  [
    "a new price",
    [A, replace("a", { price: $(9) })],
    [[cancelled("a", 10), rests("a", 10, 9)]],
    [[rests("a", 10, 10)], [cancelled("a", 0)]],
  ],
  [
    "a replace that trades in part",
    [sell("b", 3, 10), buy("a", 8, 9), replace("a", { qty: 10, price: $(11) })],
    [
      [cancelled("a", 8), AB3],
      [cancelled("a", 0), AB3],
      [rests("a", 10, 11), AB3],
    ],
    [
      [cancelled("a", 7), AB3],
      [rests("a", 10, 9), AB3],
      [AB3, cancelled("a", 8)],
      [rejected("a"), AB3],
    ],
  ],
  [
    "a replace that fills",
    [sell("b", 10, 10), buy("a", 8, 9), replace("a", { qty: 10, price: $(10) })],
    [
      [AB10, cancelled("a", 8)],
      [AB10, cancelled("a", 0)],
    ],
    [
      [AB10, cancelled("a", 10)],
      [AB10, rests("a")],
    ],
  ],
  ["an order that has expired", [GTD, clock(5), clock(6)], [[cancelled("a", 0)]], [[rests("a")]]],
  [
    "an id that is free once its order expires",
    [GTD, { ...buy("a", 2, 9), t: 6 }, clock(7)],
    [[rests("a", 2, 9)]],
    [[rests("a", 10)], [cancelled("a", 0)]],
  ],
  [
    "an id that is free once its order fills",
    [A, sell("b", 10, 10), buy("a", 2, 9), clock(1)],
    [[rests("a", 2, 9)]],
    [[rests("b")]],
  ],
];

describe.each(CASES)("of %s", (_, events, truths, untruths) => {
  test("these replies are true", () => {
    for (const reply of truths) expect(judged(events, reply).difference, JSON.stringify(reply)).toBeUndefined();
  });

  test("these are not", () => {
    for (const reply of untruths)
      expect(judged(events, reply).difference?.symptom, JSON.stringify(reply)).toBe("false report");
  });
});

test.each([
  [
    [A],
    [rests("z"), rejected("a")],
    { ids: ["z"], expected: "z has nothing open", index: 0, saysEnded: false, saysRefused: false },
  ],
  [
    [A],
    [rests("a"), rejected("a")],
    {
      expected: expect.stringMatching(/^a rests 10/),
      index: 1,
      rule: "common.rest",
      saysEnded: true,
      saysRefused: true,
    },
  ],
  [
    [A, cancel("a")],
    [cancelled("a", 1)],
    { expected: expect.stringContaining("cancelled"), rule: "common.cancel", saysEnded: true },
  ],
  [[A, buy("a", 1, 9)], [rests("a", 1)], { expected: expect.stringContaining("rejected") }],
  [[A, replace("a", { qty: 1 })], [rejected("a")], { saysRefused: false }],
  [[STOP], [rests("a")], { expected: expect.stringContaining("held") }],
  [[A, sell("b", 3, 10)], [AB3, held("a")], { expected: expect.stringMatching(/^a 7 .* is on the book$/) }],
  [[A], [{ ...rests("a"), flaw: "a price of NaN" }], { symptom: "impossible number" }],
  [[A, sell("b", 3, 10)], [rejected("b")], { symptom: "missing trade", saysRefused: true, got: "b is rejected" }],
  [[A, sell("b", 3, 10)], [rejected("a")], { symptom: "missing trade", got: "no trade" }],
  [
    [A, sell("b", 3, 10)],
    [trade("a", "b", 2, 10), rejected("b")],
    { symptom: "trade size", index: 0, got: expect.stringContaining("2") },
  ],
  [[A], [rests("a"), { type: "book", bids: [], asks: [] }], { symptom: "missing order", index: 1 }],
  [[A], [{ type: "depth", bids: [], asks: [] }, rests("a")], { symptom: "level size" }],
])("a difference says what was due, and where the reply went wrong", (events, reply, details) => {
  expect(judged(events, reply).difference).toMatchObject(details);
});

test("an engine that leaves one order unstated is known to", () => {
  expect(judged([A, buy("b", 1, 9)], [rests("b")]).comparer.statesComplete).toBe(true);
  expect(judged([A, buy("b", 1, 9)], []).comparer.statesComplete).toBe(false);
});

test("a snapshot's rows are open orders, and those of one id a reserve order", () => {
  const book = { bids: [row("a", 4, 10), row("a", 6, 10, null)], asks: [row("s", 2, 11, null)] };
  const symptomOf = (report) => {
    const comparer = new Comparer();
    comparer.compare(buy("old", 1, 9), [], [], () => book);
    comparer.restore(book);
    return comparer.compare(clock(1), [], [report], () => book)?.symptom;
  };
  for (const report of [rests("a", 10, 10), rests("a", 6), rests("s", 2, 11, { displayQty: 0 })])
    expect(symptomOf(report)).toBeUndefined();
  for (const report of [rests("a", 5), rests("s", 2, 11, { displayQty: 2 }), held("old")])
    expect(symptomOf(report)).toBe("false report");
});
