import type { Price } from "../../spec/market/price.js";
import type { BookRow, Report } from "../../spec/market/reports.js";
import type { TextSink } from "./output.js";
import { priceText } from "./price-text.js";

// The same JSON as `encodeReport` gives, built directly: this is most of the work of `serve` and `run --json`.

const PLAIN = /^[ !#-[\]-~]*$/;
const text = (value: string): string => (PLAIN.test(value) ? `"${value}"` : JSON.stringify(value));
const priceOrNull = (price: Price | null): string => (price === null ? "null" : `"${priceText(price)}"`);

function writeRows(sink: TextSink, rows: readonly BookRow[]): void {
  let comma = "";
  for (const { id, qty, price, displayPrice } of rows) {
    sink.write(
      `${comma}{"id":${text(id)},"qty":${qty},"price":"${priceText(price)}","displayPrice":${priceOrNull(displayPrice)}}`,
    );
    comma = ",";
  }
}

function body(report: Exclude<Report, { type: "book" }>): string {
  switch (report.type) {
    case "trade":
      return `"buy":${text(report.buy)},"sell":${text(report.sell)},"qty":${report.qty},"price":"${priceText(report.price)}"`;
    case "resting":
      return `"id":${text(report.id)},"qty":${report.qty},"price":"${priceText(report.price)}","displayQty":${report.displayQty},"displayPrice":${priceOrNull(report.displayPrice)}`;
    case "held":
      return `"id":${text(report.id)}`;
    case "cancelled":
      return `"id":${text(report.id)},"qty":${report.qty},"reason":${text(report.reason)}`;
    case "rejected":
      return `"id":${text(report.id)},"reason":${text(report.reason)}`;
  }
}

export function writeReport(sink: TextSink, report: Report, symbol?: string): void {
  let head = `{"type":"${report.type}",`;
  if (symbol !== undefined) head += `"symbol":${text(symbol)},`;
  if (report.t !== undefined) head += `"t":${report.t},`;
  if (report.type !== "book") {
    sink.write(`${head}${body(report)}${report.rule === undefined ? "" : `,"rule":${text(report.rule)}`}}`);
    return;
  }
  sink.write(`${head}"bids":[`);
  writeRows(sink, report.bids);
  sink.write('],"asks":[');
  writeRows(sink, report.asks);
  sink.write("]}");
}
