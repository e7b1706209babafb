import type { TestedRulebook } from "../../../properties/venue.js";
import type { Clause } from "../../../spec/model/clause.js";

/** How often each clause of one rulebook fired while the log was being compared with the reference. */
export class Coverage {
  private readonly tallies: ReadonlyMap<string, { readonly clause: Clause; count: number }>;

  constructor(readonly rulebook: TestedRulebook) {
    this.tallies = new Map(rulebook.clauses.map((clause) => [clause.id, { clause, count: 0 }]));
  }

  /** Gives those of them that are unsettled. */
  count(fired: readonly string[]): Clause[] {
    const unsettled: Clause[] = [];
    for (const id of fired) {
      const tally = this.tallies.get(id);
      if (tally) tally.count++;
      if (tally?.clause.unsettled) unsettled.push(tally.clause);
    }
    return unsettled;
  }

  get counts(): Record<string, number> {
    return Object.fromEntries([...this.tallies].map(([id, { count }]) => [id, count]));
  }
}
