import type { StartEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { atLine, type InputOptions, type InputRecord, readInput } from "../../readers/input.js";
import type { CaseFile, Tape } from "./case-file.js";
import { Instrument } from "./instrument.js";

export type OpenTape = (start: StartEvent, symbol: string | undefined) => Tape;

/** Streams a log into a case file. On bad input it throws, and the file holds what was found before. */
export async function auditLog(
  path: string,
  options: InputOptions,
  file: CaseFile,
  openTape?: OpenTape,
): Promise<void> {
  const instruments = new Map<string | undefined, Instrument>();

  function close(symbols: Iterable<string | undefined>): void {
    for (const symbol of symbols) {
      instruments.get(symbol)?.close();
      instruments.delete(symbol);
    }
  }

  function take(record: InputRecord): void {
    const { line, symbol } = record;
    if (record.kind === "start") {
      const { start } = record;
      close(symbol === undefined ? instruments.keys() : [symbol]);
      instruments.set(symbol, new Instrument(path, { symbol, start, tape: openTape?.(start, symbol) }, file));
    } else if (record.kind === "event") {
      file.symbols.add(symbol);
      instruments.get(symbol)?.addEvent(record.event, line);
    } else if (record.kind === "report") {
      instruments.get(symbol)?.addReport(record.report, line);
    } else {
      throw atLine(path, line, new InputError("expected a log, got a scenario's expectation: `run` plays scenarios"));
    }
  }

  for await (const batch of readInput(path, options)) batch.forEach(take);
  close(instruments.keys());
}
