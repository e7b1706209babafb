import { pegRules } from "../../../../spec/common/discretion/clauses.prose.js";
import { sliding } from "../../../../spec/common/sliding/sliding.prose.js";
import { edgx } from "../../../../spec/venues/edgx-equities/clauses.prose.js";
import { withAllFeatures } from "../../all-features.js";
import { slidingFaults } from "../../sliding-faults.js";
import { configured, fact, hearing, method, waiving } from "../../slips.js";

const fault = withAllFeatures("edgx-equities");

export const EDGX_EQUITIES = [
  ...slidingFaults(fault, sliding),
  fault(
    sliding.slideHidden,
    "A non-displayed buy does not follow the away offer up",
    fact(
      "pricesWouldChange",
      ({ role, order, working }, { awayQuote }, right) =>
        right() && (role === "displayed" || !!order.terms.peg || awayQuote.isCrossedBy(order.side, working)),
    ),
  ),
  fault(
    edgx.mdo,
    "An offset takes an MDO past the midpoint",
    method("pegged", (right, { peggedQuote }) => (order) => {
      const { side, limit, terms } = order;
      const isFree = limit === null && terms.pegOffset > 0;
      return isFree ? peggedQuote.atMostNbo(side, peggedQuote.offset(side, terms.pegOffset)) : right(order);
    }),
  ),
  fault(
    [edgx.mdoOffset, edgx.mdo, pegRules.pegLocked],
    "An MDO with QDP works at the NBB",
    hearing(
      ({ peg, qdp, pegOffset }) => peg && qdp && pegOffset === undefined,
      () => ({ pegOffset: 0 }),
    ),
  ),
  fault(
    edgx.mdoTerms,
    "An MDO may be IOC",
    waiving(edgx.mdoTerms, ({ iso }, venue) => !iso && venue.nationalBest("buy") && venue.nationalBest("sell")),
  ),
  fault(
    [edgx.qdp, edgx.qdpPeriod],
    "QDP does not reach the orders that already rest",
    method("context.send", (right) => (order, event) => event !== "SUSPEND" && right(order, event)),
  ),
  fault(
    [edgx.qdpTrigger, edgx.qdp],
    "An odd-lot trade starts QDP, whatever is left",
    configured("settings", () => ({ qdpTrigger: "size-traded" })),
  ),
  fault(
    [edgx.qdpPeriod, edgx.qdp],
    "QDP lasts 1 ns too long",
    configured("settings", () => ({ qdpIncludesEdge: true })),
  ),
  fault(
    [edgx.qdpPeriod, edgx.qdp, edgx.qdpTrigger],
    "A second trade does not start QDP again",
    method(
      "executed",
      (right, { qdp }) =>
        (maker, qty) =>
          qdp.endsAt(maker.order.side) === null && right(maker, qty),
    ),
  ),
];
