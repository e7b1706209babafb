import type { Sequence } from "../../spec/model/events.js";
import { type Offer, ShrinkSearch } from "./shrink/search.js";

/** For a caller with no scope. Prefer `MarketSequence.minimise`. */
export async function minimise(
  sequence: Sequence,
  stillFails: (candidate: Sequence) => boolean | Promise<boolean>,
  maxTries?: number,
): Promise<Sequence> {
  const search = new ShrinkSearch(maxTries);
  let best: Partial<Offer> & { sequence: Sequence } = { sequence };
  for (let before: unknown; before !== best; ) {
    before = best;
    for (const offer of search.offers(best.sequence, best.position)) {
      if (!(await stillFails(offer.sequence))) continue;
      best = offer;
      break;
    }
  }
  return best.sequence;
}
