import type { Clause } from "../../../spec/model/clause.js";
import { Status, Tag, tagName } from "../tags.js";
import { type Amount, amountText } from "../values.js";
import { ORDER_STATE } from "./clauses.prose.js";
import { type Execution, purposeOfStatus } from "./execution.js";
import type { Order } from "./order.js";

/** A report that breaks a rule of order state. */
export interface Breach {
  readonly clause: Clause;
  readonly expected: string;
  readonly got: string;
}

export type MaybeBreach = Breach | undefined;

const stated = (report: Execution, tag: number): string => `${tagName(tag)} is ${report.message.get(tag) ?? "missing"}`;

function wrong(clause: Clause, report: Execution, tag: number, expected: string): Breach {
  return { clause, expected: `${tagName(tag)} ${expected}`, got: stated(report, tag) };
}

/** A field that is left out is not judged. One that is no number is wrong. */
const differs = (report: Execution, tag: number, said: Amount | undefined, ...truths: Amount[]): boolean =>
  said === undefined ? report.message.get(tag) !== undefined : !truths.includes(said);

// These judge a report before it is applied to its order.

export function followsTheEnd({ ended }: Order, report: Execution): MaybeBreach {
  if (!ended || ["status", "bust", "correction", "doneForDay"].includes(report.purpose)) return undefined;
  // A gateway and the engine behind it may each refuse the order.
  if (ended === "rejected" && report.purpose === "rejected") return undefined;
  const got = report.purpose === "fill" ? `a fill of ${amountText(report.lastQty)}` : "another report";
  return { clause: ORDER_STATE.ended, expected: `no more reports, as the order was ${ended}`, got };
}

export const repeatsExecId = (report: Execution): Breach => ({
  ...wrong(ORDER_STATE.execId, report, Tag.ExecID, "is new, or the report is marked as resent (43=Y or 97=Y)"),
  got: `${stated(report, Tag.ExecID)} again`,
});

export const namesNoFill = (report: Execution): Breach =>
  wrong(ORDER_STATE.bust, report, Tag.ExecRefID, "names a fill of this order that stands");

export function breaksTheChain(order: Order, report: Execution): MaybeBreach {
  const { clOrdId, formerClOrdId, lastRefused } = order;
  const { purpose } = report;
  if (clOrdId === "" || purpose === "status" || purpose === "bust" || purpose === "correction") return undefined;
  const last = `is ${clOrdId}, the last that was accepted`;
  const isCurrent = report.clOrdId === clOrdId || report.clOrdId === "";
  if (purpose === "fill" && !isCurrent) return wrong(ORDER_STATE.clOrdId, report, Tag.ClOrdID, last);
  if (report.clOrdId === lastRefused && !isCurrent && !order.pendingAs(lastRefused) && purpose !== "rejected") {
    return wrong(ORDER_STATE.clOrdId, report, Tag.ClOrdID, "is not that of a request which was refused");
  }
  const original = report.message.get(Tag.OrigClOrdID) ?? clOrdId;
  // Many engines go on repeating the pair that the last replace gave them.
  if (original === clOrdId || (isCurrent && original === (formerClOrdId ?? original))) return undefined;
  return wrong(ORDER_STATE.clOrdId, report, Tag.OrigClOrdID, last);
}

export function passesTheLimit({ side, limit, hasDiscretion }: Order, report: Execution): MaybeBreach {
  if (!side || limit === undefined || hasDiscretion || report.message.get(Tag.LastPx) === undefined) return undefined;
  if (side === "buy" ? report.lastPx <= limit : report.lastPx >= limit) return undefined;
  const bound = `is ${amountText(limit)} or ${side === "buy" ? "less" : "more"}, the limit in force`;
  return wrong(ORDER_STATE.limit, report, Tag.LastPx, bound);
}

// These judge it afterwards.

function cumQty({ cum, qty }: Order, report: Execution): MaybeBreach {
  if (differs(report, Tag.CumQty, report.cum, cum)) {
    return wrong(ORDER_STATE.cumQty, report, Tag.CumQty, `is ${amountText(cum)}, the sum of the fills`);
  }
  if (qty === undefined || cum <= qty) return undefined;
  const expected = `fills of at most ${amountText(qty)}, the ${tagName(Tag.OrderQty)}`;
  return { clause: ORDER_STATE.cumQty, expected, got: `fills of ${amountText(cum)}` };
}

function leavesQty({ cum, qty, ended, answered }: Order, report: Execution): MaybeBreach {
  if (qty === undefined) return undefined;
  const open = qty - cum;
  const mayBeZero = !!ended || !answered || purposeOfStatus(report.status) === "doneForDay";
  // While a replace is pending, some engines already state its size.
  const asked = report.purpose === "pending" ? (report.amount(Tag.OrderQty) ?? qty) - cum : open;
  if (!differs(report, Tag.LeavesQty, report.leaves, open, asked, mayBeZero ? 0n : open)) return undefined;
  const sum = `${amountText(open)}, which is ${amountText(qty)} ordered less ${amountText(cum)} filled`;
  return wrong(ORDER_STATE.leavesQty, report, Tag.LeavesQty, `is ${ended && open > 0n ? "0, or " : ""}${sum}`);
}

function avgPx({ cum, notional }: Order, report: Execution, tick: Amount): MaybeBreach {
  const said = cum > 0n ? report.amount(Tag.AvgPx) : undefined;
  if (!said || notional === undefined) return undefined;
  const mean = notional / cum;
  if (said - mean <= tick && mean - said <= tick) return undefined;
  return wrong(ORDER_STATE.avgPx, report, Tag.AvgPx, `is ${amountText(mean)}, the mean price of the fills`);
}

function orderQty(order: Order, report: Execution): MaybeBreach {
  const { qty, ended } = order;
  const said = report.amount(Tag.OrderQty);
  if (ended || !said || qty === undefined || said === qty || order.pending.size > 0) return undefined;
  return wrong(ORDER_STATE.leavesQty, report, Tag.OrderQty, `is ${amountText(qty)}, the size in force`);
}

function ordStatus({ cum, qty, ended }: Order, report: Execution): MaybeBreach {
  const { status } = report;
  // A bust need not reopen a filled order.
  if (ended === "filled" && status === Status.Filled) return undefined;
  if (status !== Status.New && status !== Status.PartiallyFilled && status !== Status.Filled) return undefined;
  if (qty === undefined && cum > 0n && status !== Status.New) return undefined;
  const truth = cum === 0n ? Status.New : cum === qty ? Status.Filled : Status.PartiallyFilled;
  if (status === truth) return undefined;
  const filled = `${amountText(cum)}${qty === undefined ? "" : ` of ${amountText(qty)}`} filled`;
  return wrong(ORDER_STATE.ordStatus, report, Tag.OrdStatus, `is ${truth}, with ${filled}`);
}

/** The first of the report's sums, or its status, that is not true of the order. */
export const misstates = (order: Order, report: Execution, tick: Amount): MaybeBreach =>
  cumQty(order, report) ??
  ordStatus(order, report) ??
  leavesQty(order, report) ??
  orderQty(order, report) ??
  avgPx(order, report, tick);
