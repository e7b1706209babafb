import { rulesOf } from "../../../common/citing.prose.js";

export const checks = rulesOf("cboe", {
  marketTerms: {
    title: "market order cannot be GTC or GTD",
    statement: "A market order that is GTC or GTD is rejected.",
  },
  bulkClose: {
    title: "bulk message cannot be LOC",
    statement: "A bulk message that is marked for the close is rejected.",
  },
  bulkTerms: {
    title: "bulk message must be a limit order",
    statement: "A bulk message with no limit price, or with a stop price, is rejected.",
    unsettled: true,
  },
  stopTerms: {
    title: "stop cannot be IOC, FOK or for the close",
    statement: "A stop order that is IOC, FOK or for the close is rejected.",
  },
  fatFinger: {
    title: "fat finger check",
    statement: "A limit buy priced more than the buffer above the NBO is rejected on receipt.",
  },
  fatFingerPercent: {
    title: "what the fat finger percentage is of",
    statement: "A fat finger buffer that is a percentage is a percentage of the order's limit.",
  },
  fatFingerOutside: {
    title: "fat finger check outside the regular session",
    statement: "Outside the regular session the fat finger buffers are twice as wide.",
  },
  fatFingerOutsideQuote: {
    title: "quote outside the regular session",
    statement:
      "Outside the regular session the buffer is still counted from the NBO, so a limit between the two sessions' buffers is accepted.",
    unsettled: true,
  },
  fatFingerExempt: {
    title: "exempt from the fat finger check",
    statement: "The fat finger check does not apply to bulk messages or stop-limit orders.",
  },
  closeExempt: {
    title: "LOC is exempt from the fat finger check",
    statement: "The fat finger check does not apply to LOC orders.",
  },
  width: {
    title: "NBBO is too wide",
    statement:
      "A market order is rejected when the NBBO is wider than a percentage of its midpoint, held between a minimum and a maximum.",
  },
  widthOneSided: {
    title: "no width without a bid",
    statement: "The width check is made only when there is both an NBB and an NBO.",
  },
  widthExempt: {
    title: "exempt from the width check",
    statement: "The width check does not apply to stop or MOC orders.",
  },
  noBid: {
    title: "no bid",
    statement: "With no NBB, a market sell that joins no process is refused if the NBO is above $0.50.",
  },
  noBidHeld: {
    title: "held market order needs no quote yet",
    statement:
      "Whether a held market order has a bid or offer to meet is decided when it enters the book, and not on receipt.",
  },
  noBidLimit: {
    title: "no bid and a cheap offer",
    statement:
      "With no NBB and an NBO of $0.50 or less, a market sell that joins no process becomes a limit order at the minimum tick.",
  },
  noOffer: {
    title: "no offer",
    statement: "With no NBO, a market order that has no reference price and joins no process is refused.",
  },
});
