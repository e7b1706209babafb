import { memoised } from "../../spec/model/memoised.js";
import type { Price } from "../../spec/model/price.js";
import { priceText } from "../../spec/model/price-text.js";
import { isScaled, type QuantityStep } from "../../spec/model/quantity.js";
import type { BookRow, OrderReport, Report } from "../../spec/model/reports.js";
import type { TextSink } from "../files/output.js";
import { encodeReport } from "./encode.js";

// The same JSON as `encodeReport` gives, built directly: this is most of the work of `serve` and `run --json`.
// The cost is in the number of pieces that are joined, so those that recur are joined once and remembered.

const PLAIN = /^[ !#-[\]-~]*$/;
/** What stands between the quotes. */
const escaped = (value: string): string => (PLAIN.test(value) ? value : JSON.stringify(value).slice(1, -1));

/** Joining with an array gives one flat string, where `+` would give a tree to walk at every use. */
const flat = (...pieces: string[]): string => pieces.join("");

const priceField = memoised((price: Price) => flat(',"price":"', priceText(price), '"'));
const displayField = memoised((price: Price | null) =>
  price === null ? ',"displayPrice":null' : flat(',"displayPrice":"', priceText(price), '"'),
);
const reasonField = memoised((reason: string) => flat(',"reason":', JSON.stringify(reason)));
const ending = memoised((rule: string | undefined) =>
  rule === undefined ? "}" : flat(',"rule":', JSON.stringify(rule), "}"),
);
const opening = memoised((type: string) => flat('{"type":"', type, '"'));

function writeRows(sink: TextSink, rows: readonly BookRow[]): void {
  let start = '{"id":"';
  for (const { id, qty, price, displayPrice } of rows) {
    sink.write(`${start}${escaped(id)}","qty":${qty}${priceField(price)}${displayField(displayPrice)}`);
    start = '},{"id":"';
  }
  if (rows.length > 0) sink.write("}");
}

function body(report: OrderReport): string {
  switch (report.type) {
    case "trade":
      return `,"buy":"${escaped(report.buy)}","sell":"${escaped(report.sell)}","qty":${report.qty}${priceField(report.price)}`;
    case "resting":
      return `,"id":"${escaped(report.id)}","qty":${report.qty}${priceField(report.price)},"displayQty":${report.displayQty}${displayField(report.displayPrice)}`;
    case "held":
      return `,"id":"${escaped(report.id)}"`;
    case "cancelled":
      return `,"id":"${escaped(report.id)}","qty":${report.qty}${reasonField(report.reason)}`;
    case "rejected":
      return `,"id":"${escaped(report.id)}"${reasonField(report.reason)}`;
  }
}

export function writeReport(sink: TextSink, report: Report, symbol?: string, step?: QuantityStep): void {
  if (isScaled(step) || report.type === "depth") {
    sink.write(JSON.stringify(Object.assign({ type: report.type, symbol }, encodeReport(report, step))));
    return;
  }
  let head = opening(report.type);
  if (symbol !== undefined) head += `,"symbol":"${escaped(symbol)}"`;
  if (report.t !== undefined) head += `,"t":${report.t}`;
  if (report.type !== "book") {
    sink.write(head + body(report) + ending(report.rule));
    return;
  }
  sink.write(`${head},"bids":[`);
  writeRows(sink, report.bids);
  sink.write('],"asks":[');
  writeRows(sink, report.asks);
  sink.write("]}");
}
