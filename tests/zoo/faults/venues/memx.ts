import { totalOf } from "../../../../spec/common/order.js";
import { memx } from "../../../../spec/venues/memx/clauses.prose.js";
import { under } from "../../fault.js";
import { cancelFaults, slidingFaults } from "../../sliding-faults.js";
import { effect, fact, method, refusing, waiving } from "../../slips.js";

const fault = under("memx");

export const MEMX = [
  ...slidingFaults(fault, memx),
  ...cancelFaults(fault, under("memx", { cancelIfCrossed: true }), memx),
  fault(memx.postOnlyTerms, "An IOC post-only order is accepted", waiving(memx.postOnlyTerms)),
  fault(
    memx.postOnly,
    "A post-only order trades when it is priced again",
    fact("wouldTrade", () => false),
  ),
  fault(
    memx.postOnlyReserve,
    "A reserve order cannot be post-only",
    refusing(memx.postOnlyReserve, ({ postOnly, displayQty, qty }) => postOnly && displayQty < qty),
  ),
  fault(
    memx.reserve,
    "A reserve order of less than twice its display size is displayed whole",
    fact("exceedsDisplaySize", ({ order }, _, right) => right() && order.open >= 2 * order.terms.displayQty),
  ),
  fault(
    memx.reserveTerms,
    "A display size in mixed lots is accepted",
    waiving(memx.reserveTerms, ({ displayQty, price, tif }) => displayQty > 100 && price && !tif),
  ),
  fault(
    memx.wholeDisplay,
    "A display size above the quantity is rejected",
    refusing(memx.reserveTerms, ({ displayQty, qty }) => displayQty > qty),
  ),
  fault(
    memx.reservePrice,
    "A reserve does not follow the away quote",
    fact("pricesWouldChange", (slice, _, right) => slice.role !== "reserve" && right()),
  ),
  fault(
    memx.reduceReserveFirst,
    "A reduction takes from the display first",
    method("context.dispatch", (right, { context, settings }) => (slice, event) => {
      const { order } = slice;
      const [display] = order.children;
      const qty =
        event === "REDUCE" && order.reserve
          ? Math.min(order.open - order.terms.qty, display.qty - settings.roundLot)
          : 0;
      if (qty > 0) {
        order.open -= qty;
        context.shrink(display, qty);
      }
      right(slice, event);
    }),
  ),
  fault(
    memx.replenish,
    "A display is topped up only when it is used up",
    fact("displaysBelowRoundLot", ({ order }) => totalOf(order.children) === 0),
  ),
  fault(
    [memx.replenishTime, memx.replenish],
    "A display is topped up before the aggressor has finished",
    effect("awaitReplenishing", ({ order }, { context }) => context.send(order, "REPLENISH")),
  ),
  fault(
    [memx.replenishPrice, memx.slideStays],
    "A topped-up display is priced as on arrival",
    method("context.follows", (right) => (rule) => rule !== memx.replenishPrice && right(rule)),
  ),
];
