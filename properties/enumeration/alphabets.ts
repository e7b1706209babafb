import type { StartEvent } from "../../spec/model/events.js";
import type { Params } from "../../spec/model/settings.js";
import { SIDES, type Side } from "../../spec/model/side.js";
import { venueOf } from "../arbitraries/scope/scope.js";
import type { TestedRulebook } from "../venue.js";
import { MATCHING, REQUESTS } from "./common-themes.js";
import { type Letter, LetterMaker } from "./letters.js";

export interface Alphabet {
  readonly name: string;
  readonly side: Side;
  readonly start: StartEvent;
  readonly opening: readonly Letter[];
  readonly letters: readonly Letter[];
}

const TEN_DOLLARS = 1000;

/** Each of the rulebook's themes for a buy, and its mirror image. */
export function alphabetsFor(rulebook: TestedRulebook, params: Params): Alphabet[] {
  const venue = venueOf(rulebook);
  return [MATCHING, ...(venue.themes ?? [])].flatMap((theme) =>
    SIDES.slice(0, theme.oneSided ? 1 : 2).map((side) => {
      const start: StartEvent = { type: "start", rulebook: rulebook.id, params: { ...theme.params, ...params } };
      const make = new LetterMaker(side, { ...rulebook.defaults, ...start.params }, theme.centre ?? TEN_DOLLARS, venue);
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
