import type { Message } from "../../fix/message.js";
import { MsgType, Tag } from "../../fix/tags.js";
import type { Place } from "../input-types.js";
import type { Entry } from "./entry.js";

/** A garbled message, of which any field may be missing or wrong. */
export interface Garbled {
  readonly fields: Message;
  readonly place: Place;
  /** The sound messages of its file, and how many of them came before it. */
  readonly entries: readonly Entry[];
  readonly at: number;
}

/**
 * Those that may have been an ExecutionReport, and whose number no sound message has. Each is filed under the last of
 * the `kept` entries before it in its file, if there is one.
 */
export function lostReports(
  garbled: readonly Garbled[],
  sound: readonly Entry[],
  kept: ReadonlySet<Entry>,
): Map<Entry | undefined, Garbled[]> {
  const lost = new Map<Entry | undefined, Garbled[]>();
  const reports = garbled.filter(({ fields }) => fields.type === "" || fields.type === MsgType.ExecutionReport);
  if (reports.length === 0) return lost;
  const numbers = new Set(sound.map(({ sender, target, seq }) => `${sender} ${target} ${seq}`));
  const numberOf = (fields: Message): string =>
    `${fields.get(Tag.SenderCompID)} ${fields.get(Tag.TargetCompID)} ${fields.number(Tag.MsgSeqNum)}`;
  for (const report of reports.filter(({ fields }) => !numbers.has(numberOf(fields)))) {
    let at = report.at - 1;
    while (at >= 0 && !kept.has(report.entries[at] as Entry)) at--;
    const before = report.entries[at];
    if (!lost.get(before)?.push(report)) lost.set(before, [report]);
  }
  return lost;
}
