import { common } from "../../../spec/common/clauses.prose.js";
import type { Difference } from "../difference.js";
import { type Evidence, type Exchange, type Replay, replay } from "./replay.js";
import type { TracedStep } from "./variant.js";

/** An exchange, and how the reference goes through it. */
export interface Traced extends Replay {
  readonly exchange: Exchange;
  /** Those that may have had a part in the outcome. */
  readonly clauses: ReadonlySet<string>;
  readonly last: TracedStep;
}

export const showsBook = ({ answers }: Exchange): boolean => !!answers.at(-1)?.some(({ type }) => type === "book");

/** What follows a wrong trade cannot have caused it. A wrong size is that of several trades together. */
function upToWrongTrade(step: TracedStep, difference: Difference | undefined): TracedStep {
  if (difference?.expectedIndex === undefined || difference.symptom === "trade size") return step;
  return { ...step, clauses: step.clauses.slice(0, step.reportedAfter[difference.expectedIndex]) };
}

function traced(exchange: Exchange, played: Replay = replay(exchange, {})): Traced {
  const last = upToWrongTrade(played.steps.at(-1) as TracedStep, played.difference);
  // A wrong rank shows in the book at once.
  const isBorneOut = (id: string): boolean => id === common.priorityDisplay.id && showsBook(exchange);
  const earlier = played.steps.slice(0, -1).flatMap(({ clauses }) => clauses.filter((id) => !isBorneOut(id)));
  return { ...played, exchange, clauses: new Set([...earlier, ...last.clauses]), last };
}

/** In a longer form of a failure, nearly every clause fires. */
const LONGEST_TELLING = 100;

export const shareOf = <Item>(items: readonly Item[], picks: (item: Item) => unknown): number =>
  items.filter(picks).length / (items.length || 1);

/** Which clauses fire in the exchanges that an engine fails, and in those that it passes. */
export class Firings {
  /** The counterexample comes first. */
  readonly failing: readonly Traced[];
  readonly passing: readonly Traced[];
  private readonly larger: readonly Traced[];

  constructor(evidence: Evidence, reference: Replay) {
    const { failing = [], passing = [], larger = [] } = evidence;
    // A trade at a wrong price is made where that price is set, whatever else the same mistake upsets.
    const isAlike = ({ difference }: Traced): boolean =>
      reference.difference?.symptom !== "trade price" || difference?.expectedIndex !== undefined;
    this.failing = [traced(evidence, reference), ...failing.map((each) => traced(each)).filter(isAlike)];
    this.passing = passing.map((each) => traced(each));
    this.larger = larger.filter(({ events }) => events.length <= LONGEST_TELLING).map((each) => traced(each));
  }

  get counterexample(): Traced {
    return this.failing[0] as Traced;
  }

  /** The share of the failures in which the clause fires. */
  presence(id: string): number {
    return shareOf(this.failing, ({ clauses }) => clauses.has(id));
  }

  /** Near 1 if the engine fails when the clause fires, and only then. */
  suspicion(id: string): number {
    const failures = this.presence(id) * this.failing.length;
    const passes = this.passing.filter(({ clauses }) => clauses.has(id)).length;
    // Shrinking brings in clauses of its own, such as those of an empty or a locked market.
    const wasThere = this.larger.every(({ clauses }) => clauses.has(id)) ? 1 : 0.5;
    return failures && wasThere * this.presence(id) ** 4 * (failures / (failures + passes)) ** 2;
  }

  /** Each clause that a failure's difference points at, with the share of them that do. */
  votes(clauseOf: (difference: Difference) => string | undefined): [string, number][] {
    return sharesOf(this.failing.map(({ difference }) => difference && clauseOf(difference)));
  }
}

/** Each value in the list, with the share of the list that it makes up. */
export const sharesOf = (values: readonly (string | undefined)[]): [string, number][] =>
  [...new Set(values)].flatMap((value) => (value ? [[value, shareOf(values, (each) => each === value)]] : []));
