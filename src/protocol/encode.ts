import type { MarketEvent, Sequence, StartEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import { priceText, priceTextOrNull } from "../../spec/model/price-text.js";
import { isScaled, type QuantityStep, writeQuantity } from "../../spec/model/quantity.js";
import type { BookRow, DepthLevel, Report } from "../../spec/model/reports.js";
import type { Params, Tier } from "../../spec/model/settings.js";
import { allParameters } from "./vocabulary.js";
import type { WireBuffer, WireEvent, WireParams, WireReport } from "./wire-types.js";

const PRICE_FIELDS = new Set(["price", "displayPrice", "stopPrice", "bid", "ask", "lower", "upper"]);
const QUANTITY_FIELDS = new Set(["qty", "displayQty", "minQty"]);

/** Keeps the order of the fields, and leaves out those that are undefined. */
function encodeFields(source: object, written: Record<string, unknown>, step?: QuantityStep): unknown {
  for (const field in source) {
    const value = (source as Record<string, unknown>)[field];
    if (value === undefined) continue;
    if (PRICE_FIELDS.has(field)) written[field] = priceTextOrNull(value as Price | null);
    else if (isScaled(step) && QUANTITY_FIELDS.has(field)) written[field] = writeQuantity(value as number, step);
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

function encodeParam(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return encodeBuffer(value);
  return typeof value === "number" && !allParameters()[name]?.range ? priceText(value as Price) : value;
}

export const encodeParams = (params: Params): WireParams =>
  Object.fromEntries(
    Object.entries(params)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, encodeParam(name, value)]),
  );

export const encodeEvent = (event: StartEvent | MarketEvent, step?: QuantityStep): WireEvent =>
  event.type === "start"
    ? { type: "start", rulebook: event.rulebook, params: encodeParams(event.params) }
    : (encodeFields(event, { type: event.type, t: event.t }, step) as WireEvent);

export function encodeReport(report: Report, step?: QuantityStep): WireReport {
  const head = report.t === undefined ? { type: report.type } : { type: report.type, t: report.t };
  if (report.type !== "book" && report.type !== "depth") return encodeFields(report, head, step) as WireReport;
  const encodeRow = (row: BookRow | DepthLevel): unknown => encodeFields(row, {}, step);
  return { ...head, bids: report.bids.map(encodeRow), asks: report.asks.map(encodeRow) } as WireReport;
}

/** The start and the events, with quantities in the start's step. */
export const encodeSequence = ({ start, events }: Sequence): WireEvent[] =>
  [start, ...events].map((event) => encodeEvent(event, start.params.quantityStep));

/** The file format of `run`: the start and the events, one a line. */
export const toJsonLines = (sequence: Sequence): string =>
  encodeSequence(sequence)
    .map((event) => `${JSON.stringify(event)}\n`)
    .join("");

/** Such as "start price-time, tick=0.05". */
export const describeStart = ({ rulebook, params }: StartEvent): string =>
  [
    `start ${rulebook}`,
    ...Object.entries(encodeParams(params)).map(
      ([name, value]) => `${name}=${typeof value === "object" ? JSON.stringify(value) : value}`,
    ),
  ].join(", ");
