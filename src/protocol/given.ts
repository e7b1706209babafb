import { describeBookRow, describeReport } from "../../spec/model/describe.prose.js";
import type { MarketEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import { priceText } from "../../spec/model/price-text.js";
import { type QuantityStep, quantityText } from "../../spec/model/quantity.js";
import type { Book, BookRow, DepthLevel, Report } from "../../spec/model/reports.js";

// Reports as another engine gives them. What it leaves out is undefined, and is not judged.

/** In a log, the `buy` or `sell` of a trade that does not say. No order has this id. */
export const UNKNOWN_PARTY = "";

interface Flawed {
  /** Names a number that cannot be right, such as "a price of 10.049999999999999". The field holds the nearest value. */
  readonly flaw?: string | undefined;
}

export interface GivenTrade extends Flawed {
  readonly type: "trade";
  readonly buy: string;
  readonly sell: string;
  readonly qty: number;
  readonly price: Price;
}

export interface GivenResting extends Flawed {
  readonly type: "resting";
  readonly id: string;
  readonly qty?: number | undefined;
  readonly price?: Price | undefined;
  readonly displayQty?: number | undefined;
  readonly displayPrice?: Price | null | undefined;
}

export interface GivenEnding extends Flawed {
  readonly type: "cancelled" | "rejected";
  readonly id: string;
  readonly qty?: number | undefined;
}

export interface GivenHeld extends Flawed {
  readonly type: "held";
  readonly id: string;
}

export interface GivenRow extends Flawed {
  readonly id: string;
  readonly qty: number;
  readonly price: Price;
  readonly displayPrice?: Price | null | undefined;
}

export interface GivenBook {
  readonly type: "book";
  readonly bids: readonly GivenRow[];
  readonly asks: readonly GivenRow[];
}

export interface GivenLevel extends Flawed, DepthLevel {}

export interface GivenDepth {
  readonly type: "depth";
  readonly bids: readonly GivenLevel[];
  readonly asks: readonly GivenLevel[];
}

/** What an engine says of one order's state. */
export type GivenState = GivenResting | GivenEnding | GivenHeld;
export type GivenReport = GivenTrade | GivenState | GivenBook | GivenDepth;

const completeRow = ({ id, qty, price, displayPrice = price }: GivenRow): BookRow => ({ id, qty, price, displayPrice });

export const completeBook = ({ bids, asks }: Omit<GivenBook, "type">): Book => ({
  bids: bids.map(completeRow),
  asks: asks.map(completeRow),
});

function completeReport(report: GivenReport): Report | undefined {
  switch (report.type) {
    case "trade":
    case "held":
    case "depth":
      return report;
    case "book":
      return { type: "book", ...completeBook(report) };
    case "rejected":
    case "cancelled": {
      const { type, id, qty } = report;
      if (type === "rejected") return { type, id, reason: "" };
      return qty === undefined ? undefined : { type, id, qty, reason: "" };
    }
    case "resting": {
      const { id, qty, price, displayPrice = price } = report;
      if (qty === undefined || price === undefined || displayPrice === undefined) return undefined;
      const displayQty = report.displayQty ?? (displayPrice === null ? 0 : qty);
      return { type: "resting", id, qty, price, displayQty, displayPrice };
    }
  }
}

/** In the reference's shapes, for invariants and pictures. A report that says too little for that is left out. */
export const completeReports = (reports: readonly GivenReport[]): Report[] =>
  reports.map(completeReport).filter((report) => report !== undefined);

/** One event's reports, and the last book that was given with them. */
export function answerOf(given: readonly GivenReport[]): { reports: Report[]; book: Book | undefined } {
  const said = completeReports(given);
  return {
    reports: said.filter(({ type }) => type !== "book" && type !== "depth"),
    book: said.findLast((report) => report.type === "book"),
  };
}

export const describeGivenRow = (row: GivenRow, step?: QuantityStep): string =>
  row.flaw ? `${row.id} with ${row.flaw}` : describeBookRow(completeRow(row), step);

export function describeGiven(report: GivenTrade | GivenState, step?: QuantityStep): string {
  const subject = report.type === "trade" ? `${report.buy} buys from ${report.sell}` : `${report.id} is ${report.type}`;
  if (report.flaw) return `${subject} with ${report.flaw}`;
  const complete = completeReport(report);
  if (complete) return describeReport(complete, step);
  if (report.type !== "resting") return subject;
  return `${report.id} rests${report.qty === undefined ? "" : ` ${quantityText(report.qty, step)}`}${report.price ? ` @ ${priceText(report.price)}` : ""}`;
}

/** The orders that an event or a report names. */
export const idsIn = (item: MarketEvent | Report | GivenReport): string[] =>
  item.type === "trade" ? [item.buy, item.sell] : "id" in item ? [item.id] : [];
