import { expect, test } from "vitest";
import { parsePrice } from "../../spec/model/price.js";
import { Engine } from "../../src/engine/engine.js";
import { findRulebook } from "../../src/registry.js";

const order = (side, qty, price, more) => ({ type: "order", side, qty, price: price && parsePrice(price), ...more });
const away = (bid, ask) => ({ type: "away", bid: parsePrice(bid), ask: parsePrice(ask) });
const MDO = { peg: "midpointDiscretionary" };
const ioc = (price) => order("sell", 1, price, { tif: "ioc" });

/** How often the engine reads an order's terms while `count` orders rest, and then as many other events come. */
function looksAt(rulebook, resting, later, count) {
  const engine = new Engine(findRulebook(rulebook), {}, { report() {} });
  let looks = 0;
  const counted = (event) =>
    new Proxy(event, {
      get(terms, field) {
        looks++;
        return terms[field];
      },
    });
  engine.apply({ ...away("10.10", "10.20"), t: 0 });
  for (let n = 0; n < count; n++) engine.apply(counted({ ...resting, t: 0, id: `r${n}` }));
  for (let n = 0; n < count; n++) engine.apply({ ...later[n % later.length], t: 0, id: `x${n}` });
  return looks;
}

test.each([
  ["sells beyond the discretion of pegs", "iex", order("buy", 9, undefined, { peg: "primary" }), [ioc("10.11")]],
  ["sells within it", "iex", order("buy", 9, undefined, { peg: "discretionary" }), [ioc("10.12")]],
  [
    "sells that rest beyond their limits",
    "iex",
    order("buy", 9, "10.11", { peg: "discretionary" }),
    [order("sell", 1, "10.12", { displayQty: 0 })],
  ],
  ["sells below a minimum", "iex", order("buy", 9, "10.12", { displayQty: 0, minQty: 5 }), [ioc("10.12")]],
  [
    "an NBB that moves above the pegs' limits",
    "iex",
    order("buy", 9, "10.00", { peg: "midpoint" }),
    [away("10.11", "10.20"), away("10.10", "10.20")],
  ],
  [
    "an NBO that moves beyond Primary Pegs",
    "iex",
    order("buy", 9, undefined, { peg: "primary" }),
    [away("10.10", "10.21"), away("10.10", "10.20")],
  ],
  [
    "sells during a determination",
    "iex",
    order("buy", 9, undefined, { peg: "discretionary" }),
    [{ type: "cqi", side: "bid", price: parsePrice("10.10") }, ioc("10.12")],
  ],
  [
    "trades that start QDP again",
    "edgx-equities",
    order("buy", 9, undefined, { ...MDO, qdp: true }),
    [order("buy", 1, "10.10"), ioc("10.10"), ioc("10.12")],
  ],
  ...[0, -1].map((pegOffset) => [
    "an NBO that moves beyond MDOs",
    "edgx-equities",
    order("buy", 9, undefined, { ...MDO, pegOffset }),
    [away("10.10", "10.21"), away("10.10", "10.20")],
  ]),
  ["trades at a deep best bid", "edgx-equities", order("buy", 900, "10.11"), [ioc("10.11")]],
  [
    "sells behind hidden buys",
    "edgx-equities",
    order("buy", 9, "10.11", { displayQty: 0 }),
    [order("sell", 1, "10.19", MDO)],
  ],
  [
    "sells that rest beyond the midpoint",
    "iex",
    order("buy", 9, undefined, { peg: "discretionary" }),
    [order("sell", 1, "10.19", { displayQty: 0 })],
  ],
  [
    "FOK sells below a minimum",
    "iex",
    order("buy", 9, "10.12", { displayQty: 0, minQty: 5 }),
    [order("sell", 2, "10.12", { tif: "fok" })],
  ],
  ["sells above the away offer", "bzx-equities", order("buy", 9, "10.10", { discretion: 20 }), [ioc("10.21")]],
  ["sells beyond a Discretionary Order", "bzx-equities", order("buy", 9, "10.10", { discretion: 2 }), [ioc("10.13")]],
])("work grows in step with the orders, for %s", (_, rulebook, resting, later) => {
  expect(looksAt(rulebook, resting, later, 300)).toBeLessThan(12 * looksAt(rulebook, resting, later, 30));
});
