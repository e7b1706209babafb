import { waiverOf } from "../../compare/blame.js";
import { type Cause, causeOf, includesAll, isExplainedBy } from "../../compare/cause.js";
import { isTelling } from "../../compare/experiments/suspects.js";
import { evidenceOf, type FailedRun, symptomOf } from "../../compare/failed-run.js";
import { ingredientsOf, traitsOfSteps } from "../../compare/ingredients.js";
import { comesFrom, followsFrom, isFormOf } from "../../compare/known-cause.js";
import type { Diagnosis } from "./explain.js";

/** A reason not to report a failure: it is known, it has been reported already, or its clause is waived. */
export interface Excuse {
  readonly cause: Cause;
  /** That cause, and each other shrunk form that it has been found to take. */
  readonly forms: Cause[];
  readonly waived?: string | undefined;
  /** Only failures that were examined count. */
  met: number;
  /** The others that looked like it. */
  alike: number;
}

/** How an excused failure looked before it was shrunk. It tells what to try on the next, and excuses nothing. */
export interface Likeness {
  readonly excuse: Excuse;
  readonly form: Cause;
  readonly symptom: string;
  /** What the shrunk failure needed, and the clauses of its last event. */
  readonly needs: readonly string[];
  readonly clauses: readonly string[];
  /** Whether the excuse's change to the reference explained it even before it was shrunk. */
  readonly wasExplained: boolean;
}

const FEW_DEATHS = 3;

const lastClauses = ({ script }: FailedRun): readonly string[] => script.steps.at(-1)?.clauses ?? [];

/** Failures of one shape fail alike, under just the same clauses. */
export const shapeOf = (failed: FailedRun): string =>
  [symptomOf(failed.failure), failed.script.events.at(-1)?.type, ...new Set(lastClauses(failed).toSorted())].join();

export class Excuses {
  /** The known failures come first, in their order. */
  readonly all: Excuse[] = [];
  private readonly likenesses = new Map<string, Likeness>();

  constructor(
    known: readonly Cause[],
    private readonly waive: readonly string[],
  ) {
    for (const cause of known) this.add(cause);
  }

  get isEmpty(): boolean {
    return this.all.length === 0 && this.waive.length === 0;
  }

  /** The causes that hang the engine or often kill it, which costs too much to meet in every run. */
  get stopping(): Cause[] {
    const stops = ({ cause: { symptom }, met, alike }: Excuse): boolean =>
      symptom === "hung" || (symptom === "died" && met + alike >= FEW_DEATHS);
    return this.all.filter(stops).flatMap(({ forms }) => forms);
  }

  add(cause: Cause, waived?: string): Excuse {
    const excuse = { cause, forms: [cause], waived, met: 0, alike: 0 };
    this.all.push(excuse);
    return excuse;
  }

  /**
   * For a failure that is shrunk and blamed. `plainer` is the excuse of what free shrinking made of it. A broken
   * definition is no waived clause, whatever else it looks like.
   */
  for({ cause, evidence, blame }: Diagnosis, plainer?: Excuse): Excuse | undefined {
    const isFirm = blame?.invariant !== undefined && blame.clause.mark !== "reading";
    const isIt = (each: Excuse): boolean =>
      comesFrom(each.cause, cause, evidence) || (each === plainer && followsFrom(each.cause, cause));
    const known = this.all.find((each) => !(each.waived && isFirm) && isIt(each));
    if (known && !known.waived) known.forms.push(cause);
    const waived = blame && waiverOf(blame, this.waive);
    return known ?? (waived ? this.add({ ...cause, changes: blame.changesTo(waived), models: [] }, waived) : undefined);
  }

  /** For a failure on its way down, which has become as small as a form of an excused one and is the same. */
  reachedBy(failed: FailedRun): Excuse | undefined {
    const symptom = symptomOf(failed.failure);
    const isNear = (form: Cause): boolean => form.length >= failed.script.steps.length && form.symptom === symptom;
    const near = this.all.filter(({ forms }) => forms.some(isNear));
    const found = near.length > 0 && causeOf(failed, undefined);
    const mayBe = ({ waived }: Excuse, form: Cause): boolean => isNear(form) && (!waived || form.changes.length > 0);
    return near.find((each) =>
      each.forms.some((form) => found && mayBe(each, form) && isFormOf(form, found, evidenceOf(failed))),
    );
  }

  /** For a failure that is too dear to shrink. It ends as an excused one does, and has each of its other events. */
  setOffBy(whole: FailedRun): Excuse | undefined {
    const traits = traitsOfSteps(whole.script);
    const isIn = ({ symptom, steps }: Cause): boolean =>
      symptom === symptomOf(whole.failure) &&
      steps.every((step, at) => (at === 0 ? traits.slice(-1) : traits).some((each) => includesAll(each, step)));
    return this.all.find(({ forms }) => forms.some(isIn));
  }

  remember(excuse: Excuse, whole: FailedRun, shrunk: FailedRun, wasExplained: boolean): Likeness {
    const [plainest, traits] = [causeOf(shrunk, undefined), traitsOfSteps(whole.script)];
    const ingredients = traits.flat();
    // Shrinking may bring in traits that the cause does not need, and steering by those would miss it.
    const steps = plainest.steps.map((step, at) =>
      step.filter((name) => (at === 0 ? (traits.at(-1) ?? []) : ingredients).includes(name)),
    );
    const form = { ...plainest, steps };
    const isWider = steps[0]?.length && steps.flat().length < plainest.steps.flat().length;
    if (isWider && (form.symptom === "hung" || form.symptom === "died")) excuse.forms.push(form);
    const looks = {
      symptom: symptomOf(whole.failure),
      needs: form.needs.filter((name) => ingredients.includes(name)),
      clauses: [...new Set(lastClauses(shrunk))].filter((id) => isTelling(id) && lastClauses(whole).includes(id)),
      wasExplained,
    };
    const likeness = { excuse, form, ...looks };
    this.likenesses.set(JSON.stringify([this.all.indexOf(excuse), looks]), likeness);
    return likeness;
  }

  /** The excused failures that a whole run's failure looks like. */
  likenessesOf(whole: FailedRun): Likeness[] {
    const [symptom, clauses] = [symptomOf(whole.failure), lastClauses(whole)];
    const alike = [...this.likenesses.values()].filter(
      (each) => each.symptom === symptom && includesAll(clauses, each.clauses),
    );
    const ingredients = alike.length > 0 ? ingredientsOf(whole.script) : [];
    return alike.filter(({ needs }) => includesAll(ingredients, needs));
  }

  /** Whether its change to the reference is so true to the engine that it explains failures before they are shrunk. */
  isModelled(excuse: Excuse): boolean {
    const seen = [...this.likenesses.values()].filter((each) => each.excuse === excuse);
    return seen.length === 0 ? excuse.cause.changes.length > 0 : seen.every(({ wasExplained }) => wasExplained);
  }
}

/** For a whole run, on which only the likeliest few ways to make a slip are worth their cost. */
export const explains = ({ cause }: Excuse, failed: FailedRun): boolean =>
  isExplainedBy(evidenceOf(failed), cause.changes, 4 * failed.script.events.length);
