import type { LiveOrder } from "../../../properties/subject.js";
import type { Price } from "../../../spec/model/price.js";
import type { BookRow, OrderReport } from "../../../spec/model/reports.js";
import type { Outcome } from "../story.js";

export type Stroke = "displayed" | "hidden" | "held" | "quote" | "band";

export interface Position {
  readonly price: Price;
  readonly stroke: Stroke;
}

/** Where an order stands. The first position is its working price. */
export interface Standing {
  readonly positions: readonly Position[];
  readonly open: number;
}

export type Standings = ReadonlyMap<string, Standing>;

export const samePosition = (a: Position | undefined, b: Position | undefined): boolean =>
  a?.price === b?.price && a?.stroke === b?.stroke;

function positionsOf(rows: readonly Pick<BookRow, "price" | "displayPrice">[]): Position[] {
  const displayedFirst = rows.toSorted((a, b) => Number(a.displayPrice === null) - Number(b.displayPrice === null));
  return displayedFirst
    .flatMap(({ price, displayPrice }): Position[] => [
      { price, stroke: price === displayPrice ? "displayed" : "hidden" },
      ...(displayPrice === null ? [] : [{ price: displayPrice, stroke: "displayed" } as const]),
    ])
    .filter((position, index, all) => all.findIndex((other) => samePosition(position, other)) === index);
}

function heldAt({ terms }: LiveOrder): Position[] {
  const price = terms.stopPrice ?? terms.price;
  return price === undefined ? [] : [{ price, stroke: "held" }];
}

export const rowsOf = (outcome: Outcome | undefined): BookRow[] =>
  outcome?.book ? [...outcome.book.bids.rows, ...outcome.book.asks.rows] : [];

/** Between two looks at the book, the reports are all that we know. */
export function afterReports(before: Standings, reports: readonly OrderReport[]): Standings {
  const after = new Map(before);
  for (const report of reports) {
    if (report.type === "resting") after.set(report.id, { positions: positionsOf([report]), open: report.qty });
    if (report.type === "cancelled") after.delete(report.id);
    if (report.type !== "trade") continue;
    for (const id of [report.buy, report.sell]) {
      const standing = after.get(id);
      if (standing && standing.open > report.qty) after.set(id, { ...standing, open: standing.open - report.qty });
      else after.delete(id);
    }
  }
  return after;
}

/** An order that lies beyond the excerpt of a deep book stays where its reports left it. */
export function asInBook(reported: Standings, outcome: Outcome): Standings {
  const rows = rowsOf(outcome);
  return new Map(
    outcome.orders.map((order) => {
      const own = rows.filter((row) => row.id === order.terms.id);
      const resting = own.length > 0 ? positionsOf(own) : (reported.get(order.terms.id)?.positions ?? []);
      return [order.terms.id, { positions: order.held ? heldAt(order) : resting, open: order.open }];
    }),
  );
}
