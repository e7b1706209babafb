import type { MarketEvent, OrderEvent } from "../../../spec/model/events.js";
import { type Claim, rulingOn } from "../../claims/claim.js";
import { playedOn, tradeAlike, until, withOrders } from "../../claims/comparing.js";
import { away, buy, sell } from "../../claims/events.js";
import { historyOf, type Moment } from "../../claims/history.js";

// SR-IEX-2022-10: an MDO "behaves like IEX's Discretionary Peg", and QDP keeps it from using discretion for a time.

const IEX = "iex@2023-01";
const MDO = { peg: "midpointDiscretionary" } as const;

const asDiscretionaryPeg = ({ qdp: _qdp, ...order }: OrderEvent): OrderEvent =>
  order.peg ? { ...order, peg: "discretionary" } : order;

/** A Discretionary Peg has no offset, and the two venues slide differently, which is another comparison. */
const isOtherMatter = ({ event, clauses }: Moment, qdp: boolean): boolean =>
  clauses.includes("common.slide") ||
  (event.type === "order" && event.peg !== undefined && (event.pegOffset !== undefined || !!event.qdp !== qdp));

const startsQdp = ({ clauses }: Moment): boolean => clauses.includes("edgx-equities.qdp-trigger");

/** The event, and a determination on the side whose quote it depleted. */
function withDetermination(moment: Moment): MarketEvent[] {
  const { event, reports } = moment;
  const trade = reports.find((report) => report.type === "trade");
  if (!startsQdp(moment) || event.type !== "order" || !trade) return [event];
  return [event, { type: "cqi", t: event.t, side: event.side === "sell" ? "bid" : "ask", price: trade.price }];
}

const hasPeg = (history: readonly Moment[]): boolean =>
  history.some(({ event }) => event.type === "order" && event.peg);

export const EDGX_CLAIMS: readonly Claim[] = [
  {
    rulebook: "edgx-equities",
    features: ["peg", "away", "hidden", "cancel", "ioc", "iso"],
    name: "mdoTradesAsADiscretionaryPeg",
    statement: "With no signal and no QDP, an MDO with no offset trades as IEX's Discretionary Peg does.",
    refutation: {
      events: [away("10.10", "10.14"), buy("a", 100, null, MDO), sell("b", 100, "10.09", { tif: "ioc", iso: true })],
      note: "The MDO works at the NBB and trades at 10.10. The Discretionary Peg works one tick below, and trades at 10.09. Each follows its own source.",
    },
    judge(sequence, open) {
      const ours = until(historyOf(sequence, open), (moment) => isOtherMatter(moment, false));
      const events = withOrders(sequence.events.slice(0, ours.length), asDiscretionaryPeg);
      return hasPeg(ours) ? rulingOn([tradeAlike(ours, playedOn(IEX, events, open))]) : "silent";
    },
  },
  {
    rulebook: "edgx-equities",
    features: ["peg", "qdp", "away", "hidden", "cancel", "ioc"],
    name: "qdpProtectsAsTheSignalDoes",
    statement:
      "Given a determination right after each event that starts QDP, an MDO with QDP and a Discretionary Peg trade alike.",
    refutation: {
      events: [
        away("10.10", "10.14"),
        buy("a", 100, null, { ...MDO, qdp: true }),
        buy("b", 100, "10.10"),
        sell("c", 200, "10.10", { tif: "ioc" }),
      ],
      note: "QDP starts in mid-sweep, so the sell that depletes the bid never meets the MDO. It does meet the Discretionary Peg, before any determination can come. This depends on the reading `edgx-equities.qdp-period`.",
    },
    judge(sequence, open) {
      const isBeyond = (moment: Moment): boolean =>
        isOtherMatter(moment, true) || (startsQdp(moment) && moment.event.type !== "order");
      const ours = until(historyOf(sequence, open), isBeyond);
      if (!hasPeg(ours) || !ours.some(startsQdp)) return "silent";
      const events = withOrders(ours.flatMap(withDetermination), asDiscretionaryPeg);
      return rulingOn([tradeAlike(ours, playedOn(IEX, events, open))]);
    },
  },
];
