import { Decimal } from "decimal.js";
import { InputError } from "./input-error.js";

/** A whole number of hundred-millionths of a dollar, so that sums and comparisons are exact. */
export type Price = number & { readonly unit: "price" };

const UNITS = 100_000_000;
export const MAX_PRICE = (10_000_000 * UNITS) as Price;

/** Wide enough that no product of a price and a quantity is rounded. */
export const Exact = Decimal.clone({ precision: 60 });

/** Reads a positive decimal such as "10.05". */
export function parsePrice(text: string | number): Price {
  const units = new Exact(/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(String(text)) ? text : 0).times(UNITS);
  if (units.isZero()) throw new InputError("expected a price above zero, such as 10.05");
  if (units.gt(MAX_PRICE)) throw new InputError(`expected a price of at most ${formatPrice(MAX_PRICE)}`);
  if (!units.isInteger()) throw new InputError("expected a price with at most 8 decimal places");
  return units.toNumber() as Price;
}

/** Writes at least the cents, and no needless zero after them. */
export function formatPrice(price: Price): string {
  const dollars = new Exact(price).div(UNITS);
  return dollars.toFixed(Math.max(2, dollars.decimalPlaces()));
}
