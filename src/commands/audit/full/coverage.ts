import type { TestedRulebook } from "../../../../properties/venue.js";
import type { Clause } from "../../../../spec/model/clause.js";

/** How often each clause of one rulebook fired as the reference played the log. */
export class Coverage {
  private readonly tallies: ReadonlyMap<string, { count: number }>;

  readonly unsettled: readonly Clause[];

  constructor(readonly rulebook: TestedRulebook) {
    this.unsettled = rulebook.clauses.filter(({ unsettled }) => unsettled);
    this.tallies = new Map(rulebook.clauses.map((clause) => [clause.id, { count: 0 }]));
  }

  count(id: string): void {
    const tally = this.tallies.get(id);
    if (tally) tally.count++;
  }

  get counts(): Record<string, number> {
    return Object.fromEntries([...this.tallies].map(([id, { count }]) => [id, count]));
  }
}
