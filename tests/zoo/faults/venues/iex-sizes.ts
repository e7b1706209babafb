import { opposite } from "../../../../spec/model/side.js";
import { iexSizes } from "../../../../spec/venues/iex/sizes.prose.js";
import { withAllFeatures } from "../../all-features.js";
import { fact, hearing, method, waiving } from "../../slips.js";

const fault = withAllFeatures("iex@2023-01");

const hearingMode = (from, to) =>
  hearing(
    ({ selfTrade }) => selfTrade === from,
    () => ({ selfTrade: to }),
  );

export const IEX_SIZES = [
  fault(
    iexSizes.minQtyTerms,
    "A displayed order may have a minimum",
    waiving(iexSizes.minQtyTerms, ({ iso, tif, dLimit, peg }) => !iso && tif !== "fok" && !dLimit && !peg),
  ),
  fault(
    iexSizes.minQtyUnsuited,
    "A minimum above the quantity is accepted",
    waiving(iexSizes.minQtyUnsuited, ({ minQty, peg }) => minQty && !peg),
  ),
  fault(
    [iexSizes.minQtyResting, iexSizes.minQtyPassedOver],
    "A resting order's minimum is one share too low",
    method("minimums.of", (right) => (order) => Math.max(0, right(order) - 1)),
  ),
  fault(
    iexSizes.minQtyPassedOver,
    "An IOC stops at an order whose minimum it does not meet",
    method("barrier", (right, { context, minimums }) => (order, price) => {
      const first = context.first(opposite(order.side));
      const stops = order.terms.tif === "ioc" && first && order.open < minimums.of(first.order);
      return right(order, price) ?? (stops ? iexSizes.minQtyPassedOver : undefined);
    }),
  ),
  fault(
    iexSizes.minQtyComposite,
    "A composite minimum is not applied on arrival",
    fact("cannotTakeMinimum", () => false),
  ),
  fault(
    [iexSizes.minQtyEach, iexSizes.minQtyEachStops],
    "All or none remaining takes orders below its minimum",
    method(
      "stopsAt",
      (right) => (taker, open, maker) =>
        taker.terms.minQtyMethod === "aonRemaining" ? undefined : right(taker, open, maker),
    ),
  ),
  fault(
    [iexSizes.minQtyEachStops, iexSizes.minQtyEach],
    "An IOC passes over the orders that are smaller than its minimum",
    method("context.dispatch", (right, { context }) => (slice, event) => {
      const { terms, side } = slice.order;
      if (event !== "ENTER" || terms.tif !== "ioc" || (terms.minQtyMethod ?? "composite") === "composite")
        return right(slice, event);
      const small = [...context.search.slices(opposite(side))].filter(({ qty }) => qty < terms.minQty);
      for (const each of small) context.withdraw(each);
      right(slice, event);
      for (const each of small) {
        context.rest(each, each);
        context.repricing.watch(each);
      }
    }),
  ),
  fault(
    [iexSizes.minQtyEach, iexSizes.minQtyEachStops],
    "An aggressor also stops at an order of exactly its minimum",
    method("stopsAt", (right) => (taker, open, maker) => right(taker, open, { ...maker, qty: maker.qty - 1 })),
  ),
  fault(
    iexSizes.minQtyCancelRemaining,
    "A resting order stays when a trade leaves less than its minimum",
    method(
      "context.dispatch",
      (right) => (slice, event) => !(event === "TRADED" && slice.entry) && right(slice, event),
    ),
  ),
  fault(
    [iexSizes.minQtyReduced, iexSizes.minQtyCancelRemaining],
    "An order stays when a replace leaves less than its minimum",
    fact("isBelowMinimum", ({ order }) => order.open < order.terms.minQty),
  ),
  fault(
    [iexSizes.minQtyShrinks, iexSizes.minQtyPassedOver, iexSizes.minQtyResting],
    "The minimum stays as it was entered when less is open",
    method("minimums.of", () => (order) => order.terms.minQty ?? 0),
  ),
  fault(iexSizes.antiInternalization, "Cancel smallest cancels both", hearingMode("cancelSmallest", "cancelBoth")),
  fault(
    [iexSizes.antiInternalizationDecrement, iexSizes.antiInternalization],
    "Decrement leaves the larger order whole",
    hearingMode("decrement", "cancelSmallest"),
  ),
  fault(
    [iexSizes.antiInternalizationOrder, iexSizes.antiInternalization],
    "Anti-internalization applies only if the resting order has an instruction too",
    method("isSelfTrade", (right) => (taker, maker) => right(taker, maker) && maker.terms.selfTrade !== undefined),
  ),
];
