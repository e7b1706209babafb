import type { Report } from "../../spec/model/reports.js";
import type { TestedRulebook } from "../venue.js";
import {
  askingForTheBookChangesNothing,
  cuttingAWaitChangesNothing,
  leavingOutRefusedRequestsChangesNothing,
  renamingIdsChangesNothing,
} from "./harmless.js";
import { mirroringMirrorsTheResult } from "./mirror.js";
import type { Comparison, Relation } from "./relation.js";
import { filingChangesNothingElse } from "./versions.js";

export type { PlayedRun, Relation } from "./relation.js";
export { Watched, watch } from "./watched.js";

/** The first run always asks for the book and the second never does, so the claim that this is harmless comes first. */
const GENERAL: readonly Relation[] = [
  askingForTheBookChangesNothing,
  cuttingAWaitChangesNothing,
  renamingIdsChangesNothing,
  leavingOutRefusedRequestsChangesNothing,
  mirroringMirrorsTheResult,
  filingChangesNothingElse,
];

/** The general metamorphic properties, and then the venue's own. */
export const relationsFor = ({ properties }: TestedRulebook): Relation[] => [
  ...GENERAL,
  ...(properties.relations ?? []),
];

/** The first place at which the second run did not give what it had to. A side that had ended is undefined. */
export function firstMismatch({ expected, got }: Comparison): { expected?: Report; got?: Report } | undefined {
  for (let at = 0; at < Math.max(expected.length, got.length); at++) {
    if (!isSame(expected[at], got[at])) return { expected: expected[at], got: got[at] };
  }
  return undefined;
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  const keys = Object.keys(first);
  return keys.length === Object.keys(second).length && keys.every((key) => isSame(first[key], second[key]));
}
