import type { StartEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { applyProfile, type ProfileFlags, readWaivers } from "../../compare/profile.js";
import type { Bytes } from "../../readers/bytes.js";
import { atLine, type InputOptions, type InputRecord, readInput } from "../../readers/input.js";
import { findRulebook } from "../../registry.js";
import type { Recorder } from "../../render/recorder.js";
import { impliedEntry } from "./entry.js";
import { departureOfFormat } from "./findings.js";
import { FullView } from "./full/full-view.js";
import { Backlog, Instrument } from "./instrument.js";
import { PartialView } from "./partial/partial-view.js";
import type { Results } from "./results.js";

export interface LogOptions extends InputOptions, ProfileFlags {
  readonly rulebook?: string;
  readonly unorderedFills?: boolean;
  /** Stands in for the file's content. */
  readonly bytes?: Bytes;
  /** Gives a recorder for each session of the full view, when a page is wanted. */
  readonly record?: ((start: StartEvent, symbol: string | undefined) => Recorder) | undefined;
}

/** Streams a log into `results`. On bad input it throws, and they hold what was found before. */
export async function auditLog(paths: readonly string[], options: LogOptions, results: Results): Promise<void> {
  const [path = "-"] = paths;
  const { unorderedFills = false } = options;
  const profile = applyProfile(options);
  const waivers = profile?.waive ?? options.waive ?? [];
  const instruments = new Map<string | undefined, Instrument>();
  const rulebooks = new Map<string | undefined, string>();
  const backlog = new Backlog();
  for (const id of waivers) results.waived.set(id, 0);
  results.view = options.view ?? "full";

  function close(symbols: Iterable<string | undefined>): void {
    for (const symbol of symbols) {
      instruments.get(symbol)?.close();
      instruments.delete(symbol);
    }
  }

  function open(record: InputRecord & { kind: "start" }): void {
    const { symbol, start, view = options.view ?? "full", mergedByTime = false } = record;
    close(symbol === undefined ? instruments.keys() : [symbol]);
    readWaivers(start.rulebook, waivers);
    const rulebook = findRulebook(start.rulebook);
    const settings = { ...rulebook.defaults, ...start.params };
    const session = { symbol, start, rulebook, settings, unorderedFills, mergedByTime, results };
    const examiner =
      view === "full" ? new FullView(session, options.record?.(start, symbol)) : new PartialView(session, view);
    instruments.set(symbol, new Instrument(path, examiner, backlog, view !== "full"));
    rulebooks.set(symbol, start.rulebook);
    results.view = view;
  }

  function take(record: InputRecord): void {
    const { file, line, lines = 1, symbol } = record;
    const instrument = instruments.get(symbol);
    const isTrade =
      record.kind === "report" ? record.report.type === "trade" : record.kind === "skipped" && !!record.isTrade;
    results.lines.judged += lines;
    results.trades.read += Number(isTrade);
    results.trades.judged += Number(isTrade);
    if (record.kind === "start") open(record);
    else if (record.kind === "expectation") {
      throw atLine(path, line, new InputError("expected a log, got a scenario's expectation: `run` plays scenarios"));
    } else if (record.kind === "skipped") {
      results.skip(record, record.reason, isTrade);
      if (record.ids?.length) instrument?.open({ ...impliedEntry(record, instrument.now), lost: record.ids });
    } else if (record.kind === "checked") {
      results.compared++;
      const rulebook = rulebooks.get(symbol) ?? profile?.rulebook ?? "";
      if (record.finding) results.findings.addOfFormat(departureOfFormat(record, record.finding, rulebook));
    } else if (!instrument) throw new Error(`line ${line} was read before its start`);
    else if (record.kind === "report") instrument.addReport(record);
    else {
      const { event, likelyUnit, isDated } = record;
      results.symbols.add(symbol);
      if (event.type !== "book" && event.type !== "depth") results.events++;
      instrument.open({ file, line, lines, event, likelyUnit, isDated, reports: [] });
    }
  }

  const countLines = (lines: number): void => {
    results.lines.read += lines;
  };
  const reading = {
    ...options,
    rulebook: profile?.rulebook,
    baseParams: { ...profile?.params, ...options.baseParams },
    countLines,
  };
  try {
    for await (const batch of readInput(paths, reading, options.bytes)) batch.forEach(take);
  } catch (error) {
    for (const instrument of instruments.values()) instrument.examineComplete();
    throw error;
  }
  for (const instrument of instruments.values()) instrument.endOfLog();
}
