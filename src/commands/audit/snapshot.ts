import { describeBookRow } from "../../../spec/model/describe.prose.js";
import { InputError } from "../../../spec/model/input-error.js";
import type { Book } from "../../../spec/model/reports.js";
import { compareBooks } from "../../compare/compare.js";
import type { Doubt } from "./findings.js";

/** Refuses a snapshot that no book could have given. */
export function requirePossible({ bids, asks }: Book): void {
  const buys = new Set(bids.map(({ id }) => id));
  const twice = asks.find(({ id }) => buys.has(id));
  if (twice) throw new InputError(`the snapshot has ${twice.id} on both sides`);
  const [bid, ask] = [bids[0], asks[0]];
  if (bid && ask && bid.price > ask.price) {
    throw new InputError(`the snapshot is crossed: bid ${describeBookRow(bid)}, ask ${describeBookRow(ask)}`);
  }
}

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
