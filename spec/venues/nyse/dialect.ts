import type { Dialect } from "../../model/dialect.js";

export const NYSE_DIALECT: Dialect = {
  name: "nyse",
  source: "NYSE Pillar Gateway FIX 5.15",
  instructions: {
    alo: "9416=A",
    "displayQty=0": "18=N",
    cancelIfRepriced: "20003=3",
  },
  matchId: 9483,
  workingPrice: 20004,
  resetOnLogon: false,
  notes: [
    "Pillar has no ExecRestatementReason, so the restatement that `serve` sends for a new working price is ours.",
  ],
};
