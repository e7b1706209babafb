import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import { isScaled } from "../../spec/model/quantity.js";
import { plainEvent } from "../protocol/plain-event.js";
import { REPORT_FIELDS } from "../protocol/replies.js";
import { REQUEST_TYPES, type RequestType } from "../protocol/request-schema.js";
import { decodeRequest } from "../protocol/wire.js";
import { unknownWord } from "../text/complaints.js";
import type { InputOptions, InputRecord, Place } from "./input-types.js";
import { type FileInstrument, Instruments } from "./instruments.js";
import { type FileRow, isEventRow, type Rows } from "./rows.js";
import { Starts } from "./starts.js";
import { isUnusableNumber, withAdvice } from "./values/advice.js";
import { Ids } from "./values/ids.js";
import { loggedReport, type ReportType } from "./values/logged-report.js";
import { unitOfEpoch } from "./values/times.js";

const TYPES = [...new Set([...REQUEST_TYPES, ...Object.keys(REPORT_FIELDS)])];

/** Turns the rows of a log's files into records. */
export class Records {
  readonly starts: Starts;
  /** Files are merged by time, so rows of one instant may not be in their true order. */
  mergedByTime = false;
  private batch: InputRecord[] = [];
  private readonly instruments: Instruments;
  private readonly ids = new Ids();

  private hasOwnStart = false;
  private hasUnusable = false;
  /** Whether every time so far is a bare number that could be an epoch time. */
  private mayBeEpoch = true;

  constructor(private readonly options: InputOptions) {
    this.starts = new Starts(options);
    this.instruments = new Instruments(this.starts, ({ symbol, start }, { source, file, line }, lines) =>
      this.add({ kind: "start", file, line, lines, symbol, start, view: source.view, mergedByTime: this.mergedByTime }),
    );
  }

  get hasBegun(): boolean {
    return this.instruments.last !== undefined;
  }

  /** The records made since the last call. */
  take(): InputRecord[] {
    const { batch } = this;
    this.batch = [];
    return batch;
  }

  add(record: InputRecord): void {
    this.batch.push(record);
  }

  /** Takes a line of JSON if it is one of the few forms that need no schema. */
  addPlain(text: string, source: Rows, line: number, lines: number): boolean {
    const { last } = this.instruments;
    if (!last || last.symbol !== undefined || isScaled(last.step)) return false;
    const event = plainEvent(text, last.now);
    if (event) this.advance(last, this.ids.inEvent(event), source, { line, lines });
    return event !== undefined;
  }

  addRow(given: FileRow): void {
    const { type, row, source } = given;
    source.tidier.values.times.infersUnit = !this.hasOwnStart && (source.view ?? "full") !== "full";
    try {
      if (type === "start") this.addStart(given);
      else if (isEventRow(given)) this.addEvent(given);
      else if (Object.hasOwn(REPORT_FIELDS, type)) this.addReport(given);
      else throw new InputError(`field "type": ${unknownWord("type", String(row.get("type")), TYPES)}`);
    } catch (error) {
      if (source.view !== "market-data" || !isUnusableNumber(error, row)) throw withAdvice(error, row);
      this.skipUnusable(given, error as Error);
    }
  }

  private skipUnusable({ type, row, source, file, line, lines }: FileRow, { message }: Error): void {
    if (!this.hasUnusable) source.options.notice?.(`line ${line} is skipped, as are any like it: ${message}`);
    this.hasUnusable = true;
    const ids = ["id", "buy", "sell"].flatMap((field) => (row.get(field) ? this.ids.of(String(row.get(field))) : []));
    const isTrade = type === "trade";
    const reason = `${isTrade ? "trade with an " : ""}unusable price or size`;
    this.add({ kind: "skipped", reason, ids, isTrade, symbol: this.instruments.last?.symbol, file, line, lines });
  }

  /** One that names no rulebook clears the book. */
  private addStart(given: FileRow): void {
    const { source, row } = given;
    const json = source.tidier.request("start", row, {});
    const symbol = this.instruments.symbolOf(given);
    const isOwn = json.rulebook !== undefined || json.params !== undefined;
    this.instruments.restart(
      symbol,
      given,
      isOwn ? this.starts.given(decodeRequest(json, 0) as StartEvent) : undefined,
    );
    this.hasOwnStart ||= isOwn;
  }

  private addEvent(given: FileRow): void {
    const instrument = this.instruments.ofEvent(given);
    const json = given.source.tidier.request(given.type as RequestType, given.row, instrument);
    const isInSequence = this.isInSequence(given, instrument);
    if (isInSequence && typeof json.t === "number") json.t = Math.max(json.t, instrument.now);
    const event = decodeRequest(json, instrument.now, instrument.step) as MarketEvent;
    this.advance(instrument, this.ids.inEvent(event), given.source, given);
  }

  /** A feed's times may go back where its sequence numbers do not. */
  private isInSequence({ source, row }: FileRow, instrument: FileInstrument): boolean {
    const seq = Number(row.get("seq") ?? Number.NaN);
    const isFull = (source.view ?? "full") === "full";
    if (seq < instrument.seq) {
      if (!isFull)
        throw new InputError(
          'field "seq": expected rising numbers: sort by it (--ignore-field seq keeps the order of the rows)',
        );
      source.options.notice?.('"seq" goes back, and the rows are taken in the order of the file');
    }
    instrument.seq = seq;
    return !isFull && (source.isInSequence || seq >= 0);
  }

  private advance(instrument: FileInstrument, event: MarketEvent, source: Rows, { file, line, lines }: Place): void {
    instrument.now = event.t;
    instrument.hasEvents = true;
    instrument.hasOrders ||= event.type === "order";
    const likelyUnit = this.mayBeEpoch && event.t > 0 ? this.likelyUnitOf(event.t, source) : undefined;
    this.add({
      kind: "event",
      file,
      line,
      lines,
      symbol: instrument.symbol,
      event,
      likelyUnit,
      isDated: instrument.midnight !== undefined,
    });
  }

  /** The protocol's times are nanoseconds, and may look like anything. So a log in its own words is only warned. */
  private likelyUnitOf(t: number, { tidier, options }: Rows): string | undefined {
    const unit = tidier.values.times.isBare ? unitOfEpoch(t) : undefined;
    this.mayBeEpoch = unit !== undefined;
    if (unit === undefined || t % 1e6 === 0) return undefined;
    options.notice?.(`times are read as nanoseconds since midnight; if they are epoch times, pass --time-unit ${unit}`);
    return this.hasOwnStart && tidier.values.times.isProtocol ? undefined : unit;
  }

  private addReport(given: FileRow): void {
    const { source, row, file, line, lines } = given;
    const type = given.type as ReportType;
    const instrument = this.instruments.ofReport(given);
    if (this.options.eventsOnly && (type !== "book" || instrument.hasOrders)) return;
    const report = this.ids.inReport(loggedReport(source.tidier.report(type, row, instrument), instrument.step));
    if (report.type === "book" && report.bids.length + report.asks.length > 0) instrument.hasOrders = true;
    else if (this.options.eventsOnly) return;
    this.add({ kind: "report", file, line, lines, symbol: instrument.symbol, report });
  }
}
