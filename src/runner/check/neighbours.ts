import type { Sequence } from "../../../spec/model/events.js";
import { parsePrice } from "../../../spec/model/price.js";
import type { Settings } from "../../../spec/model/settings.js";
import { leadOf } from "../../compare/lead.js";
import { scriptOf } from "../../compare/script.js";
import { runTrial } from "../../compare/trial.js";
import { allParameters } from "../../protocol/vocabulary.js";
import { findRulebook, RULEBOOKS } from "../../registry.js";
import type { Link } from "../../transports/link.js";
import { WHOLE } from "../campaign/campaign.js";
import { RunQueue, shareQueue } from "../campaign/run-queue.js";
import { emptyTally } from "../tally.js";
import { Examiner } from "./examiner.js";
import { playRuns } from "./play-runs.js";
import { type Neighbour, startAsNeighbour, type Terms } from "./terms.js";

/** An engine may differ by two conventions at once. */
const MOST_CHANGES = 2;
const MOST_RUNS_TRIED = 6;

const USUAL_NUMBERS: { readonly [Name in keyof Settings]?: readonly Settings[Name][] } = {
  tick: ["0.01", "0.001", "0.0001", "0.05"].map(parsePrice),
  roundLot: [1, 100],
  drillPeriodMs: [100, 250, 500, 1000, 2000, 3000],
  drillMaxPeriods: [1, 2, 3, 4, 5],
};

/** Other versions of the venue, then each other setting of one parameter, then its sister venues. */
function neighboursOf(terms: Terms, { rulebook, params }: Neighbour): Neighbour[] {
  const { name, family, defaults } = findRulebook(rulebook);
  const settings = { ...defaults, ...terms.start.params };
  const changed = (Object.keys(defaults) as (keyof Settings)[])
    .filter((each) => !(each in params))
    .flatMap((each) =>
      (allParameters()[each]?.choices ?? USUAL_NUMBERS[each] ?? [])
        .filter((value) => value !== settings[each] || terms.varyParams.includes(each))
        .map((value) => ({ rulebook, params: { ...params, [each]: value } })),
    );
  if (rulebook !== terms.start.rulebook) return changed;
  const kin = RULEBOOKS.filter(
    (other) =>
      other.family === family && other.id !== rulebook && Object.keys(params).every((each) => each in other.defaults),
  );
  const as = (sameVenue: boolean): Neighbour[] =>
    kin.filter((other) => (other.name === name) === sameVenue).map(({ id }) => ({ rulebook: id, params }));
  return [...as(true), ...changed, ...as(false)];
}

export interface NeighbourSearch {
  readonly match?: Neighbour & { readonly events: number };
  /** Those that account for the counterexample, but did not hold for a whole run. */
  readonly partial: readonly Neighbour[];
}

/** Looks for a reference with which the engine holds. The engine gets the same `start` throughout. */
export async function tryNeighbours(
  link: Link,
  terms: Terms,
  counterexample: Sequence,
  { seed, runs }: { seed: number; runs: number },
): Promise<NeighbourSearch> {
  const partial: Neighbour[] = [];
  let runsTried = 0;

  const agrees = async (neighbour: Neighbour, { start, events }: Sequence): Promise<boolean> => {
    const sequence = { start: startAsNeighbour(start, neighbour), events };
    const script = scriptOf(sequence, terms.features.includes("book"), start);
    return !(await runTrial(await link.open(), script, { waitMs: link.timeoutMs })).failure;
  };

  const explore = async (from: Neighbour, failing: Sequence, changes: number): Promise<NeighbourSearch["match"]> => {
    for (const neighbour of neighboursOf(terms, from)) {
      if (runsTried >= MOST_RUNS_TRIED || !(await agrees(neighbour, failing))) continue;
      if (changes > 1 && !(await agrees(neighbour, counterexample))) continue;
      runsTried++;
      const tally = emptyTally();
      const queue = new RunQueue(shareQueue({ seed, runs, workers: 1, shard: WHOLE }));
      let next: Sequence | undefined;
      await playRuns(
        { link, examiner: new Examiner({ ...terms, neighbour }) },
        seed,
        queue,
        tally,
        async (lead, ahead) => {
          const { sent, events } = leadOf(lead.script, lead.failure).script;
          next = { start: sent, events };
          await ahead;
          return false;
        },
      );
      if (!next) return { ...neighbour, events: tally.events };
      if (changes === 1) partial.push(neighbour);
      const match = changes < MOST_CHANGES ? await explore(neighbour, next, changes + 1) : undefined;
      if (match) return match;
    }
    return undefined;
  };

  const match = await explore({ rulebook: terms.start.rulebook, params: {} }, counterexample, 1);
  return { match, partial };
}
