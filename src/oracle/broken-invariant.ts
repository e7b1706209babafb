import {
  type Gives,
  invariantsFor,
  Judge,
  type Observation,
  type Violation,
} from "../../properties/invariants/index.js";
import { findRulebook } from "../../spec/index.js";
import type { PlayedScript } from "./examiner.js";
import { completeReports, type GivenReport } from "./given.js";

export interface BrokenInvariant extends Violation {
  readonly claim: string;
}

function lastViolations(script: PlayedScript, history: readonly Observation[], gives: Gives): Violation[] {
  const judge = new Judge(findRulebook(script.start.rulebook), script.start.params, gives);
  return history.map((observation) => judge.observe(observation)).at(-1) ?? [];
}

/** The invariants that the engine's answer to the last event breaks, judged on nothing but what it said itself. */
export function brokenInvariants(
  script: PlayedScript,
  answers: readonly (readonly GivenReport[])[],
): BrokenInvariant[] {
  const history = script.steps.map(({ event }, at) => {
    const said = completeReports(answers[at] ?? []);
    return {
      event,
      reports: said.filter(({ type }) => type !== "book"),
      book: said.findLast((report) => report.type === "book"),
    };
  });
  const gives = { book: history.every(({ book }) => book), states: false };
  const ofTheRules = lastViolations(script, script.steps, gives).map(({ invariant }) => invariant);
  const invariants = invariantsFor(findRulebook(script.start.rulebook));
  return lastViolations(script, history, gives)
    .filter(({ invariant }) => !ofTheRules.includes(invariant))
    .map((violation) => ({
      ...violation,
      claim: invariants.find(({ name }) => name === violation.invariant)?.claim ?? "",
    }));
}
