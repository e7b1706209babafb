import { type Scope, wholeScope } from "../../../properties/arbitraries/index.js";
import type { TestedRulebook } from "../../../properties/venue.js";
import type { Params } from "../../../spec/model/settings.js";

/** From what asks least of an engine to what asks most. */
export interface Scopes {
  readonly basic: Scope;
  readonly usual: Scope;
  /** With other parameters. It holds every case that binds an engine. */
  readonly binding: Scope;
  /** With the corners that the sources leave open. */
  readonly whole: Scope;
}

export function scopesOf(rulebook: TestedRulebook, params: Params): Scopes {
  const binding = { ...wholeScope(rulebook, true), params };
  const usual = { ...binding, varyParams: [] };
  return {
    basic: { ...usual, features: new Set(["cancel"]) },
    usual,
    binding,
    whole: { ...binding, settledOnly: false },
  };
}
