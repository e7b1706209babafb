import type { MarketEvent, OrderEvent, Sequence } from "../../spec/model/events.js";
import type { Params } from "../../spec/model/settings.js";
import type { OpenSubject, Step } from "../subject.js";
import { historyOf, type Moment, reportsIn } from "./history.js";

// For claims that one venue's order type behaves as another's does.

export const withOrders = (events: readonly MarketEvent[], change: (order: OrderEvent) => OrderEvent): MarketEvent[] =>
  events.map((event) => (event.type === "order" ? change(event) : event));

export const playedOn = (
  rulebook: string,
  events: Sequence["events"],
  open: OpenSubject,
  params: Params = {},
): Moment[] => historyOf({ start: { type: "start", rulebook, params }, events }, open);

const tradesOf = (steps: readonly Step[]): string =>
  JSON.stringify(
    reportsIn(steps).flatMap((each) => (each.type === "trade" ? [each.buy, each.sell, each.qty, each.price] : [])),
  );

export const tradeAlike = (ours: readonly Step[], theirs: readonly Step[]): boolean =>
  tradesOf(ours) === tradesOf(theirs);

/** The steps before the first that is no part of the comparison. */
export function until<Each>(steps: readonly Each[], isBeyond: (step: Each) => boolean): Each[] {
  const end = steps.findIndex(isBeyond);
  return steps.slice(0, end < 0 ? steps.length : end);
}
