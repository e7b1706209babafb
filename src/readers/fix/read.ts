import { InputError } from "../../../spec/model/input-error.js";
import { OrderCodec } from "../../fix/dialects/order-codec.js";
import { loadDialect } from "../../fix/files.js";
import { MsgType } from "../../fix/tags.js";
import { MS_PER_DAY, midnightBefore, NS_PER_MS } from "../../fix/values.js";
import { findRulebook } from "../../registry.js";
import { withCommas } from "../../text/limits.js";
import { requireHeap } from "../heap.js";
import type { InputOptions, InputRecord, Place, TextFile } from "../input-types.js";
import { Starts } from "../starts.js";
import { Times } from "../values/times.js";
import { Entry } from "./entry.js";
import { Follower } from "./follow.js";
import { loggedTime, messagesIn, piecesOf } from "./lines.js";
import { type Garbled, lostReports } from "./lost-reports.js";
import { merged } from "./merge.js";

const BATCH = 4096;
const SESSION_TYPES = /^[0-5A]$/;

/** A resent report can belong anywhere before it, so the whole log is held. */
function requireCapacity(count: number): void {
  if (count % BATCH !== BATCH - 1) return;
  requireHeap(`a FIX log is held in memory, and this heap is full at ${withCommas(count)} messages`);
}

const skipped = (reason: string, place: Place): InputRecord => ({ kind: "skipped", reason, ...place });

/** Puts a file's sound messages in `entries` and the others in `garbled`, and gives the records of its other lines. */
async function* scan(
  { name, text }: TextFile,
  isNamed: boolean,
  entries: Entry[],
  garbled: Garbled[],
): AsyncIterable<InputRecord[]> {
  const file = isNamed ? name : undefined;
  for await (const pieces of piecesOf(text)) {
    const records: InputRecord[] = [];
    for (const { line, text, opensLine } of pieces) {
      const messages = messagesIn(text, (fields) =>
        requireCapacity(garbled.push({ fields, place: { file, line }, entries, at: entries.length })),
      );
      const loggedAt = isNamed && messages.length > 0 ? loggedTime(text) : undefined;
      if (messages.length === 0 && opensLine) records.push(skipped("no FIX message", { file, line }));
      for (const [index, message] of messages.entries()) {
        const place = { file, line, lines: opensLine && index === 0 ? 1 : 0 };
        if (message) requireCapacity(entries.push(new Entry(message, place, loggedAt, entries.at(-1))));
        else records.push(skipped("garbled message", place));
      }
    }
    yield records;
  }
}

/** Midnight before an instant. Its zone matters only to a rulebook with a time of day in it, or to a user who names one. */
function originOf(ms: number, options: InputOptions, hasClose: boolean): number {
  if (ms < 400 * MS_PER_DAY || (!hasClose && options.timeZone === undefined)) return midnightBefore(ms);
  return ms - new Times(options).read(new Date(ms).toISOString(), {}) / NS_PER_MS;
}

function* batched(records: Iterable<InputRecord>): Iterable<InputRecord[]> {
  let batch: InputRecord[] = [];
  for (const record of records) {
    if (batch.push(record) < BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** Reads the files of a FIX log as one history. */
export async function* readFixLog(files: readonly TextFile[], options: InputOptions): AsyncIterable<InputRecord[]> {
  const names = files.map(({ name }) => name).join(", ");
  if (options.rulebook === undefined) throw new InputError(`${names}: a FIX log names no rulebook: pass --rulebook`);
  const start = new Starts(options).missing(undefined);
  const codec = new OrderCodec(loadDialect(options.dialect));
  const scanned = files.map((): Entry[] => []);
  const garbled: Garbled[] = [];
  for (const [index, file] of files.entries()) yield* scan(file, files.length > 1, scanned[index] as Entry[], garbled);
  const entries = merged(scanned);
  const kept = new Set(entries);
  const reasonOf = ({ role, type }: Entry): string =>
    role ? "repeated message" : SESSION_TYPES.test(type) ? "session message" : "message of another type";
  yield* batched(scanned.flat().flatMap((entry) => (kept.has(entry) ? [] : skipped(reasonOf(entry), entry.place))));

  const reports = entries.filter(({ type }) => type === MsgType.ExecutionReport);
  const hasFirms = reports.some(({ target }) => target !== reports[0]?.target);
  const isOneFirm = options.view !== undefined && options.view !== "full";
  const hasClose = "closeAt" in findRulebook(start.rulebook).defaults;
  const follower = new Follower({
    start,
    codec,
    isOneFirm,
    hasFirms,
    // One firm may trade a symbol on several venues, while one venue may have several names.
    hasVenues: isOneFirm && reports.some(({ sender }) => sender !== reports[0]?.sender),
    origin: originOf(Math.floor(reports[0]?.firstSentAt ?? 0), options, hasClose),
    where: ({ file, line }) => `${file ?? names}, line ${line}`,
    notice: (text) => options.notice?.(text),
  });
  const lost = lostReports(isOneFirm ? [] : garbled, scanned.flat(), kept);
  for (const report of lost.get(undefined) ?? []) follower.miss(report);
  for (const [count, entry] of entries.entries()) {
    follower.take(entry);
    for (const report of lost.get(entry) ?? []) follower.miss(report);
    requireCapacity(count);
  }
  const instruments = [...follower.instruments.values()];
  for (const instrument of instruments) instrument.settle();
  const isMostlyOneSided = instruments.reduce((sum, { trades }) => sum + trades.alone - trades.paired, 0) > 0;
  if (isMostlyOneSided && !hasFirms && !isOneFirm) {
    throw new InputError(
      `${names}: this is one firm's log, as most fills have no other side, so it cannot show whether an order should have traded: pass --view member`,
    );
  }
  yield* batched(follower.sessions.skipped);
  yield* batched(
    Array.from(follower.sessions.idle.values(), (place) => skipped("request that changed nothing", place)),
  );
  for (const instrument of instruments) {
    const { symbol, steps } = instrument;
    yield [{ kind: "start", start, symbol, line: steps[0]?.place.line ?? 1, file: steps[0]?.place.file, lines: 0 }];
    yield* batched(instrument.records());
  }
}
