import type { OrderEvent, Sequence } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import type { Book, BookRow, OrderReport, Report } from "../../spec/model/reports.js";
import { isOrderReport } from "../../spec/model/reports.js";
import { type BySide, beyond, lessAggressive, type Side } from "../../spec/model/side.js";
import type { OpenSubject, Step } from "../subject.js";

/** A step, and the market just after it. */
export interface Moment extends Step {
  readonly book: Book;
  /** By the side of the order that it would trade with: for a buy, the away offer. */
  readonly awayFacing: BySide<Price | null>;
}

export function historyOf({ start, events }: Sequence, open: OpenSubject, rulebook = start.rulebook): Moment[] {
  const subject = open({ ...start, rulebook });
  let awayFacing: Moment["awayFacing"] = { buy: null, sell: null };
  return events.map((event) => {
    if (event.type === "away") awayFacing = { buy: event.ask, sell: event.bid };
    return { ...subject.apply(event), book: subject.book(), awayFacing };
  });
}

/** Time moves only in steps of its own, so that the market which an event meets is that of the step before. */
export function withClocks({ start, events }: Sequence): Sequence {
  const spaced = events.flatMap((event, at) =>
    event.type !== "clock" && event.t > (events[at - 1]?.t ?? 0)
      ? [{ type: "clock" as const, t: event.t }, event]
      : event,
  );
  return { start, events: spaced };
}

export const rowsOn = (side: Side, book: Book): readonly BookRow[] => (side === "buy" ? book.bids : book.asks);

/** For a buy, the NBO of a market whose round lot is one. */
export function offerFacing(side: Side, moment: Moment | undefined): Price | null {
  if (!moment) return null;
  const own = rowsOn(side === "buy" ? "sell" : "buy", moment.book)[0]?.displayPrice ?? null;
  return lessAggressive(side, own, moment.awayFacing[side]);
}

export const ordersIn = ({ events }: Sequence): OrderEvent[] => events.filter((event) => event.type === "order");

export const isAbout = (id: string, report: Report): boolean =>
  report.type === "trade" ? report.buy === id || report.sell === id : "id" in report && report.id === id;

export const reportsIn = (steps: readonly Step[]): OrderReport[] =>
  steps.flatMap(({ reports }) => reports).filter(isOrderReport);

export const reportsOn = (id: string, steps: readonly Step[]): OrderReport[] =>
  reportsIn(steps).filter((report) => isAbout(id, report));

export const filled = (id: string, steps: readonly Step[]): number =>
  reportsOn(id, steps).reduce((sum, report) => sum + (report.type === "trade" ? report.qty : 0), 0);

/** For a buy, none of the reports has it resting or trading above the bound. */
export const staysWithin = (side: Side, bound: number, reports: readonly OrderReport[]): boolean =>
  reports.every((report) => !("price" in report && beyond(side, report.price, bound as Price)));

/** Equal when two steps have the same effects, whichever clauses they cite. */
export const effectsOf = ({ reports, book }: Moment): string =>
  JSON.stringify([reports, book], (key, value: unknown) => (key === "rule" || key === "reason" ? undefined : value));

/** The index of the first step at which two histories of one sequence differ, or -1. */
export const firstUnlike = (ours: readonly Moment[], theirs: readonly Moment[]): number =>
  ours.findIndex((moment, at) => effectsOf(moment) !== effectsOf(theirs[at] as Moment));
