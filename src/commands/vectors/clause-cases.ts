import { marketSequence, type Played, type Scope } from "../../../properties/arbitraries/index.js";
import type { Sequence } from "../../../spec/model/events.js";
import { featuresOf } from "../../../spec/model/features.js";
import { openReference } from "../../engine/reference.js";
import { queueOf } from "../../runner/campaign/run-queue.js";
import { search, shrink } from "../../runner/search.js";
import type { Scopes } from "./scopes.js";

/** A sequence that ends with an event at which a clause fires. */
interface Witness {
  readonly clause: string;
  readonly sequence: Sequence;
  /** The narrowest that holds it. */
  readonly scope: Scope;
  /** Whether that event gives a report. A case without one can hardly be failed. */
  readonly hasReports: boolean;
  /** The lower the better. */
  readonly rank: number;
}

const LEAST_RUNS = 300;
const MOST_RUNS = 4000;
const WITNESSES_SHRUNK = 2;
const LONGEST_RUN = 10_000;
/** Shrinking drops events more surely than instructions, and a needless one keeps a case from engines that lack it. */
const EVENTS_A_FEATURE = 20;

/** The first event at which each clause fires, with reports and without. `width` is the scope's place among the three. */
function witnessesIn({ sequence: { start, events }, steps }: Played, scope: Scope, width: number): Witness[] {
  const witnesses = new Map<string, Witness>();
  const features = new Set<string>();
  steps.forEach(({ event, clauses, reports }, at) => {
    for (const feature of featuresOf(event, scope.rulebook)) features.add(feature);
    const hasReports = reports.length > 0;
    const tier = (scope.settledOnly ? 0 : 6) + (hasReports ? 0 : 3) + width;
    const rank = tier * LONGEST_RUN + features.size * EVENTS_A_FEATURE + at;
    for (const clause of clauses.filter((id) => !witnesses.has(id + hasReports))) {
      witnesses.set(clause + hasReports, {
        clause,
        sequence: { start, events: events.slice(0, at + 1) },
        scope,
        hasReports,
        rank,
      });
    }
  });
  return [...witnesses.values()];
}

/** The best few witnesses of each clause. */
async function findWitnesses({ usual, binding, whole }: Scopes, seed: number): Promise<Map<string, Witness[]>> {
  const found = new Map<string, Witness[]>(whole.rulebook.clauses.map(({ id }) => [id, []]));
  const markets = [usual, binding, whole].map((scope) => marketSequence(scope, openReference, { largestBurst: 0 }));
  await search<{ played: Played; scope: Scope; width: number }, Witness>(queueOf(MOST_RUNS), {
    generate: (run) => markets.map((each, width) => ({ played: each.run(seed, run), scope: each.scope, width })),
    judge({ played, scope, width }) {
      return { events: played.steps.length, failures: witnessesIn(played, scope, width) };
    },
    keep(witness, run) {
      const known = [...(found.get(witness.clause) ?? []), witness];
      found.set(witness.clause, known.sort((a, b) => a.rank - b.rank).slice(0, WITNESSES_SHRUNK));
      return run < LEAST_RUNS || [...found.values()].some((witnesses) => witnesses.length === 0);
    },
  });
  return found;
}

const shrinkWitness = ({ clause, sequence, scope, hasReports }: Witness): Promise<Sequence> =>
  shrink(marketSequence(scope, openReference), sequence, sequence, (played) => {
    const last = played.steps.at(-1);
    return last?.clauses.includes(clause) && (last.reports.length > 0 || !hasReports) ? played.sequence : undefined;
  });

/** Its events, and then, between cases of one length, the features that they call for. */
const sizeOf = ({ events }: Sequence, { rulebook }: Scope): number =>
  events.length + new Set(events.flatMap((event) => featuresOf(event, rulebook))).size / rulebook.features.length;

/** A smallest sequence for each clause that could be reached, by the clause's id. */
export async function clauseCases(scopes: Scopes, seed: number): Promise<Map<string, Sequence>> {
  const cases = new Map<string, Sequence>();
  for (const [clause, witnesses] of await findWitnesses(scopes, seed)) {
    const [best] = witnesses;
    for (const witness of witnesses.filter(
      ({ scope, hasReports }) => scope === best?.scope && hasReports === best.hasReports,
    )) {
      const known = cases.get(clause);
      const least = known ? sizeOf(known, witness.scope) : Number.POSITIVE_INFINITY;
      const shrunk = least > 2 ? await shrinkWitness(witness) : undefined;
      if (shrunk && sizeOf(shrunk, witness.scope) < least) cases.set(clause, shrunk);
    }
  }
  return cases;
}
