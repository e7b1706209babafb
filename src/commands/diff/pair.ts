import type { Scope } from "../../../properties/arbitraries/index.js";
import type { StartEvent } from "../../../spec/model/events.js";
import type { Feature } from "../../../spec/model/features.js";
import { InputError } from "../../../spec/model/input-error.js";
import type { Params } from "../../../spec/model/settings.js";
import { fullStart } from "../../readers/starts.js";
import { findRulebook } from "../../registry.js";

export type Hand = "left" | "right";
export type Both<T> = Readonly<Record<Hand, T>>;

export const HANDS: readonly Hand[] = ["left", "right"];

export const both = <T>(make: (hand: Hand) => T): Both<T> => ({ left: make("left"), right: make("right") });
export const otherHand = (hand: Hand): Hand => (hand === "left" ? "right" : "left");

/** The two things that are compared. Each scope holds only what both model. */
export type Pair = Both<{
  readonly start: StartEvent;
  readonly scope: Scope;
  /** The settled clauses that the other side's rulebook does not have at all. */
  readonly ownClauses: readonly string[];
}>;

/** A shared parameter goes to each side that has it, and a side's own overrides it. */
export function pairOf(names: Both<string>, shared: Params = {}, own?: Both<Params>): Pair {
  const rulebooks = both((hand) => findRulebook(fullStart(names[hand], {}).rulebook));
  const stray = Object.keys(shared).find((name) => HANDS.every((hand) => !(name in rulebooks[hand].defaults)));
  if (stray) throw new InputError(`--param: neither ${rulebooks.left.id} nor ${rulebooks.right.id} has "${stray}"`);
  const features = new Set(rulebooks.left.features.filter((feature) => rulebooks.right.features.includes(feature)));
  // A second book shows no other rule.
  features.delete("symbols");
  const pair = both((hand) => {
    const rulebook = rulebooks[hand];
    const inherited = Object.entries(shared).filter(([name]) => name in rulebook.defaults);
    const start = fullStart(rulebook.id, { ...Object.fromEntries(inherited), ...own?.[hand] });
    const others = new Set(rulebooks[otherHand(hand)].clauses.map(({ id }) => id));
    const ownClauses = rulebook.clauses
      .filter(({ id, unsettled }) => !unsettled && !others.has(id))
      .map(({ id }) => id);
    return { start, scope: { rulebook, params: start.params, features, settledOnly: true }, ownClauses };
  });
  if ((pair.left.start.params.quantityStep ?? "1") === (pair.right.start.params.quantityStep ?? "1")) return pair;
  throw new InputError("the two sides must have one quantityStep, since they are sent the same sizes");
}

export function featuresOnlyOn(hand: Hand, pair: Pair): Feature[] {
  const { rulebook, features } = pair[hand].scope;
  return rulebook.features.filter((feature) => feature !== "symbols" && !features.has(feature));
}
