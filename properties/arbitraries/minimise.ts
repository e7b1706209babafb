import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import { MAX_QTY } from "./admission.js";
import type { Pass } from "./shrink/edits.js";
import {
  dropChunksOf,
  dropEachId,
  dropEachType,
  dropPairs,
  foldReplaces,
  hoistUpdates,
  mergeOrders,
} from "./shrink/fewer-events.js";
import {
  dropDetails,
  dropInstructionsEverywhere,
  dropParams,
  renameIds,
  separateIds,
} from "./shrink/plainer-events.js";
import { centrePrices, joinPrices, shortenWaits, shrinkAllSizes, shrinkEachSize } from "./shrink/smaller-numbers.js";

const MAX_TRIES = 4000;

/** A try costs its events and, where books are compared, their rows. This bounds the search on a long sequence. */
const MAX_WORK = 900_000;
const workOf = ({ events }: Sequence): number => events.length + events.length ** 2 / 30;

/** On a longer sequence, small chunks would use up the search before any single event was tried. */
const LONG_SEQUENCE = 128;

function passesFor({ events }: Sequence): Pass[] {
  const chunks: Pass[] = [];
  const tooSmall = events.length > LONG_SEQUENCE ? events.length >> 5 : 1;
  for (let size = events.length >> 1; size > tooSmall; size >>= 1) chunks.push(dropChunksOf(size));
  return [
    dropEachType,
    dropInstructionsEverywhere,
    ...chunks,
    dropChunksOf(1),
    dropEachId,
    foldReplaces,
    dropParams,
    dropDetails,
    separateIds,
    shortenWaits,
    dropPairs,
    mergeOrders,
    hoistUpdates,
    shrinkAllSizes,
    shrinkEachSize,
    joinPrices,
  ];
}

function isWellFormed(event: MarketEvent): boolean {
  if (event.type === "session") return (event.closeAt ?? Number.POSITIVE_INFINITY) > event.t;
  return event.type !== "order" || event.qty <= MAX_QTY;
}

/**
 * The smallest and plainest sequence found that still fails. The same answers always give the same result.
 * It knows no rulebook: to stay inside a scope, ask `inScope` in `stillFails`.
 */
export async function minimise(
  sequence: Sequence,
  stillFails: (candidate: Sequence) => boolean | Promise<boolean>,
  maxTries = MAX_TRIES,
): Promise<Sequence> {
  let best = sequence;
  let work = 0;
  const tried = new Set([JSON.stringify(sequence)]);
  const spent = (): boolean => tried.size > maxTries || work > MAX_WORK;

  async function accepts(candidate: Sequence): Promise<boolean> {
    const key = JSON.stringify(candidate);
    if (tried.has(key) || candidate.events.length === 0 || !candidate.events.every(isWellFormed)) return false;
    tried.add(key);
    work += workOf(candidate);
    return stillFails(candidate);
  }

  /** After a success the pass starts afresh on the new best, but skips as many offers as had already failed. */
  async function exhaust(pass: Pass, skip = 0): Promise<void> {
    let offer = 0;
    for (const candidate of pass(best)) {
      if (spent()) return;
      if (offer++ < skip || !(await accepts(candidate))) continue;
      best = candidate;
      return exhaust(pass, offer - 1);
    }
  }

  for (let before: Sequence | undefined; before !== best && !spent(); ) {
    before = best;
    for (const pass of passesFor(best)) await exhaust(pass);
  }
  // These change only how the result reads, so each gets its turn whatever has been spent.
  for (const pass of [centrePrices, renameIds]) {
    for (const candidate of pass(best)) {
      if (JSON.stringify(candidate) === JSON.stringify(best)) break;
      if (!(await accepts(candidate))) continue;
      best = candidate;
      break;
    }
  }
  return best;
}
