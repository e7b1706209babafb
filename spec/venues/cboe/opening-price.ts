import type { Rule } from "../../common/citing.prose.js";
import { type Clearing, least, leastImbalance, mostVolume, towardsImbalance } from "../../common/matching/auction.js";
import type { Order } from "../../common/order.js";
import { type Ticks, tickWithin } from "../../common/ticks.js";
import type { Price } from "../../model/price.js";
import { SIDES } from "../../model/side.js";
import { cboe } from "./clauses.prose.js";
import type { Cboe } from "./venue.js";

export interface Collar {
  readonly bid: Price;
  readonly ask: Price;
}

/** Volume and imbalance change only at a limit price, so these stand for every tick in the collar. */
function pricesToTry(orders: readonly Order[], { bid, ask }: Collar, ticks: Ticks): Price[] {
  const limits = [...new Set(orders.map((order) => order.limit ?? bid))];
  const marks = [bid, ask, Math.floor((bid + ask) / 2), ...limits.flatMap((limit) => [limit - 1, limit + 1])];
  const prices = new Set(marks.flatMap((mark) => SIDES.map((side) => tickWithin(ticks, side, mark) as Price)));
  return [...prices].filter((price) => price >= bid && price <= ask);
}

/** The price of the opening cross, and the clauses that chose it among equals. Undefined if nothing can trade. */
export function openingPrice(
  orders: readonly Order[],
  collar: Collar,
  { ticks, settings, context }: Cboe,
): { price: Price; ties?: readonly Rule[]; usesMidpoint?: boolean } | undefined {
  const tied = leastImbalance(mostVolume(orders, pricesToTry(orders, collar, ticks)));
  if (tied.length < 2) return tied[0];
  const ties = [cboe.openingTie];
  const pushed = towardsImbalance(tied);
  if (pushed) return { ...pushed, ties };
  const nearest = least(tied, ({ price }) => Math.abs(2 * price - collar.bid - collar.ask));
  if (tied.some(({ imbalance }) => imbalance !== 0) && !context.follows(cboe.openingTieMixed)) return tied.at(-1);
  if (nearest.length > 1) ties.push(cboe.openingTieLower);
  return { ...(nearest.at(settings.openingTieGoesUp ? -1 : 0) as Clearing), ties, usesMidpoint: true };
}
