import type { Message } from "../message.js";
import { MsgType, Status, Tag } from "../tags.js";
import { type Amount, readAmount } from "../values.js";
import { type Execution, purposeOfStatus } from "./execution.js";
import { type Fill, limitIn, type Order } from "./order.js";
import { breaksTheChain, followsTheEnd, type MaybeBreach, misstates, namesNoFill, passesTheLimit } from "./rules.js";

/** What one ExecutionReport did. */
export interface Outcome {
  readonly order: Order;
  readonly report: Execution;
  /** What was open before it. */
  readonly wasOpen: Amount | undefined;
  /** The order, cancel or replace that took effect with it. A report stands for a request that was not seen. */
  accepted?: { readonly kind: "order" | "cancel" | "replace"; readonly message: Message; readonly open?: Amount };
  /** It refuses a cancel or a replace, which is the job of an OrderCancelReject. */
  refuses?: boolean;
  fill?: Fill;
  /** It busts or corrects a fill, or shows that a missing report did. */
  revises?: boolean;
  /** It ends the order with something unfilled. */
  ends?: boolean;
  breach?: MaybeBreach;
}

/** Since the order's last report, the engine's numbers have skipped some, or only begun again. */
export type Missed = "gap" | "reset" | undefined;

/** Changes the order as the report says, and gives the first rule that this breaks. */
export function applyReport(outcome: Outcome, missed: Missed, tick: Amount): MaybeBreach {
  const { order, report } = outcome;
  const { purpose } = report;
  const isRevision = purpose === "bust" || purpose === "correction";
  const lastQty = purpose === "fill" || report.cum === order.cum + report.lastQty ? report.lastQty : 0n;
  const fills = lastQty !== 0n && !isRevision && purpose !== "status";
  outcome.revises = isRevision || (missed === "gap" && takeLostBust(order, report, fills ? lastQty : 0n));
  if (missed) catchUp(order, report, fills ? lastQty : 0n, isRevision);
  // An engine may show a replace as a cancel and then a new order.
  const reenters = purpose === "new" && order.pendingAs(report.clOrdId)?.type === MsgType.OrderCancelReplaceRequest;
  if (reenters && order.ended === "cancelled") order.ended = undefined;
  const wasEnded = order.ended;
  let breach = followsTheEnd(order, report) ?? breaksTheChain(order, report);
  if (purpose !== "pending" && purpose !== "status") accept(outcome, reenters);
  if (isRevision) {
    if (!revise(order, report)) {
      if (order.notional !== undefined) breach ??= namesNoFill(report);
      order.assume(report.cum ?? order.cum);
    } else if (missed && (report.cum ?? 0n) > order.cum) order.assume(report.cum as Amount);
  } else if (fills) {
    breach ??= passesTheLimit(order, report);
    outcome.fill = { qty: lastQty, price: report.lastPx };
    order.count(outcome.fill, 1n);
    order.fills.push({ names: [report.execId], fill: outcome.fill });
  }
  order.ended = endingOf(order, report);
  outcome.ends = !wasEnded && !!order.ended && order.ended !== "filled";
  return breach ?? misstates(order, report, tick);
}

/** Believes what a missing report could explain: a fill, or the answer to a replace. */
function catchUp(order: Order, report: Execution, lastQty: Amount, isRevision: boolean): void {
  const before = (report.cum ?? 0n) - lastQty;
  if (before > order.cum || (isRevision && order.gaps < 0)) order.assume(before);
  if (isRevision && order.gaps < 0) order.notional = undefined;
  for (const clOrdId of [report.message.get(Tag.OrigClOrdID), report.purpose === "fill" ? report.clOrdId : ""]) {
    const request = order.pendingAs(clOrdId);
    if (request?.type === MsgType.OrderCancelReplaceRequest) replace(order, request);
  }
}

/** Believes a CumQty that has fallen by just one of the fills. After a reset it is likelier that the engine forgot. */
function takeLostBust(order: Order, { cum }: Execution, lastQty: Amount): boolean {
  const at = order.fills.findLastIndex(({ fill }) => order.cum - fill.qty + lastQty === cum);
  const [busted] = at < 0 ? [] : order.fills.splice(at, 1);
  if (!busted) return false;
  // Fills of one size may differ in price, so the mean is no longer known.
  order.assume(order.cum - busted.fill.qty);
  if (order.ended === "filled") order.ended = undefined;
  return true;
}

function accept(outcome: Outcome, reenters: boolean): void {
  const { order, report } = outcome;
  const { purpose, message } = report;
  const request = order.pendingAs(report.clOrdId);
  const asksReplace = request?.type === MsgType.OrderCancelReplaceRequest;
  if (!order.answered) {
    order.answered = true;
    if (purpose !== "rejected") outcome.accepted = { kind: "order", message: order.entry };
  } else if (purpose === "replaced" || reenters || (purpose === "restated" && asksReplace)) {
    // An engine may answer under the order's own ClOrdID. With no request at all, the report says what changed.
    const terms = asksReplace ? request : (firstPending(order, MsgType.OrderCancelReplaceRequest) ?? message);
    replace(order, terms, report.clOrdId);
    outcome.accepted = { kind: "replace", message: terms, open: order.open };
  } else if (purpose === "cancelled") {
    const cancel = firstPending(order, MsgType.OrderCancelRequest);
    if (cancel) outcome.accepted = { kind: "cancel", message: cancel };
  } else if (purpose === "restated") {
    order.qty = report.amount(Tag.OrderQty) ?? order.qty;
    // The price may be where the order has slid to, so it can only widen the limit.
    const price = limitIn(message);
    if (price && order.limit && price > order.limit === (order.side === "buy")) order.limit = price;
  }
}

function replace(order: Order, terms: Message, clOrdId = terms.get(Tag.ClOrdID)): void {
  const qty = readAmount(terms.get(Tag.OrderQty)) ?? order.qty;
  // FIX has a size below what is filled raised to that.
  order.qty = qty !== undefined && qty < order.cum ? order.cum : qty;
  if (terms.get(Tag.Price) ?? terms.get(Tag.OrdType) === "1") order.limit = limitIn(terms);
  order.pending.delete(terms.get(Tag.ClOrdID) ?? "");
  if (!clOrdId || clOrdId === order.clOrdId) return;
  order.formerClOrdId = order.clOrdId;
  order.clOrdId = clOrdId;
}

const firstPending = (order: Order, type: string): Message | undefined =>
  [...order.pending.values()].find((request) => request.type === type);

/** Applies a bust or a correction, and says whether it names a fill. */
function revise(order: Order, report: Execution): boolean {
  const at = order.fills.findLastIndex(({ names }) => names.includes(report.message.get(Tag.ExecRefID) ?? ""));
  const [named] = at < 0 ? [] : order.fills.splice(at, 1);
  if (!named) return false;
  order.count(named.fill, -1n);
  if (report.purpose === "bust") return true;
  const { qty, price } = named.fill;
  const fill = { qty: report.amount(Tag.LastQty) ?? qty, price: report.amount(Tag.LastPx) ?? price };
  order.fills.push({ names: [...named.names, report.execId], fill });
  order.count(fill, 1n);
  return true;
}

function endingOf({ ended, cum, qty }: Order, report: Execution): Order["ended"] {
  const reopens = report.leaves !== 0n || report.status === Status.New || report.status === Status.PartiallyFilled;
  if (ended && (ended !== "filled" || !reopens)) return ended;
  if (qty === undefined ? report.status === Status.Filled : cum >= qty && cum > 0n) return "filled";
  for (const said of [report.purpose, purposeOfStatus(report.status)]) {
    if (said === "cancelled" || said === "expired" || said === "rejected") return said;
  }
  return undefined;
}
