import type { MarketEvent } from "../../../spec/model/events.js";
import { Catalogue, type Example } from "./catalogue.js";
import { causeOf } from "./cause.js";
import { differs, eventsOf, type Turn, untilDifference } from "./lockstep.js";
import { Markets } from "./markets.js";
import { type Both, both, HANDS, type Hand, type Pair } from "./pair.js";
import { Sequels } from "./sequels.js";

export interface Search {
  /** Shortest first. */
  readonly examples: readonly Example[];
  /** How many generated events were compared, each counted once. */
  readonly events: number;
  readonly fired: Both<ReadonlySet<string>>;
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

const lengthOf = ({ turns }: Example): number => turns.length;

export async function search(pair: Pair, seed: number, runs: number): Promise<Search> {
  const [catalogue, sequels] = [new Catalogue(pair), new Sequels(pair)];
  const fired = both(() => new Set<string>());
  const markets = both((hand) => new Markets(pair[hand], seed));
  let compared = 0;

  async function examine(generated: readonly MarketEvent[]): Promise<void> {
    const seen = new Set<MarketEvent>();
    for (let events = generated, dropped = 0; dropped <= MOST_DROPPED; dropped++) {
      const turns = untilDifference(pair, events);
      for (const turn of turns) {
        seen.add(turn.left.event);
        for (const hand of HANDS) for (const id of turn[hand].clauses) fired[hand].add(id);
      }
      if (differs(turns.at(-1))) {
        const cause = causeOf(turns, pair);
        await catalogue.offer({ turns, cause });
        events = events.toSpliced(culpritIn(turns, cause.at), 1);
      } else if (turns.length < events.length) events = events.toSpliced(turns.length, 1);
      else break;
    }
    compared += seen.size;
  }

  for (let run = 0; run < runs; run++) {
    const hand = HANDS[run % 2] as Hand;
    for (const steps of markets[hand].ofRun(run, (clause) => catalogue.shows(hand, clause))) {
      sequels.notice(hand, steps);
      await examine(steps.map(({ event }) => event));
    }
  }
  const examples = [...catalogue.examples, ...(await sequels.missingFrom(catalogue.examples))];
  for (const turn of examples.flatMap(({ turns }) => turns)) {
    for (const hand of HANDS) for (const id of turn[hand].clauses) fired[hand].add(id);
  }
  return { examples: examples.sort((a, b) => lengthOf(a) - lengthOf(b)), events: compared, fired };
}
