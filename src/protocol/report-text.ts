import { memoised } from "../../spec/model/memoised.js";
import type { Price } from "../../spec/model/price.js";
import { priceText } from "../../spec/model/price-text.js";
import { isScaled, type QuantityStep } from "../../spec/model/quantity.js";
import type { BookRow, DepthLevel, OrderReport, Report } from "../../spec/model/reports.js";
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

type Row = DepthLevel & Partial<BookRow>;

const rowText = ({ id, qty, price, displayPrice = null }: Row): string =>
  id === undefined
    ? flat("{", priceField(price).slice(1), `,"qty":${qty}}`)
    : flat(`{"id":"${escaped(id)}","qty":${qty}`, priceField(price), displayField(displayPrice), "}");

const isSame = (a: Row, b: Row): boolean =>
  a.id === b.id && a.qty === b.qty && a.price === b.price && a.displayPrice === b.displayPrice;

const MOST_ROWS_KEPT = 2000;

/** One event changes few rows, so the text of the rest is kept from the last time. */
class RowsWriter {
  private rows: readonly Row[] = [];
  private texts: string[] = [];
  private text = "";

  write(sink: TextSink, rows: readonly Row[]): void {
    if (rows.length > MOST_ROWS_KEPT) {
      for (const [at, row] of rows.entries()) sink.write((at > 0 ? "," : "") + rowText(row));
      return;
    }
    const old = this.rows;
    const most = Math.min(old.length, rows.length);
    let [head, tail] = [0, 0];
    while (head < most && isSame(old[head] as Row, rows[head] as Row)) head++;
    while (head + tail < most && isSame(old[old.length - tail - 1] as Row, rows[rows.length - tail - 1] as Row)) tail++;
    if (head + tail < Math.max(old.length, rows.length)) {
      this.texts.splice(head, old.length - head - tail, ...rows.slice(head, rows.length - tail).map(rowText));
      this.text = this.texts.join(",");
      this.rows = rows;
    }
    sink.write(this.text);
  }
}

const WRITERS = {
  book: { bids: new RowsWriter(), asks: new RowsWriter() },
  depth: { bids: new RowsWriter(), asks: new RowsWriter() },
};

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
  if (isScaled(step)) {
    sink.write(JSON.stringify(Object.assign({ type: report.type, symbol }, encodeReport(report, step))));
    return;
  }
  let head = opening(report.type);
  if (symbol !== undefined) head += `,"symbol":"${escaped(symbol)}"`;
  if (report.t !== undefined) head += `,"t":${report.t}`;
  if (report.type !== "book" && report.type !== "depth") {
    sink.write(head + body(report) + ending(report.rule));
    return;
  }
  sink.write(`${head},"bids":[`);
  WRITERS[report.type].bids.write(sink, report.bids);
  sink.write('],"asks":[');
  WRITERS[report.type].asks.write(sink, report.asks);
  sink.write("]}");
}

/** A whole reply, as `serve` writes it. */
export function replyText(reports: readonly Report[], symbol?: string, step?: QuantityStep): string {
  let text = "[";
  const sink = {
    write(piece: string) {
      text += piece;
    },
  };
  for (const report of reports) {
    if (text.length > 1) text += ",";
    writeReport(sink, report, symbol, step);
  }
  return `${text}]`;
}
