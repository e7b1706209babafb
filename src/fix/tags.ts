/** The standard tags that we read or write, under FIX's own names. */
export const Tag = {
  Account: 1,
  AvgPx: 6,
  BeginSeqNo: 7,
  BeginString: 8,
  BodyLength: 9,
  CheckSum: 10,
  ClOrdID: 11,
  CumQty: 14,
  EndSeqNo: 16,
  ExecID: 17,
  ExecInst: 18,
  ExecRefID: 19,
  ExecTransType: 20,
  HandlInst: 21,
  LastPx: 31,
  LastQty: 32,
  MsgSeqNum: 34,
  MsgType: 35,
  NewSeqNo: 36,
  OrderID: 37,
  OrderQty: 38,
  OrdStatus: 39,
  OrdType: 40,
  OrigClOrdID: 41,
  PossDupFlag: 43,
  Price: 44,
  RefSeqNum: 45,
  SecurityID: 48,
  SenderCompID: 49,
  SendingTime: 52,
  Side: 54,
  Symbol: 55,
  TargetCompID: 56,
  Text: 58,
  TimeInForce: 59,
  TransactTime: 60,
  PossResend: 97,
  EncryptMethod: 98,
  CxlRejReason: 102,
  OrdRejReason: 103,
  HeartBtInt: 108,
  TestReqID: 112,
  OrigSendingTime: 122,
  GapFillFlag: 123,
  ResetSeqNumFlag: 141,
  ExecType: 150,
  LeavesQty: 151,
  RefTagID: 371,
  RefMsgType: 372,
  SessionRejectReason: 373,
  ExecRestatementReason: 378,
  BusinessRejectRefID: 379,
  BusinessRejectReason: 380,
  CxlRejResponseTo: 434,
  Username: 553,
  Password: 554,
  NextExpectedMsgSeqNum: 789,
} as const;

export const MsgType = {
  Heartbeat: "0",
  TestRequest: "1",
  ResendRequest: "2",
  Reject: "3",
  SequenceReset: "4",
  Logout: "5",
  ExecutionReport: "8",
  OrderCancelReject: "9",
  Logon: "A",
  NewOrderSingle: "D",
  OrderCancelRequest: "F",
  OrderCancelReplaceRequest: "G",
  OrderStatusRequest: "H",
  BusinessMessageReject: "j",
} as const;

/** The messages other than an ExecutionReport that refuse a request. */
export const REFUSALS: readonly string[] = [MsgType.OrderCancelReject, MsgType.Reject, MsgType.BusinessMessageReject];

/** The codes that ExecType (150) and OrdStatus (39) share, and those of ExecType alone. */
export const Status = {
  New: "0",
  PartiallyFilled: "1",
  Filled: "2",
  DoneForDay: "3",
  Canceled: "4",
  Replaced: "5",
  PendingCancel: "6",
  Rejected: "8",
  PendingNew: "A",
  Calculated: "B",
  Expired: "C",
  Restated: "D",
  PendingReplace: "E",
  Trade: "F",
  TradeCorrect: "G",
  TradeCancel: "H",
  OrderStatus: "I",
} as const;

/** Values of SessionRejectReason (373). */
export const RejectReason = {
  InvalidTag: 0,
  RequiredTagMissing: 1,
  NoValue: 4,
  WrongValue: 5,
  WrongFormat: 6,
  WrongCompID: 9,
} as const;

export const VERSIONS = ["FIX.4.2", "FIX.4.4"] as const;
export type Version = (typeof VERSIONS)[number];

const NAMES = new Map<number, string>(Object.entries(Tag).map(([name, tag]) => [tag, name]));

/** Such as "CumQty (14)". */
export const tagName = (tag: number): string => (NAMES.has(tag) ? `${NAMES.get(tag)} (${tag})` : `tag ${tag}`);
