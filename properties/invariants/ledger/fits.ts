import type { RestingReport } from "../../../spec/model/reports.js";
import { meets, passes } from "../market.js";
import type { Ledger } from "./ledger.js";
import type { Order } from "./order.js";

/** Whether a resting report may cite some clause. */
export type Fits = (order: Order, report: RestingReport, ledger: Ledger) => boolean;

export const moves = (order: Order): boolean => order.opened.length > 0 || order.reported;
export const atLimit: Fits = ({ limit }, { price, displayPrice }) =>
  price === limit && (displayPrice ?? limit) === limit;
export const atCeiling: Fits = ({ ceiling, why }, { price, rule }) => price === ceiling && why === rule;
export const inPlace: Fits = ({ unreported }, { rule }) => unreported === rule;
export const meetsAway: Fits = ({ side, ceiling }, _, { market }) =>
  ceiling !== null && meets(side, ceiling, market.away[side]);
export const passesAway: Fits = ({ side, ceiling }, _, { market }) =>
  ceiling !== null && passes(side, ceiling, market.away[side]);
export const behindAway: Fits = ({ side }, { displayPrice }, { market: { away }, rules }) =>
  away[side] !== null && displayPrice === rules.ticks.behind(side, away[side]);
