/**
 * The shares of `qty`, for the orders that get one. They come largest first, and then by time, and only as many are
 * looked at as get a share. `total` is the size of them all: a product of two quantities is too large for a number.
 */
export function proRata<Sharer extends { readonly qty: number }>(
  qty: number,
  total: bigint,
  largestFirst: Iterable<Sharer>,
): Map<Sharer, number> {
  const whole = qty < total ? BigInt(qty) : total;
  const shares = new Map<Sharer, number>();
  const roundedDown: Sharer[] = [];
  let left = Number(whole);
  for (const sharer of largestFirst) {
    const scaled = whole * BigInt(sharer.qty);
    const halfUp = (2n * scaled + total) / (2n * total);
    const share = Math.min(left, Number(halfUp));
    if (share > 0) shares.set(sharer, share);
    left -= share;
    if (halfUp * total < scaled) roundedDown.push(sharer);
    if (share === 0 && roundedDown.length >= left) break;
  }
  for (const sharer of roundedDown.slice(0, left)) shares.set(sharer, (shares.get(sharer) ?? 0) + 1);
  return shares;
}
