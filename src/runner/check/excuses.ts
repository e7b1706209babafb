import { waiverOf } from "../../compare/blame.js";
import { type Cause, comesFrom, includesAll, isExplainedBy } from "../../compare/cause.js";
import { isTelling } from "../../compare/experiments/suspects.js";
import { evidenceOf, type FailedRun, symptomOf } from "../../compare/failed-run.js";
import { ingredientsOf } from "../../compare/ingredients.js";
import type { Diagnosis } from "./explain.js";

/** A reason not to report a failure: it is known, it has been reported already, or its clause is waived. */
export interface Excuse {
  readonly cause: Cause;
  readonly waived?: string | undefined;
  met: number;
}

/** How an excused failure has looked, so that the next can be told without shrinking it. */
export interface Likeness {
  readonly excuse: Excuse;
  readonly symptom: string;
  /** What the shrunk failure needed, and the clauses of its last event. */
  readonly needs: readonly string[];
  readonly clauses: readonly string[];
  /** Whether the excuse's change to the reference explained it even before it was shrunk. */
  readonly wasExplained: boolean;
}

const lastClauses = ({ script }: FailedRun): readonly string[] => script.steps.at(-1)?.clauses ?? [];

/** Failures of one shape fail alike, under just the same clauses. */
export const shapeOf = (failed: FailedRun): string =>
  [symptomOf(failed.failure), failed.script.events.at(-1)?.type, ...new Set(lastClauses(failed).toSorted())].join();

export class Excuses {
  /** The known failures come first, in their order. */
  readonly all: Excuse[];
  private readonly likenesses: Likeness[] = [];

  constructor(
    known: readonly Cause[],
    private readonly waive: readonly string[],
  ) {
    this.all = known.map((cause) => ({ cause, met: 0 }));
  }

  get isEmpty(): boolean {
    return this.all.length === 0 && this.waive.length === 0;
  }

  add(cause: Cause, waived?: string): Excuse {
    const excuse = { cause, waived, met: 0 };
    this.all.push(excuse);
    return excuse;
  }

  /** For a failure that is shrunk and blamed. A broken definition is no waived clause, whatever else it looks like. */
  for({ cause, evidence, blame }: Diagnosis): Excuse | undefined {
    const isFirm = blame?.invariant !== undefined && blame.clause.mark !== "reading";
    const known = this.all.find((each) => !(each.waived && isFirm) && comesFrom(each.cause, cause, evidence));
    const waived = blame && waiverOf(blame, this.waive);
    return known ?? (waived ? this.add({ ...cause, changes: blame.changesTo(waived) }, waived) : undefined);
  }

  /** For a failure on its way down, which has become as small as an excused one and is the same. */
  reachedBy(failed: FailedRun): Excuse | undefined {
    const { script, failure } = failed;
    const near = this.all.filter(
      ({ cause }) => cause.length >= script.steps.length && cause.symptom === symptomOf(failure),
    );
    const needs = near.length > 0 ? ingredientsOf(script).join() : "";
    return near.find(({ cause }) => cause.needs.join() === needs && isExplainedBy(evidenceOf(failed), cause.changes));
  }

  remember(excuse: Excuse, whole: FailedRun, shrunk: FailedRun): void {
    const clauses = lastClauses(whole);
    const ingredients = ingredientsOf(whole.script);
    this.likenesses.push({
      excuse,
      symptom: symptomOf(whole.failure),
      needs: ingredientsOf(shrunk.script).filter((name) => ingredients.includes(name)),
      clauses: lastClauses(shrunk).filter((id) => isTelling(id) && clauses.includes(id)),
      wasExplained: isExplainedBy(evidenceOf(whole), excuse.cause.changes),
    });
  }

  /** The excused failures that a whole run's failure looks like. */
  likenessesOf(whole: FailedRun): Likeness[] {
    const [symptom, clauses] = [symptomOf(whole.failure), lastClauses(whole)];
    const alike = this.likenesses.filter((each) => each.symptom === symptom && includesAll(clauses, each.clauses));
    const ingredients = alike.length > 0 ? ingredientsOf(whole.script) : [];
    return alike.filter(({ needs }) => includesAll(ingredients, needs));
  }
}
