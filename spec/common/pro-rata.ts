/** Each order's share of `qty`. The sizes, and the shares, are in time order. */
export function proRata(qty: number, sizes: readonly number[]): number[] {
  // A product of two quantities is too large for a number to hold exactly.
  const total = sizes.reduce((sum, size) => sum + BigInt(size), 0n);
  if (qty >= total) return [...sizes];
  const claims = sizes.map((size) => ({ size, scaled: BigInt(qty) * BigInt(size), share: 0 }));
  const largestFirst = claims.toSorted((one, other) => other.size - one.size);
  let left = qty;
  for (const claim of largestFirst) {
    const halfUp = (2n * claim.scaled + total) / (2n * total);
    claim.share = Math.min(left, Number(halfUp));
    left -= claim.share;
  }
  const roundedDown = largestFirst.filter((claim) => claim.scaled > BigInt(claim.share) * total);
  for (const claim of roundedDown.slice(0, left)) claim.share += 1;
  return claims.map((claim) => claim.share);
}
