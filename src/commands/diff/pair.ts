import type { Scope } from "../../../properties/arbitraries/index.js";
import type { StartEvent } from "../../../spec/model/events.js";
import type { Feature } from "../../../spec/model/features.js";
import { InputError } from "../../../spec/model/input-error.js";
import type { Params } from "../../../spec/model/settings.js";
import { fullStart } from "../../readers/starts.js";
import { findRulebook } from "../../registry.js";

export type PairSide = "left" | "right";
export type Both<T> = Readonly<Record<PairSide, T>>;

export const PAIR_SIDES: readonly PairSide[] = ["left", "right"];

export const both = <T>(make: (side: PairSide) => T): Both<T> => ({ left: make("left"), right: make("right") });
export const otherSide = (side: PairSide): PairSide => (side === "left" ? "right" : "left");

/** The two things that are compared. Each scope holds only what both model. */
export type Pair = Both<{
  readonly start: StartEvent;
  readonly scope: Scope;
  /** The settled clauses that the other side's rulebook does not have at all. */
  readonly ownClauses: readonly string[];
}>;

/** A shared parameter goes to each side that has it, and a side's own overrides it. */
export function pairOf(names: Both<string>, shared: Params = {}, own?: Both<Params>): Pair {
  const rulebooks = both((side) => findRulebook(fullStart(names[side], {}).rulebook));
  const stray = Object.keys(shared).find((name) => PAIR_SIDES.every((side) => !(name in rulebooks[side].defaults)));
  if (stray) throw new InputError(`--param: neither ${rulebooks.left.id} nor ${rulebooks.right.id} has "${stray}"`);
  const features = new Set(rulebooks.left.features.filter((feature) => rulebooks.right.features.includes(feature)));
  // A second book shows no other rule.
  features.delete("symbols");
  const pair = both((side) => {
    const rulebook = rulebooks[side];
    const inherited = Object.entries(shared).filter(([name]) => name in rulebook.defaults);
    const start = fullStart(rulebook.id, { ...Object.fromEntries(inherited), ...own?.[side] });
    const others = new Set(rulebooks[otherSide(side)].clauses.map(({ id }) => id));
    const ownClauses = rulebook.clauses
      .filter(({ id, unsettled }) => !unsettled && !others.has(id))
      .map(({ id }) => id);
    return { start, scope: { rulebook, params: start.params, features, settledOnly: true }, ownClauses };
  });
  if ((pair.left.start.params.quantityStep ?? "1") === (pair.right.start.params.quantityStep ?? "1")) return pair;
  throw new InputError("the two sides must have one quantityStep, since they are sent the same sizes");
}

export function featuresOnlyOn(side: PairSide, pair: Pair): Feature[] {
  const { rulebook, features } = pair[side].scope;
  return rulebook.features.filter((feature) => feature !== "symbols" && !features.has(feature));
}
