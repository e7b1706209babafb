import { alphabetsFor } from "../../../properties/enumeration/alphabets.js";
import { invariantsFor } from "../../../properties/invariants/index.js";
import type { Params } from "../../../spec/model/settings.js";
import type { Side } from "../../../spec/model/side.js";
import { encodeParams } from "../../protocol/encode.js";
import type { WireParams } from "../../protocol/wire-types.js";
import type { Rulebook } from "../../registry.js";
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
  readonly breach?: Breach;
}

/** Told how many of a depth's events have been judged. */
export type OnProgress = (depth: number, done: number, total: number) => void;

const sum = <T>(items: readonly T[], count: (item: T) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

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
      const breach = walk.deepen(isLast, () => onProgress?.(next, sum(walks, (each) => each.events) - before, total));
      if (breach) return { covered: next - 1, breach };
    }
    if (isLast) return { covered: next };
  }
  return { covered: depth };
}

export function explore(rulebook: Rulebook, params: Params, bounds: Bounds, onProgress?: OnProgress): Exploration {
  const fired = new Map(rulebook.clauses.map(({ id }) => [id, 0]));
  const walks = alphabetsFor(rulebook, params).map((alphabet) => new Walk(alphabet, rulebook, fired));
  const { covered, breach } = descend(walks, bounds, onProgress);
  const alphabets = walks.map((walk) => coveredBy(walk, covered));
  const isEnough = covered === bounds.depth && fired.get("common.trade") !== 0;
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
    clauses: Object.fromEntries(fired),
    neverFired: [...fired].filter(([, count]) => count === 0).map(([id]) => id),
    breach,
  };
}
