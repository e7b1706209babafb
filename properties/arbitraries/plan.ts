import fc from "fast-check";
import type { Params } from "../../spec/model/settings.js";
import { paramsIn } from "./params.js";
import { Bits, hashOf, mix } from "./random.js";
import type { Scope } from "./scope.js";

/**
 * A run before it is played. Each move is a choice relative to the market that it meets, such as "cancel the second
 * live order", so any move can be deleted and the rest still mean something.
 */
export interface Plan {
  readonly params: Params;
  /** Decides the run's flow: its prices, sizes and pace, and which moves and instructions it favours. */
  readonly style: number;
  /** How many orders to pile up, or times to repeat one thing, in a single move. Most runs have 0. */
  readonly crowd: number;
  readonly moves: readonly number[];
}

interface Size {
  readonly moves: readonly [least: number, most: number];
  readonly crowd: readonly [least: number, most: number];
}

const TINY: Size = { moves: [2, 6], crowd: [0, 0] };
const SHORT: Size = { moves: [5, 16], crowd: [0, 0] };
const USUAL: Size = { moves: [10, 40], crowd: [0, 0] };
const LONG: Size = { moves: [120, 300], crowd: [0, 0] };
const BUSY: Size = { moves: [6, 20], crowd: [9, 40] };
const HEAVY: Size = { moves: [6, 20], crowd: [70, 140] };
const HEAVIEST: Size = { moves: [4, 12], crowd: [300, 340] };

/** Early runs are small, so that a shallow fault is met in few events. The periods are prime, to suit any sharding. */
function sizeOfRun(index: number): Size {
  if (index < 10) return TINY;
  if (index < 30) return SHORT;
  if (index % 199 === 90) return HEAVIEST;
  if (index % 101 === 60) return LONG;
  if (index % 37 === 3) return HEAVY;
  if (index % 13 === 5) return BUSY;
  return index % 3 === 0 ? SHORT : USUAL;
}

function plansOfSize(scope: Scope, { moves, crowd }: Size): fc.Arbitrary<Plan> {
  const bits = fc.integer();
  // Bias favours small integers, which here would only repeat the same few moves.
  return fc.noBias(
    fc.record({
      params: paramsIn(scope),
      style: bits,
      crowd: fc.integer({ min: crowd[0], max: crowd[1] }),
      moves: fc.array(bits, { minLength: moves[0], maxLength: moves[1], size: "max" }),
    }),
  );
}

/** For fast-check's own runner, which does not say which run it is at. */
export const plans = (scope: Scope): fc.Arbitrary<Plan> =>
  fc.oneof(
    { weight: 15, arbitrary: plansOfSize(scope, { moves: [1, 40], crowd: [0, 0] }) },
    { weight: 1, arbitrary: plansOfSize(scope, { moves: [1, 20], crowd: [0, 140] }) },
  );

const arbitraries = new WeakMap<Scope, Map<Size, fc.Arbitrary<Plan>>>();

/** The same scope, seed and index always give the same plan. */
export function planOfRun(scope: Scope, seed: number, index: number): Plan {
  const size = sizeOfRun(index);
  const bySize = arbitraries.get(scope) ?? new Map<Size, fc.Arbitrary<Plan>>();
  const arbitrary = bySize.get(size) ?? plansOfSize(scope, size);
  arbitraries.set(scope, bySize.set(size, arbitrary));
  // With the id stirred in, rulebooks that are alike are not all tried on the same markets.
  const seedOfRun = [Math.floor(seed / 2 ** 32), index, hashOf(scope.rulebook.id)].reduce(mix, seed);
  return arbitrary.generate(new fc.Random(new Bits(seedOfRun)), undefined).value;
}
