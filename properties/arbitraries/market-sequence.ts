import fc from "fast-check";
import type { Sequence } from "../../spec/model/events.js";
import type { OpenSubject } from "../subject.js";
import { sweep } from "./closing-sweep.js";
import { type Plan, planOfRun, plans } from "./plan.js";
import { type Played, play } from "./play.js";
import { playInScope } from "./scope/in-scope.js";
import type { Scope } from "./scope/scope.js";
import { type Position, ShrinkSearch } from "./shrink/search.js";

export interface SequenceOptions {
  /** Ends each run by trading away all that rests. "thorough" is for an engine that cannot show its book. */
  readonly sweep?: "quick" | "thorough" | undefined;
  /** Among each 4,000 runs, has one of 100,000 events and a few with as many orders as the limits allow. */
  readonly longRuns?: boolean | undefined;
  /** Opens the engine for those runs, where it should record less than for the others. */
  readonly openLarge?: OpenSubject | undefined;
  /** Keeps runs short, for people to read: the most moves, and the most orders that one move may place. */
  readonly mostMoves?: number | undefined;
  readonly largestBurst?: number | undefined;
}

export interface MinimiseOptions {
  readonly maxTries?: number | undefined;
  /** Asked before each try. Any words that it gives end the search, and are the reason. */
  readonly stop?: (() => string | undefined) | undefined;
  /** Lets candidates leave the scope. One that the engine cannot play is still passed over. */
  readonly anyScope?: boolean | undefined;
}

export interface Minimised {
  readonly sequence: Sequence;
  /** How often the predicate was asked. */
  readonly tries: number;
  /** Why the search ended while a smaller sequence might still fail. */
  readonly stoppedEarly?: string | undefined;
}

/** `{ at }` says that it fails at that event, so that the later ones can go without a try. */
export type Outcome = boolean | { readonly at: number };

/** What fast-check hands back with a value when it asks for smaller ones. */
interface Context {
  readonly search: ShrinkSearch;
  readonly anyScope?: boolean | undefined;
  readonly position?: Position;
  readonly played?: Played;
}

/** Sequences of events within a scope. Each is made by playing it on an engine, and shrinks without leaving the scope. */
export class MarketSequence extends fc.Arbitrary<Sequence> {
  private readonly plans: fc.Arbitrary<Plan>;

  constructor(
    readonly scope: Scope,
    private readonly open: OpenSubject,
    private readonly options: SequenceOptions = {},
  ) {
    super();
    this.plans = plans(scope);
  }

  generate(random: fc.Random): fc.Value<Sequence> {
    return new fc.Value(this.play(this.plans.generate(random, undefined).value).sequence, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Sequence {
    const { start, events } = (value ?? {}) as Partial<Sequence>;
    return start?.type === "start" && Array.isArray(events) && this.admit({ start, events }) !== undefined;
  }

  shrink(sequence: Sequence, context: unknown): fc.Stream<fc.Value<Sequence>> {
    return fc.stream(this.smallerThan(sequence, (context as Context | undefined) ?? { search: new ShrinkSearch() }));
  }

  /** The run of this number under this seed, without those before it, so that workers and shards can share a search. */
  run(seed: number, index: number): Played {
    return this.play(planOfRun(this.scope, seed, index, this.options.longRuns));
  }

  /** Plays a sequence, unless it could not have been generated. */
  admit(sequence: Sequence): Played | undefined {
    return playInScope(sequence, this.scope, this.open);
  }

  /**
   * Follows `shrink` as fast-check's runner does, to the smallest and plainest sequence that still fails. That runner
   * would take hooks and time limits from `fc.configureGlobal`, and cannot say why it stopped.
   */
  async minimise(
    from: Sequence,
    stillFails: (candidate: Played) => Outcome | Promise<Outcome>,
    { maxTries, stop, anyScope }: MinimiseOptions = {},
  ): Promise<Minimised> {
    const search = new ShrinkSearch(maxTries);
    let sequence = from;
    let candidates = this.shrink(from, { search, anyScope });
    let tries = 0;
    for (let next = candidates.next(); !next.done; next = candidates.next()) {
      const stoppedEarly = stop?.();
      if (stoppedEarly !== undefined) return { sequence, tries, stoppedEarly };
      const { value, context } = next.value;
      tries++;
      const outcome = await stillFails((context as Context).played as Played);
      if (!outcome) continue;
      sequence = outcome === true ? value : { start: value.start, events: value.events.slice(0, outcome.at + 1) };
      candidates = this.shrink(sequence, context);
    }
    return { sequence, tries, stoppedEarly: search.stoppedEarly };
  }

  private play(drawn: Plan): Played {
    const { sweep: kind, mostMoves, largestBurst = drawn.burst } = this.options;
    const plan = { ...drawn, moves: drawn.moves.slice(0, mostMoves), burst: Math.min(drawn.burst, largestBurst) };
    const open = (plan.large && this.options.openLarge) || this.open;
    const first = plan.flow % 2 === 0 ? "buy" : "sell";
    return play(plan, this.scope, open, kind && ((market) => sweep(market, first, kind === "thorough")));
  }

  private *smallerThan(sequence: Sequence, context: Context): Generator<fc.Value<Sequence>> {
    for (const offer of context.search.offers(sequence, context.position)) {
      const played = playInScope(offer.sequence, context.anyScope ? undefined : this.scope, this.open);
      if (played) yield new fc.Value(offer.sequence, { ...context, position: offer.position, played });
    }
  }
}

export const marketSequence = (scope: Scope, open: OpenSubject, options?: SequenceOptions): MarketSequence =>
  new MarketSequence(scope, open, options);
