import { inScope, type Scope } from "../../../properties/arbitraries/index.js";
import type { Sequence } from "../../../spec/model/events.js";
import { type Feature, VALIDATION_PARTS } from "../../../spec/model/features.js";
import { openReference } from "../../engine/reference.js";

/** These each allow something that a narrower feature allows too, so they are the first to be tried without. */
const WIDE: readonly Feature[] = ["replace", "sessions"];

/**
 * The fewest features that an engine must declare in order to be sent this sequence. It names `validation`, and never
 * its parts, which a program written for the first release would not know.
 */
export function featuresNeeded(sequence: Sequence, scope: Scope): Feature[] {
  let needed = scope.rulebook.features;
  for (const feature of new Set([...VALIDATION_PARTS, ...WIDE, ...needed])) {
    const others = needed.filter((each) => each !== feature);
    if (inScope(sequence, { ...scope, features: new Set(others) }, openReference)) needed = others;
  }
  return needed.toSorted();
}
