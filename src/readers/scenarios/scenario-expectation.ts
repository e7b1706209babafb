import { z } from "zod";
import { memoised } from "../../../spec/model/memoised.js";
import { isScaled, type QuantityStep, readQuantity } from "../../../spec/model/quantity.js";
import { fields, list, name, price, reading, qty as wholeQty } from "../../protocol/schema-parts.js";

const listOf = <Item extends z.ZodType>(item: Item) => list(item).optional();

/** What an `expect` step of a scenario may say. */
export const expectationSchema = memoised((step: QuantityStep) => {
  const qty: z.ZodType<number> = isScaled(step)
    ? z.string("expected a quantity").transform(reading((text) => readQuantity(text, step)))
    : wholeQty;
  const row = fields({ id: name, qty, price, displayPrice: price.nullable().optional() });
  return fields({
    only: listOf(name),
    trades: listOf(fields({ buy: name, sell: name, qty, price })),
    bids: listOf(row),
    asks: listOf(row),
    cancelled: listOf(name),
    rejected: listOf(name),
    held: listOf(name),
    clauses: listOf(name),
  });
});

export type Expectation = z.output<ReturnType<typeof expectationSchema>>;
