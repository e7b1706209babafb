import type { Rulebook } from "../../spec/common/venue.js";
import type { MarketEvent } from "../../spec/model/events.js";
import { featuresOf } from "../../spec/model/features.js";
import { InputError } from "../../spec/model/input-error.js";
import { requireValues } from "../../spec/model/parameters.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import type { Params, Settings } from "../../spec/model/settings.js";
import { refusals } from "./refusals.prose.js";

export function settingsOf(rulebook: RulebookInfo, params: Params): Settings {
  const unknown = Object.keys(params).find((name) => !Object.hasOwn(rulebook.defaults, name));
  if (unknown) throw new InputError(refusals.unknownParameter(rulebook, unknown));
  requireValues(rulebook, params);
  return { ...rulebook.defaults, ...params } as Settings;
}

export function assertModelled(event: MarketEvent, rulebook: Rulebook, now: number): void {
  if (event.t < now) throw new InputError(refusals.timeRunsBackwards(event.t, now));
  for (const feature of featuresOf(event, rulebook)) {
    if (!rulebook.features.includes(feature)) throw new InputError(refusals.notModelled(rulebook, event, feature));
  }
  if (event.type === "order" && event.peg && rulebook.pegs?.includes(event.peg) === false)
    throw new InputError(refusals.otherPeg(rulebook, event.peg));
}
