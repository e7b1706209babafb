import type { Sequence } from "../../../spec/model/events.js";
import type { Book } from "../../../spec/model/reports.js";
import type { GivenReport } from "../../protocol/given.js";
import { Comparer, type Difference } from "../compare.js";
import { type TracedStep, type Variant, VariantEngine, type VariantOptions } from "./variant.js";

/** What an engine was sent, and what it said to each event. */
export interface Exchange extends Sequence {
  /** The book from which the events start, unless it is empty. */
  readonly snapshot?: Book | undefined;
  readonly answers: readonly (readonly GivenReport[])[];
}

/** An exchange that ends with the event at which the engine parts from the reference. */
export interface Evidence extends Exchange {
  /** Others that are much like it, and in which the two agree. */
  readonly passing?: readonly Exchange[] | undefined;
  /** Others that are much like it, and that end as it does, with a difference. */
  readonly failing?: readonly Exchange[] | undefined;
  /** Larger forms of the same failure. A shrunk one lies on every threshold, so a number changed by one may explain it by chance. */
  readonly larger?: readonly Exchange[] | undefined;
}

export interface Replay {
  /** They end with the first that differs from the engine's answer. */
  readonly steps: readonly TracedStep[];
  readonly difference?: Difference | undefined;
  readonly agrees: boolean;
}

/** Plays the events on a variant of the reference, and compares it with what the engine said. No engine is needed. */
export function replay(exchange: Exchange, variant: Variant, options?: VariantOptions): Replay {
  const { start, snapshot, events, answers } = exchange;
  const steps: TracedStep[] = [];
  try {
    const engine = new VariantEngine(start, variant, options);
    const comparers = new Map([[events[0]?.symbol, new Comparer(start.params.quantityStep)]]);
    if (snapshot) for (const each of [engine, ...comparers.values()]) each.restore(snapshot);
    for (const [at, event] of events.entries()) {
      const step = engine.apply(event);
      steps.push(step);
      const comparer = comparers.get(event.symbol) ?? new Comparer(start.params.quantityStep);
      comparers.set(event.symbol, comparer);
      const difference = comparer.compare(event, step.reports, answers[at] ?? [], () => engine.book());
      if (difference) return { steps, difference, agrees: false };
    }
    return { steps, agrees: true };
  } catch (error) {
    // A slip may leave the engine in a state that the rules never reach. It then explains nothing.
    if (Object.keys(variant).length > 0) return { steps, agrees: false };
    throw error;
  }
}
