import type { Sequence } from "../../../spec/model/events.js";
import type { Pass } from "./edits.js";
import {
  dropChunksOf,
  dropEachId,
  dropEachType,
  dropPairs,
  dropRequestsByQuarter,
  dropSomeChunksOf,
  dropSymbols,
  foldReplaces,
  hoistUpdates,
  keepEnds,
  mergeOrders,
  mergeRepeats,
  reorderAndDrop,
} from "./fewer-events.js";
import {
  dropDetails,
  dropInstructionsEverywhere,
  dropParams,
  renameAccounts,
  renameEachId,
  renameIds,
  separateIds,
} from "./plainer-events.js";
import {
  centrePrices,
  dropEarlierSessions,
  joinPrices,
  shortenWaits,
  shrinkAllSizes,
  shrinkEachSize,
} from "./smaller-numbers.js";

/** On a longer sequence, small chunks would use up the search before any single event was tried. */
const LONG_SEQUENCE = 128;

/** On a longer one, the search could never try each event. */
export const VERY_LONG = 400;

function passesForVeryLong(length: number): Pass[] {
  const chunks: Pass[] = [];
  for (let size = length >> 1; size > 0; size >>= 1)
    chunks.push((size > length >> 3 ? dropChunksOf : dropSomeChunksOf)(size));
  return [
    dropSymbols,
    keepEnds,
    dropEachType,
    dropInstructionsEverywhere,
    dropRequestsByQuarter,
    ...chunks,
    dropParams,
    shrinkAllSizes,
  ];
}

export function passesFor({ events }: Sequence): Pass[] {
  if (events.length > VERY_LONG) return passesForVeryLong(events.length);
  const chunks: Pass[] = [];
  const tooSmall = events.length > LONG_SEQUENCE ? events.length >> 5 : 1;
  for (let size = events.length >> 1; size > tooSmall; size >>= 1) chunks.push(dropChunksOf(size));
  return [
    dropSymbols,
    dropEachType,
    dropInstructionsEverywhere,
    ...chunks,
    dropChunksOf(1),
    dropEachId,
    foldReplaces,
    dropParams,
    dropDetails,
    separateIds,
    dropEarlierSessions,
    shortenWaits,
    dropPairs,
    mergeOrders,
    hoistUpdates,
    shrinkAllSizes,
    shrinkEachSize,
    joinPrices,
    mergeRepeats,
    reorderAndDrop,
  ];
}

/** These change only how the result reads, so they come last. */
export const TIDYING: readonly Pass[] = [centrePrices, dropParams, renameIds, renameAccounts, renameEachId];

/** Those of them that go on after a success. The others are cheap, and get their turn whatever has been spent. */
export const REPEATED: readonly Pass[] = [dropParams, renameEachId];
