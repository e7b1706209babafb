import type { TestedRulebook } from "./venue.js";

type IdSets = Readonly<Record<"all" | "unsettled", ReadonlySet<string>>>;

const known = new WeakMap<TestedRulebook, IdSets>();

/** The ids of a rulebook's clauses, worked out once. */
export function clauseIdsOf(rulebook: TestedRulebook): IdSets {
  const { clauses } = rulebook;
  const ids = known.get(rulebook) ?? {
    all: new Set(clauses.map(({ id }) => id)),
    unsettled: new Set(clauses.filter((clause) => clause.unsettled).map(({ id }) => id)),
  };
  known.set(rulebook, ids);
  return ids;
}
