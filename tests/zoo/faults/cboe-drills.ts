import { tickWithin } from "../../../spec/common/ticks.js";
import { opposite } from "../../../spec/model/side.js";
import { cboe } from "../../../spec/venues/cboe/clauses.prose.js";
import { onBzx, onEdgx, under } from "../fault.js";
import { configured, effect, fact, method, timer } from "../slips.js";

export const CBOE_DRILLS = [
  onBzx(
    [cboe.drillPrice, cboe.drillPost],
    "The drill-through price is counted from the away quote alone",
    method("reference", (right, venue) => (order) => venue.away[opposite(order.side)] ?? right(order)),
  ),
  onBzx(
    [cboe.drillPost, cboe.drillStep],
    "The first period is 1 ns short",
    timer("PERIOD_END", (at, order, { drills }) => (drills.of(order).count === 1 ? at - 1 : at)),
  ),
  onBzx(
    cboe.drillStep,
    "The buffer is looked up again at each step",
    method(
      "drills.next",
      (_, { drills }) =>
        (order) =>
          drills.first(order.side, drills.of(order).price),
    ),
  ),
  onBzx(
    [cboe.widen, cboe.drillPost, cboe.drillStep],
    "A drill-through price off the tick is narrowed",
    method(
      "drills.period",
      (right, { ticks }) =>
        (side, exact, ...rest) =>
          right(side, tickWithin(ticks, side, exact) ?? exact, ...rest),
    ),
  ),
  under("bzx-options@2022-09")(
    cboe.boundary,
    "A sell that reaches the minimum tick is cancelled",
    effect("capAtBoundary", ({ order }, _, right) => {
      right();
      order.terms = { ...order.terms, tif: "ioc" };
    }),
  ),
  under("bzx-options@2022-09")(
    cboe.lastPeriod,
    "An order drills for a sixth period",
    configured("settings", () => ({ drillMaxPeriods: 6 })),
  ),
  under("bzx-options@2022-09")(
    cboe.leaveAtLimit,
    "An order whose limit equals the drill-through price stays in the process",
    configured("version", () => ({ staysAtEqualLimit: true })),
  ),
  onEdgx(
    [cboe.leavePastLimit, cboe.join],
    "An order whose limit equals the drill-through price leaves the process",
    configured("version", () => ({ staysAtEqualLimit: false })),
  ),
  onEdgx(
    [cboe.marketDrills, cboe.drillPost],
    "A market sell drills only if it can join a process",
    fact(
      "cannotDrill",
      ({ order }, { drills }, right) => right() || (order.side === "sell" && !order.limit && !drills.running("sell")),
    ),
  ),
  onEdgx(
    [cboe.join, cboe.drillStep],
    "An order that joins gets a whole period of its own",
    timer("PERIOD_END", (_, __, { context, settings }) => context.now + settings.drillPeriodMs * 1_000_000),
  ),
  onEdgx(
    [cboe.joinAtLimit, cboe.join],
    "An order priced exactly at the process does not join it",
    fact(
      "isShortOfProcess",
      ({ order }, { drills }, right) => right() || order.limit === drills.running(order.side).price,
    ),
  ),
  onEdgx(
    cboe.shortOfProcess,
    "An order priced short of the process starts one of its own",
    fact(
      "processIsRunning",
      ({ order }, { drills }, right) =>
        right() &&
        !(
          order.limit &&
          (order.side === "buy"
            ? order.limit < drills.running("buy").price
            : order.limit > drills.running("sell").price)
        ),
    ),
  ),
  onEdgx(
    [cboe.restart, cboe.drillStep],
    "A restart moves the price, but does not start a new period",
    effect("restart", ({ order }, { drills }, right) => {
      const { endsAt } = drills.of(order);
      right();
      drills.set(order, { ...drills.of(order), endsAt });
    }),
  ),
  onBzx(
    cboe.noReference,
    "With no NBO, a buy drills from the NBB",
    method("reference", (right, venue) => (order) => right(order) ?? (order.limit && venue.nationalBest(order.side))),
  ),
  onBzx(
    cboe.bulk,
    "A bulk message drills",
    fact("isBulk", () => false),
  ),
  onBzx(
    cboe.slide,
    "A slid order does not follow the away quote",
    fact("pricesWouldChange", () => false),
  ),
];
