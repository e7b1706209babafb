import { expect, test } from "vitest";
import { mix, Random } from "../../properties/arbitraries/random.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { runs } from "./runs.js";

// An order is sized up by a walk of its own, which must agree with the sweep that would follow.

const CENT = 1_000_000;
const [OWN, HIDDEN] = [{ account: "x" }, { displayQty: 0 }];

/** What may rest, besides plain orders, and the conventions under which it does. */
const BOOKS = {
  "price-time": {
    resting: [
      OWN,
      OWN,
      HIDDEN,
      { ...OWN, ...HIDDEN },
      { displayQty: 1 },
      { displayQty: 1 },
      { displayQty: 2 },
      { aon: true },
      { aon: true },
    ],
    params: [{ allocation: "pro-rata" }, { sliceKeepsPriority: true }, { hiddenKeepsPriority: true }],
    modes: ["cancelNewest", "cancelNewest", "cancelOldest"],
  },
  iex: {
    resting: [
      OWN,
      HIDDEN,
      { ...HIDDEN, minQty: 2 },
      { ...HIDDEN, minQty: 3, qty: 3 },
      { peg: "primary" },
      { peg: "discretionary" },
    ],
    modes: ["cancelNewest", "cancelOldest", "cancelSmallest", "decrement"],
  },
  "edgx-equities": { resting: [HIDDEN, { peg: "midpointDiscretionary" }, { peg: "midpointDiscretionary", qdp: true }] },
  "bzx-equities": { resting: [HIDDEN, { discretion: 1 }, { discretion: 3 }, { discretion: 3, price: 1003 * CENT }] },
};

test.each(Object.keys(BOOKS).map(findRulebook))(
  "on $id, a FOK trades as an IOC would if that fills, or else not at all",
  ({ id, name, features }) => {
    const { resting, params = [], modes } = BOOKS[name];
    for (const run of runs(name === "price-time" ? 500 : 150)) {
      const random = new Random(mix(run, 1));
      const start = {
        type: "start",
        rulebook: id,
        params: Object.assign({ roundLot: 2 }, ...params.filter(() => random.chance(0.35))),
      };
      const order = (id, side, qty, cents, terms) => ({
        type: "order",
        t: 0,
        id,
        side,
        qty,
        price: cents * CENT,
        ...terms,
      });
      const away = { type: "away", t: 0, bid: 990 * CENT, ask: random.pick([1002, 1010]) * CENT };
      const isDeep = run % 10 === 0;
      const plain = Array.from({ length: isDeep ? 33 : 0 }, (_, at) =>
        order(`p${at}`, "sell", 1, 1000, features.includes("away") && HIDDEN),
      );
      const others = Array.from({ length: random.between(2, 6) }, (_, at) =>
        order(
          `s${at}`,
          "sell",
          random.between(2, 4),
          random.pick([1000, 1000, 1000, 1001]),
          random.pick([{}, ...resting]),
        ),
      );
      const book = [...(features.includes("away") ? [away] : []), ...plain, ...others];
      const prevention = modes && random.chance(0.7) && { ...OWN, selfTrade: random.pick(modes) };
      const limit = random.between(999, 1002);
      const tradesOf = (qty, tif) => {
        const reference = openReference(start);
        for (const event of book) reference.apply(event);
        const { reports } = reference.apply(order("b", "buy", qty, limit, { tif, ...prevention }));
        return reports.filter(({ type, buy }) => type === "trade" && buy === "b");
      };
      const sum = (trades) => trades.reduce((total, { qty }) => total + qty, 0);
      const most = sum(tradesOf(99, "ioc"));
      for (const qty of new Set([most || 1, most + 1, random.between(1, most + 3), random.between(1, 6)])) {
        const swept = tradesOf(qty, "ioc");
        expect(sum(tradesOf(qty, "fok")), `run ${run}, for ${qty}`).toBe(sum(swept) === qty ? qty : 0);
      }
    }
  },
);
