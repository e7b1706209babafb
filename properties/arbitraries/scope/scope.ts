import type { StartEvent } from "../../../spec/model/events.js";
import { declares, type Feature } from "../../../spec/model/features.js";
import type { Limits as DeclaredLimits } from "../../../spec/model/limits.js";
import type { Params, Settings } from "../../../spec/model/settings.js";
import type { TestedRulebook } from "../../venue.js";
import type { VenueGenerator } from "../venue-generator.js";

export interface Limits extends DeclaredLimits {
  /** The engine keeps its own time. Every event is then at 0, and no order is left with a timer. */
  readonly stoppedClock?: boolean | undefined;
  /** A replace states the new open size plus all that has filled, as in FIX, and `maxQty` bounds that sum. */
  readonly replaceAddsFills?: boolean | undefined;
}

/** What may be generated. */
export interface Scope {
  readonly rulebook: TestedRulebook;
  /** Sent with every start, and never varied. */
  readonly params: Params;
  readonly features: ReadonlySet<Feature>;
  readonly limits?: Limits;
  readonly varyParams?: readonly (keyof Settings)[];
  /** Keep to what the sources settle, so that another engine can be held to the outcome. */
  readonly settledOnly: boolean;
}

const featuresIn = ({ features, instructions = {} }: TestedRulebook): Feature[] => [
  ...features,
  ...(Object.keys(instructions) as Feature[]),
];

/** Everything that a rulebook models on one book, with every parameter varied. */
export const wholeScope = (rulebook: TestedRulebook, settledOnly: boolean): Scope => ({
  rulebook,
  params: {},
  features: new Set(featuresIn(rulebook).filter((feature) => feature !== "symbols")),
  varyParams: Object.keys(rulebook.defaults) as (keyof Settings)[],
  settledOnly,
});

/** Remembers what has been worked out from each scope, since thousands of runs share one. */
export function byScope<Value>(compute: (scope: Scope) => Value): (scope: Scope) => Value {
  const known = new WeakMap<Scope, Value>();
  return (scope) => known.get(scope) ?? (known.set(scope, compute(scope)).get(scope) as Value);
}

/** Those that the rulebook has and the scope takes in. */
export const allowedIn = byScope(({ rulebook, features }): ReadonlySet<Feature> => {
  const declared = [...features];
  return new Set(featuresIn(rulebook).filter((feature) => declares(declared, feature)));
});

const NO_GENERATOR: VenueGenerator = {};
export const venueOf = ({ properties }: TestedRulebook): VenueGenerator => properties.generator ?? NO_GENERATOR;

export const settingsOf = (scope: Scope, start: StartEvent): Params => ({
  ...scope.rulebook.defaults,
  ...start.params,
});
