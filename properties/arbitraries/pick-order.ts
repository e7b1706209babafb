import type { OrderEvent } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { Price } from "../../spec/model/price.js";
import type { Side } from "../../spec/model/side.js";
import { isNeverAccepted, isUnspoken } from "./combinations.js";
import { nearLandmark } from "./pick-price.js";
import { reserveSizes } from "./pick-qty.js";
import { pickExpiry } from "./pick-time.js";
import type { Random } from "./random.js";
import type { Stage } from "./stage.js";

type Instruction = (order: OrderEvent, stage: Stage, random: Random) => OrderEvent;

const lasting =
  (tif: OrderEvent["tif"]): Instruction =>
  (order) =>
    order.tif === undefined ? { ...order, tif } : order;

export const SELF_TRADE = ["cancelNewest", "cancelOldest", "cancelBoth"] as const;

/** Before the filing only `stay` is accepted, so there the others are rare. */
export const pickDLimit = (stage: Stage, random: Random): OrderEvent["dLimit"] =>
  stage.scope.rulebook.change || random.chance(0.15) ? random.pick(["stay", "reprice", "reprice", "cancel"]) : "stay";

/** How each feature changes an order. */
export const INSTRUCTIONS = {
  market: ({ price: _limit, ...order }) => order,
  ioc: lasting("ioc"),
  fok: lasting("fok"),
  close: lasting("close"),
  gtc: lasting("gtc"),
  gtd: (order, stage, random) => (order.tif ? order : { ...order, tif: "gtd", expireAt: pickExpiry(stage, random) }),
  stop: (order, stage, random) => ({
    ...order,
    stopPrice: random.chance(0.5)
      ? nearLandmark(stage, random)
      : stage.ahead(order.side, stage.style.centre, random.between(-1, stage.style.spread)),
  }),
  hidden: (order) => ({ ...order, displayQty: 0 }),
  reserve: (order, stage, random) => ({ ...order, ...reserveSizes(stage, random, order.qty) }),
  dLimit: (order, stage, random) => ({ ...order, dLimit: pickDLimit(stage, random) }),
  alo: (order) => ({ ...order, alo: true }),
  postOnly: (order) => ({ ...order, postOnly: true }),
  iso: (order) => ({ ...order, iso: true, tif: order.tif ?? "ioc" }),
  short: (order) => ({ ...order, short: true }),
  bulk: (order) => ({ ...order, bulk: true }),
  cancelIfRepriced: (order) => ({ ...order, cancelIfRepriced: true }),
  selfTrade(order, stage, random) {
    if (stage.style.wild && random.chance(0.1)) return { ...order, selfTrade: random.pick(SELF_TRADE) };
    const account = random.pick(["A", "A", "B"]);
    return random.chance(0.3) ? { ...order, account } : { ...order, account, selfTrade: random.pick(SELF_TRADE) };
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
export function limitOrder(stage: Stage, random: Random, side: Side, qty: number, price: Price): OrderEvent {
  const earlier = random.chance(stage.style.rates.reuseId ?? 0) ? random.among(stage.orders)?.id : undefined;
  const isFree = earlier !== undefined && !stage.live().some((order) => order.terms.id === earlier);
  return { type: "order", t: stage.t, id: isFree ? earlier : stage.takeId(), side, qty, price };
}

/** Adds the instruction if the scope has it and it goes with those that the order has. */
export function withInstruction(stage: Stage, random: Random, order: OrderEvent, name: InstructionName): OrderEvent {
  if (!stage.allows(name)) return order;
  const { settings, scope, style } = stage;
  const changed = INSTRUCTIONS[name](order, stage, random);
  if (isNeverAccepted(changed, settings, scope.rulebook)) return order;
  return !style.wild && isUnspoken(changed, settings, scope.rulebook) ? order : changed;
}

/** Adds some of the named instructions, each at this run's rate for it. */
export function inStyle(
  stage: Stage,
  random: Random,
  order: OrderEvent,
  names = ANY_INSTRUCTION as readonly InstructionName[],
): OrderEvent {
  let styled = order;
  // Starting anywhere in the list keeps one instruction from always shutting out another.
  const first = random.between(0, names.length - 1);
  for (let turn = 0; turn < names.length; turn++) {
    const name = names[(first + turn) % names.length] as InstructionName;
    const rate = stage.style.rates[name];
    if (rate && random.chance(FLEETING.has(name) ? rate / 2 : rate))
      styled = withInstruction(stage, random, styled, name);
  }
  return styled;
}
