import type { Clause } from "../../../spec/model/clause.js";
import type { Feature } from "../../../spec/model/features.js";
import { encodeParams } from "../../protocol/encode.js";
import { surplus } from "./cause.js";
import type { Example } from "./examples.js";
import { type Both, both, featuresOnlyOn, PAIR_SIDES, type Pair, type PairSide } from "./pair.js";
import { findDifferences } from "./search.js";

export interface Way extends Example {
  /** Such as "common.reduce | common.replace". */
  readonly name: string;
  /** The clause that each side acts on. */
  readonly cited: Both<Clause | undefined>;
  /** The clauses that each side fires, in the whole sequence, and the other does not. */
  readonly only: Both<readonly string[]>;
}

export interface Comparison {
  readonly verdict: "differs" | "held" | "inconclusive";
  readonly pair: Pair;
  readonly seed: number;
  readonly runs: number;
  readonly events: number;
  /** Those that both have, with different values, as they are written on the wire. */
  readonly parameters: readonly ({ readonly name: string } & Both<unknown>)[];
  /** What each models and the other does not, which was not generated. */
  readonly leftOut: Both<readonly Feature[]>;
  /** Settled clauses only. */
  readonly neverFired: Both<readonly string[]>;
  /** Shortest first. */
  readonly ways: readonly Way[];
}

function wayOf(example: Example, pair: Pair): Way {
  const { leading } = example.cause;
  const cited = both((side) => pair[side].scope.rulebook.clauses.find(({ id }) => id === leading[side]));
  const names = new Set(PAIR_SIDES.map((side) => leading[side] ?? "nothing"));
  return { ...example, name: [...names].join(" | "), cited, only: both((side) => surplus(example.steps, side)) };
}

function unequalParameters(pair: Pair): Comparison["parameters"] {
  const { left, right } = both<Record<string, unknown>>((side) => ({
    ...encodeParams({ ...pair[side].scope.rulebook.defaults, ...pair[side].start.params }),
  }));
  return Object.keys(left)
    .filter((name) => name in right && JSON.stringify(left[name]) !== JSON.stringify(right[name]))
    .map((name) => ({ name, left: left[name], right: right[name] }));
}

export async function compareRulebooks(pair: Pair, seed: number, runs: number): Promise<Comparison> {
  const { examples, events, tallies } = await findDifferences(pair, seed, runs);
  const wasTried = (side: PairSide): boolean =>
    ["common.trade", ...pair[side].ownClauses].every((id) => tallies[side].clauses[id]);
  return {
    verdict: examples.length > 0 ? "differs" : PAIR_SIDES.every(wasTried) ? "held" : "inconclusive",
    pair,
    seed,
    runs,
    events,
    parameters: unequalParameters(pair),
    leftOut: both((side) => featuresOnlyOn(side, pair)),
    neverFired: both((side) =>
      pair[side].scope.rulebook.clauses
        .filter(({ id, unsettled }) => !unsettled && !tallies[side].clauses[id])
        .map(({ id }) => id),
    ),
    ways: examples.map((example) => wayOf(example, pair)),
  };
}
