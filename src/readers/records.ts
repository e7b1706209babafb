import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import { isScaled } from "../../spec/model/quantity.js";
import { plainEvent } from "../protocol/plain-event.js";
import { REPORT_FIELDS } from "../protocol/replies.js";
import { REQUEST_TYPES, type RequestType } from "../protocol/request-schema.js";
import { decode, name } from "../protocol/schema-parts.js";
import { decodeRequest } from "../protocol/wire.js";
import { atPlace, unknownWord } from "../text/complaints.js";
import { LIMITS, overLimit } from "../text/limits.js";
import { heapIsFull, MORE_HEAP } from "./heap.js";
import type { InputOptions, InputRecord, Place } from "./input-types.js";
import type { FileRow, Rows } from "./rows.js";
import { Starts } from "./starts.js";
import { isUnusableNumber, withAdvice } from "./values/advice.js";
import { Ids } from "./values/ids.js";
import { loggedReport, type ReportType } from "./values/logged-report.js";
import { type Origin, unitOfEpoch } from "./values/times.js";

interface Instrument extends Origin {
  readonly symbol: string | undefined;
  readonly start: StartEvent;
  now: number;
  /** The last sequence number. */
  seq: number;
  hasEvents: boolean;
  /** Until it has, a book among its reports can only be a snapshot. */
  hasOrders: boolean;
}

const SYMBOLS_BETWEEN_LOOKS = 256;
const TYPES = [...new Set([...REQUEST_TYPES, ...Object.keys(REPORT_FIELDS)])];
const EVENT_TYPES: ReadonlySet<string> = new Set([...REQUEST_TYPES, "buy", "sell"]);

/** `book` and `depth` name both a request and its answer. */
export const isEventRow = ({ type, row }: FileRow): boolean =>
  type === "book" || type === "depth" ? (row.get("bids") ?? row.get("asks") ?? null) === null : EVENT_TYPES.has(type);

/** Turns the rows of a log's files into records, and keeps each instrument's start and clock. */
export class Records {
  readonly starts: Starts;
  /** Files are merged by time, so rows of one instant may not be in their true order. */
  mergedByTime = false;
  private batch: InputRecord[] = [];
  private readonly instruments = new Map<string | undefined, Instrument>();
  private readonly ids = new Ids();
  private last?: Instrument;
  private hasOwnStart = false;
  private hasUnusable = false;
  /** Whether every time so far is a bare number that could be an epoch time. */
  private mayBeEpoch = true;

  constructor(private readonly options: InputOptions) {
    this.starts = new Starts(options);
  }

  get hasBegun(): boolean {
    return this.last !== undefined;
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
    const { last } = this;
    if (!last || last.symbol !== undefined || isScaled(last.step)) return false;
    const event = plainEvent(text, last.now);
    if (event) this.advance(last, this.ids.inEvent(event), source, { line, lines });
    return event !== undefined;
  }

  addRow(given: FileRow): void {
    const { type, row, source, file, line, lines } = given;
    source.tidier.values.times.infersUnit = !this.hasOwnStart && (source.view ?? "full") !== "full";
    try {
      if (type === "start") this.addStart(given);
      else if (isEventRow(given)) this.addEvent(given);
      else if (Object.hasOwn(REPORT_FIELDS, type)) this.addReport(given);
      else throw new InputError(`field "type": ${unknownWord("type", String(row.get("type")), TYPES)}`);
    } catch (error) {
      if (source.view !== "market-data" || !isUnusableNumber(error, row)) throw withAdvice(error, row);
      if (!this.hasUnusable)
        source.options.notice?.(`line ${line} is skipped, as are any like it: ${(error as Error).message}`);
      this.hasUnusable = true;
      const ids = ["id", "buy", "sell"].flatMap((field) => (row.get(field) ? this.ids.of(String(row.get(field))) : []));
      const reason = `${type === "trade" ? "trade with an " : ""}unusable price or size`;
      this.add({
        kind: "skipped",
        reason,
        ids,
        isTrade: type === "trade",
        symbol: this.last?.symbol,
        file,
        line,
        lines,
      });
    }
  }

  /** One that names no rulebook clears the book. */
  private addStart(given: FileRow): void {
    const { source, row } = given;
    const json = source.tidier.request("start", row, {});
    const symbol = this.symbolOf(given);
    const isOwn = json.rulebook !== undefined || json.params !== undefined;
    const start = isOwn ? this.starts.given(decodeRequest(json, 0) as StartEvent) : this.startFor(symbol);
    this.hasOwnStart ||= isOwn;
    // A start with no symbol forgets every instrument, and serves for those that have none of their own.
    if (symbol === undefined) this.instruments.clear();
    this.last = this.open(symbol, start, given, given.lines);
  }

  private addEvent(given: FileRow): void {
    const symbol = this.symbolOf(given);
    if (symbol === undefined && this.last?.symbol !== undefined && !this.instruments.get(undefined)?.hasEvents) {
      throw new InputError('field "symbol": expected one, as the lines before have, got nothing');
    }
    const instrument = this.instrument(symbol, given);
    const json = given.source.tidier.request(given.type as RequestType, given.row, instrument);
    const isInSequence = this.isInSequence(given, instrument);
    if (isInSequence && typeof json.t === "number") json.t = Math.max(json.t, instrument.now);
    const event = decodeRequest(json, instrument.now, instrument.step) as MarketEvent;
    this.advance(instrument, this.ids.inEvent(event), given.source, given);
  }

  /** A feed's times may go back where its sequence numbers do not. */
  private isInSequence({ source, row }: FileRow, instrument: Instrument): boolean {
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

  private advance(instrument: Instrument, event: MarketEvent, source: Rows, { file, line, lines }: Place): void {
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
    const instrument = this.instrument(this.symbolOf(given) ?? this.last?.symbol, given);
    if (this.options.eventsOnly && (type !== "book" || instrument.hasOrders)) return;
    const report = this.ids.inReport(loggedReport(source.tidier.report(type, row, instrument), instrument.step));
    if (report.type === "book" && report.bids.length + report.asks.length > 0) instrument.hasOrders = true;
    else if (this.options.eventsOnly) return;
    this.add({ kind: "report", file, line, lines, symbol: instrument.symbol, report });
  }

  private symbolOf({ source, row }: FileRow): string | undefined {
    const symbol = source.tidier.values.tidy("", "symbol", row.get("symbol") ?? null, {});
    if (symbol === undefined || this.instruments.has(symbol as string)) return symbol as string | undefined;
    return atPlace('field "symbol"', () => decode(name, symbol));
  }

  private startFor(symbol: string | undefined): StartEvent {
    return (this.instruments.get(symbol) ?? this.instruments.get(undefined))?.start ?? this.starts.missing(symbol);
  }

  private instrument(symbol: string | undefined, given: FileRow): Instrument {
    this.last = this.instruments.get(symbol) ?? this.open(symbol, this.startFor(symbol), given, 0);
    return this.last;
  }

  private open(symbol: string | undefined, start: StartEvent, { source, file, line }: FileRow, lines = 1): Instrument {
    const step = start.params.quantityStep;
    const instrument = { symbol, start, step, now: 0, seq: Number.NaN, hasEvents: false, hasOrders: false };
    this.instruments.set(symbol, instrument);
    if (this.instruments.size - Number(this.instruments.has(undefined)) > LIMITS.symbols) {
      throw overLimit(LIMITS.symbols, "symbols");
    }
    if (this.instruments.size % SYMBOLS_BETWEEN_LOOKS === 0 && heapIsFull()) {
      throw new InputError(`more symbols than the limit that this heap sets (${MORE_HEAP})`);
    }
    this.add({ kind: "start", file, line, lines, symbol, start, view: source.view, mergedByTime: this.mergedByTime });
    return instrument;
  }
}
