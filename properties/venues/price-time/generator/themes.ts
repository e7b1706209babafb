import { SECOND } from "../../../arbitraries/units.js";
import type { Theme } from "../../../enumeration/theme.js";

const queue: Theme["letters"] = (make) => [
  make.buy(2, 0),
  make.buy(2, 0, { displayQty: 0 }),
  make.buy(5, 0, { displayQty: make.size(2) }),
  make.buy(1, 0, { tif: "gtd" }, SECOND),
  make.buy(1, 0, { tif: "gtd" }, 0),
  make.buy(3, 1, { displayQty: make.size(1) }),
  make.sell(1, 0),
  make.sell(4, null),
  make.sell(3, 0, { displayQty: make.size(1) }),
  make.sell(5, 0, { tif: "fok" }),
  make.sell(1, 0, { postOnly: true }),
  make.untilTimer(1),
  make.untilTimer(),
];

const auction: Theme["letters"] = (make) => [
  make.buy(2, 1),
  make.buy(1, 0, { tif: "gtc" }),
  make.buy(3, null),
  make.sell(1, -1),
  make.sell(2, 0, { tif: "gtc" }),
  make.sell(3, 0, { displayQty: make.size(1) }),
  make.sell(1, 0, { tif: "ioc" }),
  ...(["queuing", "rth", "closed"] as const).map((phase) => make.update({ type: "session", phase })),
];

const wholeSizes: Theme["letters"] = (make) => [
  make.buy(3, 1, { aon: true }),
  make.buy(2, 0, { aon: true }),
  make.buy(1, 0),
  make.buy(3, 1, { tif: "ioc", minQty: make.size(2) }),
  make.buy(1, 1, { minQty: make.size(1) }),
  make.buy(1, null, { aon: true }),
  make.sell(1, 0),
  make.sell(2, 0, { displayQty: make.size(1) }),
  make.sell(2, 1, { aon: true }),
  make.sell(1, 0, { postOnly: true }),
  make.sell(4, 0, { tif: "fok" }),
];

const marketAndStops: Theme["letters"] = (make) => [
  make.buy(2, null),
  make.buy(2, 1),
  make.buy(1, 1, { stopPrice: make.price(1) }),
  make.buy(1, null, { stopPrice: make.price(0) }),
  make.sell(1, 0, { stopPrice: make.price(1) }),
  make.sell(1, null),
  make.sell(1, 0, { displayQty: 0 }),
  make.sell(1, 1),
];

export const PRICE_TIME_THEMES: readonly Theme[] = [
  { name: "reserves and expiry", letters: queue },
  { name: "pro-rata", params: { allocation: "pro-rata" }, letters: queue },
  {
    name: "stops",
    requests: 4,
    opening: (make) => [make.sell(1, 0), make.sell(1, 1)],
    letters: (make) => [
      make.buy(1, null, { stopPrice: make.price(0) }),
      make.buy(2, 1, { stopPrice: make.price(0) }),
      make.buy(1, 2, { stopPrice: make.price(1), tif: "gtc" }),
      make.sell(1, null, { stopPrice: make.price(0) }),
      make.buy(1, 0),
      make.buy(3, 1, { tif: "ioc" }),
      make.sell(1, 0),
      make.sell(2, 2),
      make.sell(1, -1, { stopPrice: make.price(1) }),
      make.buy(2, -1),
      make.replace("newest", { qty: make.size(3) }),
    ],
  },
  {
    name: "self-trade prevention",
    letters: (make) => [
      make.sell(1, 0),
      make.sell(1, 0, { account: "x" }),
      make.sell(2, 1, { account: "y" }),
      make.sell(3, 0, { account: "x", displayQty: make.size(1) }),
      make.buy(2, 1, { account: "y", selfTrade: "cancelBoth", tif: "ioc" }),
      make.buy(2, 1, { account: "x" }),
      make.buy(2, 1, { account: "x", selfTrade: "cancelNewest" }),
      make.buy(2, 1, { account: "x", selfTrade: "cancelOldest" }),
      make.buy(2, 1, { account: "x", selfTrade: "cancelBoth" }),
      make.buy(2, 1, { account: "x", selfTrade: "cancelOldest", tif: "fok" }),
      make.replace("oldest", { price: make.price(1) }),
    ],
  },
  { name: "minimum and whole sizes", requests: 2, letters: wholeSizes },
  {
    name: "all-or-none retries",
    requests: 2,
    params: { aonRetries: true, allocation: "pro-rata" },
    letters: wholeSizes,
  },
  {
    name: "auction and close",
    requests: 2,
    opening: (make) => [make.update({ type: "session", phase: "queuing" })],
    letters: auction,
  },
  {
    name: "resting market orders, and stops that go first",
    requests: 2,
    params: { marketRemainder: "rest", stopsEnterFirst: true, stopOrder: "stop-price" },
    letters: marketAndStops,
  },
  {
    name: "market to limit, and stops by quote",
    requests: 2,
    params: { marketRemainder: "limit", stopTrigger: "quote", hiddenKeepsPriority: true },
    letters: marketAndStops,
  },
];
