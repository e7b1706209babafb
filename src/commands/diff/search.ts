import type { MarketEvent } from "../../../spec/model/events.js";
import { queueOf } from "../../runner/campaign/run-queue.js";
import { search } from "../../runner/search.js";
import { countSteps, emptyTally, type Tally } from "../../runner/tally.js";
import { Catalogue, type Example } from "./catalogue.js";
import { causeOf } from "./cause.js";
import { differs, eventsOf, type Turn, untilDifference } from "./lockstep.js";
import { Markets } from "./markets.js";
import { type Both, both, HANDS, type Hand, type Pair } from "./pair.js";
import { Sequels } from "./sequels.js";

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
function culpritIn(turns: readonly Turn[], at: number): number {
  const events = eventsOf(turns);
  const waited = (events[at]?.t ?? 0) > (events[at - 1]?.t ?? 0);
  const order = events.findLastIndex((event) => event.type === "order" && event.id === turns.at(-1)?.differing[0]);
  return waited && order >= 0 ? order : at;
}

export async function findDifferences(pair: Pair, seed: number, runs: number): Promise<Differences> {
  const [catalogue, sequels] = [new Catalogue(pair), new Sequels(pair)];
  const markets = both((hand) => new Markets(pair[hand], seed));
  const tallies = both(emptyTally);
  const count = (turns: readonly Turn[]): void => {
    for (const hand of HANDS)
      countSteps(
        tallies[hand],
        turns.map((turn) => turn[hand]),
      );
  };
  let compared = 0;
  await search<readonly MarketEvent[], Example>(queueOf(runs), {
    *generate(run) {
      const hand = HANDS[run % 2] as Hand;
      for (const steps of markets[hand].ofRun(run, (clause) => catalogue.shows(hand, clause))) {
        sequels.notice(hand, steps);
        yield steps.map(({ event }) => event);
      }
    },
    judge(generated) {
      const seen = new Set<MarketEvent>();
      const failures: Example[] = [];
      for (let events = generated, dropped = 0; dropped <= MOST_DROPPED; dropped++) {
        const turns = untilDifference(pair, events);
        count(turns);
        for (const event of eventsOf(turns)) seen.add(event);
        const cause = differs(turns.at(-1)) ? causeOf(turns, pair) : undefined;
        if (cause) failures.push({ turns, cause });
        else if (turns.length === events.length) break;
        events = events.toSpliced(cause ? culpritIn(turns, cause.at) : turns.length, 1);
      }
      compared += seen.size;
      return { events: seen.size, failures };
    },
    keep: (example) => catalogue.offer(example).then(() => true),
  });
  const examples = [...catalogue.examples, ...(await sequels.missingFrom(catalogue.examples))];
  for (const { turns } of examples) count(turns);
  return { examples: examples.sort((a, b) => a.turns.length - b.turns.length), events: compared, tallies };
}
