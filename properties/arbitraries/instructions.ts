import type { OrderEvent } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { Instruction } from "../../spec/model/instructions.js";
import { nearPriceInPlay } from "./pick-price.js";
import { reserveSizes } from "./pick-qty.js";
import { pickExpiry } from "./pick-time.js";
import { allowedIn, byScope, venueOf } from "./scope/scope.js";
import type { InstructionMaker } from "./venue-generator.js";

const lasting =
  (tif: OrderEvent["tif"]): InstructionMaker["add"] =>
  (order) =>
    order.tif === undefined ? { ...order, tif } : order;

export const SELF_TRADE = ["cancelNewest", "cancelOldest", "cancelBoth"] as const;

/** For the order fields of the protocol that mean the same on every venue. */
const SHARED: Readonly<Partial<Record<Feature, InstructionMaker>>> = {
  market: { fleeting: true, takes: true, add: ({ price: _limit, ...order }) => order },
  ioc: { fleeting: true, takes: true, add: lasting("ioc") },
  fok: { fleeting: true, takes: true, add: lasting("fok") },
  close: { fleeting: true, add: lasting("close") },
  gtc: { add: lasting("gtc") },
  gtd: {
    add: (order, market, random) =>
      order.tif ? order : { ...order, tif: "gtd", expireAt: pickExpiry(market, random) },
  },
  stop: {
    fleeting: true,
    add: (order, market, random) => ({
      ...order,
      stopPrice: random.chance(0.5)
        ? nearPriceInPlay(market, random)
        : market.ahead(order.side, market.flow.centre, random.between(-1, market.flow.spread)),
    }),
  },
  hidden: { add: (order) => ({ ...order, displayQty: 0 }) },
  reserve: { takes: true, add: (order, market, random) => ({ ...order, ...reserveSizes(market, random, order.qty) }) },
  postOnly: { add: (order) => ({ ...order, postOnly: true }) },
  iso: { fleeting: true, takes: true, add: (order) => ({ ...order, iso: true, tif: order.tif ?? "ioc" }) },
  short: { takes: true, add: (order) => ({ ...order, short: true }) },
  cancelIfRepriced: { add: (order) => ({ ...order, cancelIfRepriced: true }) },
  selfTrade: {
    takes: true,
    add(order, market, random) {
      if (market.flow.unspecified && random.chance(0.1)) return { ...order, selfTrade: random.pick(SELF_TRADE) };
      const account = random.pick(market.flow.accounts);
      return random.chance(0.3) ? { ...order, account } : { ...order, account, selfTrade: random.pick(SELF_TRADE) };
    },
  },
};

/** Any of its choices, or a number that is most often at or near an end of its range. */
function fromDeclaration(name: string, declared: Instruction): InstructionMaker {
  return {
    takes: true,
    add(order, _market, random) {
      if ("choices" in declared) return { ...order, [name]: random.pick(declared.choices) };
      const [least, most] = declared.range;
      const small = Math.min(most, Math.max(least, 0) + random.between(0, 10));
      return { ...order, [name]: random.pick([least, most, small, small, random.between(least, most)]) };
    },
  };
}

/** Every instruction that an order in this scope may carry. */
export const instructionsIn = byScope((scope): ReadonlyMap<Feature, InstructionMaker> => {
  const declared = Object.entries(scope.rulebook.instructions ?? {});
  const all = {
    ...SHARED,
    ...Object.fromEntries(declared.map(([name, each]) => [name, fromDeclaration(name, each)])),
    ...venueOf(scope.rulebook).instructions,
  };
  const entries = Object.entries(all) as [Feature, InstructionMaker][];
  return new Map(entries.filter(([name]) => allowedIn(scope).has(name)));
});
