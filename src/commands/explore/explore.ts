import { alphabetsFor } from "../../../properties/enumeration/alphabets.js";
import { invariantsFor } from "../../../properties/invariants/index.js";
import type { Params } from "../../../spec/model/settings.js";
import type { Side } from "../../../spec/model/side.js";
import { encodeParams, encodeSequence } from "../../protocol/encode.js";
import type { WireParams } from "../../protocol/wire-types.js";
import type { Rulebook } from "../../registry.js";
import { emptyTally, firings, neverFired, sum } from "../../runner/tally.js";
import type { PropertyFailure } from "../../verdict/verify.js";
import { type Breach, Walk } from "./walk.js";

export interface Bounds {
  readonly depth: number;
  /** A depth that could bring the states held in memory above this is the last. */
  readonly maxStates: number;
}

export interface Covered {
  readonly name: string;
  readonly side: Side;
  readonly params: WireParams;
  readonly opening: readonly string[];
  readonly letters: readonly string[];
  readonly sequences: number;
  readonly states: number;
  readonly events: number;
}

export interface Exploration {
  readonly verdict: "held" | "broken" | "inconclusive";
  readonly rulebook: string;
  readonly depth: number;
  /** Every sequence of this many letters or fewer was judged, or led through a state that was. */
  readonly depthCovered: number;
  readonly sequences: number;
  readonly states: number;
  readonly events: number;
  readonly invariants: readonly string[];
  readonly alphabets: readonly Covered[];
  /** How often each clause fired. */
  readonly clauses: Readonly<Record<string, number>>;
  readonly neverFired: readonly string[];
  /** `invariant` is the property. */
  readonly failure?: PropertyFailure & { readonly invariant: string };
}

/** Told the share of this depth that is done, and the events judged in all. */
export type OnProgress = (share: number, events: number) => void;

function coveredBy({ alphabet, expanded, events }: Walk, depth: number): Covered {
  const { name, side, start, opening, letters } = alphabet;
  const lengths = Array.from({ length: depth }, (_, index) => index + 1);
  return {
    name,
    side,
    params: encodeParams(start.params),
    opening: opening.map(({ words }) => words),
    letters: letters.map(({ words }) => words),
    sequences: sum(lengths, (length) => letters.length ** length),
    states: expanded,
    events,
  };
}

/** All alphabets go one letter deeper together, so the breach that is found is as short as any. */
function descend(
  walks: readonly Walk[],
  { depth, maxStates }: Bounds,
  onProgress?: OnProgress,
): { covered: number; breach?: Breach } {
  for (const walk of walks) {
    const breach = walk.open();
    if (breach) return { covered: 0, breach };
  }
  for (let next = 1; next <= depth; next++) {
    const [before, total] = [sum(walks, (walk) => walk.events), sum(walks, (walk) => walk.pending)];
    const isLast = next === depth || sum(walks, (walk) => walk.stored) + total > maxStates;
    for (const walk of walks) {
      const breach = walk.deepen(isLast, () => {
        const events = sum(walks, (each) => each.events);
        onProgress?.((events - before) / total, events);
      });
      if (breach) return { covered: next - 1, breach };
    }
    if (isLast) return { covered: next };
  }
  return { covered: depth };
}

function failureOf({ sequence, invariant, clause, message }: Breach, rulebook: Rulebook): Exploration["failure"] {
  const claim =
    invariantsFor(rulebook).find(({ name }) => name === invariant)?.claim ?? "Every valid event gets an answer.";
  const counterexample = encodeSequence(sequence);
  return { rulebook: rulebook.id, invariant, property: invariant, claim, clause, message, counterexample };
}

export function explore(rulebook: Rulebook, params: Params, bounds: Bounds, onProgress?: OnProgress): Exploration {
  const tally = emptyTally();
  const walks = alphabetsFor(rulebook, params).map((alphabet) => new Walk(alphabet, rulebook, tally));
  const { covered, breach } = descend(walks, bounds, onProgress);
  const alphabets = walks.map((walk) => coveredBy(walk, covered));
  const clauses = firings(rulebook.clauses, tally);
  const isEnough = covered === bounds.depth && tally.trades > 0;
  return {
    verdict: breach ? "broken" : isEnough ? "held" : "inconclusive",
    rulebook: rulebook.id,
    depth: bounds.depth,
    depthCovered: covered,
    sequences: sum(alphabets, ({ sequences }) => sequences),
    states: sum(alphabets, ({ states }) => states),
    events: sum(alphabets, ({ events }) => events),
    invariants: invariantsFor(rulebook).map(({ name }) => name),
    alphabets,
    clauses,
    neverFired: neverFired(clauses),
    failure: breach && failureOf(breach, rulebook),
  };
}
