import { expect, test } from "vitest";
import { audit, book, buy, row, sell, start, trade } from "../audit/logs.js";

// After a departure the audit takes the log's word, so one fault is one finding, and the next is still found.

const P = "10.00";
const [A, B, C] = ["a", "b", "c"].map((id) => sell(id, 10, P));
const take = (id, qty, ...fills) => [
  buy(id, qty, P, { tif: "ioc" }),
  ...fills.map(([seller, size, price = P]) => trade(id, seller, size, price)),
];
const cancel = (id) => ({ type: "cancel", id });
const replace = (id, change) => ({ type: "replace", id, ...change });
const said = (type, id, qty) => ({ type, id, qty });

async function departures(lines, params) {
  const { findings } = await audit([start("price-time", params), ...lines.flat()], { experiments: 0 });
  return findings
    .filter(({ kind }) => kind === "departure")
    .map(({ line, symptom, doubt }) => `${line - 1} ${symptom}${doubt ? "?" : ""}`);
}

test.each([
  [
    "an order that jumps the queue has less left",
    [A, B, take("x", 4, ["b", 4]), take("y", 16, ["a", 10], ["b", 6])],
    ["4 trade parties"],
  ],
  [
    "and may not trade more",
    [A, B, take("x", 4, ["b", 4]), cancel("a"), take("y", 9, ["b", 9])],
    ["4 trade parties", "7 trade size"],
  ],
  [
    "and keeps its place",
    [A, B, C, take("x", 4, ["b", 4]), cancel("a"), take("y", 1, ["c", 1])],
    ["5 trade parties", "8 trade parties"],
  ],
  [
    "unless a reduction would not",
    [A, B, C, take("x", 4, ["b", 4]), cancel("a"), take("y", 1, ["b", 1])],
    ["5 trade parties"],
    { reduceKeepsPriority: false },
  ],
  [
    "an order that was passed over may trade or not",
    [A, B, take("x", 4, ["b", 4]), take("y", 1, ["b", 1]), take("z", 1, ["a", 1])],
    ["4 trade parties"],
  ],
  [
    "at its own price only",
    [A, B, take("x", 4, ["b", 4]), take("y", 1, ["a", 1, "9.99"])],
    ["4 trade parties", "6 trade price"],
  ],
  [
    "which a replace changes",
    [A, B, take("x", 4, ["b", 4]), replace("a", { price: "9.99" }), take("y", 1, ["a", 1, "9.99"])],
    ["4 trade parties"],
  ],
  [
    "and not ahead of a better price",
    [A, B, take("x", 4, ["b", 4]), sell("d", 1, "9.99"), take("y", 1, ["a", 1])],
    ["4 trade parties", "7 trade level"],
  ],
  [
    "what an aggressor has left after it is still judged",
    [A, B, take("x", 4, ["b", 4]), take("y", 12, ["a", 10])],
    ["4 trade parties", "5 missing trade"],
  ],
  [
    "its id is free once it has filled",
    [A, B, take("x", 4, ["b", 4]), take("y", 10, ["a", 10]), A, take("z", 1, ["a", 1])],
    ["4 trade parties", "9 trade parties"],
  ],
  [
    "or is cancelled",
    [A, B, take("x", 4, ["b", 4]), cancel("a"), A, take("z", 1, ["a", 1])],
    ["4 trade parties", "8 trade parties"],
  ],
  [
    "or is said to be",
    [A, B, take("x", 4, ["b", 4]), said("cancelled", "a", 10), A, take("z", 1, ["a", 1])],
    ["4 trade parties", "8 trade parties"],
  ],
  [
    "a missed trade leaves both orders out",
    [A, buy("x", 4, P), B, take("y", 1, ["a", 1]), take("z", 1, ["b", 1])],
    ["2 missing trade"],
  ],
  [
    "an order that is falsely cancelled is gone",
    [A, B, said("cancelled", "a", 10), take("x", 1, ["b", 1])],
    ["3 false report"],
  ],
  [
    "and its id is free",
    [A, B, said("cancelled", "a", 10), A, take("x", 1, ["a", 1])],
    ["3 false report", "6 trade parties"],
  ],
  [
    "an order that is falsely rejected is gone",
    [A, said("rejected", "a"), B, take("x", 1, ["b", 1])],
    ["2 false report"],
  ],
  [
    "a second false ending in one reply is followed too",
    [A, B, C, said("cancelled", "a", 10), said("cancelled", "b", 10), take("x", 1, ["c", 1])],
    ["4 false report"],
  ],
  [
    "an IOC that is said to rest may trade later",
    [take("x", 4), said("resting", "x", 4), sell("a", 4, P), trade("x", "a", 4, P)],
    ["2 false report"],
  ],
  [
    "an order that a book lacks is gone",
    [A, B, book([], [row("b", 10, P)]), take("x", 1, ["b", 1]), book([], [row("b", 9, P)])],
    ["3 missing order"],
  ],
  [
    "one that it adds is let be",
    [A, book([], [row("a", 10, P), row("q", 1, P)]), cancel("z"), book([], [row("a", 10, P), row("q", 1, P)])],
    ["2 extra order"],
  ],
  [
    "other trades may have elected other stops",
    [A, B, buy("s", 1, P, { stopPrice: P }), take("x", 4, ["b", 4]), take("y", 1, ["b", 1])],
    ["5 trade parties"],
  ],
  [
    "a later departure of a special order is in doubt",
    [A, B, take("x", 4, ["b", 4]), sell("r", 9, "9.99", { displayQty: 1 }), take("y", 1)],
    ["4 trade parties", "6 missing trade?"],
  ],
  [
    "but not once its id is a plain order's",
    [
      sell("r", 9, "11.00", { displayQty: 1 }),
      cancel("r"),
      A,
      B,
      take("x", 4, ["b", 4]),
      sell("r", 9, "9.99"),
      take("y", 1),
    ],
    ["6 trade parties", "8 missing trade"],
  ],
  [
    "a special order alone is no cause for doubt",
    [sell("r", 9, P, { displayQty: 1 }), take("y", 1)],
    ["2 missing trade"],
  ],
  [
    "a replace that changes nothing leaves its queue in doubt",
    [A, B, replace("a", { qty: 10 }), take("x", 1, ["a", 1])],
    ["5 trade parties?"],
  ],
  [
    "until that order has filled",
    [A, replace("a", { qty: 10 }), B, C, take("x", 10, ["a", 10]), take("y", 1, ["c", 1])],
    ["8 trade parties"],
  ],
  [
    "and not only in part",
    [A, replace("a", { qty: 10 }), B, take("x", 9, ["a", 9]), take("y", 1, ["b", 1])],
    ["7 trade parties?"],
  ],
  [
    "a number that cannot be is never in doubt",
    [A, B, replace("a", { qty: 10 }), take("x", 1, ["b", 0])],
    ["5 impossible number"],
  ],
])("%s", async (_, lines, found, params) => {
  expect(await departures(lines, params)).toEqual(found);
});

test("blame finds a convention from the few steps that matter in a long log", async () => {
  const others = Array.from({ length: 210 }, (_, n) => buy(`o${n}`, 1, "1.00"));
  const lines = [start(), A, B, ...others, replace("a", { qty: 5 }), ...take("x", 3, ["b", 3])];
  expect((await audit(lines)).findings[0]).toMatchObject({
    clause: { id: "common.reduce" },
    notes: [expect.stringContaining("reduceKeepsPriority=false")],
  });
});

test.each([
  ["full", [], "has no events"],
  ["full", [A], "has no reports"],
  ["member", [A], "no trade that this view can judge"],
])("in the %s view, a log that shows nothing says why", async (view, lines, reason) => {
  expect(await audit([start(), ...lines], { view })).toMatchObject({
    version: 1,
    command: "audit",
    view,
    reason: expect.stringContaining(reason),
  });
});
