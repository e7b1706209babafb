import fc from "fast-check";
import type { Params } from "../../spec/model/settings.js";
import { type LargeRun, largeRunAt } from "./large-runs.js";
import { paramsIn } from "./params.js";
import { Bits, hashOf, mix } from "./random.js";
import { byScope, type Scope } from "./scope/scope.js";

/**
 * A run before it is played. Each move is a choice relative to the market that it meets, such as "cancel the second
 * live order".
 */
export interface Plan {
  readonly params: Params;
  /** Decides the run's prices, sizes, ids and pace, and which moves and instructions it favours. */
  readonly flow: number;
  /** How many orders to place, or times to repeat one thing, in a single move. Most runs have 0. */
  readonly burst: number;
  readonly moves: readonly number[];
  /** It takes the place of the moves. */
  readonly large?: LargeRun | undefined;
}

interface Size {
  readonly moves: readonly [least: number, most: number];
  readonly burst: readonly [least: number, most: number];
}

const TINY: Size = { moves: [2, 6], burst: [0, 0] };
const SHORT: Size = { moves: [5, 16], burst: [0, 0] };
const USUAL: Size = { moves: [10, 40], burst: [0, 0] };
const LONG: Size = { moves: [120, 300], burst: [0, 0] };
const SMALL_BURST: Size = { moves: [6, 20], burst: [9, 40] };
const MEDIUM_BURST: Size = { moves: [6, 20], burst: [70, 140] };
const LARGE_BURST: Size = { moves: [4, 12], burst: [300, 330] };

/** Early runs are small, so that a shallow fault is met in few events. The periods are prime, to suit any sharding. */
function sizeOfRun(index: number): Size {
  if (index < 10) return TINY;
  if (index < 30) return SHORT;
  if (index % 199 === 90) return LARGE_BURST;
  if (index % 101 === 60) return LONG;
  if (index % 37 === 3) return MEDIUM_BURST;
  if (index % 13 === 5) return SMALL_BURST;
  return index % 3 === 0 ? SHORT : USUAL;
}

function plansOfSize(scope: Scope, { moves, burst }: Size): fc.Arbitrary<Plan> {
  const bits = fc.integer();
  // Bias favours small integers, which here would only repeat the same few moves.
  return fc.noBias(
    fc.record({
      params: paramsIn(scope),
      flow: bits,
      burst: fc.integer({ min: burst[0], max: burst[1] }),
      moves: fc.array(bits, { minLength: moves[0], maxLength: moves[1], size: "max" }),
    }),
  );
}

/** For fast-check's own runner, which does not say which run it is at. */
export const plans = (scope: Scope): fc.Arbitrary<Plan> =>
  fc.oneof(
    { weight: 15, arbitrary: plansOfSize(scope, { moves: [1, 40], burst: [0, 0] }) },
    { weight: 1, arbitrary: plansOfSize(scope, { moves: [1, 20], burst: [0, 140] }) },
  );

const LARGEST_VARIED = 2500;

const plansBySize = byScope(() => new Map<Size, fc.Arbitrary<Plan>>());

/** The same scope, seed and index always give the same plan. */
export function planOfRun(scope: Scope, seed: number, index: number, longRuns = false): Plan {
  const size = sizeOfRun(index);
  const known = plansBySize(scope);
  const arbitrary = known.get(size) ?? plansOfSize(scope, size);
  known.set(size, arbitrary);
  // With the id stirred in, rulebooks that are alike are not all tried on the same markets.
  const seedOfRun = [Math.floor(seed / 2 ** 32), index, hashOf(scope.rulebook.id)].reduce(mix, seed);
  const plan = arbitrary.generate(new fc.Random(new Bits(seedOfRun)), undefined).value;
  const large = longRuns ? largeRunAt(scope, index) : undefined;
  if (!large) return plan;
  // Some values, such as pro-rata allocation, would make the largest runs many times slower.
  return { ...plan, large, params: large.count > LARGEST_VARIED ? scope.params : plan.params };
}
