export { invariantsFor } from "./catalogue.js";
export type { Violation } from "./checker.js";
export type { Gives, Invariant, Observation } from "./invariant.js";
export { Judge } from "./judge.js";
