import type { OrderEvent } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { Price } from "../../spec/model/price.js";
import type { Side } from "../../spec/model/side.js";
import type { Market } from "./market.js";
import type { Random } from "./random.js";
import { isNeverAccepted, isUnspecified } from "./scope/combinations.js";
import type { InstructionMaker } from "./venue-generator.js";

/** Which instructions an order may be given: those named, or those that pass a test. */
export type Suitable = readonly Feature[] | ((instruction: InstructionMaker) => boolean);

export const RESTING: Suitable = ({ fleeting }) => !fleeting;
export const TAKING: Suitable = ({ takes }) => !!takes;

/** A Day limit order, under a new id or that of a finished order. A price between ticks gives way to one that reaches it. */
export function limitOrder(market: Market, random: Random, side: Side, qty: number, price: Price): OrderEvent {
  const earlier = random.chance(market.flow.rates.reuseId ?? 0) ? random.among(market.orders)?.id : undefined;
  const id = earlier !== undefined && !market.liveOrder(earlier) ? earlier : market.takeId();
  return { type: "order", t: market.t, id, side, qty, price: market.reaching(side, price) };
}

/** Adds the instruction if the scope has it and it goes with those that the order has. */
export function withInstruction(market: Market, random: Random, order: OrderEvent, name: Feature): OrderEvent {
  const { settings, scope, flow } = market;
  const changed = market.instructions.get(name)?.add(order, market, random);
  if (changed === undefined || isNeverAccepted(changed, settings, scope.rulebook)) return order;
  return !flow.unspecified && isUnspecified(changed, settings, scope.rulebook) ? order : changed;
}

/** Adds some of the suitable instructions, each at this run's rate for it. */
export function addInstructions(market: Market, random: Random, order: OrderEvent, suitable?: Suitable): OrderEvent {
  const { used } = market.flow;
  let changed = order;
  // Starting anywhere in the list keeps one instruction from always shutting out another.
  const first = random.between(0, used.length - 1);
  for (let turn = 0; turn < used.length; turn++) {
    const { name, instruction, rate } = used[(first + turn) % used.length] as (typeof used)[number];
    const suits = typeof suitable === "function" ? suitable(instruction) : (suitable?.includes(name) ?? true);
    if (suits && random.chance(rate)) changed = withInstruction(market, random, changed, name);
  }
  return changed;
}
