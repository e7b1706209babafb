import type { StartEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import { decode, name } from "../protocol/schema-parts.js";
import { atPlace } from "../text/complaints.js";
import { LIMITS, overLimit } from "../text/limits.js";
import { requireHeap } from "./heap.js";
import type { FileRow } from "./rows.js";
import type { Starts } from "./starts.js";
import type { Origin } from "./values/times.js";

export interface FileInstrument extends Origin {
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

/** Finds the instrument that a row is about, and opens it if the row is its first. */
export class Instruments {
  /** That of the latest row. */
  last: FileInstrument | undefined;
  private readonly all = new Map<string | undefined, FileInstrument>();

  /** `lines` are those of the row that the opening accounts for. */
  constructor(
    private readonly starts: Starts,
    private readonly onOpen: (instrument: FileInstrument, row: FileRow, lines: number) => void,
  ) {}

  symbolOf({ source, row }: FileRow): string | undefined {
    const symbol = source.tidier.values.tidy("", "symbol", row.get("symbol") ?? null, {});
    if (symbol === undefined || this.all.has(symbol as string)) return symbol as string | undefined;
    return atPlace('field "symbol"', () => decode(name, symbol));
  }

  /** A start with no symbol forgets every instrument, and serves for those that have none of their own. */
  restart(symbol: string | undefined, row: FileRow, start = this.startFor(symbol)): void {
    if (symbol === undefined) this.all.clear();
    this.last = this.open(symbol, start, row, row.lines ?? 1);
  }

  ofEvent(row: FileRow): FileInstrument {
    const symbol = this.symbolOf(row);
    if (symbol === undefined && this.last?.symbol !== undefined && !this.all.get(undefined)?.hasEvents) {
      throw new InputError('field "symbol": expected one, as the lines before have, got nothing');
    }
    return this.find(symbol, row);
  }

  ofReport(row: FileRow): FileInstrument {
    return this.find(this.symbolOf(row) ?? this.last?.symbol, row);
  }

  private startFor(symbol: string | undefined): StartEvent {
    return (this.all.get(symbol) ?? this.all.get(undefined))?.start ?? this.starts.missing(symbol);
  }

  private find(symbol: string | undefined, row: FileRow): FileInstrument {
    this.last = this.all.get(symbol) ?? this.open(symbol, this.startFor(symbol), row, 0);
    return this.last;
  }

  private open(symbol: string | undefined, start: StartEvent, row: FileRow, lines: number): FileInstrument {
    const { all } = this;
    const step = start.params.quantityStep;
    const instrument = { symbol, start, step, now: 0, seq: Number.NaN, hasEvents: false, hasOrders: false };
    all.set(symbol, instrument);
    if (all.size - Number(all.has(undefined)) > LIMITS.symbols) throw overLimit(LIMITS.symbols, "symbols");
    if (all.size % SYMBOLS_BETWEEN_LOOKS === 0) requireHeap("more symbols than the limit that this heap sets");
    this.onOpen(instrument, row, lines);
    return instrument;
  }
}
