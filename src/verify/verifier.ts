import { planOfRun, play, type Scope, wholeScope } from "../../properties/generators/index.js";
import type { OpenSubject } from "../../properties/subject.js";
import type { MarketEvent, Sequence } from "../../spec/market/events.js";
import type { RulebookInfo } from "../../spec/market/rulebook.js";
import { DEFAULT_SEED } from "../campaign/campaign.js";
import type { Counts } from "../campaign/counts.js";
import { type Breach, crashOf, examine } from "./examine.js";

export interface Failure {
  readonly run: number;
  readonly sequence: Sequence;
  readonly breach: Breach;
}

/** What was done on one rulebook. */
export interface Tally {
  readonly id: string;
  runs: number;
  events: number;
  /** How often each of its clauses fired, those that never did included. */
  readonly clauses: Counts;
  /** On how many runs each between-run property was tried. */
  readonly relations: Counts;
}

/** Notes each event before the engine sees it, so that one which makes it throw is not lost. */
const noting =
  (open: OpenSubject, sent: MarketEvent[]): OpenSubject =>
  (start) => {
    const subject = open(start);
    return {
      get now() {
        return subject.now;
      },
      apply(event) {
        sent.push(event);
        return subject.apply(event);
      },
      book: () => subject.book(),
      live: () => subject.live(),
      nextTimer: () => subject.nextTimer(),
    };
  };

/** Generates and examines numbered runs on one rulebook. */
export class Verifier {
  readonly tally: Tally;
  private readonly scope: Scope;

  constructor(
    private readonly rulebook: RulebookInfo,
    private readonly open: OpenSubject,
    private readonly seed: number,
  ) {
    this.scope = wholeScope(rulebook, false);
    const clauses = Object.fromEntries(rulebook.clauses.map(({ id }) => [id, 0]));
    this.tally = { id: rulebook.id, runs: 0, events: 0, clauses, relations: {} };
  }

  verify(run: number): Failure | undefined {
    const { rulebook, open, scope, tally } = this;
    const plan = planOfRun(scope, this.seed, run);
    const events: MarketEvent[] = [];
    const sequence: Sequence = { start: { type: "start", rulebook: rulebook.id, params: plan.params }, events };
    try {
      play(plan, scope, noting(open, events));
    } catch (error) {
      return { run, sequence, breach: crashOf(error) };
    }
    const { steps, compared, breach } = examine(sequence, rulebook, open);
    tally.runs += 1;
    tally.events += events.length;
    if (breach) return { run, sequence, breach };
    for (const step of steps) for (const id of step.clauses) tally.clauses[id] = (tally.clauses[id] ?? 0) + 1;
    for (const name of compared) tally.relations[name] = (tally.relations[name] ?? 0) + 1;
    return undefined;
  }
}

/** Runs every property on one rulebook in this thread, up to the first failure, which it does not shrink. */
export function firstFailure(
  rulebook: RulebookInfo,
  open: OpenSubject,
  runs: number,
  seed = DEFAULT_SEED,
): Failure | undefined {
  const verifier = new Verifier(rulebook, open, seed);
  for (let run = 0; run < runs; run++) {
    const failure = verifier.verify(run);
    if (failure) return failure;
  }
  return undefined;
}
