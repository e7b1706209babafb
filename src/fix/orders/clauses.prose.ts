import { defined, type Rule, rulesOf, specified } from "../../../spec/common/citing.prose.js";
import type { Clause } from "../../../spec/model/clause.js";

const fix = rulesOf("fix", {
  cumQty: {
    title: "cumulative quantity",
    statement: "CumQty (14) is the sum of the order's LastQty (32), and is never above its OrderQty (38).",
  },
  leavesQty: {
    title: "open quantity",
    statement: "LeavesQty (151) and CumQty (14) add up to OrderQty (38). Once the order has ended, 151 may be 0.",
  },
  avgPx: {
    title: "average price",
    statement: "AvgPx (6) is the mean price of the order's fills, by quantity. We allow a tick for rounding, and 0.",
  },
  limit: {
    title: "a fill is within the limit",
    statement: "No fill is at a price worse than the limit that is in force when it is reported.",
  },
  ordStatus: {
    title: "order status",
    statement: "OrdStatus (39) is 0 only with nothing filled, 1 only with a part, and 2 only with all of the order.",
  },
  ended: {
    title: "an ended order stays ended",
    statement:
      "Only a status reply, a bust or a correction may follow the report that fills, cancels, expires or rejects an order.",
  },
  execId: {
    title: "execution ids are unique",
    statement: "No two reports for one side in a session have one ExecID (17), status replies and resent copies aside.",
  },
  clOrdId: {
    title: "the chain of ClOrdIDs",
    statement:
      "A fill's ClOrdID (11), and any report's OrigClOrdID (41), is the last that was accepted for the order. A request that is refused or unanswered changes nothing.",
  },
  bust: {
    title: "busts and corrections",
    statement: "A bust or a correction names an earlier fill of its order in ExecRefID (19).",
  },
});

const ofFix = (rule: Rule, field: string): Clause =>
  specified(rule, `FIX ExecutionReport, ${field}`, "FIX 4.2 and 4.4");

/** What holds of one order's execution reports, under any rulebook. */
export const ORDER_STATE = {
  cumQty: ofFix(fix.cumQty, "CumQty"),
  leavesQty: ofFix(fix.leavesQty, "LeavesQty"),
  avgPx: ofFix(fix.avgPx, "AvgPx"),
  limit: defined(fix.limit),
  ordStatus: ofFix(fix.ordStatus, "OrdStatus"),
  ended: ofFix(fix.ended, "order state changes"),
  execId: ofFix(fix.execId, "ExecID"),
  clOrdId: ofFix(fix.clOrdId, "ClOrdID and OrigClOrdID"),
  bust: ofFix(fix.bust, "ExecRefID"),
} as const satisfies Record<string, Clause>;
