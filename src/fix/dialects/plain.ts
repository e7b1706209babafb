import type { Dialect } from "../../../spec/model/dialect.js";

/** TrdMatchID. It is read if present, and not written, as the ExecutionReport of 4.2 and 4.4 does not have it. */
export const TRADE_MATCH_ID = 880;

/**
 * FIX 4.2 and 4.4 write instructions alike. Every other dialect is laid over this one.
 * Where FIX has no tag for an instruction, we use one from 7701 on.
 */
export const PLAIN: Required<Pick<Dialect, "instructions" | "source" | "notes">> = {
  source: "FIX 4.2 and 4.4",
  instructions: {
    "tif=day": "59=0",
    "tif=gtc": "59=1",
    "tif=ioc": "59=3",
    "tif=fok": "59=4",
    "tif=gtd": "59=6",
    "tif=close": "59=7",
    expireAt: "126={}",
    stopPrice: "99={}",
    displayQty: "111={}",
    "displayQty=0": "111=0",
    postOnly: "18=6",
    iso: "18=f",
    aon: "18=G",
    short: "54=5",
    minQty: "110={}",
    account: "1={}",
    "selfTrade=cancelNewest": "7928=N",
    "selfTrade=cancelOldest": "7928=O",
    "selfTrade=cancelBoth": "7928=B",
    "selfTrade=cancelSmallest": "7928=S",
    "selfTrade=decrement": "7928=D",
    "peg=primary": "40=P|18=R",
    "peg=midpoint": "40=P|18=M",
    "peg=discretionary": "40=P|7707=D",
    "peg=offset": "40=P|7707=O",
    "peg=midpointDiscretionary": "40=P|7707=M",
    pegOffset: "211={signed}",
    discretion: "388=0|389={signed}",
    "dLimit=stay": "7701=S",
    "dLimit=reprice": "7701=R",
    "dLimit=cancel": "7701=C",
    alo: "7702=Y",
    bulk: "7703=Y",
    cancelIfRepriced: "7704=Y",
    "minQtyMethod=composite": "7705=C",
    "minQtyMethod=cancelRemaining": "7705=M",
    "minQtyMethod=aonRemaining": "7705=A",
    qdp: "7706=Y",
  },
  notes: [
    "Neither version has self-trade prevention. 7928 is the tag that US equity venues use for it.",
    "18=f is from FIX 5.0, and 59=7 from 4.3. Reading 111=0 as non-displayed is our choice.",
  ],
};
