import type { OrderEvent } from "../../spec/market/events.js";
import type { Feature } from "../../spec/market/features.js";
import type { Price } from "../../spec/market/price.js";
import type { Side } from "../../spec/market/side.js";
import { isNeverAccepted, isUnspoken } from "./combinations.js";
import type { Dice } from "./dice.js";
import { nearLandmark } from "./pick-price.js";
import { reserveSizes } from "./pick-qty.js";
import { pickExpiry } from "./pick-time.js";
import type { Stage } from "./stage.js";

type Instruction = (order: OrderEvent, stage: Stage, dice: Dice) => OrderEvent;

const lasting =
  (tif: OrderEvent["tif"]): Instruction =>
  (order) =>
    order.tif === undefined ? { ...order, tif } : order;

export const SELF_TRADE = ["cancelNewest", "cancelOldest", "cancelBoth"] as const;

/** Before the filing only `stay` is accepted, so there the others are rare. */
export const pickDLimit = (stage: Stage, dice: Dice): OrderEvent["dLimit"] =>
  stage.scope.rulebook.change || dice.chance(0.15) ? dice.pick(["stay", "reprice", "reprice", "cancel"]) : "stay";

/** How each feature changes an order. */
export const INSTRUCTIONS = {
  market: ({ price: _limit, ...order }) => order,
  ioc: lasting("ioc"),
  fok: lasting("fok"),
  close: lasting("close"),
  gtc: lasting("gtc"),
  gtd: (order, stage, dice) => (order.tif ? order : { ...order, tif: "gtd", expireAt: pickExpiry(stage, dice) }),
  stop: (order, stage, dice) => ({
    ...order,
    stopPrice: dice.chance(0.5)
      ? nearLandmark(stage, dice)
      : stage.ahead(order.side, stage.style.centre, dice.between(-1, stage.style.spread)),
  }),
  hidden: (order) => ({ ...order, displayQty: 0 }),
  reserve: (order, stage, dice) => ({ ...order, ...reserveSizes(stage, dice, order.qty) }),
  dLimit: (order, stage, dice) => ({ ...order, dLimit: pickDLimit(stage, dice) }),
  alo: (order) => ({ ...order, alo: true }),
  postOnly: (order) => ({ ...order, postOnly: true }),
  iso: (order) => ({ ...order, iso: true, tif: order.tif ?? "ioc" }),
  short: (order) => ({ ...order, short: true }),
  bulk: (order) => ({ ...order, bulk: true }),
  cancelIfRepriced: (order) => ({ ...order, cancelIfRepriced: true }),
  selfTrade(order, stage, dice) {
    if (stage.style.wild && dice.chance(0.1)) return { ...order, selfTrade: dice.pick(SELF_TRADE) };
    const account = dice.pick(["A", "A", "B"]);
    return dice.chance(0.3) ? { ...order, account } : { ...order, account, selfTrade: dice.pick(SELF_TRADE) };
  },
} satisfies Partial<Record<Feature, Instruction>>;

export type InstructionName = keyof typeof INSTRUCTIONS;

export const ANY_INSTRUCTION = Object.keys(INSTRUCTIONS) as InstructionName[];

/** Those that keep an order from resting on the book at once. */
const FLEETING: ReadonlySet<InstructionName> = new Set(["market", "ioc", "fok", "iso", "stop", "close"] as const);
export const RESTING = ANY_INSTRUCTION.filter((name) => !FLEETING.has(name));
export const TAKING: readonly InstructionName[] = [
  "market",
  "ioc",
  "fok",
  "iso",
  "short",
  "selfTrade",
  "reserve",
  "alo",
];

/** A Day limit order, under a new id or that of a finished order. */
export function limitOrder(stage: Stage, dice: Dice, side: Side, qty: number, price: Price): OrderEvent {
  const earlier = dice.chance(stage.style.rates.reuseId ?? 0) ? dice.among(stage.orders)?.id : undefined;
  const isFree = earlier !== undefined && !stage.live().some((order) => order.terms.id === earlier);
  return { type: "order", t: stage.t, id: isFree ? earlier : stage.takeId(), side, qty, price };
}

/** Adds the instruction if the scope has it and it goes with those that the order has. */
export function withInstruction(stage: Stage, dice: Dice, order: OrderEvent, name: InstructionName): OrderEvent {
  if (!stage.allows(name)) return order;
  const { settings, scope, style } = stage;
  const changed = INSTRUCTIONS[name](order, stage, dice);
  if (isNeverAccepted(changed, settings, scope.rulebook)) return order;
  return !style.wild && isUnspoken(changed, settings, scope.rulebook) ? order : changed;
}

/** Adds some of the named instructions, each at this run's rate for it. */
export function inStyle(
  stage: Stage,
  dice: Dice,
  order: OrderEvent,
  names = ANY_INSTRUCTION as readonly InstructionName[],
): OrderEvent {
  let styled = order;
  // Starting anywhere in the list keeps one instruction from always shutting out another.
  const first = dice.between(0, names.length - 1);
  for (let turn = 0; turn < names.length; turn++) {
    const name = names[(first + turn) % names.length] as InstructionName;
    const rate = stage.style.rates[name];
    if (rate && dice.chance(FLEETING.has(name) ? rate / 2 : rate)) styled = withInstruction(stage, dice, styled, name);
  }
  return styled;
}
