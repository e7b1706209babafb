import { breach, EVERYTHING, type Invariant } from "../invariant.js";
import { money } from "../wording.js";
import type { LedgerChecks } from "./checks.js";
import type { Order } from "./order.js";

type Wording = Pick<Invariant, "name" | "claim" | "clauses">;
type Which = (why: string, order: Order) => boolean;

/** Checks that an order is at the price that it is due, wherever `which` holds of the reason for that price. */
export const pricedAsDue = (which: Which): Pick<LedgerChecks, "mispriced"> => ({
  mispriced: (order, price, due) =>
    which(due.why, order)
      ? breach(due.why, `${order.id} is at ${money(price)}, and is due ${money(due.price)}`)
      : undefined,
});

/** Checks that an order is gone once a clause cancels it, wherever `which` holds of that clause. */
export const cancelledAsDue = (which: Which): Pick<LedgerChecks, "waiting"> => ({
  waiting: (order, { now }) =>
    order.cancelDue && which(order.cancelDue, order)
      ? breach(order.cancelDue, `${order.id} had to be cancelled at ${now} ns, and is still live`)
      : undefined,
});

/** The claim that orders get exactly the prices and cancels that these clauses give them. */
export function asDue(wording: Wording, more: Partial<LedgerChecks> = {}, of = (_: Order): boolean => true): Invariant {
  const which: Which = (why, order) => wording.clauses.includes(why) && of(order);
  return { ...wording, needs: EVERYTHING, ledger: { ...pricedAsDue(which), ...cancelledAsDue(which), ...more } };
}
