export type Counts = Record<string, number>;

/** Adds counts by name. Names keep the order in which they first appear. */
export function sumCounts(parts: readonly Readonly<Counts>[]): Counts {
  const sums = new Map<string, number>();
  for (const part of parts) {
    for (const [name, count] of Object.entries(part)) sums.set(name, (sums.get(name) ?? 0) + count);
  }
  return Object.fromEntries(sums);
}
