import { common } from "../../../../spec/common/clauses.prose.js";
import { sliding } from "../../../../spec/common/sliding/sliding.prose.js";
import { tickWithin } from "../../../../spec/common/ticks.js";
import { opposite } from "../../../../spec/model/side.js";
import { cboe } from "../../../../spec/venues/cboe/clauses.prose.js";
import { onBzx, onEdgx, under } from "../../fault.js";
import { newTimeAtDisplayPrice, slidingFaults } from "../../sliding-faults.js";
import { configured, effect, fact, method, timer } from "../../slips.js";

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
    cboe.drillStepSize,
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
  onEdgx(
    cboe.boundary,
    "A sell that reaches the minimum tick is cancelled",
    effect("capAtBoundary", ({ order }, _, right) => {
      right();
      if (order.side === "sell") order.terms = { ...order.terms, tif: "ioc" };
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
    fact("skipsDrilling", () => false),
  ),
  onBzx(
    [cboe.drillStep, cboe.drillStepSize],
    "The third period brings no new price",
    method(
      "drills.next",
      (right, { drills }) =>
        (order) =>
          drills.of(order).count === 2 ? { ...right(order), price: drills.of(order).price } : right(order),
    ),
  ),
  onEdgx(
    [cboe.drillStepOrder, cboe.drillStep, common.reenter],
    "Orders that step together execute latest first",
    method("context.repricing.run", (right, { context }) => () => {
      const slices = [...context.repricing.requests].flatMap(([slice]) =>
        slice.cause === cboe.drillStep ? slice : [],
      );
      const times = slices.map(({ time }) => time).sort((a, b) => b - a);
      for (const [at, slice] of slices.sort((a, b) => a.time - b.time).entries()) slice.time = times[at];
      return right();
    }),
  ),
  under("bzx-options@2022-10", { drillBuffer: "0.07" })(
    cboe.widenNext,
    "Steps add up exactly, whatever the tick",
    configured("settings", () => ({ stepsFromWidenedPrice: false })),
  ),
  under("bzx-options@2022-10", { drillMaxPrice: "20.00" })(
    [cboe.boundaryMaximum, cboe.boundary],
    "A buy stops drilling a tick short of the maximum price",
    configured("settings", ({ drillMaxPrice }) => ({ drillMaxPrice: drillMaxPrice - 1 })),
  ),
  onEdgx(
    cboe.joinImmediate,
    "An IOC order joins a running process",
    configured("settings", () => ({ immediateOrdersJoin: true })),
  ),
  onEdgx(
    cboe.restartRising,
    "Only a falling offer restarts a process",
    configured("settings", () => ({ risingQuoteRestarts: false })),
  ),
  ...slidingFaults(onBzx, cboe),
  onBzx(
    [cboe.slideAgain, cboe.slideMode],
    "An order that has slid once does not slide further at a step",
    effect("step", ({ order }, { drills, awayQuote }, right) => {
      const { ceiling } = order;
      const hasSlid = ceiling !== drills.of(order).price;
      right();
      if (hasSlid && awayQuote.isMetBy(order.side, order.ceiling)) order.ceiling = ceiling;
    }),
  ),
  onBzx(
    [sliding.standGroundRanked, common.standGround, common.noTradeThrough],
    "A slid order goes on working at an offer that has fallen",
    fact("worksThroughAwayQuote", () => false),
  ),
  onBzx(
    sliding.standGroundTime,
    "An order that comes to work at its display price gets a new time",
    newTimeAtDisplayPrice,
  ),
];
