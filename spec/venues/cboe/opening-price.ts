import type { Rule } from "../../common/citing.prose.js";
import type { Order } from "../../common/order.js";
import { type Ticks, tickWithin } from "../../common/ticks.js";
import type { Price } from "../../model/price.js";
import { beyond, SIDES, type Side } from "../../model/side.js";
import { cboe } from "./clauses.prose.js";

export interface Collar {
  readonly bid: Price;
  readonly ask: Price;
}

interface Candidate {
  readonly price: Price;
  readonly volume: number;
  /** Buys less sells. */
  readonly imbalance: number;
}

export const accepts = ({ side, limit }: Order, price: Price): boolean => limit === null || !beyond(side, price, limit);

/** Volume and imbalance change only at a limit price, so these stand for every tick in the collar. In rising order. */
function pricesToTry(orders: readonly Order[], { bid, ask }: Collar, ticks: Ticks): Price[] {
  const limits = [...new Set(orders.map((order) => order.limit ?? bid))];
  const marks = [bid, ask, Math.floor((bid + ask) / 2), ...limits.flatMap((limit) => [limit - 1, limit + 1])];
  const prices = new Set(marks.flatMap((mark) => SIDES.map((side) => tickWithin(ticks, side, mark) as Price)));
  return [...prices].filter((price) => price >= bid && price <= ask).sort((one, other) => one - other);
}

function candidateAt(price: Price, orders: readonly Order[]): Candidate {
  const size = (side: Side): number =>
    orders.reduce((sum, order) => sum + (order.side === side && accepts(order, price) ? order.open : 0), 0);
  const [buys, sells] = [size("buy"), size("sell")];
  return { price, volume: Math.min(buys, sells), imbalance: buys - sells };
}

function lowest(candidates: readonly Candidate[], score: (candidate: Candidate) => number): Candidate[] {
  const best = candidates.reduce((least, candidate) => Math.min(least, score(candidate)), Infinity);
  return candidates.filter((candidate) => score(candidate) === best);
}

/** The price of the opening cross, and the clauses that chose it among equals. Undefined if nothing can trade. */
export function openingPrice(
  orders: readonly Order[],
  collar: Collar,
  ticks: Ticks,
): { price: Price; tie?: Rule; usesMidpoint?: boolean } | undefined {
  const candidates = pricesToTry(orders, collar, ticks).map((price) => candidateAt(price, orders));
  const mostVolume = lowest(candidates, ({ volume }) => -volume).filter(({ volume }) => volume > 0);
  const tied = lowest(mostVolume, ({ imbalance }) => Math.abs(imbalance));
  if (tied.length < 2) return tied[0];
  const tie = cboe.openingTie;
  if (tied.every(({ imbalance }) => imbalance > 0)) return { ...(tied.at(-1) as Candidate), tie };
  if (tied.every(({ imbalance }) => imbalance < 0)) return { ...(tied[0] as Candidate), tie };
  const [nearest] = lowest(tied, ({ price }) => Math.abs(2 * price - collar.bid - collar.ask));
  return { ...(nearest as Candidate), tie, usesMidpoint: true };
}
