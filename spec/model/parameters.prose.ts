import type { Parameters } from "./parameters.js";

export const SWITCH = [true, false];

export const SHARED_PARAMETERS: Parameters = {
  tick: { about: "The step between valid prices." },
  roundLot: { about: "The displayed size that makes a quote.", range: [1, 1_000_000] },
  allocation: {
    about: "How orders at one price share an incoming order.",
    choices: ["price-time", "pro-rata"],
    clause: "common.priority",
    means: {
      "price-time": "Orders at one price trade oldest first.",
      "pro-rata": "Orders at one price share in proportion to their sizes.",
    },
  },
  reduceKeepsPriority: {
    about: "Whether an order keeps its place when only its size is lowered.",
    choices: SWITCH,
    clause: "common.reduce",
    means: {
      true: "An order keeps its place when only its size is lowered.",
      false: "An order goes to the back when its size is lowered.",
    },
  },
  quantityStep: {
    about: "The step between valid quantities. Below 1, they are written as decimal strings.",
    kind: "step",
  },
};
