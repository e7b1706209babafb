import { formatPrice } from "../../../spec/model/price.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import { counted } from "../../text/limits.js";
import { sameRow } from "../excerpt.js";
import { type Markup, markup } from "../markup.js";
import { sizeText } from "../sizes.js";
import type { BookExcerpt, PlacedRow, SideExcerpt } from "../story.js";

/** A row differs if the other book lacks it, or if it stands elsewhere among the rows that both books have. */
function differing({ rows }: SideExcerpt, other: SideExcerpt): Set<PlacedRow> {
  const sharedOf = (own: readonly PlacedRow[], others: readonly PlacedRow[]): PlacedRow[] => {
    const unmatched = [...others];
    return own.filter((row) => {
      const match = unmatched.findIndex((candidate) => sameRow(row, candidate));
      return match >= 0 && unmatched.splice(match, 1);
    });
  };
  const [mine, theirs] = [sharedOf(rows, other.rows), sharedOf(other.rows, rows)];
  // Where the other excerpt has a gap, a missing row may only be out of sight.
  const inSight = ({ place }: PlacedRow) => place > other.total || other.rows.some((row) => row.place === place);
  return new Set(rows.filter((row) => (mine.includes(row) ? !sameRow(row, theirs[mine.indexOf(row)]) : inSight(row))));
}

export const DIFFERS = markup`<span class="differs-sign" role="img" aria-label="differs">≠</span>`;

const gap = (rows: number): Markup | false =>
  rows > 0 && markup`<tr><td colspan="5" class="aside">${counted(rows, "more row")}</td></tr>`;

function renderSide(name: string, side: SideExcerpt, other: SideExcerpt | undefined, step: QuantityStep): Markup {
  const marked = other ? differing(side, other) : new Set();
  const rows = side.rows.map(
    (row, index) => markup`${gap(row.place - 1 - (side.rows[index - 1]?.place ?? 0))}
      <tr class="${marked.has(row) && "differs"}"><td>${marked.has(row) && DIFFERS}</td><td class="id">${row.id}</td>
      <td>${sizeText(row.qty, step)}</td><td>${formatPrice(row.price)}</td>
      <td>${row.displayPrice === null ? "no" : formatPrice(row.displayPrice)}</td></tr>`,
  );
  return markup`<tbody><tr><th colspan="5" scope="rowgroup">${name}${side.total === 0 ? ": none" : ", best first"}</th></tr>
    ${rows}${gap(side.total - (side.rows.at(-1)?.place ?? 0))}</tbody>`;
}

/** Differences from `other` are marked. */
export function renderBook(book: BookExcerpt | undefined, other: BookExcerpt | undefined, step: QuantityStep): Markup {
  if (!book) return markup`<p class="aside">No book was given at this event.</p>`;
  if (book.bids.total + book.asks.total === 0) return markup`<p class="aside">The book is empty.</p>`;
  return markup`<table class="book">
    <thead><tr><td></td><th class="id">Order</th><th>Size</th><th>Working</th><th>Displayed</th></tr></thead>
    ${renderSide("Bids", book.bids, other?.bids, step)}${renderSide("Offers", book.asks, other?.asks, step)}
  </table>`;
}
