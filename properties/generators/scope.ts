import type { StartEvent } from "../../spec/market/events.js";
import type { Feature } from "../../spec/market/features.js";
import type { Price } from "../../spec/market/price.js";
import type { RulebookInfo } from "../../spec/market/rulebook.js";
import type { Params, Settings } from "../../spec/market/settings.js";

export interface Limits {
  readonly minPrice?: Price;
  readonly maxPrice?: Price;
  readonly maxQty?: number;
}

/** What may be generated. */
export interface Scope {
  readonly rulebook: RulebookInfo;
  /** Sent with every start, and never varied. */
  readonly params: Params;
  readonly features: ReadonlySet<Feature>;
  readonly limits?: Limits;
  readonly varyParams?: readonly (keyof Settings)[];
  /** Keep to what the sources settle, so that another engine can be held to the outcome. */
  readonly settledOnly: boolean;
}

/** Everything that a rulebook models, with every parameter varied. */
export const wholeScope = (rulebook: RulebookInfo, settledOnly: boolean): Scope => ({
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
