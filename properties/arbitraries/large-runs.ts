import type { Feature } from "../../spec/model/features.js";
import { SIDES, type Side } from "../../spec/model/side.js";
import type { Market } from "./market.js";
import { churn } from "./moves/churn.js";
import { longCascade, longLadder, longQueue, manyAccounts, manyExpiries, manySlices, manyStops } from "./moves/many.js";
import { steadyFlow } from "./moves/steady-flow.js";
import type { Random } from "./random.js";
import { allowedIn, type Scope } from "./scope/scope.js";

/** A run that is one thing many times over: events, orders, levels, timers, stops, slices or accounts. */
export interface LargeRun {
  readonly play: (market: Market, random: Random, count: number, side: Side) => void;
  readonly count: number;
  readonly side?: Side;
  readonly needs?: Feature;
}

const SHAPES: readonly Pick<LargeRun, "play" | "needs">[] = [
  { play: longQueue },
  { play: longLadder },
  { play: manyExpiries, needs: "gtd" },
  { play: manyStops, needs: "stop" },
  { play: manySlices, needs: "reserve" },
  { play: longCascade, needs: "stop" },
  { play: manyAccounts, needs: "selfTrade" },
  { play: churn },
];

/** A prime just above the runs of a default check, which so has each of these once. */
const PERIOD = 4001;

const spaced = (first: number, gap: number, runs: readonly LargeRun[]): [number, LargeRun][] =>
  runs.map((run, place) => [first + place * gap, run]);

/** Counts are just past 2^10, 2^12 and 2^14. The cheap runs come first, as they shrink best. */
const SCHEDULE = new Map([
  ...spaced(200, 800, Array(5).fill({ play: steadyFlow, count: 2500 })),
  ...spaced(
    301,
    20,
    SHAPES.flatMap((shape) => SIDES.map((side) => ({ ...shape, side, count: 1100 }))),
  ),
  ...spaced(
    1301,
    100,
    SHAPES.slice(0, 3).map((shape) => ({ ...shape, count: 4200 })),
  ),
  [1999, { play: steadyFlow, count: 100_000 }],
  [2999, { play: longLadder, count: 16_500 }],
]);

export function largeRunAt(scope: Scope, index: number): LargeRun | undefined {
  const run = SCHEDULE.get(index % PERIOD);
  return run?.needs && !allowedIn(scope).has(run.needs) ? undefined : run;
}
