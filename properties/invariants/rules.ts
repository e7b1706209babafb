import type { Price } from "../../spec/model/price.js";
import type { Params, Settings } from "../../spec/model/settings.js";
import { clauseIdsOf } from "../clause-ids.js";
import type { TestedRulebook } from "../venue.js";
import { ANY_BOOK, PLAIN_BOOK, type Traits } from "./history/traits.js";
import { Ticks } from "./ticks.js";

/** What a history is judged by. Only the rulebook's own parameters have values. */
export interface Rules extends Settings {
  readonly ticks: Ticks;
  readonly traits: Traits;
  readonly clauses: ReadonlySet<string>;
}

const DEFAULTS: Params = { roundLot: 1, allocation: "price-time", reduceKeepsPriority: true };
const ANY_PRICE = new Ticks(1 as Price);

export function rulesOf(rulebook: TestedRulebook, params: Params): Rules {
  const { restatement } = rulebook.properties;
  const clauses = clauseIdsOf(rulebook).all;
  const settings = { ...DEFAULTS, ...rulebook.defaults, ...restatement?.defaults(clauses), ...params } as Settings;
  const ticks = restatement?.ticks(settings) ?? ANY_PRICE;
  const traits = restatement ? { ...PLAIN_BOOK, ...restatement.traits } : ANY_BOOK;
  return Object.assign(settings, { ticks, traits, clauses });
}
