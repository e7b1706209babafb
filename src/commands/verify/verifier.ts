import { type MarketSequence, marketSequence, wholeScope } from "../../../properties/arbitraries/index.js";
import { type Relation, relationsFor, Watched, watch } from "../../../properties/metamorphic/index.js";
import type { OpenSubject, Subject } from "../../../properties/subject.js";
import type { TestedRulebook } from "../../../properties/venue.js";
import type { MarketEvent, Sequence, StartEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { encodeSequence } from "../../protocol/encode.js";
import { RULEBOOKS } from "../../registry.js";
import { DEFAULT_SEED } from "../../runner/campaign/campaign.js";
import { type Judged, shrink } from "../../runner/search.js";
import { type Counts, countRun, emptyTally, firings } from "../../runner/tally.js";
import type { PropertyFailure, RulebookCounts } from "../../verdict/verify.js";
import { type Breach, examine, orCrash } from "./examine.js";

export interface Failure {
  readonly run: number;
  readonly sequence: Sequence;
  readonly breach: Breach;
}

/** A second run costs as much as the first, so after the early runs the between-run properties take turns. */
function relationsOfRun(relations: readonly Relation[], run: number): readonly Relation[] {
  const turn = run % Math.max(17, relations.length);
  return run < 40 ? relations : relations.slice(turn, turn + 1);
}

/** Generates and judges numbered runs on one rulebook. */
export class Verifier {
  private readonly tally = emptyTally();
  private readonly relations: Counts = {};
  private readonly markets: MarketSequence;
  /** The run in hand, which outlasts an exception. */
  private playing: { start: StartEvent; watched: Watched } | undefined;

  constructor(
    private readonly rulebook: TestedRulebook,
    private readonly open: OpenSubject,
    private readonly seed: number,
  ) {
    // This scope takes no event back, so each run opens the engine once.
    this.markets = marketSequence(wholeScope(rulebook, false), (start) => {
      this.playing = { start, watched: new Watched(open(start)) };
      return this.playing.watched;
    });
  }

  get counts(): RulebookCounts {
    const { rulebook, tally, relations } = this;
    const { runs, events } = tally;
    return { id: rulebook.id, runs, events, clauses: firings(rulebook.clauses, tally), relations };
  }

  judge(run: number): Judged<Failure> {
    const { rulebook, open } = this;
    this.playing = undefined;
    const breach = orCrash(() => {
      const { sequence } = this.markets.run(this.seed, run);
      const played = { rulebook, rulebooks: RULEBOOKS, open, sequence, steps: this.played().steps };
      return examine(played, relationsOfRun(relationsFor(rulebook), run), this.relations);
    });
    const { start, events, steps } = this.played();
    countRun(this.tally, steps);
    return { events: steps.length, failures: breach ? [{ run, sequence: { start, events }, breach }] : [] };
  }

  private played(): Sequence & Pick<Watched, "steps"> {
    const { start = { type: "start", rulebook: this.rulebook.id, params: {} }, watched } = this.playing ?? {};
    return { start, events: watched?.events ?? [], steps: watched?.steps ?? [] };
  }
}

/** Runs every property on one rulebook in this thread, up to the first failure, which it does not shrink. */
export function firstFailure(
  rulebook: TestedRulebook,
  open: OpenSubject,
  runs: number,
  seed = DEFAULT_SEED,
): Failure | undefined {
  const verifier = new Verifier(rulebook, open, seed);
  for (let run = 0; run < runs; run++) {
    const [failure] = verifier.judge(run).failures;
    if (failure) return failure;
  }
  return undefined;
}

/** The exception may be the very failure, so an event that causes one is still in scope. */
function swallowingExceptions(subject: Subject): Subject {
  const apply = (event: MarketEvent) => {
    try {
      return subject.apply(event);
    } catch (error) {
      if (error instanceof InputError) throw error;
      return { event, reports: [], clauses: [] };
    }
  };
  return Object.assign(Object.create(subject), { apply });
}

/** The smallest sequence found that breaks the same property. */
export async function shrinkFailure(
  rulebook: TestedRulebook,
  open: OpenSubject,
  failure: Failure,
): Promise<PropertyFailure & { run: number }> {
  const { run, breach: first } = failure;
  const markets = marketSequence(wholeScope(rulebook, false), (start) => swallowingExceptions(open(start)));
  const relations = relationsFor(rulebook).filter(({ name }) => !first.other || name === first.property);
  const { sequence, breach } = await shrink(markets, failure.sequence, failure, ({ sequence }) => {
    const breach = orCrash(() =>
      examine({ rulebook, rulebooks: RULEBOOKS, open, sequence, steps: watch(sequence, open) }, relations),
    );
    return breach?.property === first.property ? { run, sequence, breach } : undefined;
  });
  const { other, ...words } = breach;
  return {
    run,
    rulebook: rulebook.id,
    ...words,
    shrunkFrom: failure.sequence.events.length,
    counterexample: encodeSequence(sequence),
    ...(other && { secondRun: encodeSequence(other) }),
  };
}
