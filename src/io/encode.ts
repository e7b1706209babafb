import type { MarketEvent, Sequence, StartEvent } from "../../spec/market/events.js";
import { PARAMETERS } from "../../spec/market/parameters.prose.js";
import type { Price } from "../../spec/market/price.js";
import type { BookRow, Report } from "../../spec/market/reports.js";
import type { Params, Settings, Tier } from "../../spec/market/settings.js";
import { priceText, priceTextOrNull } from "./price-text.js";
import type { WireBuffer, WireEvent, WireParams, WireReport } from "./wire-types.js";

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

function encodeBuffer(tiers: readonly Tier[]): WireBuffer {
  const rows = tiers.map((tier) => ({
    ...(tier.upTo !== undefined && { upTo: priceText(tier.upTo) }),
    buffer: "amount" in tier ? priceText(tier.amount) : `${tier.percent}%`,
  }));
  return rows.length === 1 && rows[0] ? rows[0].buffer : rows;
}

function encodeParam(name: keyof Settings, value: Settings[keyof Settings]): unknown {
  if (typeof value === "object") return encodeBuffer(value);
  return typeof value === "number" && !PARAMETERS[name].range ? priceText(value as Price) : value;
}

export const encodeParams = (params: Params): WireParams =>
  Object.fromEntries(
    Object.entries(params)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, encodeParam(name as keyof Settings, value)]),
  );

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
