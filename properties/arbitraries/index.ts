export { inScope } from "./in-scope.js";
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
export { type Limits, type Scope, wholeScope } from "./scope.js";
