import type { QuantityStep } from "../../spec/model/quantity.js";
import type { Book, BookRow } from "../../spec/model/reports.js";
import { describeGivenRow, type GivenBook, type GivenRow } from "../protocol/given.js";
import type { Difference, Symptom } from "./difference.js";

const ROWS_SHOWN = 4;

const samePrices = (wanted: BookRow, got: GivenRow): boolean =>
  wanted.price === got.price && (got.displayPrice === undefined || got.displayPrice === wanted.displayPrice);

const sameRow = (wanted: BookRow | undefined, got: GivenRow | undefined): boolean =>
  !!wanted && !!got && !got.flaw && wanted.id === got.id && wanted.qty === got.qty && samePrices(wanted, got);

/** What is wrong with one order's own rows, wherever they stand. */
function symptomOfOrder(id: string, wanted: readonly BookRow[], got: readonly GivenRow[]): Symptom | undefined {
  const [ours, theirs] = [wanted.filter((row) => row.id === id), got.filter((row) => row.id === id)];
  if (theirs.some((row) => row.flaw)) return "impossible number";
  if (ours.length === 0) return "extra order";
  if (theirs.length === 0) return "missing order";
  if (theirs.some((row) => !ours.some((our) => samePrices(our, row)))) return "order price";
  const sizes = (rows: readonly GivenRow[]): string => String(rows.map((row) => row.qty).sort());
  return sizes(ours) === sizes(theirs) ? undefined : "order size";
}

function describeAround(name: string, rows: readonly GivenRow[], at: number, step: QuantityStep): string {
  const from = at < ROWS_SHOWN - 1 ? 0 : at - 1;
  const shown = rows.slice(from, from + ROWS_SHOWN).map((each) => describeGivenRow(each, step));
  const parts = [...(from > 0 ? ["…"] : []), ...shown, ...(from + ROWS_SHOWN < rows.length ? ["…"] : [])];
  return rows.length === 0 ? `no ${name}` : `${name} ${parts.join(", ")}`;
}

function compareSide(
  name: string,
  wanted: readonly BookRow[],
  got: readonly GivenRow[],
  step: QuantityStep,
): Difference | undefined {
  let at = 0;
  while (sameRow(wanted[at], got[at])) at++;
  if (at === wanted.length && at === got.length) return undefined;
  const ids = [...new Set([wanted[at]?.id, got[at]?.id])].filter((id) => id !== undefined);
  const wrong = ids.map((id) => ({ id, symptom: symptomOfOrder(id, wanted, got) })).find(({ symptom }) => symptom);
  return {
    symptom: wrong?.symptom ?? (wanted[at]?.price === got[at]?.price ? "queue order" : "price order"),
    expected: describeAround(name, wanted, at, step),
    got: describeAround(name, got, at, step),
    ids: wrong ? [wrong.id] : ids,
  };
}

export const compareBooks = (
  expected: Book,
  given: Omit<GivenBook, "type">,
  step?: QuantityStep,
): Difference | undefined =>
  compareSide("bids", expected.bids, given.bids, step) ?? compareSide("asks", expected.asks, given.asks, step);
