import { opposite, type Side } from "../../model/side.js";
import type { Order, Slice } from "../order.js";
import type { Venue } from "../venue.js";
import type { Refill } from "./matching.js";

/** The resting slices as an aggressor would come to them. `open` is what it would have left by then. */
export function inSweepOrder(taker: Order, open: () => number, venue: Venue): Iterable<Slice> {
  const side = opposite(taker.side);
  // Unless something at a rank is kept from the taker, the order within it changes no total.
  const isProRata = venue.settings.allocation === "pro-rata";
  if (isProRata && (taker.terms.account !== undefined || venue.minimums?.restOn(side))) return byShares(taker, venue);
  return venue.refill ? withRefills(byPriority(side, open, venue), venue.refill) : byPriority(side, open, venue);
}

/** Of the slices that it would pass over, only the first is given. */
function* byPriority(side: Side, open: () => number, { context, minimums }: Venue): Generator<Slice> {
  for (const slice of context.search.slices(side)) {
    const isPassedOver = minimums && open() < minimums.of(slice.order);
    yield slice;
    if (!isPassedOver) continue;
    for (let next = minimums.next(side, open(), slice); next; next = minimums.next(side, open(), next)) yield next;
    return;
  }
}

/** Puts each reserve where its new slices would go. */
function* withRefills(slices: Iterable<Slice>, refill: Refill): Generator<Slice> {
  const reserves: Slice[] = [];
  for (const slice of slices) {
    const isBehindThem =
      refill === "inPlace" ||
      slice.working !== reserves[0]?.working ||
      (refill === "behindDisplayed" && slice.role !== "displayed");
    if (isBehindThem) yield* reserves.splice(0);
    if (slice.role === "reserve") continue;
    yield slice;
    if (slice.order.reserve) reserves.push(slice.order.reserve);
  }
  yield* reserves;
}

/** At each rank: the aggressor's own orders, then the others that share, then each that has a minimum. */
function* byShares(taker: Order, venue: Venue): Generator<Slice> {
  for (const queue of venue.context.queues(opposite(taker.side))) {
    const sharing = queue.filter((slice) => shares(slice, venue));
    const isOwn = ({ order }: Slice): boolean => taker.terms.account === order.terms.account;
    const ownFirst = [...sharing.filter(isOwn), ...sharing.filter((slice) => !isOwn(slice))];
    yield* venue.refill ? withRefills(ownFirst, "inPlace") : ownFirst;
    yield* queue.filter((slice) => !shares(slice, venue));
  }
}

/** An order with a minimum takes no pro-rata share. It trades by time, once the others of its rank are gone. */
export const shares = (slice: Slice, { minimums }: Venue): boolean => !minimums?.of(slice.order);
