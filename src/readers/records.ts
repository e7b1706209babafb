import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import { parseJson } from "../protocol/json-text.js";
import { plainEvent } from "../protocol/plain-event.js";
import { REPORT_TYPES, REPORTS, type ReportType } from "../protocol/report-schema.js";
import { REQUEST_TYPES, type RequestType, requestSchemas } from "../protocol/request-schema.js";
import { decode, name } from "../protocol/schema-parts.js";
import { decodeRequest } from "../protocol/wire.js";
import { folded, placed, unknownWord } from "../text/complaints.js";
import { LIMITS, withCommas } from "../text/limits.js";
import { heapIsFull, MORE_HEAP } from "./heap.js";
import type { InputOptions, InputRecord } from "./input-types.js";
import { Starts } from "./starts.js";
import { missingType, type Row, Tidier, typeName } from "./values/tidy-row.js";
import type { Origin } from "./values/times.js";

interface Instrument extends Origin {
  readonly symbol: string | undefined;
  readonly start: StartEvent;
  now: number;
  hasEvents: boolean;
  /** Until it has, a book among its reports can only be a snapshot. */
  hasOrders: boolean;
}

const SYMBOLS_BETWEEN_LOOKS = 256;
const TYPES = [...new Set([...REQUEST_TYPES, ...REPORT_TYPES])];

/** Turns the rows of any format into records, and keeps each instrument's start and clock. */
export class Records {
  readonly tidier: Tidier;
  readonly starts: Starts;
  private batch: InputRecord[] = [];
  private readonly instruments = new Map<string | undefined, Instrument>();
  private last?: Instrument;
  private readonly ignoredTypes: ReadonlySet<string>;
  private readonly readsAsWritten: boolean;

  constructor(private readonly options: InputOptions) {
    this.tidier = new Tidier(options);
    this.starts = new Starts(options);
    this.ignoredTypes = new Set(options.ignoreType?.map(folded));
    const { column, ignoreField, ignoreType, decimal, timeUnit } = options;
    this.readsAsWritten = !(column ?? ignoreField ?? ignoreType ?? timeUnit) && decimal !== "comma";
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

  /** One object, or the array of reports that was an engine's reply. */
  addJson(text: string, line: number): void {
    const { last } = this;
    const event = last && last.symbol === undefined && this.readsAsWritten && plainEvent(text, last.now);
    if (event) {
      this.advance(last, event, line);
      return;
    }
    const json = parseJson(text);
    for (const item of Array.isArray(json) ? json : [json]) this.addRow(this.tidier.rowOf(item), line);
  }

  addRow(row: Row, line: number): void {
    const written = row.get("type");
    if (typeof written !== "string") {
      const answersHello = written === undefined && row.has("protocol") && this.last === undefined;
      if (answersHello) return;
      throw missingType(row);
    }
    const type = typeName(written);
    if (type === "hello" || type === "ack") return;
    if (this.ignoredTypes.size > 0 && this.ignoredTypes.has(folded(written))) return;
    const isRequest =
      type === "book" || type === "depth"
        ? (row.get("bids") ?? row.get("asks") ?? null) === null
        : Object.hasOwn(requestSchemas(), type);
    if (type === "start") this.addStart(row, line);
    else if (isRequest || type === "buy" || type === "sell") this.addEvent(type as RequestType, row, line);
    else if (Object.hasOwn(REPORTS, type)) this.addReport(type as ReportType, row, line);
    else throw new InputError(`field "type": ${unknownWord("type", written, TYPES)} (--ignore-type skips such lines)`);
  }

  private addStart(row: Row, line: number): void {
    const start = decodeRequest(this.tidier.request("start", row, {}), 0) as StartEvent;
    const symbol = this.symbolOf(row);
    // A start with no symbol forgets every instrument, and serves for those that have none of their own.
    if (symbol === undefined) this.instruments.clear();
    this.last = this.open(symbol, this.starts.given(start), line);
  }

  private addEvent(type: RequestType, row: Row, line: number): void {
    const symbol = this.symbolOf(row);
    if (symbol === undefined && this.last?.symbol !== undefined && !this.instruments.get(undefined)?.hasEvents) {
      throw new InputError('field "symbol": expected one, as the lines before have, got nothing');
    }
    const instrument = this.instrument(symbol, line);
    const event = decodeRequest(this.tidier.request(type, row, instrument), instrument.now) as MarketEvent;
    this.advance(instrument, event, line);
  }

  private advance(instrument: Instrument, event: MarketEvent, line: number): void {
    instrument.now = event.t;
    instrument.hasEvents = true;
    instrument.hasOrders ||= event.type === "order";
    this.add({ kind: "event", line, symbol: instrument.symbol, event });
  }

  private addReport(type: ReportType, row: Row, line: number): void {
    const instrument = this.instrument(this.symbolOf(row) ?? this.last?.symbol, line);
    if (this.options.eventsOnly && (type !== "book" || instrument.hasOrders)) return;
    const report = decode(REPORTS[type], this.tidier.report(type, row, instrument));
    if (report.type === "depth")
      throw new InputError("a depth report is not read from files (--ignore-type depth skips it)");
    if (report.type === "book" && report.bids.length + report.asks.length > 0) instrument.hasOrders = true;
    else if (this.options.eventsOnly) return;
    this.add({ kind: "report", line, symbol: instrument.symbol, report });
  }

  private symbolOf(row: Row): string | undefined {
    const symbol = this.tidier.values.tidy("", "symbol", row.get("symbol") ?? null, {});
    if (symbol === undefined || this.instruments.has(symbol as string)) return symbol as string | undefined;
    try {
      return decode(name, symbol);
    } catch (error) {
      throw placed('field "symbol"', error);
    }
  }

  private instrument(symbol: string | undefined, line: number): Instrument {
    this.last =
      this.instruments.get(symbol) ??
      this.open(symbol, this.instruments.get(undefined)?.start ?? this.starts.missing(symbol), line);
    return this.last;
  }

  private open(symbol: string | undefined, start: StartEvent, line: number): Instrument {
    const instrument = { symbol, start, now: 0, hasEvents: false, hasOrders: false };
    this.instruments.set(symbol, instrument);
    if (this.instruments.size - Number(this.instruments.has(undefined)) > LIMITS.symbols) {
      throw new InputError(`more than the limit of ${withCommas(LIMITS.symbols)} symbols`);
    }
    if (this.instruments.size % SYMBOLS_BETWEEN_LOOKS === 0 && heapIsFull()) {
      throw new InputError(`more symbols than the limit that this heap sets (${MORE_HEAP})`);
    }
    this.add({ kind: "start", line, symbol, start });
    return instrument;
  }
}
