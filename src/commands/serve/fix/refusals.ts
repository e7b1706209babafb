import { InputError } from "../../../../spec/model/input-error.js";
import { type Flaw, field, type Message, missingTag, toBytes } from "../../../fix/message.js";
import { MsgType, RejectReason, Status, Tag, tagName } from "../../../fix/tags.js";
import { readAmount } from "../../../fix/values.js";
import { LIMITS } from "../../../text/limits.js";
import { type AcceptedOrder, type Reporting, sendExecution } from "./accepted-order.js";

const UNSUPPORTED_MESSAGE = 3;
const UNANSWERED: readonly string[] = [MsgType.Heartbeat, MsgType.Reject, MsgType.BusinessMessageReject];
export const OrdRejReason = { other: 0, unknownOrder: 5, duplicate: 6 } as const;
export const CxlRejReason = { tooLate: 0, unknownOrder: 1, other: 2 } as const;

/** The messages that are served, and the fields without which each cannot be. */
export const NEEDED_TAGS = new Map<string, readonly number[]>([
  [MsgType.NewOrderSingle, [Tag.ClOrdID, Tag.Symbol, Tag.Side, Tag.OrderQty, Tag.OrdType]],
  [MsgType.OrderCancelRequest, [Tag.ClOrdID, Tag.OrigClOrdID]],
  [MsgType.OrderCancelReplaceRequest, [Tag.ClOrdID, Tag.OrigClOrdID, Tag.Side, Tag.OrderQty, Tag.OrdType]],
  [MsgType.OrderStatusRequest, [Tag.ClOrdID, Tag.Symbol, Tag.Side]],
]);

/** What calls for a session-level Reject, as no ExecutionReport could repeat it. */
export function flawOf(request: Message, needed: readonly number[]): Flaw | undefined {
  const missing = needed.find((tag) => request.get(tag) === undefined);
  if (missing !== undefined) return missingTag(missing);
  const flaw = (reason: number, tag: number, what: string): Flaw => ({ reason, tag, text: `${tagName(tag)} ${what}` });
  for (const tag of [Tag.OrderQty, Tag.Price]) {
    if (readAmount(request.get(tag) ?? "0") === undefined)
      return flaw(RejectReason.WrongFormat, tag, "is not a number");
  }
  for (const tag of [Tag.ClOrdID, Tag.Symbol]) {
    const isLong = (request.get(tag)?.length ?? 0) > LIMITS.name;
    if (isLong) return flaw(RejectReason.WrongValue, tag, `is longer than ${LIMITS.name} bytes`);
  }
  const isSide = /^[1-9A-G]$/.test(request.get(Tag.Side) ?? "1");
  return isSide ? undefined : flaw(RejectReason.WrongValue, Tag.Side, "is not a side");
}

export function refuseOrder(
  to: Reporting,
  request: Message,
  reason: number,
  text: string,
  execType: string = Status.Rejected,
): void {
  const echoed = [Tag.ClOrdID, Tag.Symbol, Tag.Side, Tag.OrderQty].map((tag) => field(tag, request.get(tag)));
  const zeros = [Tag.LeavesQty, Tag.CumQty, Tag.AvgPx].map((tag) => field(tag, 0));
  const why = field(Tag.OrdRejReason, reason) + field(Tag.Text, toBytes(text));
  sendExecution(to, execType, Status.Rejected, [field(Tag.OrderID, "NONE"), ...echoed, ...zeros, why].join(""));
}

export function refuseChange(
  to: Reporting,
  request: Message,
  order: AcceptedOrder | undefined,
  reason: number,
  text: string,
): void {
  to.session.out.send(
    MsgType.OrderCancelReject,
    field(Tag.OrderID, order?.id ?? "NONE") +
      field(Tag.ClOrdID, request.get(Tag.ClOrdID)) +
      field(Tag.OrigClOrdID, request.get(Tag.OrigClOrdID)) +
      field(Tag.OrdStatus, order?.status ?? Status.Rejected) +
      field(Tag.CxlRejResponseTo, request.type === MsgType.OrderCancelRequest ? 1 : 2) +
      field(Tag.CxlRejReason, reason) +
      field(Tag.Text, toBytes(text)),
  );
}

export function refuseType(to: Reporting, request: Message): void {
  if (UNANSWERED.includes(request.type)) return;
  to.session.out.send(
    MsgType.BusinessMessageReject,
    field(Tag.RefSeqNum, request.number(Tag.MsgSeqNum)) +
      field(Tag.RefMsgType, request.type) +
      field(Tag.BusinessRejectReason, UNSUPPORTED_MESSAGE) +
      field(Tag.Text, "only 35=D, F, G and H are served"),
  );
}

export type Refuse = (text: string) => void;

/** Acts on a request, and refuses it if that throws an InputError. */
export function orRefuse(refuse: Refuse, act: () => void): void {
  try {
    act();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(error.message);
  }
}
