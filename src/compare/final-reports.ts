import type { MarketEvent } from "../../spec/model/events.js";
import type { Book, BookRow, OrderReport, RestingReport, TradeReport } from "../../spec/model/reports.js";
import type { GivenResting, GivenState } from "../protocol/given.js";
import type { OpenOrder } from "./ledger.js";

// An engine may say little, or much, on the way. Only the last thing that a reply says of an order has to be true.

export type StateReport = Exclude<OrderReport, TradeReport>;

export interface FinalReport {
  readonly report: GivenState;
  readonly index: number;
  /** What the reply trades of the order after this report, which may then be only an acknowledgement. */
  filledSince: number;
  /** The sum of the reply's `cancelled` reports of the order, which may come one for each child. */
  readonly cancelled: number;
}

/** What really became of one order during one event. */
export interface OrderOutcome {
  readonly event: MarketEvent;
  /** The reference's reports of it. */
  readonly stated: readonly StateReport[];
  readonly after: Readonly<OpenOrder> | undefined;
  /** Its open quantity before the event, if the event replaces it. */
  readonly replaced: number | undefined;
  readonly book: () => Book;
}

const agrees = <Value>(said: Value | undefined, ...truths: readonly (Value | undefined)[]): boolean =>
  said === undefined || truths.includes(said);

const samePrices = (said: GivenResting, truth: Pick<BookRow, "price" | "displayPrice">): boolean =>
  agrees(said.price, truth.price) && agrees(said.displayPrice, truth.displayPrice);

const restates = (said: GivenResting, truth: RestingReport): boolean =>
  samePrices(said, truth) && agrees(said.qty, truth.qty) && agrees(said.displayQty, truth.displayQty);

/** A reserve order may be stated whole, or one row at a time. */
function describesReserve(said: GivenResting, open: number, { book, stated }: OrderOutcome): boolean {
  const { bids, asks } = book();
  const rows = [...bids, ...asks].filter((row) => row.id === said.id);
  const displayed = rows.reduce((sum, row) => sum + (row.displayPrice === null ? 0 : row.qty), 0);
  const isRow = (row: BookRow): boolean =>
    samePrices(said, row) &&
    agrees(said.qty, open, row.qty) &&
    agrees(said.displayQty, displayed, row.displayPrice === null ? 0 : row.qty);
  const wasChild = (report: StateReport): boolean =>
    report.type === "resting" && samePrices(said, report) && said.qty === report.displayQty;
  return rows.some(isRow) || stated.some(wasChild);
}

function restingIsTrue(said: GivenResting, filledSince: number, outcome: OrderOutcome): boolean {
  const { after, stated } = outcome;
  if (stated.some((report) => report.type === "resting" && restates(said, report))) return true;
  if (!after) return said.qty === undefined ? filledSince > 0 : said.qty <= filledSince;
  const { open, resting, limit, reserve } = after;
  if (!resting) return false;
  if (filledSince > 0) {
    const sized = reserve ? (said.qty ?? 0) <= open + filledSince : agrees(said.qty, open, open + filledSince);
    return sized && (reserve || agrees(said.price, resting.price, limit));
  }
  if (reserve) return describesReserve(said, open, outcome);
  return restates(said, { ...resting, qty: open, displayQty: resting.displayPrice === null ? 0 : open });
}

/** A cancel and a reject mean the same. */
function endingIsTrue(
  qty: number | undefined,
  { report, filledSince, cancelled }: FinalReport,
  outcome: OrderOutcome,
): boolean {
  const { event, stated, after, replaced } = outcome;
  const takenOff = stated.flatMap((report) => (report.type === "cancelled" ? [report.qty] : []));
  const total = takenOff.reduce((sum, each) => sum + each, 0);
  if (takenOff.length > 0 && (agrees(qty, takenOff.at(-1), replaced) || cancelled === total)) return true;
  if (stated.some(({ type }) => type === "rejected")) {
    return agrees(qty, 0, "qty" in event ? event.qty : 0, after?.open);
  }
  if (report.type === "rejected" || takenOff.length > 0) return false;
  if (replaced === undefined) return !after && agrees(qty, 0);
  // A replace may show as a cancel of the old order before the new one trades, or of just what a reduction takes off.
  if (filledSince > 0 || !after) return agrees(qty, 0, replaced);
  return qty !== 0 && qty === replaced - after.open;
}

export function isTrue(final: FinalReport, outcome: OrderOutcome): boolean {
  const { report, filledSince } = final;
  if (report.flaw) return false;
  if (report.type === "resting") return restingIsTrue(report, filledSince, outcome);
  if (report.type !== "held") return endingIsTrue(report.qty, final, outcome);
  return (
    filledSince > 0 || (!!outcome.after && !outcome.after.resting) || outcome.stated.some(({ type }) => type === "held")
  );
}
