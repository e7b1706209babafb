import type { StartEvent } from "../../spec/market/events.js";
import type { RulebookInfo } from "../../spec/market/rulebook.js";
import type { Params } from "../../spec/market/settings.js";
import { SIDES, type Side } from "../../spec/market/side.js";
import { type Letter, Letters } from "./letters.js";
import { CBOE_THEMES } from "./themes/cboe.js";
import { MATCHING, REQUESTS } from "./themes/common.js";
import { IEX_THEMES } from "./themes/iex.js";
import { NYSE_THEMES } from "./themes/nyse.js";
import { PRICE_TIME_THEMES } from "./themes/price-time.js";
import type { Theme } from "./themes/theme.js";

export interface Alphabet {
  readonly name: string;
  readonly side: Side;
  readonly start: StartEvent;
  readonly opening: readonly Letter[];
  readonly letters: readonly Letter[];
}

const THEMES: Readonly<Record<string, readonly Theme[]>> = {
  "price-time": PRICE_TIME_THEMES,
  iex: IEX_THEMES,
  cboe: CBOE_THEMES,
  nyse: NYSE_THEMES,
};

const TEN_DOLLARS = 1000;

/** Each of the rulebook's themes for a buy, and its mirror image. */
export function alphabetsFor(rulebook: RulebookInfo, params: Params): Alphabet[] {
  return [MATCHING, ...(THEMES[rulebook.family] ?? [])].flatMap((theme) =>
    SIDES.slice(0, theme.oneSided ? 1 : 2).map((side) => {
      const start: StartEvent = { type: "start", rulebook: rulebook.id, params: { ...theme.params, ...params } };
      const make = new Letters(side, { ...rulebook.defaults, ...start.params }, theme.centre ?? TEN_DOLLARS);
      return {
        name: theme.name,
        side,
        start,
        opening: theme.opening?.(make) ?? [],
        letters: [...theme.letters(make), ...REQUESTS(make).slice(0, theme.requests)],
      };
    }),
  );
}
