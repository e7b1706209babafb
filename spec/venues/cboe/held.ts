import type { Effects, Facts } from "../../common/chart.js";
import type { Rule } from "../../common/citing.prose.js";
import { byReceipt, type Order } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { type BySide, beyond, rank, SIDES } from "../../model/side.js";
import { cboe } from "./clauses.prose.js";
import type { Cboe } from "./venue.js";

export const HELD_FACTS = {
  isForClose: ({ order }) => order.terms.tif === "close",
  endsWithTheDay: ({ order }) => order.terms.tif !== "gtc" && order.terms.tif !== "gtd",
  isAdmitted: ({ order }, venue) => venue.sessions.admits(order.terms),
} satisfies Facts<Cboe>;

function holdStop(order: Order, venue: Cboe): void {
  const { side, terms } = order;
  const meets = (price: Price | null): boolean => price !== null && !beyond(side, terms.stopPrice as Price, price);
  venue.stops.hold(order);
  if (venue.sessions.phase === "rth" && meets(venue.nationalBest(side))) venue.context.note(cboe.stopElectedStanding);
  if (!meets(venue.sessions.lastSale)) return;
  venue.context.note(cboe.stopElectedSale);
  if (venue.settings.stopSeesEarlierTrade) venue.stops.trigger(side, venue.sessions.lastSale);
}

export const HELD_EFFECTS = {
  awaitElection: ({ order }, venue) => holdStop(order, venue),
  awaitClose: ({ order }, venue) => venue.sessions.forClose.add(order, 0),
  awaitOpening: ({ order }, venue) => venue.sessions.queued.add(order, 0),
  admit: ({ order }, venue) => venue.context.send(order, "ADMIT"),
} satisfies Effects<Cboe>;

interface Sharing {
  readonly rule: Rule;
  /** The reading that keeps a reference for each side, and whether the parameters take the other view. */
  readonly bySide: Rule;
  readonly acrossSides: boolean;
  readonly groupOf?: (order: Order) => unknown;
}

/** Orders of one group all drill from the NBBO at which the first of them enters. */
function enterSharing(orders: readonly Order[], { rule, bySide, acrossSides, groupOf }: Sharing, venue: Cboe): void {
  const groups = new Map<unknown, { first: BySide<Price | null>; own: Partial<BySide<Price | null>> }>();
  for (const order of orders) {
    const { side } = order;
    const now = { buy: venue.nationalBest("sell"), sell: venue.nationalBest("buy") };
    const { first, own } = groups.get(groupOf?.(order)) ?? { first: now, own: {} };
    groups.set(groupOf?.(order), { first, own });
    if (!(side in own && venue.context.follows(rule))) own[side] = now[side];
    if (own[side] !== first[side]) venue.context.note(bySide);
    venue.release(order, acrossSides ? first[side] : own[side]);
  }
}

const nearestStopFirst = (one: Order, other: Order): number =>
  rank(one.side, one.terms.stopPrice as Price) - rank(other.side, other.terms.stopPrice as Price);

const sideOf = (order: Order): string => order.side;

/** EDGX 21.1(d)(11), (12) and 21.17(a)(4)(D). Last sales have triggered their stops already, and the NBBO does so now. */
export function electStops(venue: Cboe): boolean {
  for (const side of SIDES) venue.stops.trigger(side, venue.nationalBest(side));
  const byTrigger = venue.stops.release();
  if (!byTrigger) return false;
  const batch = byTrigger.flat().sort(byReceipt);
  const acrossSides = venue.settings.stopsShareAcrossSides;
  if (batch.length > 1 && !venue.context.follows(cboe.stopElectedOrder)) batch.sort(nearestStopFirst);
  if (venue.version.stopsShareByTrigger) {
    if (new Set(batch.map(sideOf)).size < byTrigger.length) venue.context.note(cboe.mixedTriggers);
    enterSharing(batch, { rule: cboe.shareByTrigger, bySide: cboe.shareByTriggerSide, acrossSides }, venue);
  } else {
    enterSharing(
      batch,
      {
        rule: cboe.shareByStopPrice,
        bySide: cboe.shareByStopPriceSide,
        acrossSides,
        groupOf: ({ terms }) => terms.stopPrice,
      },
      venue,
    );
  }
  return true;
}

/** BZX 21.1(f)(7). From three minutes before the close, in order of receipt. */
export function enterCloseOrders(venue: Cboe): boolean {
  const batch = venue.sessions.isClosing ? venue.sessions.forClose.takeFrom(0) : [];
  if (batch.length === 0) return false;
  const acrossSides = venue.settings.closeOrdersShareAcrossSides;
  enterSharing(batch, { rule: cboe.shareAtClose, bySide: cboe.shareAtCloseSide, acrossSides }, venue);
  return true;
}
