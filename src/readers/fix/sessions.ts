import { fromBytes, Message } from "../../fix/message.js";
import type { Outcome } from "../../fix/orders/effects.js";
import type { OrderTracker } from "../../fix/orders/tracker.js";
import { MsgType, Tag } from "../../fix/tags.js";
import type { FormatFinding, InputRecord, Place } from "../input-types.js";
import type { Entry } from "./entry.js";

interface LoggedSession {
  readonly tracker: OrderTracker;
  /** By MsgSeqNum, which is how a Reject names one. */
  readonly requests: Map<number | undefined, Message>;
}

/** The sessions of a log, each with its own ClOrdIDs and ExecIDs. */
export class LoggedSessions {
  /** The records of lines that belong to no symbol. */
  readonly skipped: InputRecord[] = [];
  /** The requests that have not taken effect. */
  readonly idle = new Map<Message, Place>();
  private readonly sessions = new Map<string, LoggedSession>();

  constructor(private readonly newTracker: () => OrderTracker) {}

  /** Gives what an ExecutionReport did, unless it is only a copy. */
  take({ place, role, sender, target, text, seq, follows }: Entry): Outcome | undefined {
    const message = new Message(text);
    const key = role === "request" ? `${sender}\x01${target}` : `${target}\x01${sender}`;
    if (!this.sessions.has(key)) this.sessions.set(key, { tracker: this.newTracker(), requests: new Map() });
    const { tracker, requests } = this.sessions.get(key) as LoggedSession;
    if (role === "request") {
      tracker.request(message);
      requests.set(seq, message);
      this.idle.set(message, place);
      return undefined;
    }
    if (follows === "gap") tracker.noteGap();
    if (follows === "reset") tracker.noteReset();
    if (message.type === MsgType.ExecutionReport)
      return tracker.report(message) ?? this.skip("resent or status report", place);
    const refused = requests.get(message.number(Tag.RefSeqNum) ?? -1);
    const name = message.get(Tag.ClOrdID) ?? message.get(Tag.BusinessRejectRefID) ?? refused?.get(Tag.ClOrdID);
    tracker.refuse(name, (message.get(Tag.RefMsgType) ?? refused?.type) === MsgType.NewOrderSingle);
    return this.skip("refusal of a request", place);
  }

  skip(reason: string, place: Place): undefined {
    this.skipped.push({ kind: "skipped", reason, ...place });
  }
}

const SHOWN = [Tag.ExecID, Tag.ExecType, Tag.OrdStatus, Tag.LastQty, Tag.LastPx, Tag.CumQty, Tag.LeavesQty];

/** Only the fields of order state are shown, so that nothing else in a log can reach a verdict. */
export function findingOf({ breach, report: { message } }: Outcome, id: string, t: number): FormatFinding | undefined {
  if (!breach) return undefined;
  const fields = SHOWN.flatMap((tag) => (message.get(tag) === undefined ? [] : `${tag}=${message.get(tag)}`));
  return { ...breach, symptom: "false report", text: `report of ${id}: ${fromBytes(fields.join(" "))}`, t };
}
