import type { Difference } from "../difference.js";
import { type Evidence, type Exchange, type Replay, replay } from "./replay.js";
import type { TracedStep } from "./variant.js";

/** An exchange, and how the reference goes through it. */
export interface Traced extends Replay {
  readonly exchange: Exchange;
  readonly clauses: ReadonlySet<string>;
  readonly last: TracedStep;
}

const traced = (exchange: Exchange, played: Replay = replay(exchange, {})): Traced => ({
  ...played,
  exchange,
  clauses: new Set(played.steps.flatMap(({ clauses }) => clauses)),
  last: played.steps.at(-1) as TracedStep,
});

export const shareOf = <Item>(items: readonly Item[], picks: (item: Item) => unknown): number =>
  items.filter(picks).length / (items.length || 1);

/** Which clauses fire in the exchanges that an engine fails, and in those that it passes. */
export class Firings {
  /** The counterexample comes first. */
  readonly failing: readonly Traced[];
  readonly passing: readonly Traced[];

  constructor(evidence: Evidence, reference: Replay) {
    this.failing = [traced(evidence, reference), ...(evidence.failing ?? []).map((each) => traced(each))];
    this.passing = (evidence.passing ?? []).map((each) => traced(each));
  }

  /** The share of the failures in which the clause fires. */
  presence(id: string): number {
    return shareOf(this.failing, ({ clauses }) => clauses.has(id));
  }

  /** Near 1 if the engine fails when the clause fires, and only then. */
  suspicion(id: string): number {
    const failures = this.presence(id) * this.failing.length;
    const passes = this.passing.filter(({ clauses }) => clauses.has(id)).length;
    return failures && this.presence(id) ** 4 * (failures / (failures + passes)) ** 2;
  }

  /** Each clause that a failure's difference points at, with the share of them that do. */
  votes(clauseOf: (difference: Difference) => string | undefined): [string, number][] {
    return sharesOf(this.failing.map(({ difference }) => difference && clauseOf(difference)));
  }
}

/** Each value in the list, with the share of the list that it makes up. */
export const sharesOf = (values: readonly (string | undefined)[]): [string, number][] =>
  [...new Set(values)].flatMap((value) => (value ? [[value, shareOf(values, (each) => each === value)]] : []));
