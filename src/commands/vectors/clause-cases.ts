import { inScope, planOfRun, play, type Scope } from "../../../properties/arbitraries/index.js";
import { minimise } from "../../../properties/arbitraries/minimise.js";
import type { Step } from "../../../properties/subject.js";
import type { Sequence } from "../../../spec/model/events.js";
import { featuresOf } from "../../../spec/model/features.js";
import { openReference } from "../../engine/reference.js";
import type { Scopes } from "./scopes.js";

/** A sequence that ends with an event at which a clause fires. */
interface Witness {
  readonly sequence: Sequence;
  /** The narrowest that holds it. */
  readonly scope: Scope;
  /** Whether that event gives a report. A case without one can hardly be failed. */
  readonly speaks: boolean;
  /** The lower the better. */
  readonly rank: number;
}

const LEAST_RUNS = 300;
const MOST_RUNS = 4000;
const WITNESSES_SHRUNK = 2;
const LONGEST_RUN = 10_000;
/** Shrinking drops events more surely than instructions, and a needless one keeps a case from engines that lack it. */
const EVENTS_A_FEATURE = 20;

/** The best few witnesses of each clause. */
function findWitnesses({ usual, binding, whole }: Scopes, seed: number): Map<string, Witness[]> {
  const found = new Map<string, Witness[]>(whole.rulebook.clauses.map(({ id }) => [id, []]));
  const isMissing = (): boolean => [...found.values()].some((witnesses) => witnesses.length === 0);
  for (let run = 0; run < LEAST_RUNS || (run < MOST_RUNS && isMissing()); run++) {
    for (const [width, scope] of [usual, binding, whole].entries()) {
      const { sequence, steps } = play({ ...planOfRun(scope, seed, run), crowd: 0 }, scope, openReference);
      const counted = new Set<string>();
      const features = new Set<string>();
      steps.forEach(({ event, clauses, reports }, at) => {
        for (const feature of featuresOf(event)) features.add(feature);
        const speaks = reports.length > 0;
        const rank =
          ((scope.settledOnly ? 0 : 6) + (speaks ? 0 : 3) + width) * LONGEST_RUN +
          features.size * EVENTS_A_FEATURE +
          at;
        for (const id of clauses) {
          const known = found.get(id) ?? [];
          if (counted.has(id + speaks) || rank >= (known[WITNESSES_SHRUNK - 1]?.rank ?? Number.POSITIVE_INFINITY))
            continue;
          counted.add(id + speaks);
          const witness = {
            sequence: { start: sequence.start, events: sequence.events.slice(0, at + 1) },
            scope,
            speaks,
            rank,
          };
          found.set(id, [...known, witness].sort((a, b) => a.rank - b.rank).slice(0, WITNESSES_SHRUNK));
        }
      });
    }
  }
  return found;
}

function lastStepOf({ start, events }: Sequence): Step | undefined {
  const engine = openReference(start);
  return events.map((event) => engine.apply(event)).at(-1);
}

const shrink = (clause: string, { sequence, scope, speaks }: Witness): Promise<Sequence> =>
  minimise(sequence, (candidate) => {
    const last = inScope(candidate, scope, openReference) ? lastStepOf(candidate) : undefined;
    if (!last?.clauses.includes(clause)) return false;
    return last.reports.length > 0 || !speaks;
  });

/** A smallest sequence for each clause that could be reached, by the clause's id. */
export async function clauseCases(scopes: Scopes, seed: number): Promise<Map<string, Sequence>> {
  const cases = new Map<string, Sequence>();
  for (const [clause, witnesses] of findWitnesses(scopes, seed)) {
    const [best] = witnesses;
    for (const witness of witnesses.filter(({ scope, speaks }) => scope === best?.scope && speaks === best.speaks)) {
      const shortest = cases.get(clause)?.events.length ?? Number.POSITIVE_INFINITY;
      const shrunk = shortest > 2 ? await shrink(clause, witness) : undefined;
      if (shrunk && shrunk.events.length < shortest) cases.set(clause, shrunk);
    }
  }
  return cases;
}
