import { inScope, wholeScope } from "../../../properties/arbitraries/index.js";
import { minimise } from "../../../properties/arbitraries/minimise.js";
import { RELATIONS, watch } from "../../../properties/metamorphic/index.js";
import type { OpenSubject } from "../../../properties/subject.js";
import type { Sequence } from "../../../spec/model/events.js";
import { findRulebook, RULEBOOKS } from "../../registry.js";
import { type Breach, examine, orCrash } from "./examine.js";
import { onTheWire } from "./saved-sequence.js";
import type { ShrunkFailure } from "./verdict.js";
import type { Failure } from "./verifier.js";

/** The smallest sequence found that breaks the same property. */
export async function shrinkFailure({ run, sequence, breach }: Failure, open: OpenSubject): Promise<ShrunkFailure> {
  const rulebook = findRulebook(sequence.start.rulebook);
  const scope = wholeScope(rulebook, false);
  const isFair = (candidate: Sequence): boolean => {
    try {
      return inScope(candidate, scope, open);
    } catch {
      // The engine threw on an event that was admitted, which may be the very failure.
      return true;
    }
  };
  const relations = breach.other ? RELATIONS.filter(({ name }) => name === breach.property) : RELATIONS;
  const breachIn = (each: Sequence): Breach | undefined =>
    orCrash(() =>
      examine({ rulebook, rulebooks: RULEBOOKS, open, sequence: each, steps: watch(each, open) }, relations),
    );
  const smallest = await minimise(sequence, (each) => isFair(each) && breachIn(each)?.property === breach.property);
  const { property, claim, clause, message, other } = breachIn(smallest) ?? breach;
  return {
    run,
    rulebook: rulebook.id,
    property,
    claim,
    clause,
    message,
    shrunkFrom: sequence.events.length,
    counterexample: onTheWire(smallest),
    ...(other && { secondRun: onTheWire(other) }),
  };
}
