import type { Step } from "../../../../properties/subject.js";
import { totalOf } from "../../../../spec/common/order.js";
import type { MarketEvent } from "../../../../spec/model/events.js";
import type { Report } from "../../../../spec/model/reports.js";
import { addTo } from "../../../collections.js";
import { compareBooks } from "../../../compare/compare-books.js";
import type { Difference } from "../../../compare/difference.js";
import { type GivenBook, type GivenReport, idsIn } from "../../../protocol/given.js";
import { tradesIn } from "./parties.js";
import type { SetAside } from "./set-aside.js";

// Puts the reference's book right after a departure, by the log's word.

const MOST_ROWS_CORRECTED = 100;

/** By id, the size with which the reference cancelled or rejected an order. */
type Ended = ReadonlyMap<string, number>;

/** An order that traded more than the rules say loses the difference. One that traded less is set aside. */
function followTrades({ event, reports }: Step, given: readonly GivenReport[], ended: Ended, aside: SetAside): void {
  const owed = new Map<string, number>();
  const add = (report: Report | GivenReport, sign: number): void => {
    if (report.type === "trade") for (const id of idsIn(report)) addTo(owed, id, sign * Math.max(0, report.qty));
  };
  for (const report of reports) add(report, 1);
  for (const report of given) add(report, -1);
  for (const [id, qty] of owed) {
    const isOver = ended.has(id) || (event.type === "cancel" && event.id === id);
    if (qty > 0 || (qty < 0 && ended.has(id))) aside.add(id, qty + (ended.get(id) ?? 0), isOver);
    else if (qty < 0) aside.takeOff(id, -qty);
  }
  for (const trade of tradesIn(reports)) {
    for (const order of idsIn(trade).flatMap((id) => aside.orders.get(id) ?? [])) {
      if (event.type === "order" && order.id !== event.id) order.price ??= trade.price;
    }
  }
  // Other trades would have elected other stops.
  if (owed.size > 0) for (const id of aside.special.stops()) aside.add(id);
}

function followStates(event: MarketEvent, given: readonly GivenReport[], ended: Ended, aside: SetAside): void {
  for (const report of given) {
    if (report.type === "resting" && ended.has(report.id) && !aside.orders.has(report.id))
      aside.add(report.id, report.qty ?? 0);
    const hasEnded =
      report.type === "cancelled" ? event.type !== "replace" : report.type === "rejected" && event.type === "order";
    if (hasEnded && "id" in report && !ended.has(report.id)) aside.add(report.id, 0, true);
  }
}

function followBook(book: GivenBook, aside: SetAside): void {
  const { engine } = aside.reference;
  for (let round = 0; round < MOST_ROWS_CORRECTED; round++) {
    const [id] = compareBooks(engine.book(), aside.leftOutOf(book))?.ids ?? [];
    if (id === undefined) break;
    const listed = totalOf([...book.bids, ...book.asks].filter((row) => row.id === id));
    aside.add(id, listed - (engine.liveOrder(id)?.open ?? 0), listed === 0, true);
  }
}

/** Takes the log's word for a step on which the two differ. */
export function correct(step: Step, given: readonly GivenReport[], difference: Difference, aside: SetAside): void {
  const { event, reports } = step;
  const { symptom, ids, saysEnded } = difference;
  const ended = new Map<string, number>();
  for (const report of reports) {
    if (report.type === "cancelled") ended.set(report.id, report.qty);
    else if (report.type === "rejected" && event.type === "order") ended.set(report.id, event.qty);
  }
  // A report is found false only once the trades have agreed.
  if (symptom === "false report") for (const id of ids) aside.add(id, ended.get(id) ?? 0, saysEnded);
  else followTrades(step, given, ended, aside);
  followStates(event, given, ended, aside);
  const book = given.findLast((report) => report.type === "book");
  if (book) followBook(book, aside);
}
