import { z } from "zod";
import { InputError } from "../../spec/model/input-error.js";
import { memoised } from "../../spec/model/memoised.js";
import { Exact } from "../../spec/model/price.js";
import { isScaled, type QuantityStep, quantityText, readQuantity } from "../../spec/model/quantity.js";
import { fromRulebooks } from "../registry.js";
import { LIMITS } from "../text/limits.js";
import { optionalFields, paramsSchema } from "./params-schema.js";
import { choice, fields, flag, name, price, reading, time, whole } from "./schema-parts.js";
import { allInstructions } from "./vocabulary.js";

export const PROTOCOL = 1;

export const KEYWORDS = {
  side: ["buy", "sell"],
  quoteSide: ["bid", "ask"],
  tif: ["day", "ioc", "fok", "gtc", "gtd", "close"],
  dLimit: ["stay", "reprice", "cancel"],
  selfTrade: ["cancelNewest", "cancelOldest", "cancelBoth", "cancelSmallest", "decrement"],
  minQtyMethod: ["composite", "cancelRemaining", "aonRemaining"],
  peg: ["primary", "discretionary", "midpoint", "offset", "midpointDiscretionary"],
  phase: ["queuing", "gth", "rth", "closed"],
} as const;

const event = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  fields({ type: z.literal(type), t: time.optional(), symbol: name.optional(), ...shape });

const blame = (field: string, error: string) => ({ path: [field], error });

/** A whole number, or under another step a decimal, which is read as a count of steps. */
function quantity(least: number, step: QuantityStep): z.ZodType<number> {
  if (!isScaled(step)) return whole(least, LIMITS.qty);
  const most = Exact.min(LIMITS.steps, new Exact(LIMITS.qty).divToInt(step)).toNumber();
  const expected = `expected a quantity from ${quantityText(least, step)} to ${quantityText(most, step)}`;
  const read = (written: string | number): number => {
    const steps = readQuantity(written, step);
    if (steps < least || steps > most) throw new InputError(expected);
    return steps;
  };
  return z.union([z.string(), z.number()], { error: expected }).transform(reading(read));
}

const order = (step: QuantityStep) =>
  event("order", {
    id: name,
    side: choice(KEYWORDS.side),
    qty: quantity(1, step),
    price: price.optional(),
    tif: choice(KEYWORDS.tif).optional(),
    expireAt: time.optional(),
    displayQty: quantity(0, step).optional(),
    stopPrice: price.optional(),
    dLimit: choice(KEYWORDS.dLimit).optional(),
    alo: flag.optional(),
    postOnly: flag.optional(),
    iso: flag.optional(),
    short: flag.optional(),
    bulk: flag.optional(),
    cancelIfRepriced: flag.optional(),
    account: name.optional(),
    selfTrade: choice(KEYWORDS.selfTrade).optional(),
    minQty: quantity(1, step).optional(),
    minQtyMethod: choice(KEYWORDS.minQtyMethod).optional(),
    aon: flag.optional(),
    peg: choice(KEYWORDS.peg).optional(),
    pegOffset: whole(-LIMITS.ticks, LIMITS.ticks).optional(),
    discretion: whole(1, LIMITS.ticks).optional(),
    qdp: flag.optional(),
    ...optionalFields(allInstructions()),
  })
    .refine(
      ({ tif, expireAt }) => (tif === "gtd") === (expireAt !== undefined),
      blame("expireAt", 'expected a time when "tif" is gtd, and only then'),
    )
    .meta({
      anyOf: [
        { properties: { tif: { const: "gtd" } }, required: ["tif", "expireAt"] },
        { properties: { tif: { not: { const: "gtd" } }, expireAt: false } },
      ],
    });

const replace = (step: QuantityStep) =>
  event("replace", { id: name, qty: quantity(1, step).optional(), price: price.optional() })
    .refine(
      (change) => (change.qty ?? change.price) !== undefined,
      blame("qty", "expected a new qty, a new price or both"),
    )
    .meta({ anyOf: [{ required: ["qty"] }, { required: ["price"] }] });

const bands = event("bands", { lower: price.nullable(), upper: price.nullable() }).refine(
  ({ lower, upper }) => lower === null || upper === null || lower <= upper,
  blame("lower", 'expected a price no higher than "upper"'),
);

const collar = fields({ bid: price, ask: price }).refine(
  ({ bid, ask }) => bid <= ask,
  blame("bid", 'expected a price no higher than "ask"'),
);

const requests = (step: QuantityStep) => ({
  hello: fields({ type: z.literal("hello"), protocol: z.literal(PROTOCOL, `expected ${PROTOCOL}`).optional() }),
  start: fields({
    type: z.literal("start"),
    t: z.literal(0, "expected 0, the time at which every start begins").optional(),
    rulebook: name,
    params: paramsSchema().optional(),
  }),
  order: order(step),
  cancel: event("cancel", { id: name }),
  replace: replace(step),
  away: event("away", { bid: price.nullable(), ask: price.nullable() }),
  sale: event("sale", { price }),
  cqi: event("cqi", { side: choice(KEYWORDS.quoteSide), price: price.nullable() }),
  bands,
  ssr: event("ssr", { on: flag }),
  session: event("session", { phase: choice(KEYWORDS.phase), collar: collar.optional(), closeAt: time.optional() }),
  clock: event("clock", {}),
  book: event("book", {}),
  depth: event("depth", {}),
});

type Requests = ReturnType<typeof requests>;
const byStep = fromRulebooks(() => memoised(requests));

/** The schema of every request of the protocol, by type. */
export const requestSchemas = (step?: QuantityStep): Requests => byStep()(isScaled(step) ? step : undefined);

export type RequestType = keyof Requests;
export const REQUEST_TYPES = Object.keys(requestSchemas()) as RequestType[];
