import type { StartEvent } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { Price } from "../../spec/model/price.js";
import type { Params, Settings } from "../../spec/model/settings.js";
import type { TestedRulebook } from "../venue.js";

export interface Limits {
  readonly minPrice?: Price;
  readonly maxPrice?: Price;
  readonly maxQty?: number;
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

/** Everything that a rulebook models, with every parameter varied. */
export const wholeScope = (rulebook: TestedRulebook, settledOnly: boolean): Scope => ({
  rulebook,
  params: {},
  features: new Set(rulebook.features),
  varyParams: Object.keys(rulebook.defaults) as (keyof Settings)[],
  settledOnly,
});

export const allows = ({ features, rulebook }: Scope, feature: Feature): boolean =>
  rulebook.features.includes(feature) && (features.has(feature) || (feature === "reduce" && features.has("replace")));

export const settingsOf = (scope: Scope, start: StartEvent): Params => ({
  ...scope.rulebook.defaults,
  ...start.params,
});
