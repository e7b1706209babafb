export {
  MarketSequence,
  type Minimised,
  type MinimiseOptions,
  marketSequence,
  type Outcome,
  type SequenceOptions,
} from "./market-sequence.js";
export { type Plan, planOfRun, plans } from "./plan.js";
export { type Played, play } from "./play.js";
export { inScope } from "./scope/in-scope.js";
export { type Limits, type Scope, wholeScope } from "./scope/scope.js";
