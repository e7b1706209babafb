import { isImmediate, isMarket, isStop, outlivesDay } from "../../../arbitraries/combinations.js";
import { MILLISECOND, SECOND } from "../../../arbitraries/units.js";
import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { PRICE_TIME_THEMES } from "./themes.js";

export const generator: VenueGenerator = {
  themes: PRICE_TIME_THEMES,
  isUnspecified: (order) =>
    (isStop(order) && (isImmediate(order) || order.postOnly || order.displayQty !== undefined)) ||
    (isMarket(order) && (outlivesDay(order) || order.postOnly)) ||
    (order.selfTrade !== undefined && (order.account === undefined || order.postOnly)),
  timerSpans: () => [MILLISECOND, SECOND],
};
