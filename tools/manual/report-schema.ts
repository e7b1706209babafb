import { z } from "zod";
import { name, price, time } from "../../src/protocol/schema-parts.js";

// What the published schema says of another engine's reports: only a trade must be complete, and fields of its own are let through.

const size = z.int("expected a whole number");
const open = z.int("expected a whole number, 0 or more").min(0);
const words = z.string("expected text").optional();

const report = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), t: time.optional(), ...shape, rule: words });

const row = z
  .object(
    { id: name, qty: open, price, displayPrice: price.nullable().optional() },
    "expected a row with id, qty and price",
  )
  .transform((given) => ({
    ...given,
    displayPrice: given.displayPrice === undefined ? given.price : given.displayPrice,
  }))
  .meta({ id: "row" });
const rows = z.array(row, "expected a list of rows");

const levels = z.array(z.object({ price, qty: open }).meta({ id: "level" }), "expected a list of levels");

export const REPORTS = {
  trade: report("trade", { buy: name, sell: name, qty: size, price }),
  resting: report("resting", {
    id: name,
    qty: open.optional(),
    price: price.optional(),
    displayQty: open.optional(),
    displayPrice: price.nullable().optional(),
  }),
  held: report("held", { id: name }),
  cancelled: report("cancelled", { id: name, qty: open.optional(), reason: words }),
  rejected: report("rejected", { id: name, reason: words }),
  book: z.object({ type: z.literal("book"), t: time.optional(), bids: rows, asks: rows }),
  depth: z.object({ type: z.literal("depth"), t: time.optional(), bids: levels, asks: levels }),
};
