import type { Book } from "../../../../spec/model/reports.js";
import { compareBooks } from "../../../compare/compare.js";
import type { Doubt } from "../findings.js";

/** A snapshot gives no instructions, so the reference can follow only the rows that may be plain limit orders. */
export function doubtOfSnapshot(snapshot: Book, restored: Book, line: number): Doubt | undefined {
  const seen = new Set<string>();
  for (const { id, price, displayPrice } of [...snapshot.bids, ...snapshot.asks]) {
    const kind = seen.has(id) ? "a reserve order" : (displayPrice ?? price) !== price && "a slid order";
    if (kind) return { line, reason: `the snapshot holds ${kind}, ${id}, without its instructions` };
    seen.add(id);
  }
  const difference = compareBooks(restored, snapshot);
  return (
    difference && { line, reason: `plain limit orders would not rest as the snapshot has them (${difference.got})` }
  );
}
