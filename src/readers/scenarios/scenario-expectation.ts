import { z } from "zod";
import { fields, name, price, qty } from "../../protocol/schema-parts.js";

const listOf = <Item extends z.ZodType>(item: Item) => z.array(item, "expected a list").optional();

const trade = fields({ buy: name, sell: name, qty, price });
const row = fields({ id: name, qty, price, displayPrice: price.nullable().optional() });

/** What an `expect` step of a scenario may say. */
export const expectation = fields({
  only: listOf(name),
  trades: listOf(trade),
  bids: listOf(row),
  asks: listOf(row),
  cancelled: listOf(name),
  rejected: listOf(name),
  held: listOf(name),
  clauses: listOf(name),
});

export type Expectation = z.output<typeof expectation>;
