import type { Theme } from "./theme.js";

/** For any venue that has away quotes. */
export const AWAY_THEMES: readonly Theme[] = [
  {
    name: "orders as the away quote moves",
    opening: (make) => [make.away(-2, 1), make.buy(2, 0), make.sell(2, 2), make.buy(1, -1)],
    letters: (make) => [
      make.buy(1, 0),
      make.buy(3, 1),
      make.buy(1, 2),
      make.buy(2, 1),
      make.buy(1, 3),
      make.buy(3, 2, { tif: "ioc" }),
      make.buy(3, null),
      make.sell(1, 0),
      make.sell(3, 1),
      make.sell(1, -2),
      make.sell(2, 1),
      make.sell(4, -1),
      make.sell(3, -1, { tif: "ioc" }),
      make.sell(3, 0, { tif: "fok" }),
      make.away(-2, 0),
      make.away(-2, 3),
      make.away(1, 1),
      make.away(1, 0),
      make.away(null, null),
    ],
  },
];
