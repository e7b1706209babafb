import type { Params } from "../../spec/model/settings.js";
import type { Instructions } from "./letters.js";
import type { Theme } from "./theme.js";

const sliding = (name: string, params: Params, discretion: Instructions): Theme => ({
  name,
  params,
  centre: 100,
  requests: 3,
  opening: (make) => [make.away(-3, 0)],
  letters: (make) => [
    make.buy(1, 2),
    make.buy(1, 1, { displayQty: 0 }),
    make.buy(1, -2, discretion),
    make.buy(0.5, -1),
    make.buy(1, 0, { ...discretion, displayQty: 0 }),
    make.sell(1, 0, discretion),
    make.sell(1, -1, { displayQty: 0 }),
    make.sell(2, -1, { tif: "fok" }),
    make.sell(0.5, -2),
    make.sell(2, null),
    make.sell(1, 1),
    make.sell(1, -2, { tif: "ioc", iso: true }),
    make.away(-3, -1),
    make.away(-3, 0),
    make.away(-3, 1),
    make.away(0, -2),
    make.away(null, null),
  ],
});

/** For a venue with both display modes of priceSliding. `refused` is the instructions that it rejects. */
export const discretionThemes = (discretion: Instructions, refused: readonly Instructions[]): Theme[] => [
  sliding("sliding once, at $1.00", {}, discretion),
  sliding("sliding repeatedly, at $1.00", { priceSliding: "multiple-display" }, discretion),
  {
    name: "refusals, at the lowest price",
    centre: 0,
    oneSided: true,
    letters: (make) => [
      make.away(null, 0),
      make.buy(1, 1),
      make.buy(1, 1, { iso: true }),
      make.sell(1, 1),
      ...refused.map((instructions) => make.buy(1, 1, instructions)),
    ],
  },
];
