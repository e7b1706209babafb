import {
  type MarketSequence,
  type Minimised,
  type MinimiseOptions,
  marketSequence,
  type Outcome,
  type Played,
  type Scope,
} from "../../../properties/arbitraries/index.js";
import type { Sequence, StartEvent } from "../../../spec/model/events.js";
import { booksOnDemand, isBookDue, type PlayedScript } from "../../compare/script.js";
import { Reference } from "../../engine/reference.js";
import { findRulebook } from "../../registry.js";
import { pickParams, startAsNeighbour, startToSend, type Terms } from "./terms.js";

/** Sets an engine only such sequences as its terms allow. */
export class Examiner {
  readonly scope: Scope;
  /** Whether the engine can show its book. */
  readonly books: boolean;
  private readonly keepsBooks: boolean;
  private readonly markets: MarketSequence;

  constructor(private readonly terms: Terms) {
    const { neighbour, features, limits } = terms;
    const start = neighbour ? startAsNeighbour(terms.start, neighbour) : startToSend(terms.start);
    const rulebook = findRulebook(start.rulebook);
    const varyParams = terms.varyParams.filter((name) => !(name in start.params));
    this.scope = { rulebook, params: start.params, features: new Set(features), limits, varyParams, settledOnly: true };
    this.books = features.includes("book");
    this.keepsBooks = this.books || features.includes("depth");
    const opener = (isDue: typeof isBookDue) => (each: StartEvent) =>
      new Reference(each, rulebook, undefined, this.keepsBooks ? isDue : undefined);
    this.markets = marketSequence(this.scope, opener(isBookDue), {
      sweep: this.books ? "quick" : "thorough",
      longRuns: true,
      // A large run begins as any other does, and those have their books compared.
      openLarge: opener((at, live) => at >= 500 && at % 100 === 0 && isBookDue(at, live)),
    });
  }

  scriptOfRun(seed: number, run: number): PlayedScript {
    return this.scriptOf(this.markets.run(seed, run));
  }

  /** Undefined for a sequence that could not have been generated. */
  admit(sequence: Sequence): PlayedScript | undefined {
    const played = this.markets.admit(sequence);
    return played && this.scriptOf(played, true);
  }

  minimise(
    { start, events }: Sequence,
    stillFails: (candidate: PlayedScript) => Outcome | Promise<Outcome>,
    options?: MinimiseOptions,
  ): Promise<Minimised> {
    return this.markets.minimise({ start, events }, (played) => stillFails(this.scriptOf(played, true)), options);
  }

  /** A sequence that was cut from a long run may show its fault only in the book at its end. */
  private scriptOf({ sequence, steps }: Played, endsWithBook = false): PlayedScript {
    const varied = pickParams(sequence.start.params, (name) => !(name in this.scope.params));
    const sent = startToSend({ ...this.terms.start, params: { ...this.terms.start.params, ...varied } });
    const last = steps.at(-1);
    if (!endsWithBook || !this.keepsBooks || !last || last.book) return { ...sequence, sent, steps };
    return { ...sequence, sent, steps: steps.with(-1, { ...last, book: booksOnDemand(sequence)(steps.length - 1) }) };
  }
}
