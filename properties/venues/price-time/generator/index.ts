import { isImmediate, isMarket, isStop, outlivesDay } from "../../../arbitraries/scope/combinations.js";
import { MILLISECOND, SECOND } from "../../../arbitraries/units.js";
import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { PRICE_TIME_MOVES, withMinimum } from "./moves.js";
import { PRICE_TIME_THEMES } from "./themes.js";

export const generator: VenueGenerator = {
  moves: PRICE_TIME_MOVES,
  themes: PRICE_TIME_THEMES,
  instructions: {
    minQty: { add: withMinimum, fleeting: true, takes: true },
    aon: { add: (order) => ({ ...order, aon: true }), takes: true },
  },
  neverAccepts: (order) =>
    (order.aon && (isMarket(order) || isStop(order) || order.displayQty !== undefined)) ||
    (order.minQty !== undefined && (order.tif !== "ioc" || order.minQty > order.qty)),
  isUnspecified: (order) =>
    (isStop(order) && (isImmediate(order) || order.postOnly || order.displayQty !== undefined)) ||
    (isMarket(order) && (outlivesDay(order) || order.postOnly)) ||
    (order.postOnly && (order.aon || order.minQty !== undefined)) ||
    (order.selfTrade !== undefined && (order.account === undefined || order.postOnly)),
  unsettlesAuction: (order, { allocation, stopTrigger }) =>
    allocation === "pro-rata" ||
    stopTrigger === "aggressor" ||
    order.displayQty !== undefined ||
    order.postOnly ||
    order.aon ||
    order.account !== undefined,
  timerSpans: () => [MILLISECOND, SECOND],
};
