import type { Dialect } from "../../model/dialect.js";

export const IEX_DIALECT: Dialect = {
  name: "iex",
  source: "IEX FIX Specification 2.91",
  instructions: {
    "dLimit=stay": "18=j",
    "dLimit=reprice": "18=j|7701=R",
    "dLimit=cancel": "18=j|7701=C",
    "peg=discretionary": "40=P|18=d",
    "peg=offset": "40=P|18=o",
    "minQtyMethod=composite": "9500=C",
    "minQtyMethod=cancelRemaining": "9500=M",
    "minQtyMethod=aonRemaining": "9500=A",
  },
  matchId: 17,
  workingPrice: 9690,
  repriceReason: "3",
  notes: [
    "The specification predates the D-Limit cancel and re-price instructions, so their tag is ours.",
    "That a trade's two fills share ExecID (17) is not confirmed. Fills that do not are paired in order.",
    "Only the mode of anti-internalization is written in 7928. Account (1) stands for the group.",
  ],
};
