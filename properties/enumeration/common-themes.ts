import type { Price } from "../../spec/model/price.js";
import type { Theme } from "./theme.js";

/** Any instruction can meet these. They are in order of worth, since a theme may have room for only the first few. */
export const REQUESTS: Theme["letters"] = (make) => [
  make.cancel("oldest"),
  make.replace("newest", { price: make.price(1) }),
  make.replace("newest", { qty: make.size(1) }),
  make.replace("oldest", { qty: make.size(3) }),
  make.cancel("newest"),
  make.replace("oldest", { price: make.price(-1) }),
];

export const MATCHING: Theme = {
  name: "matching",
  opening: (make) => [make.sell(2, 0), make.buy(2, -1)],
  letters: (make) => [
    make.buy(2, 0),
    make.buy(3, 1),
    make.buy(3, null),
    make.buy(3, 0, { tif: "ioc" }),
    make.buy(3, 1, { tif: "fok" }),
    make.sell(1, 0),
    make.sell(2, 0),
    make.sell(2, 1),
    make.sell(1, -1),
    make.buy(1, -1),
    make.sell(3, null, { tif: "fok" }),
    make.underIdOf("newest", make.buy(1, -1)),
    make.replace("oldest", { price: (make.price(0) + 1) as Price }),
  ],
};
