import { marketSequence } from "../../../properties/arbitraries/index.js";
import type { MarketEvent } from "../../../spec/model/events.js";
import { featuresOf } from "../../../spec/model/features.js";
import { addTo } from "../../collections.js";
import { openReference } from "../../engine/reference.js";
import { shrink } from "../../runner/search.js";
import { type Cause, causeOf, extendsCause, includes, keyOf, ledBy, surplus } from "./cause.js";
import { differs, eventsOf, type PairedStep, untilDifference } from "./lockstep.js";
import { PAIR_SIDES, type Pair, type PairSide } from "./pair.js";

/** A sequence on which the two differ. */
export interface Example {
  readonly steps: readonly PairedStep[];
  readonly cause: Cause;
  /** It shows what one side goes on to do with an order that the other has rejected. */
  readonly isAfterRejection?: true;
}

/** Shrinking can stick, or end at another cause, so a cause is shrunk again when it has been met this many times. */
const SHRUNK_WHEN_MET = [1, 2, 4, 16];

/** Fewer events first, and then fewer instructions and clauses that have nothing to do with the cause. */
const sizeOf = ({ steps }: Example): number =>
  steps.length * 1000 +
  eventsOf(steps).flatMap((each) => featuresOf(each)).length +
  PAIR_SIDES.flatMap((side) => surplus(steps, side)).length;

/** `failsAlike` gives the example that some events make, if it will do in place of the best so far. */
export function shrinkExample(
  example: Example,
  { left }: Pair,
  failsAlike: (events: readonly MarketEvent[], best: Example) => Example | undefined,
): Promise<Example> {
  // The start is left bare, since the pair's parameters are not the shrinker's to drop.
  const sequence = { start: { ...left.start, params: {} }, events: eventsOf(example.steps) };
  const markets = marketSequence(left.scope, () => openReference(left.start));
  return shrink(markets, sequence, example, (played, best) => failsAlike(played.sequence.events, best), {
    anyScope: true,
  });
}

/** Its cause may lose clauses but never gain one, so that a rare difference cannot shrink into a common one. */
const shrinkCause = (example: Example, pair: Pair): Promise<Example> =>
  shrinkExample(example, pair, (events, best) => {
    const steps = untilDifference(pair, events);
    if (steps.length < events.length || !differs(steps.at(-1))) return undefined;
    const cause = causeOf(steps, pair);
    return keyOf(cause) === keyOf(best.cause) || includes(best.cause, cause) ? { steps, cause } : undefined;
  });

/** The distinct ways of differing that have been found, each with its smallest example. */
export class Examples {
  private readonly smallest = new Map<string, Example>();
  private readonly met = new Map<string, number>();
  private readonly unexplained = new Map<string, number>();

  constructor(private readonly pair: Pair) {}

  /** The plainest causes that have nothing in common, and then any other that is more than those met together. */
  get examples(): Example[] {
    const ranked = [...this.smallest.values()].sort((a, b) => this.plainness(b.cause) - this.plainness(a.cause));
    const kept: Example[] = [];
    const newMarks = ({ kind, marks }: Cause): string[] =>
      marks.filter((mark) => !kept.some(({ cause }) => cause.kind === kind && cause.marks.includes(mark)));
    for (const example of ranked) if (newMarks(example.cause).length === example.cause.marks.length) kept.push(example);
    for (const example of ranked) {
      const [mark] = newMarks(example.cause);
      if (mark === undefined || kept.some(({ cause }) => extendsCause(example.cause, cause))) continue;
      kept.push({ ...example, cause: ledBy(mark, example.cause) });
    }
    return kept;
  }

  /** Whether some example turns on this clause, and on no other that only this side has. */
  shows(side: PairSide, clause: string): boolean {
    const ownIn = ({ cause }: Example): string[] =>
      cause.clauses[side].filter((id) => this.pair[side].ownClauses.includes(id));
    return this.examples.some((example) => String(ownIn(example)) === clause);
  }

  async offer(example: Example): Promise<void> {
    const key = keyOf(example.cause);
    addTo(this.met, key);
    const explains = ({ cause }: Example): boolean =>
      extendsCause(example.cause, cause) && this.plainness(cause) > this.plainness(example.cause);
    if ([...this.smallest.values()].some(explains)) return;
    const isDue = SHRUNK_WHEN_MET.includes(addTo(this.unexplained, key));
    if (!isDue && example.steps.length >= (this.smallest.get(key)?.steps.length ?? 0)) return;
    const shrunk = await shrinkCause(example, this.pair);
    const known = this.smallest.get(keyOf(shrunk.cause));
    if (!known || sizeOf(shrunk) < sizeOf(known)) this.smallest.set(keyOf(shrunk.cause), shrunk);
  }

  /** A new clause and the one that it replaces usually fire together, so there the plain case is the commonest. */
  private plainness(cause: Cause): number {
    const met = cause.kind === "own" ? (this.met.get(keyOf(cause)) ?? 0) : 0;
    return met - cause.marks.length / 1000;
  }
}
