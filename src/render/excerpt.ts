import type { Book, BookRow } from "../../spec/model/reports.js";
import type { BookExcerpt, PlacedRow, SideExcerpt } from "./story.js";

const TOP_ROWS = 8;
const MAX_ROWS = 24;

export const sameRow = (a: BookRow, b: BookRow | undefined): boolean =>
  a.id === b?.id && a.qty === b.qty && a.price === b.price && a.displayPrice === b.displayPrice;

function excerptSide(rows: readonly BookRow[], named: ReadonlySet<string>, other?: readonly BookRow[]): SideExcerpt {
  const parting = other ? rows.findIndex((row, index) => !sameRow(row, other[index])) : -1;
  const kept: PlacedRow[] = [];
  rows.forEach((row, index) => {
    const essential = index < TOP_ROWS || (parting >= 0 && Math.abs(index - parting) <= 1);
    const hasRoom = kept.length < MAX_ROWS && (rows.length <= MAX_ROWS || named.has(row.id));
    if (essential || hasRoom) kept.push({ ...row, place: index + 1 });
  });
  return { rows: kept, total: rows.length };
}

/** Of a deep book: the top, the named orders, and the place where it first differs from the other book. */
export const excerptBook = (book: Book, named: ReadonlySet<string>, other?: Book): BookExcerpt => ({
  bids: excerptSide(book.bids, named, other?.bids),
  asks: excerptSide(book.asks, named, other?.asks),
});
