import { type Scope, wholeScope } from "../../properties/generators/index.js";
import type { RulebookInfo } from "../../spec/market/rulebook.js";
import type { Params } from "../../spec/market/settings.js";

/** From what asks least of an engine to what asks most. */
export interface Scopes {
  readonly basic: Scope;
  readonly usual: Scope;
  /** With other parameters. It holds every case that binds an engine. */
  readonly binding: Scope;
  /** With the corners that the sources leave open. */
  readonly whole: Scope;
}

export function scopesOf(rulebook: RulebookInfo, params: Params): Scopes {
  const binding = { ...wholeScope(rulebook, true), params };
  const usual = { ...binding, varyParams: [] };
  return {
    basic: { ...usual, features: new Set(["cancel"]) },
    usual,
    binding,
    whole: { ...binding, settledOnly: false },
  };
}
