import type { MarketEvent, Sequence, StartEvent } from "../../spec/model/events.js";
import { paramsInText } from "../../spec/model/params-text.js";
import type { Price } from "../../spec/model/price.js";
import { priceText, priceTextOrNull } from "../../spec/model/price-text.js";
import type { BookRow, Report } from "../../spec/model/reports.js";
import type { Params } from "../../spec/model/settings.js";
import type { WireEvent, WireParams, WireReport } from "./wire-types.js";

const PRICE_FIELDS = new Set(["price", "displayPrice", "stopPrice", "bid", "ask", "lower", "upper"]);

/** Keeps the order of the fields, and leaves out those that are undefined. */
function encodeFields(source: object, written: Record<string, unknown>): unknown {
  for (const field in source) {
    const value = (source as Record<string, unknown>)[field];
    if (value === undefined) continue;
    if (PRICE_FIELDS.has(field)) written[field] = priceTextOrNull(value as Price | null);
    else written[field] = field === "collar" ? encodeFields(value as object, {}) : value;
  }
  return written;
}

export const encodeParams = (params: Params): WireParams => paramsInText(params);

export const encodeEvent = (event: StartEvent | MarketEvent): WireEvent =>
  event.type === "start"
    ? { type: "start", rulebook: event.rulebook, params: encodeParams(event.params) }
    : (encodeFields(event, { type: event.type, t: event.t }) as WireEvent);

const encodeRow = ({ id, qty, price, displayPrice }: BookRow) => ({
  id,
  qty,
  price: priceText(price),
  displayPrice: priceTextOrNull(displayPrice),
});

export function encodeReport(report: Report): WireReport {
  const head = report.t === undefined ? { type: report.type } : { type: report.type, t: report.t };
  if (report.type !== "book") return encodeFields(report, head) as WireReport;
  return { ...head, type: "book", bids: report.bids.map(encodeRow), asks: report.asks.map(encodeRow) };
}

/** The file format of `run`: the start and the events, one a line. */
export const toJsonLines = ({ start, events }: Sequence): string =>
  [start, ...events].map((event) => `${JSON.stringify(encodeEvent(event))}\n`).join("");
