import { isExplainedBy, isSharp } from "../cause.js";
import { type Explanation, experiment, isLeftOut } from "./experiment.js";
import type { Evidence } from "./replay.js";

/** The likeliest slips come first, so a few events go a long way. */
const explanationsOf = (evidence: Evidence): readonly Explanation[] =>
  experiment(evidence, { mostEvents: 1500 }).explanations;

const isConvention = ({ kind }: Explanation): boolean => kind === "convention";

/** Tests whether a smaller failure still has the cause of this one. */
export function keepsCauseOf(evidence: Evidence): (smaller: Evidence) => boolean {
  const explanations = explanationsOf(evidence);
  const isSharpest = [isConvention, isLeftOut].find((picks) => explanations.some(picks)) ?? isSharp;
  const changes = explanations.filter(isSharpest).map(({ name }) => name);
  const becomesConvention = (smaller: Evidence): boolean =>
    experiment(smaller, { only: (_, kind) => kind === "convention", first: true }).explanations.length > 0;
  return (smaller) =>
    (changes.length === 0 || isExplainedBy(smaller, changes)) &&
    (isSharpest === isConvention || !becomesConvention(smaller));
}

/**
 * Whether one change to the reference explains both a failure and the smaller one that free shrinking made of it.
 * The smaller's `passing` rules out a convention that explains it only by chance.
 */
export function areOneFailure(larger: Evidence, smaller: Evidence): boolean {
  const [ours = [], theirs = []] = [larger, smaller].map((each) =>
    explanationsOf(each).filter((found) => !isConvention(found) || found.spoils === 0),
  );
  const shared = theirs.filter(({ name }) => ours.some((each) => each.name === name));
  if (theirs.some(isConvention)) return shared.some(isConvention);
  if (ours.some(isLeftOut)) return shared.some(isLeftOut);
  return shared.some(isSharp) || (shared.length > 0 && !ours.some(isConvention));
}
