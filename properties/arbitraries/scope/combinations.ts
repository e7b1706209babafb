import type { OrderEvent } from "../../../spec/model/events.js";
import type { Params } from "../../../spec/model/settings.js";
import type { TestedRulebook } from "../../venue.js";
import { venueOf } from "./scope.js";

export const isMarket = (order: OrderEvent): boolean => order.price === undefined && order.peg === undefined;
export const isStop = (order: OrderEvent): boolean => order.stopPrice !== undefined;
export const isImmediate = (order: OrderEvent): boolean => order.tif === "ioc" || order.tif === "fok";
export const outlivesDay = (order: OrderEvent): boolean => order.tif === "gtc" || order.tif === "gtd";
export const isDayLimit = (order: OrderEvent): boolean => order.price !== undefined && (order.tif ?? "day") === "day";

/** The venue refuses this order whatever the market, so a gateway might stop it. */
export function isNeverAccepted(order: OrderEvent, settings: Params, rulebook: TestedRulebook): boolean {
  const { maxQty = Number.POSITIVE_INFINITY, neverAccepts } = venueOf(rulebook);
  if (order.qty > maxQty || (order.iso && (isMarket(order) || order.tif !== "ioc"))) return true;
  return !!neverAccepts?.(order, settings, rulebook);
}

/** The sources do not say what these instructions do together, so a sound engine may differ from the reference. */
export function isUnspecified(order: OrderEvent, settings: Params, rulebook: TestedRulebook): boolean {
  const { neverAccepts, isUnspecified: saysNothingOf } = venueOf(rulebook);
  if (isMarket(order)) {
    if (order.cancelIfRepriced || order.displayQty === 0) return true;
    if (order.displayQty && !neverAccepts?.(order, settings, rulebook)) return true;
  }
  return !!saysNothingOf?.(order, settings, rulebook);
}
