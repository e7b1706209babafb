import fc from "fast-check";
import { kindOf, type Parameter, parameterOf } from "../../spec/model/parameters.js";
import type { Price } from "../../spec/model/price.js";
import type { Params, Settings, Tier } from "../../spec/model/settings.js";
import { type Scope, venueOf } from "./scope/scope.js";
import { cents } from "./units.js";
import type { VenueGenerator } from "./venue-generator.js";

const SHARED_VALUES: VenueGenerator["paramValues"] = {
  tick: [cents(5), cents(25), cents(100), cents(3), (cents(1) / 2) as Price, (cents(1) / 100) as Price],
  roundLot: [1, 2, 10, 40, 100],
};

/** Beside the default and at both ends of the range, unless the far end would dwarf all else. */
function wholesAround(usual: number, [least, most]: readonly [number, number]): number[] {
  const near = [least, usual - 1, usual + 1, Math.ceil(usual / 2), usual * 2, Math.min(most, 100 * (usual || 1))];
  return near.filter((value) => value >= least && value <= most);
}

const scaled = (tiers: readonly Tier[], factor: number): Tier[] =>
  tiers.map((tier) => ("amount" in tier ? { ...tier, amount: Math.ceil(tier.amount * factor) as Price } : tier));

/** Values worth trying, from the declaration and the default alone. */
function valuesOf(parameter: Parameter, usual: unknown): readonly unknown[] {
  switch (kindOf(parameter)) {
    case "choice":
      return parameter.choices ?? [];
    case "step":
      return ["0.1", "0.001", "0.00000001"];
    case "buffer":
      return [0.5, 3].map((factor) => scaled(usual as Tier[], factor));
    case "price":
      return [Math.ceil((usual as number) / 2), (usual as number) + cents(1), (usual as number) * 2];
    default:
      return wholesAround(usual as number, parameter.range ?? [1, Number.MAX_SAFE_INTEGER]);
  }
}

/** With many parameters, a third of them changed would leave no run near the defaults. */
const MOST_CHANGED = 3;

/** The scope's own parameters, and some of those that it lets vary, where they differ from the defaults. */
export function paramsIn({ rulebook, params, varyParams = [] }: Scope): fc.Arbitrary<Params> {
  const { defaults } = rulebook;
  const { paramValues, paramsFit } = venueOf(rulebook);
  const othersOf = (name: keyof Settings): Params[] =>
    [...new Set(paramValues?.[name] ?? SHARED_VALUES?.[name] ?? valuesOf(parameterOf(rulebook, name), defaults[name]))]
      .filter((value) => value !== defaults[name])
      .map((value) => ({ [name]: value }));
  const varied = varyParams
    .filter((name) => name in defaults && !(name in params))
    .map(othersOf)
    .filter((others) => others.length > 0);
  if (varied.length === 0) return fc.constant(params);
  const kept = {
    weight: Math.max(2, Math.round(varied.length / MOST_CHANGED) - 1),
    arbitrary: fc.constant<Params>({}),
  };
  const choices = varied.map((others) => fc.oneof(kept, { weight: 1, arbitrary: fc.constantFrom(...others) }));
  return fc.tuple(...choices).map((changes) => {
    const drawn: Params = Object.assign({}, params, ...changes);
    return paramsFit?.({ ...defaults, ...drawn }) === false ? params : drawn;
  });
}
