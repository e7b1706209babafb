import type { TestedRulebook, VenueProperties } from "../properties/venue.js";
import { BZX_EQUITIES_PROPERTIES } from "../properties/venues/bzx-equities/index.js";
import { CBOE_PROPERTIES } from "../properties/venues/cboe/index.js";
import { EDGX_EQUITIES_PROPERTIES } from "../properties/venues/edgx-equities/index.js";
import { IEX_PROPERTIES } from "../properties/venues/iex/index.js";
import { MEMX_PROPERTIES } from "../properties/venues/memx/index.js";
import { NYSE_PROPERTIES } from "../properties/venues/nyse/index.js";
import { PEARL_PROPERTIES } from "../properties/venues/pearl-equities/index.js";
import { PRICE_TIME_PROPERTIES } from "../properties/venues/price-time/index.js";
import type { Rulebook as Rules } from "../spec/common/venue.js";
import { InputError } from "../spec/model/input-error.js";
import { requireCompatible } from "../spec/model/parameters.js";
import { BZX_EQUITIES_RULEBOOKS } from "../spec/venues/bzx-equities/versions.js";
import { CBOE_RULEBOOKS } from "../spec/venues/cboe/versions.js";
import { EDGX_EQUITIES_RULEBOOKS } from "../spec/venues/edgx-equities/versions.js";
import { IEX_RULEBOOKS } from "../spec/venues/iex/versions.js";
import { MEMX_RULEBOOKS } from "../spec/venues/memx/versions.js";
import { NYSE_RULEBOOKS } from "../spec/venues/nyse/versions.js";
import { PEARL_RULEBOOKS } from "../spec/venues/pearl-equities/versions.js";
import { PRICE_TIME_RULEBOOKS } from "../spec/venues/price-time/versions.js";

/** One version of a venue's rules, with the means to test them. */
export interface Rulebook extends Rules, TestedRulebook {}

const venue = (versions: readonly Rules[], properties: VenueProperties): Rulebook[] =>
  versions.map((rules) => ({ ...rules, properties }));

const registered: Rulebook[] = [
  ...venue(PRICE_TIME_RULEBOOKS, PRICE_TIME_PROPERTIES),
  ...venue(IEX_RULEBOOKS, IEX_PROPERTIES),
  ...venue(CBOE_RULEBOOKS, CBOE_PROPERTIES),
  ...venue(NYSE_RULEBOOKS, NYSE_PROPERTIES),
  ...venue(MEMX_RULEBOOKS, MEMX_PROPERTIES),
  ...venue(PEARL_RULEBOOKS, PEARL_PROPERTIES),
  ...venue(EDGX_EQUITIES_RULEBOOKS, EDGX_EQUITIES_PROPERTIES),
  ...venue(BZX_EQUITIES_RULEBOOKS, BZX_EQUITIES_PROPERTIES),
];

/** Ours, and then those of the user's venues. The list grows when one is added. */
export const RULEBOOKS: readonly Rulebook[] = registered;

const OURS = registered.length;
let changes = 0;

/** Adds a user's venue, in place of an earlier one of its name. */
export function addVenue(rulebooks: readonly Rulebook[]): void {
  const names = new Set(rulebooks.map(({ name }) => name));
  const ours = registered.slice(0, OURS).find(({ name, family }) => names.has(name) || names.has(family));
  if (ours) throw new InputError(`the name is taken by the rulebook ${ours.id}`);
  const others = registered.filter(({ name }) => !names.has(name));
  for (const rulebook of rulebooks) for (const other of others) requireCompatible(rulebook, other);
  registered.splice(0, registered.length, ...others, ...rulebooks);
  changes += 1;
}

/** Works a value out from the rulebooks, and again whenever a venue has been added. */
export function fromRulebooks<Value>(make: (rulebooks: readonly Rulebook[]) => Value): () => Value {
  let made: { changes: number; value: Value } | undefined;
  return () => {
    if (made?.changes !== changes) made = { changes, value: make(registered) };
    return made.value;
  };
}

/** A bare name means the version after the filing, which is listed last. */
export function findRulebook(idOrName: string): Rulebook {
  const found = RULEBOOKS.findLast(({ id, name }) => id === idOrName || name === idOrName);
  if (found) return found;
  const known = RULEBOOKS.map(({ id }) => id).join(", ");
  throw new InputError(`unknown rulebook ${JSON.stringify(idOrName)}: expected one of ${known}`);
}
