import type { Decimal } from "decimal.js";
import { Exact } from "../model/price.js";

/** Each order's share of `qty`. The sizes, and the shares, are in time order. */
export function proRata(qty: number, sizes: readonly number[]): number[] {
  const total = sizes.reduce((sum: Decimal, size) => sum.plus(size), new Exact(0));
  const whole = Exact.min(qty, total);
  const claims = sizes.map((size) => ({ size, exact: whole.times(size).div(total), share: 0 }));
  const largestFirst = claims.toSorted((one, other) => other.size - one.size);
  let left = whole.toNumber();
  for (const claim of largestFirst) {
    claim.share = Math.min(left, claim.exact.toDecimalPlaces(0, Exact.ROUND_HALF_UP).toNumber());
    left -= claim.share;
  }
  const roundedDown = largestFirst.filter((claim) => claim.exact.gt(claim.share));
  for (const claim of roundedDown.slice(0, left)) claim.share += 1;
  return claims.map((claim) => claim.share);
}
