import type { Rule } from "../../common/citing.prose.js";
import { isAtMarket, type Slice } from "../../common/order.js";
import type { OrderEvent } from "../../model/events.js";
import { beyond, opposite } from "../../model/side.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeBook } from "./venue.js";

export const isNonDisplayedLimit = (slice: Slice): boolean => slice.display === null && !isAtMarket(slice);

/** Whether a post-only order would trade, in a way that no convention lets pass. */
export function breaksPostOnly({ side, qty, price }: OrderEvent, book: PriceTimeBook): boolean {
  const { context, settings, minimums } = book;
  const isReached = (maker: Slice | undefined): maker is Slice =>
    maker !== undefined && !(price && beyond(side, maker.working, price));
  const first = context.first(opposite(side));
  if (!isReached(first)) return false;
  const best = minimums.passesOver(qty, first) ? minimums.next(opposite(side), qty, first) : first;
  if (!isReached(best)) {
    context.note(priceTime.aonPostOnly);
    return false;
  }
  if (!isNonDisplayedLimit(best) || isReached(book.shownOrders.next(opposite(side), -qty))) return true;
  context.note(priceTime.postOnlyHidden);
  return (
    settings.postOnlyMeetsHidden === "reject" || (settings.postOnlyMeetsHidden === "lock" && best.working !== price)
  );
}

/** One that was let in beside non-displayed orders does not take them. */
export const postOnlyBarrier = ({ postOnly }: OrderEvent, { settings }: PriceTimeBook): Rule | undefined =>
  postOnly && settings.postOnlyMeetsHidden !== "reject" ? priceTime.postOnlyHidden : undefined;
