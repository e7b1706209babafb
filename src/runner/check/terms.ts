import type { Limits } from "../../../properties/arbitraries/index.js";
import type { StartEvent } from "../../../spec/model/events.js";
import { declares, type Feature } from "../../../spec/model/features.js";
import { InputError } from "../../../spec/model/input-error.js";
import type { Params, Settings } from "../../../spec/model/settings.js";
import { allFeatures } from "../../protocol/vocabulary.js";
import { findRulebook } from "../../registry.js";
import { unknownWord } from "../../text/complaints.js";
import type { Hello } from "../../transports/hello.js";

/** Another rulebook, or other parameters, for the reference alone. */
export interface Neighbour {
  readonly rulebook: string;
  readonly params: Params;
}

/** What an engine is asked, and what it is held to. Plain data, for it crosses to the workers. */
export interface Terms {
  /** With every parameter that the user gave. */
  readonly start: StartEvent;
  readonly features: readonly Feature[];
  readonly limits: Limits;
  readonly varyParams: readonly (keyof Settings)[];
  readonly neighbour?: Neighbour | undefined;
}

export function readFeatures(names: readonly string[]): Feature[] {
  const unknown = names.find((name) => !allFeatures().includes(name as Feature));
  if (unknown !== undefined) throw new InputError(unknownWord("feature", unknown, allFeatures()));
  return names as Feature[];
}

/** No list means every feature. An engine that gives none is another matter: see `declares`. */
export const includes = (list: readonly string[] | null | undefined, feature: Feature): boolean =>
  !list || declares(list, feature);

/** `wanted` narrows what is generated. An engine that has a book or depth is asked for it all the same. */
export function termsOf(start: StartEvent, hello: Hello, wanted?: readonly Feature[]): Terms {
  const { features, defaults } = findRulebook(start.rulebook);
  const isWanted = (name: Feature): boolean => name === "book" || name === "depth" || includes(wanted, name);
  return {
    start,
    features: features.filter((name) => declares(hello.features, name) && isWanted(name)),
    limits: Object.fromEntries(Object.entries(hello.limits ?? {}).filter(([, value]) => value != null)),
    varyParams: (Object.keys(defaults) as (keyof Settings)[]).filter(
      (name) => hello.params?.includes(name) && !(name in start.params),
    ),
  };
}

export const pickParams = (params: Params, keep: (name: keyof Settings) => boolean): Params =>
  Object.fromEntries(Object.entries(params).filter(([name]) => keep(name as keyof Settings)));

/** The `start` that an engine gets: the full id, and only the parameters that differ from the defaults. */
export function startToSend({ rulebook, params }: StartEvent): StartEvent {
  const { id, defaults } = findRulebook(rulebook);
  const differs = (name: keyof Settings): boolean => JSON.stringify(params[name]) !== JSON.stringify(defaults[name]);
  return { type: "start", rulebook: id, params: pickParams(params, differs) };
}

/** The `start` with which the reference plays as a neighbour. */
export function startAsNeighbour({ params }: StartEvent, neighbour: Neighbour): StartEvent {
  const { defaults } = findRulebook(neighbour.rulebook);
  const shared = pickParams(params, (name) => name in defaults);
  return { type: "start", rulebook: neighbour.rulebook, params: { ...shared, ...neighbour.params } };
}
