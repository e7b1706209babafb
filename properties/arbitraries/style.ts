import type { Feature } from "../../spec/model/features.js";
import type { Price } from "../../spec/model/price.js";
import type { Params } from "../../spec/model/settings.js";
import type { Grid } from "./grid.js";
import type { Random } from "./random.js";
import { allows, type Scope } from "./scope.js";
import { cents } from "./units.js";

/** What stays the same through one run. Runs differ widely, so that a rare mix is common in some of them. */
export interface Style {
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
  /** How often each instruction is used. Many are off. */
  readonly rates: Readonly<Partial<Record<Feature, number>>>;
  readonly idOf: (serial: number) => string;
  /** Uses instructions and session changes on which the sources are silent. */
  readonly wild: boolean;
}

/** In binary, each of these times 100 falls just short of a whole number. */
const FLOAT_TRAPS = [29, 57, 58, 113, 115, 201, 435, 820, 1608, 1999, 3230, 6460].map(cents);

/** Where a price gains a digit, or outgrows 16, 24, 31 or 32 bits in cents, ten-thousandths or hundred-millionths. */
const OVERFLOWS = [1000, 10_000, 100_000, 32_768, 65_536, 2 ** 24, 21_474_836, 42_949_672, 2147, 4295].map(cents);

/** Ids whose order as text or as numbers is not their order of arrival. */
const ID_STYLES: readonly Style["idOf"][] = [
  (serial) => `o${serial + 1}`,
  (serial) => `o${serial + 1}`,
  (serial) => `${((serial + 1) * 7919) % 100_003}`,
  (serial) => `${"zyxwvutsrqponmlkjihgfedcba"[serial % 26]}${Math.floor(serial / 26) || ""}`,
  (serial) => `client-order-${999_999 - serial}`,
];

function centreOf(random: Random, grid: Grid, settings: Params, scope: Scope): Price {
  const { drillBuffer = [], fatFingerBuffer = [], drillMaxPrice } = settings;
  const tierEdges = [...drillBuffer, ...fatFingerBuffer].flatMap((tier) => tier.upTo ?? []);
  const top = Math.min(grid.highest, drillMaxPrice ?? grid.highest);
  const ordinary = [cents(random.between(110, drillMaxPrice ? 1200 : 20_000))];
  const regions: (readonly number[])[] = [
    ordinary,
    ordinary,
    [cents(1000)],
    [grid.boundary || cents(100)],
    [grid.near(grid.lowest, random.between(0, 4)), cents(random.between(5, 95))],
    FLOAT_TRAPS,
    random.chance(0.6) && (drillMaxPrice || scope.limits?.maxPrice) ? [top] : OVERFLOWS,
  ];
  if (tierEdges.length > 0) regions.push(tierEdges, tierEdges, [cents(50), cents(300), cents(random.between(60, 290))]);
  const wanted = random.pick(random.pick(regions));
  // Held at a limit, half of all prices would be equal, so a region out of reach gives way to one within it.
  const inReach = wanted >= grid.lowest && wanted <= top;
  return grid.near(inReach ? wanted : random.between(grid.lowest, Math.min(top, grid.near(grid.lowest, 2000))));
}

export function styleOf(random: Random, scope: Scope, grid: Grid, settings: Params): Style {
  const density = random.pick([0.25, 0.5, 0.5, 0.9]);
  const rates: Partial<Record<Feature, number>> = {};
  for (const feature of scope.rulebook.features) {
    if (allows(scope, feature) && random.chance(density)) rates[feature] = random.pick([0.1, 0.1, 0.25, 0.25, 0.7]);
  }
  const { roundLot = 1, drillBuffer } = settings;
  return {
    centre: centreOf(random, grid, settings, scope),
    spread: random.pick(drillBuffer ? [2, 4, 8, 15, 30] : [1, 2, 2, 3, 3, 5, 12]),
    aggression: random.pick([0.1, 0.25, 0.25, 0.5]),
    buyShare: random.pick([0.5, 0.5, 0.5, 0.25, 0.75]),
    sizes: random.pick(["tiny", "tiny", "lots", "lots", "odd", "odd", "odd", "large"]),
    lot: roundLot > 1 ? roundLot : random.pick([1, 10, 100]),
    pace: random.pick([0, 0, 0.1, 0.4]),
    rates,
    idOf: random.pick(ID_STYLES),
    wild: !scope.settledOnly && random.chance(0.4),
  };
}
