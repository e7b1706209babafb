import { CBOE_RULEBOOKS } from "./cboe/versions.js";
import type { Rulebook } from "./common/venue.js";
import { IEX_RULEBOOKS } from "./iex/versions.js";
import { InputError } from "./market/input-error.js";
import { NYSE_RULEBOOKS } from "./nyse/versions.js";
import { PRICE_TIME_RULEBOOKS } from "./price-time/versions.js";

export type { Rulebook };

export const RULEBOOKS: readonly Rulebook[] = [
  ...PRICE_TIME_RULEBOOKS,
  ...IEX_RULEBOOKS,
  ...CBOE_RULEBOOKS,
  ...NYSE_RULEBOOKS,
];

/** A bare name means the version after the filing, which is listed last. */
export function findRulebook(idOrName: string): Rulebook {
  const found = RULEBOOKS.findLast(({ id, name }) => id === idOrName || name === idOrName);
  if (found) return found;
  const known = RULEBOOKS.map(({ id }) => id).join(", ");
  throw new InputError(`unknown rulebook ${JSON.stringify(idOrName)}: expected one of ${known}`);
}
