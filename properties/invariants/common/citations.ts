import type { OrderReport, RestingReport } from "../../../spec/model/reports.js";
import { breach, type Claim, EVERYTHING, type Finding } from "../invariant.js";
import type { Ledger } from "../ledger/ledger.js";
import type { Order } from "../ledger/order.js";
import { meets, passes } from "../market.js";

type Fits = (order: Order, report: RestingReport, ledger: Ledger) => boolean;

const moves = (order: Order): boolean => order.opened.length > 0 || order.reported;
const atLimit: Fits = ({ limit }, { price, displayPrice }) => price === limit && (displayPrice ?? limit) === limit;
const atCeiling: Fits = ({ ceiling, why }, { price, rule }) => price === ceiling && why === rule;
const inPlace: Fits = ({ unreported }, { rule }) => unreported === rule;
const meetsAway: Fits = ({ side, ceiling }, _, { market }) =>
  ceiling !== null && meets(side, ceiling, market.away[side]);
const passesAway: Fits = ({ side, ceiling }, _, { market }) =>
  ceiling !== null && passes(side, ceiling, market.away[side]);
const behindAway: Fits = ({ side }, { displayPrice }, { market: { away }, rules }) =>
  away[side] !== null && displayPrice === rules.ticks.behind(side, away[side]);
const stepsBack: Fits = ({ isAlo, side, limit }, { price }, { rules }) =>
  isAlo && limit !== null && price === rules.ticks.behind(side, limit);

/** A report gives the prices of one row of a reserve order, and the clause may be about another. */
const orReserve =
  (fits: Fits): Fits =>
  (order, report, ledger) =>
    order.isReserveOrder || fits(order, report, ledger);

/** What must be so of a resting report that cites a clause. */
const FITS: Readonly<Record<string, Fits>> = {
  "common.rest": (o, r, l) => atLimit(o, r, l) && !o.isHidden && (!o.reported || l.event?.type === "session"),
  "common.hidden": (o, r, l) => atLimit(o, r, l) && o.isHidden && !moves(o),
  "common.replace": (o, r, l) => atLimit(o, r, l) && o.replaces,
  "common.reduce": inPlace,
  "price-time.replenish": inPlace,
  "iex.adjust-on-arrival": (o, r, l) => atCeiling(o, r, l) && !moves(o),
  "iex.adjust-at-rest": atCeiling,
  "iex.reprice": atCeiling,
  "iex.slide-displayed": behindAway,
  "iex.slide-hidden": (o, r, l) => o.isHidden && passesAway(o, r, l),
  "iex.follow": (o, _, { market, before }) => moves(o) && market !== before,
  "iex.bands": ({ side, ceiling }, { price }, { market }) => price === market.band[side] && price !== ceiling,
  "iex.follow-band": (o, _, { market, before }) => moves(o) && market.band !== before.band,
  "iex.short-sale": ({ terms }, _, { market }) => terms.short === true && market.ssr,
  "iex.short-sale-follows": (o) => o.terms.short === true && moves(o),
  "cboe.slide": (o, r, l) => behindAway(o, r, l) || (moves(o) && l.market !== l.before),
  "cboe.drill-post": (o, { price }) => price === o.ceiling && o.why !== "cboe.no-reference" && o.why !== "cboe.bulk",
  "cboe.drill-step": atCeiling,
  "cboe.restart": atCeiling,
  "cboe.join": atCeiling,
  "cboe.boundary": atCeiling,
  "cboe.leave-at-limit": (o, r, l) => atCeiling(o, r, l) && moves(o),
  "cboe.leave-past-limit": (o, r, l) => atCeiling(o, r, l) && moves(o),
  "cboe.no-bid-limit": atCeiling,
  "nyse.non-routable": (o, r, l) => !o.isAlo && meetsAway(o, r, l) && orReserve(behindAway)(o, r, l),
  "nyse.follow": (o, _, { market, before }) => !o.isAlo && !o.isHidden && market !== before,
  "nyse.work-at-display": (o, _, { market, before }) => moves(o) && !o.isHidden && market !== before,
  "nyse.non-displayed": orReserve((o, r, l) => o.isHidden && !o.isAlo && (moves(o) || meetsAway(o, r, l))),
  "nyse.alo-steps-back": (o, r, l) => o.isAlo && orReserve(stepsBack)(o, r, l) && !meetsAway(o, r, l),
  "nyse.alo-at-pbo": (o, r, l) => o.isAlo && meetsAway(o, r, l),
  "nyse.alo-lower-wins": (o, r, l) => o.isAlo && meetsAway(o, r, l),
  "nyse.alo-locks": (o, r, l) => o.isAlo && orReserve(atLimit)(o, r, l),
  "nyse.alo-repriced": (o) => o.isAlo && moves(o),
  "nyse.replenish": (o) => o.isReserveOrder && moves(o),
  "nyse.reduce-reserve-first": (o) => o.isReserveOrder && o.unreported === "common.reduce",
};

const miscited = ({ type, rule }: OrderReport, due: string): Finding =>
  rule === due ? undefined : breach(due, `a ${type} report cites ${rule}, and is caused by ${due}`);

export const CITATIONS: Claim = {
  name: "reportsCiteAClauseThatApplies",
  claim: "The clause that a report cites is one that could have caused it.",
  clauses: ["common.rest"],
  needs: EVERYTHING,
  isAboutWording: true,
  ledger: {
    answer: ({ refusals }, { refusal }) =>
      refusal && refusals[0] && !refusals.includes(refusal.rule ?? "") ? miscited(refusal, refusals[0]) : undefined,
    cancelled(order, report, { venue }) {
      const cause = order.doom ?? venue.remainder(order);
      return cause && !order.blurred ? miscited(report, cause) : undefined;
    },
    cross: (trade) => miscited(trade, "cboe.opening-cross"),
    take: ({ trade, taker, turn: { round } }) =>
      miscited(
        trade,
        taker.isAlo ? "nyse.alo-takes" : round && round.rows.length > 1 ? "common.pro-rata" : "common.trade",
      ),
    report(report, ledger) {
      const order = report.type === "held" ? ledger.get(report.id) : undefined;
      if (!order?.held) return undefined;
      const isMoc = order.unreported === "cboe.close-held" && order.limit === null;
      return miscited(report, isMoc ? "cboe.market-on-close" : (order.unreported ?? "common.reduce"));
    },
    stated: (order, report, ledger) =>
      FITS[report.rule ?? ""]?.(order, report, ledger) === false
        ? breach(
            report.rule ?? "",
            `the resting report of ${order.id} cites ${report.rule}, which does not apply to it`,
          )
        : undefined,
  },
};
