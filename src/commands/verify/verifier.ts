import { planOfRun, play, type Scope, wholeScope } from "../../../properties/arbitraries/index.js";
import { RELATIONS, type Relation, Watched } from "../../../properties/metamorphic/index.js";
import type { OpenSubject } from "../../../properties/subject.js";
import type { TestedRulebook } from "../../../properties/venue.js";
import type { Sequence, StartEvent } from "../../../spec/model/events.js";
import { RULEBOOKS } from "../../registry.js";
import { DEFAULT_SEED } from "../../runner/campaign/campaign.js";
import type { Counts } from "../../runner/campaign/counts.js";
import { type Breach, examine, orCrash } from "./examine.js";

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

/** A second run costs as much as the first, so after the early runs the between-run properties take turns. */
function relationsOfRun(run: number): readonly Relation[] {
  const turn = run % 17;
  return run < 40 ? RELATIONS : RELATIONS.slice(turn, turn + 1);
}

/** Generates and examines numbered runs on one rulebook. */
export class Verifier {
  readonly tally: Tally;
  private readonly scope: Scope;

  constructor(
    private readonly rulebook: TestedRulebook,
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
    const start: StartEvent = { type: "start", rulebook: rulebook.id, params: plan.params };
    const watched = new Watched(open(start));
    const { events, steps } = watched;
    const sequence = { start, events };
    const breach = orCrash(() => {
      // This scope takes no event back, so the engine is opened only once.
      play(plan, scope, () => watched);
      return examine({ rulebook, rulebooks: RULEBOOKS, open, sequence, steps }, relationsOfRun(run), tally.relations);
    });
    tally.runs += 1;
    tally.events += events.length;
    for (const step of steps) for (const id of step.clauses) tally.clauses[id] = (tally.clauses[id] ?? 0) + 1;
    return breach && { run, sequence, breach };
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
    const failure = verifier.verify(run);
    if (failure) return failure;
  }
  return undefined;
}
