import { atLimit, behindAway, type Fits, meetsAway, moves } from "../../../invariants/ledger/fits.js";

const stepsBack: Fits = ({ isAlo, side, limit }, { price }, { rules }) =>
  isAlo && limit !== null && price === rules.ticks.behind(side, limit);

/** A report gives the prices of one row of a reserve order, and the clause may be about another. */
const orReserve =
  (fits: Fits): Fits =>
  (order, report, ledger) =>
    order.isReserveOrder || fits(order, report, ledger);

export const CITATIONS: Readonly<Record<string, Fits>> = {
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
