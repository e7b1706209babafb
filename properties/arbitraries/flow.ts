import type { Feature } from "../../spec/model/features.js";
import type { Price } from "../../spec/model/price.js";
import type { Params } from "../../spec/model/settings.js";
import { instructionsIn } from "./instructions.js";
import { pickAccounts } from "./names.js";
import type { Random } from "./random.js";
import type { Grid } from "./scope/grid.js";
import { allowedIn, type Scope, venueOf } from "./scope/scope.js";
import { cents } from "./units.js";
import type { InstructionMaker } from "./venue-generator.js";

/** What stays the same through one run. Runs differ widely, so that a rare mix is common in some of them. */
export interface Flow {
  /** Prices gather here, within about `spread` ticks. */
  readonly centre: Price;
  readonly spread: number;
  /** The share of orders that are priced to trade. */
  readonly aggression: number;
  readonly buyShare: number;
  readonly sizes: "tiny" | "lots" | "odd" | "large";
  readonly lot: number;
  /** The share of moves before which time passes. */
  readonly pace: number;
  /** How often each feature is used. Many are off. */
  readonly rates: Readonly<Partial<Record<Feature, number>>>;
  /** The instructions that are on. */
  readonly used: readonly { readonly name: Feature; readonly instruction: InstructionMaker; readonly rate: number }[];
  /** The first is given twice, so that its orders meet. */
  readonly accounts: readonly string[];
  /** Uses instructions and session changes on which the sources are silent. */
  readonly unspecified: boolean;
}

/** In binary, each of these times 100 falls just short of a whole number. */
const FLOAT_TRAPS = [29, 57, 58, 113, 115, 201, 435, 820, 1608, 1999, 3230, 6460].map(cents);

/**
 * Where a price gains a digit; outgrows 16, 24, 31 or 32 bits in cents, ten-thousandths, millionths or
 * hundred-millionths; or loses its cents as a 32-bit float.
 */
const OVERFLOWS = [
  ...[1000, 10_000, 100_000, 10 ** 6, 10 ** 7, 10 ** 8],
  ...[32_768, 65_536, 2 ** 24, 655, 167_772, 21_474_836, 42_949_672, 214_748, 429_497, 2147, 4295],
  ...[2 ** 17 * 100, 2 ** 18 * 100],
].map(cents);

function centreOf(random: Random, grid: Grid, settings: Params, scope: Scope): Price {
  const venue = venueOf(scope.rulebook);
  const highest = venue.highestPrice?.(settings);
  const top = Math.min(grid.highest, highest ?? grid.highest);
  const ordinary = [cents(random.between(110, (venue.ordinaryPrice ?? cents(20_000)) / cents(1)))];
  const regions: (readonly number[])[] = [
    ordinary,
    ordinary,
    [cents(1000)],
    [grid.boundary || cents(100)],
    [grid.near(grid.lowest, random.between(0, 4)), cents(random.between(5, 95))],
    FLOAT_TRAPS,
    random.chance(0.6) && (highest || scope.limits?.maxPrice) ? [top] : OVERFLOWS,
    ...(venue.thresholds?.(settings, random) ?? []),
  ];
  const wanted = random.pick(random.pick(regions));
  // Held at a limit, half of all prices would be equal, so a region out of reach gives way to one within it.
  const inReach = wanted >= grid.lowest && wanted <= top;
  return grid.near(inReach ? wanted : random.between(grid.lowest, Math.min(top, grid.near(grid.lowest, 2000))));
}

export function flowOf(random: Random, scope: Scope, grid: Grid, settings: Params): Flow {
  const density = random.pick([0.25, 0.5, 0.5, 0.9]);
  const rates: Partial<Record<Feature, number>> = {};
  const used: Flow["used"][number][] = [];
  for (const name of allowedIn(scope)) {
    if (!random.chance(density)) continue;
    const rate = random.pick([0.1, 0.1, 0.25, 0.25, 0.7]);
    const instruction = instructionsIn(scope).get(name);
    rates[name] = rate;
    if (instruction) used.push({ name, instruction, rate: instruction.fleeting ? rate / 2 : rate });
  }
  const { roundLot = 1, quantityStep = "1" } = settings;
  // In steps, one whole unit and a tenth of one: the sizes that a binary fraction cannot hold.
  const unit = Math.max(1, Math.round(1 / Number(quantityStep)));
  const [own, other] = pickAccounts(random, scope.limits ?? {});
  return {
    centre: centreOf(random, grid, settings, scope),
    spread: random.pick(venueOf(scope.rulebook).spreads ?? [1, 2, 2, 3, 3, 5, 12]),
    aggression: random.pick([0.1, 0.25, 0.25, 0.5]),
    buyShare: random.pick([0.5, 0.5, 0.5, 0.25, 0.75]),
    sizes: random.pick(["tiny", "tiny", "lots", "lots", "odd", "odd", "odd", "large"]),
    lot: roundLot > 1 ? roundLot : random.pick(unit > 1 ? [1, Math.ceil(unit / 10), unit] : [1, 10, 100]),
    pace: random.pick([0, 0, 0.1, 0.4]),
    rates,
    used,
    accounts: [own, own, other],
    unspecified: !scope.settledOnly && random.chance(0.4),
  };
}
