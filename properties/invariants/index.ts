import type { TestedRulebook } from "../venue.js";
import { claimsFor } from "./catalogue.js";
import type { Invariant } from "./invariant.js";

export type { Gives, Invariant } from "./invariant.js";
export { Judge, type Observation } from "./judge.js";
export type { Violation } from "./panel.js";

export const invariantsFor = (rulebook: TestedRulebook): Invariant[] =>
  claimsFor(rulebook).map(({ name, claim, clauses, needs }) => ({ name, claim, clauses, needs }));
