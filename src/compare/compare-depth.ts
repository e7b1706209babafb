import { depthOf } from "../../spec/model/depth.js";
import { priceText } from "../../spec/model/price-text.js";
import { type QuantityStep, quantityText } from "../../spec/model/quantity.js";
import type { Book, BookRow } from "../../spec/model/reports.js";
import type { GivenDepth, GivenLevel } from "../protocol/given.js";
import type { Difference } from "./difference.js";

const LEVELS_SHOWN = 3;

function describeFrom(name: string, levels: readonly GivenLevel[], at: number, step: QuantityStep): string {
  const from = Math.max(0, at - 1);
  const shown = levels
    .slice(from, from + LEVELS_SHOWN)
    .map(({ qty, price, flaw }) => flaw ?? `${quantityText(qty, step)} @ ${priceText(price)}`);
  const parts = [...(from > 0 ? ["…"] : []), ...shown, ...(from + LEVELS_SHOWN < levels.length ? ["…"] : [])];
  return levels.length === 0 ? `a depth of no ${name}` : `a depth of ${name} ${parts.join(", ")}`;
}

/** An engine's own level totals, against those of the reference's book. */
export function compareDepth(book: Book, given: GivenDepth, step?: QuantityStep): Difference | undefined {
  const depth = depthOf(book);
  for (const name of ["bids", "asks"] as const) {
    const [wanted, got] = [depth[name], given[name]];
    const agreesAt = (at: number): boolean =>
      at < wanted.length && wanted[at]?.price === got[at]?.price && wanted[at]?.qty === got[at]?.qty && !got[at]?.flaw;
    let at = 0;
    while (agreesAt(at)) at++;
    if (at === wanted.length && at === got.length) continue;
    const isThere = ({ displayPrice }: BookRow): boolean =>
      displayPrice === wanted[at]?.price || displayPrice === got[at]?.price;
    return {
      symptom: "level size",
      expected: describeFrom(name, wanted, at, step),
      got: describeFrom(name, got, at, step),
      ids: book[name].filter(isThere).map(({ id }) => id),
    };
  }
  return undefined;
}
