import { groupedBy } from "../../collections.js";
import { MsgType } from "../../fix/tags.js";
import type { Entry } from "./entry.js";

/** One sender's messages to one target, from one reset of their numbers to the next. */
type Numbered = Map<number, Entry>;

/** Cuts one sender's messages at each reset, and keeps the first copy of each. */
function numbered(entries: readonly Entry[]): Numbered[] {
  let current: Numbered = new Map();
  const all = [current];
  let highest = 0;
  for (const entry of entries) {
    // It only says that some numbers will not be sent again.
    if (entry.type === MsgType.SequenceReset) continue;
    const seq = entry.seq ?? highest + 1;
    const first = current.get(seq);
    if (first?.identity === entry.identity || (first && entry.isResent)) continue;
    // A Logon that is too low is refused. Any other message under a used number shows a reset that was not logged.
    if (first && !entry.resets && (entry.type === MsgType.Logon || entry.type === MsgType.Logout)) continue;
    if (first || (entry.resets && seq <= highest)) {
      current = new Map();
      all.push(current);
    }
    current.set(seq, entry);
    highest = current.size === 1 ? seq : Math.max(highest, seq);
  }
  return all;
}

/** One sender's messages about orders, once each and in the order of MsgSeqNum (34). */
function inSequence(entries: readonly Entry[]): Entry[] {
  const kept: Entry[] = [];
  let follows: Entry["follows"];
  for (const [index, messages] of numbered(entries).entries()) {
    let last: number | undefined;
    if (index > 0) follows = "reset";
    for (const [seq, entry] of [...messages].sort(([a], [b]) => a - b)) {
      if (last !== undefined && seq > last + 1) follows ??= "gap";
      last = seq;
      if (!entry.role) continue;
      entry.follows = follows;
      follows = undefined;
      kept.push(entry);
    }
  }
  return kept;
}

const earlierFirst = (a: Entry, b: Entry): number =>
  a.sentAt - b.sentAt || (a.loggedAt ?? 0) - (b.loggedAt ?? 0) || a.serial - b.serial;

/** Each file keeps its own order. Only the engine's clock is used: a request goes with the next answer in its file. */
function byTime(files: readonly (readonly Entry[])[]): Entry[] {
  const keyed = files.flatMap((entries) => {
    let latest: Entry | undefined;
    const keys = entries.map((entry) => {
      if (entry.role !== "answer") return undefined;
      if (!latest || earlierFirst(entry, latest) > 0) latest = entry;
      return latest;
    });
    for (let index = keys.length - 1; index >= 0; index--) keys[index] ??= keys[index + 1] ?? latest;
    return entries.map((entry, index) => ({ entry, key: keys[index] }));
  });
  keyed.sort((a, b) => (a.key && b.key ? earlierFirst(a.key, b.key) : Number(!!a.key) - Number(!!b.key)));
  return keyed.map(({ entry }) => entry);
}

/** An answer that was logged only when it was resent goes back to just before the first that was sent after it. */
function moveBack(entries: readonly Entry[]): void {
  const originals = entries.filter(({ role, isResent }) => role === "answer" && !isResent);
  for (const entry of entries) {
    if (entry.role !== "answer" || !entry.isResent) continue;
    let [low, high] = [0, originals.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const { sentAt, serial } = originals[middle] as Entry;
      if ((sentAt - entry.firstSentAt || serial - entry.serial) > 0) high = middle;
      else low = middle + 1;
    }
    entry.rank = Math.min(entry.rank, (originals[low]?.rank ?? Number.POSITIVE_INFINITY) - 0.5);
  }
}

/** Leaves one sender's ranks in the order of its numbers. A late copy moves up, and nothing passes an original. */
function keepSequence(stream: readonly Entry[]): void {
  for (let index = 1; index < stream.length; index++) {
    const [before, entry] = [stream[index - 1], stream[index]] as [Entry, Entry];
    if (entry.isResent) entry.rank = Math.max(entry.rank, before.rank);
  }
  for (let index = stream.length - 2; index >= 0; index--) {
    const [entry, after] = [stream[index], stream[index + 1]] as [Entry, Entry];
    entry.rank = Math.min(entry.rank, after.rank);
  }
}

/** The requests and answers of a log's files, once each, in the order in which the engine dealt with them. */
export function merged(files: readonly (readonly Entry[])[]): Entry[] {
  const bySender = groupedBy(files.flat(), ({ sender, target }) => `${sender}\x01${target}`);
  const streams = bySender.map((entries) =>
    inSequence(files.length > 1 ? entries.sort((a, b) => a.sentAt - b.sentAt) : entries),
  );
  const kept = new Set(streams.flat());
  const each = files.map((entries) => entries.filter((entry) => kept.has(entry)));
  const logged = each.length > 1 ? byTime(each) : (each[0] ?? []);
  for (const [rank, entry] of logged.entries()) entry.rank = rank;
  moveBack(logged);
  streams.forEach(keepSequence);
  // The sort is stable, so entries of one rank stay in sequence where their times do not say otherwise.
  const byFirstSending = (a: Entry, b: Entry): number =>
    a.sender === b.sender && a.target === b.target ? 0 : a.firstSentAt - b.firstSentAt || a.serial - b.serial;
  return [...kept].sort((a, b) => a.rank - b.rank || byFirstSending(a, b));
}
