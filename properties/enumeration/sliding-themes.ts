import type { Params } from "../../spec/model/settings.js";
import type { Theme } from "./theme.js";

const sliding = (name: string, params: Params): Theme => ({
  name,
  params,
  centre: 100,
  requests: 3,
  opening: (make) => [make.away(-3, 0)],
  letters: (make) => [
    make.buy(1, 2),
    make.buy(0.6, 0),
    make.buy(0.4, -1),
    make.buy(1, -1, { cancelIfRepriced: true }),
    make.sell(0.5, -1),
    make.sell(1, 1),
    make.sell(1, -2, { tif: "ioc", iso: true }),
    make.away(-3, -1),
    make.away(-3, 0),
    make.away(-3, 1),
    make.away(0, -2),
    make.away(null, null),
  ],
});

const oddLots = (name: string, params: Params): Theme => ({
  name,
  params,
  requests: 4,
  opening: (make) => [make.away(-4, 2), make.buy(0.5, 0), make.sell(0.5, 3)],
  letters: (make) => [
    make.buy(0.5, 0),
    make.buy(0.3, 1),
    make.buy(0.7, 3),
    make.buy(1, -1),
    make.buy(2, 4),
    make.sell(0.2, -1),
    make.sell(0.6, 1),
    make.sell(1, 2),
    make.away(-4, -1),
    make.away(-4, 0),
    make.away(-4, 1),
    make.away(2, 4),
    make.away(3, 0),
  ],
});

/** For an equities venue that has both display modes of priceSliding, and cancelIfCrossed. */
export const SLIDING_THEMES: readonly Theme[] = [
  sliding("sliding once, at $1.00", {}),
  sliding("sliding repeatedly, at $1.00", { priceSliding: "multiple-display" }),
  oddLots("odd lots, sliding once", {}),
  oddLots("odd lots, sliding repeatedly", { priceSliding: "multiple-display" }),
  {
    name: "cancels, at the lowest price",
    params: { cancelIfCrossed: true },
    centre: 0,
    oneSided: true,
    letters: (make) => [
      make.away(null, 0),
      make.away(null, 1),
      make.buy(1, 0),
      make.buy(1, 2),
      make.buy(1, 1, { iso: true }),
      make.sell(0.5, 1),
    ],
  },
];
