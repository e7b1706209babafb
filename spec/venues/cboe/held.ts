import type { Effects, Facts } from "../../common/chart.js";
import type { Rule } from "../../common/citing.prose.js";
import { byReceipt, type Order } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { opposite, SIDES } from "../../model/side.js";
import { cboe } from "./clauses.prose.js";
import type { Cboe } from "./venue.js";

export const HELD_FACTS = {
  isForClose: ({ order }) => order.terms.tif === "close",
  endsWithTheDay: ({ order }) => order.terms.tif !== "gtc" && order.terms.tif !== "gtd",
  isAdmitted: ({ order }, venue) => venue.sessions.admits(order.terms),
} satisfies Facts<Cboe>;

export const HELD_EFFECTS = {
  awaitElection: ({ order }, venue) => venue.stops.hold(order),
  awaitClose: ({ order }, venue) => venue.sessions.forClose.add(order, 0),
  awaitOpening: ({ order }, venue) => venue.sessions.queued.add(order, 0),
  admit: ({ order }, venue) => venue.context.send(order, "ADMIT"),
} satisfies Effects<Cboe>;

/** Orders of one group all drill from the NBBO at which the first of them enters. */
function enterSharing(orders: readonly Order[], groupOf: (order: Order) => string, rule: Rule, venue: Cboe): void {
  const references = new Map<string, Price | null>();
  for (const order of orders) {
    const group = groupOf(order);
    if (references.has(group)) venue.context.note(rule);
    else references.set(group, venue.nationalBest(opposite(order.side)));
    venue.release(order, references.get(group) as Price | null);
  }
}

const sideOf = (order: Order): string => order.side;

/** EDGX 21.1(d)(11), (12) and 21.17(a)(4)(D). Last sales have triggered their stops already, and the NBBO does so now. */
export function electStops(venue: Cboe): boolean {
  for (const side of SIDES) venue.stops.trigger(side, venue.nationalBest(side));
  const byTrigger = venue.stops.release();
  if (!byTrigger) return false;
  const batch = byTrigger.flat().sort(byReceipt);
  if (venue.version.stopsShareByTrigger) {
    if (new Set(batch.map(sideOf)).size < byTrigger.length) venue.context.note(cboe.mixedTriggers);
    enterSharing(batch, sideOf, cboe.shareByTrigger, venue);
  } else {
    enterSharing(batch, (order) => order.side + order.terms.stopPrice, cboe.shareByStopPrice, venue);
  }
  return true;
}

/** BZX 21.1(f)(7). From three minutes before the close, in order of receipt. */
export function enterCloseOrders(venue: Cboe): boolean {
  const batch = venue.sessions.isClosing ? venue.sessions.forClose.takeFrom(0) : [];
  if (batch.length === 0) return false;
  enterSharing(batch, sideOf, cboe.shareAtClose, venue);
  return true;
}
