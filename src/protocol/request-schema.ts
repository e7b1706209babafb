import { z } from "zod";
import { LIMITS } from "../text/limits.js";
import { params } from "./params-schema.js";
import { choice, fields, flag, name, price, qty, time, whole } from "./schema-parts.js";

export const PROTOCOL = 1;

export const KEYWORDS = {
  side: ["buy", "sell"],
  quoteSide: ["bid", "ask"],
  tif: ["day", "ioc", "fok", "gtc", "gtd", "close"],
  dLimit: ["stay", "reprice", "cancel"],
  selfTrade: ["cancelNewest", "cancelOldest", "cancelBoth"],
  phase: ["queuing", "gth", "rth", "closed"],
} as const;

const event = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  fields({ type: z.literal(type), t: time.optional(), ...shape });

const blame = (field: string, error: string) => ({ path: [field], error });

const order = event("order", {
  id: name,
  side: choice(KEYWORDS.side),
  qty,
  price: price.optional(),
  tif: choice(KEYWORDS.tif).optional(),
  expireAt: time.optional(),
  displayQty: whole(0, LIMITS.qty).optional(),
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

const replace = event("replace", { id: name, qty: qty.optional(), price: price.optional() })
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

/** Every request of the protocol, by type. */
export const REQUESTS = {
  hello: fields({ type: z.literal("hello"), protocol: z.literal(PROTOCOL, `expected ${PROTOCOL}`).optional() }),
  start: fields({
    type: z.literal("start"),
    t: z.literal(0, "expected 0, the time at which every start begins").optional(),
    rulebook: name,
    params: params.optional(),
  }),
  order,
  cancel: event("cancel", { id: name }),
  replace,
  away: event("away", { bid: price.nullable(), ask: price.nullable() }),
  sale: event("sale", { price }),
  cqi: event("cqi", { side: choice(KEYWORDS.quoteSide), price: price.nullable() }),
  bands,
  ssr: event("ssr", { on: flag }),
  session: event("session", { phase: choice(KEYWORDS.phase), collar: collar.optional(), closeAt: time.optional() }),
  clock: event("clock", {}),
  book: event("book", {}),
};

export type RequestType = keyof typeof REQUESTS;
export const REQUEST_TYPES = Object.keys(REQUESTS) as RequestType[];
