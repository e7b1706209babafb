import type { Rulebook } from "../../spec/common/venue.js";
import type { MarketEvent } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";

/** The field that asks for a feature, where it is not named after it. */
const FIELDS: Partial<Record<Feature, string>> = {
  gtc: "tif",
  gtd: "tif",
  close: "tif",
  hidden: "displayQty",
  reserve: "displayQty",
  stop: "stopPrice",
  selfTrade: "account or selfTrade",
  antiInternalization: "account or selfTrade",
};

export const refusals = {
  unknownParameter: ({ id, defaults }: RulebookInfo, name: string): string =>
    `params.${name}: ${id} has no such parameter; it has ${Object.keys(defaults).join(", ")}`,
  timeRunsBackwards: (t: number, now: number): string => `t: time runs backwards, from ${now} to ${t}`,
  otherPeg: ({ id, pegs = [] }: Rulebook, peg: string): string =>
    `peg: ${id} does not model ${peg} pegs; it has ${pegs.join(", ")}`,
  notModelled: ({ id }: RulebookInfo, event: MarketEvent, feature: Feature): string =>
    event.type === "order"
      ? `${FIELDS[feature] ?? feature}: ${id} does not model ${feature} orders`
      : `type: ${id} does not model ${event.type} events`,
};
