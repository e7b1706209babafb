import type { OrderEvent } from "../../../../spec/model/events.js";
import type { Params } from "../../../../spec/model/settings.js";
import { isDayLimit, isImmediate, isMarket } from "../../../arbitraries/scope/combinations.js";
import { MILLISECOND, SECOND } from "../../../arbitraries/units.js";
import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { NYSE_MOVES } from "./moves.js";
import { NYSE_THEMES } from "./themes.js";

const misusesReserve = (order: OrderEvent, { roundLot = 1 }: Params): boolean =>
  !!order.displayQty && (!isDayLimit(order) || order.displayQty % roundLot !== 0);

export const generator: VenueGenerator = {
  moves: NYSE_MOVES,
  themes: NYSE_THEMES,
  instructions: { alo: { takes: true, add: (order) => ({ ...order, alo: true }) } },
  neverAccepts: (order, settings) =>
    order.tif === "fok" ||
    (isMarket(order) && isImmediate(order)) ||
    (order.alo && !isDayLimit(order)) ||
    misusesReserve(order, settings),
  isUnspecified: (order, settings, rulebook) =>
    // An adapter may declare `fok`, as older ones do, though the venue has none.
    order.tif === "fok" ||
    (order.displayQty === 0 && (order.cancelIfRepriced || isImmediate(order))) ||
    ((order.displayQty ?? 0) >= order.qty && (misusesReserve(order, settings) || (order.alo && !rulebook.change))),
  displaysRoundLots: true,
  timerSpans: () => [MILLISECOND, SECOND],
};
