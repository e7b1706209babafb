import type { Price } from "../../spec/model/price.js";
import { beyond, opposite, type Side } from "../../spec/model/side.js";
import type { Market } from "./market.js";
import type { Random } from "./random.js";
import { MAX_QTY } from "./scope/admission.js";

export const USUAL_SLICES = 150;

const OVERFLOWS = [2 ** 8, 2 ** 15, 2 ** 16, 10 ** 6, 2 ** 24, 10 ** 9, 2 ** 31, 2 ** 31, 2 ** 32, 2 ** 32, MAX_QTY];

const largestQty = ({ admission, venue }: Market): number => Math.min(admission.maxQty, venue.maxQty ?? MAX_QTY);

export const heldToLimits = (market: Market, qty: number): number =>
  Math.max(1, Math.min(Math.floor(qty), largestQty(market)));

function largeQty(market: Market, random: Random): number {
  const edge = Math.min(random.pick(OVERFLOWS), largestQty(market));
  return random.chance(0.5) ? edge + random.edge() : random.between(edge / 2, edge * 1.5);
}

export function pickQty(market: Market, random: Random): number {
  const { sizes, lot } = market.flow;
  let qty: number;
  if (sizes === "large" && random.chance(0.7)) qty = largeQty(market, random);
  else if (sizes === "tiny") qty = random.between(1, 5) * (random.chance(0.6) ? (market.settings.roundLot ?? 1) : 1);
  else if (sizes === "lots") qty = lot * random.pick([1, 1, 1, 2, 2, 3, 5, 10]);
  else
    qty = random.pick([
      lot * random.between(1, 3) + random.edge(),
      lot / 2,
      random.between(1, lot),
      random.between(1, 4 * lot + 9),
    ]);
  return heldToLimits(market, qty);
}

/** One less than, exactly, or one more than the first few orders that this price reaches, or all of them. */
export function matchingQty(market: Market, random: Random, side: Side, price: Price | undefined): number {
  const reached = market.rows(opposite(side)).filter((row) => price === undefined || !beyond(side, row.price, price));
  if (reached.length === 0) return pickQty(market, random);
  const taken = random.chance(0.5) ? reached : reached.slice(0, random.between(1, reached.length));
  return heldToLimits(market, taken.reduce((sum, row) => sum + row.qty, 0) + random.edge());
}

/** A display size for a reserve order of about `qty`, and the quantity to go with it. */
export function reserveSizes(market: Market, random: Random, qty: number): { qty: number; displayQty: number } {
  const step = market.venue.displaysRoundLots ? (market.settings.roundLot ?? 1) : 1;
  const wanted = Math.max(qty / random.pick([1, 2, 2, 3, 5, 20]), (2 * qty) / USUAL_SLICES);
  const displayQty = Math.ceil(wanted / step) * step;
  if (displayQty < qty || random.chance(0.15)) return { qty, displayQty };
  return { qty: heldToLimits(market, displayQty * random.between(1, 5) + random.pick([0, 1, qty])), displayQty };
}
