import { Books } from "../engine/books.js";
import { decodeEvent } from "../protocol/sequence.js";
import { decodeParams, encodeReport, type WireEvent, type WireParams, type WireReport } from "../protocol/wire.js";
import { findRulebook } from "../registry.js";

export interface Start {
  readonly rulebook: string;
  readonly params?: WireParams | undefined;
}

/** As in the protocol, `t` may be left out. */
type Untimed<Event> = Event extends { t: number } ? Omit<Event, "t"> & { readonly t?: number } : never;
export type ReferenceEvent = Untimed<WireEvent>;

/** Opens an empty book, and gives the function that answers its events. That throws where `serve` gives an error. */
export function openReference({ rulebook, params = {} }: Start): (event: ReferenceEvent) => WireReport[] {
  const decoded = decodeParams(params);
  const step = decoded.quantityStep;
  let reports: WireReport[] = [];
  const books = new Books(findRulebook(rulebook), decoded, (report, symbol) =>
    reports.push({ ...encodeReport(report, step), ...(symbol !== undefined && { symbol }) }),
  );
  return (event) => {
    reports = [];
    books.apply(decodeEvent(event, books.now(event?.symbol), step));
    return reports;
  };
}
