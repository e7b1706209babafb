import { clauseIdsOf } from "../clause-ids.js";
import type { TestedRulebook } from "../venue.js";
import { Checker } from "./checker.js";
import { BOOK_INVARIANTS } from "./common/book.js";
import { CITATIONS } from "./common/citations.js";
import { LIFECYCLE_INVARIANTS } from "./common/lifecycle.js";
import { MATCHING_INVARIANTS } from "./common/matching.js";
import { PRO_RATA_INVARIANTS } from "./common/pro-rata.js";
import { REPORT_INVARIANTS } from "./common/reports.js";
import { TRADE_INVARIANTS } from "./common/trades.js";
import { EVERYTHING, type Listed } from "./invariant.js";

const GENERAL = [
  ...TRADE_INVARIANTS,
  ...BOOK_INVARIANTS,
  ...LIFECYCLE_INVARIANTS,
  ...MATCHING_INVARIANTS,
  ...PRO_RATA_INVARIANTS,
  ...REPORT_INVARIANTS,
  CITATIONS,
];

const checkers = new WeakMap<TestedRulebook, Checker>();

function listedFor(rulebook: TestedRulebook): Listed[] {
  const { invariants = [], restatement } = rulebook.properties;
  const { all } = clauseIdsOf(rulebook);
  const general = GENERAL.filter(({ history, needsRestatement }) => restatement || (history && !needsRestatement)).map(
    (invariant) => ({
      ...invariant,
      clauses: [...invariant.clauses, ...(restatement?.statedBy[invariant.name] ?? [])],
    }),
  );
  return [...invariants, ...general]
    .map((invariant) => ({ needs: EVERYTHING, ...invariant, clauses: invariant.clauses.filter((id) => all.has(id)) }))
    .filter(({ clauses }) => clauses.length > 0);
}

export function checkerOf(rulebook: TestedRulebook): Checker {
  const checker = checkers.get(rulebook) ?? new Checker(listedFor(rulebook));
  checkers.set(rulebook, checker);
  return checker;
}

/** The invariants that state a clause of this rulebook, each with just those clauses. The venue's own come first. */
export const invariantsFor = (rulebook: TestedRulebook): readonly Listed[] => checkerOf(rulebook).invariants;
