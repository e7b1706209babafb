import { common } from "../../../../spec/common/clauses.prose.js";
import { describeTime } from "../../../../spec/model/describe.prose.js";
import { priceText } from "../../../../spec/model/price-text.js";
import { beyond, type Side } from "../../../../spec/model/side.js";
import type { Fault, Reporter, TimedTrade } from "./reporter.js";
import type { ShownOrder } from "./shown-book.js";
import type { ViewRules } from "./view-rules.js";

/** A log's clock may stamp what happens at once with times this far apart. */
export const AT_ONCE = 1e9;

const fault = (order: ShownOrder, rule: { id: string }, symptom: string, expected: string): Fault => ({
  clauses: [rule.id, common.tradeQuantity.id],
  symptom,
  expected,
  orders: [order],
});

/** What is wrong with a fill, by its own order alone. */
export function faultOfFill(
  order: ShownOrder,
  side: Side,
  trade: TimedTrade,
  rules: ViewRules,
  words: Reporter,
): Fault | undefined {
  const { id, terms, limit, ending, open } = order;
  const { price, qty } = trade.report;
  if (side !== order.side) return fault(order, common.tradeQuantity, "wrong side", `${id} can only ${order.side}`);
  if ((ending?.how === "cancelled" || ending?.how === "rejected") && ending.t <= trade.t) {
    const rule = ending.how === "cancelled" ? common.cancel : common.tradeQuantity;
    return fault(order, rule, "ended order", `no trade, as ${id} was ${ending.how} at line ${ending.line}`);
  }
  if (terms.expireAt !== undefined && trade.t >= terms.expireAt) {
    return fault(order, common.expire, "ended order", `no trade, as ${id} expired at ${describeTime(terms.expireAt)}`);
  }
  if (ending?.how === "immediate" && rules.isOver(order, trade.t)) {
    const rule = terms.tif === "fok" ? common.fok : common.ioc;
    return fault(order, rule, "ended order", `no trade, as ${id} is ${terms.tif?.toUpperCase()} and cannot rest`);
  }
  if (limit !== undefined && beyond(side, price, limit) && terms.discretion === undefined && price !== order.tradedAt) {
    return fault(order, common.tradeLimit, "trade price", `${id} ${side}s at ${priceText(limit)} or better`);
  }
  if (!rules.isMember || qty <= open) return undefined;
  const expected = `${id} trades at most the ${words.size(Math.max(0, open))} that is open`;
  return fault(order, common.tradeQuantity, "trade size", expected);
}
