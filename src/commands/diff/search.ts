import type { MarketEvent } from "../../../spec/model/events.js";
import { queueOf } from "../../runner/campaign/run-queue.js";
import { search } from "../../runner/search.js";
import { countSteps, emptyTally, type Tally } from "../../runner/tally.js";
import { AfterRejection } from "./after-rejection.js";
import { causeOf } from "./cause.js";
import { type Example, Examples } from "./examples.js";
import { differs, eventsOf, type PairedStep, untilDifference } from "./lockstep.js";
import { type Both, both, PAIR_SIDES, type Pair, type PairSide } from "./pair.js";
import { Sequences } from "./sequences.js";

export interface Differences {
  /** Shortest first. */
  readonly examples: readonly Example[];
  /** How many generated events were compared, each counted once. */
  readonly events: number;
  readonly tallies: Both<Tally>;
}

/** Each costs a replay of the run. */
const MOST_DROPPED = 12;

/** What to drop in order to look past a difference. One that a timer caused would come back with every later event. */
function eventToDrop(steps: readonly PairedStep[], at: number): number {
  const events = eventsOf(steps);
  const waited = (events[at]?.t ?? 0) > (events[at - 1]?.t ?? 0);
  const order = events.findLastIndex((event) => event.type === "order" && event.id === steps.at(-1)?.differing[0]);
  return waited && order >= 0 ? order : at;
}

export async function findDifferences(pair: Pair, seed: number, runs: number): Promise<Differences> {
  const [found, afterRejection] = [new Examples(pair), new AfterRejection(pair)];
  const markets = both((side) => new Sequences(pair[side], seed));
  const tallies = both(emptyTally);
  const count = (steps: readonly PairedStep[]): void => {
    for (const side of PAIR_SIDES)
      countSteps(
        tallies[side],
        steps.map((step) => step[side]),
      );
  };
  let compared = 0;
  await search<readonly MarketEvent[], Example>(queueOf(runs), {
    *generate(run) {
      const side = PAIR_SIDES[run % 2] as PairSide;
      for (const steps of markets[side].ofRun(run, (clause) => found.shows(side, clause))) {
        afterRejection.notice(side, steps);
        yield steps.map(({ event }) => event);
      }
    },
    judge(generated) {
      const seen = new Set<MarketEvent>();
      const failures: Example[] = [];
      for (let events = generated, dropped = 0; dropped <= MOST_DROPPED; dropped++) {
        const steps = untilDifference(pair, events);
        count(steps);
        for (const event of eventsOf(steps)) seen.add(event);
        const cause = differs(steps.at(-1)) ? causeOf(steps, pair) : undefined;
        if (cause) failures.push({ steps, cause });
        else if (steps.length === events.length) break;
        events = events.toSpliced(cause ? eventToDrop(steps, cause.at) : steps.length, 1);
      }
      compared += seen.size;
      return { events: seen.size, failures };
    },
    keep: (example) => found.offer(example).then(() => true),
  });
  const examples = [...found.examples, ...(await afterRejection.missingFrom(found.examples))];
  for (const { steps } of examples) count(steps);
  return { examples: examples.sort((a, b) => a.steps.length - b.steps.length), events: compared, tallies };
}
