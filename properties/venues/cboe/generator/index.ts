import type { MarketEvent } from "../../../../spec/model/events.js";
import type { Params } from "../../../../spec/model/settings.js";
import { SLIDING_MOVES } from "../../../arbitraries/moves/sliding.js";
import { pricesIn } from "../../../arbitraries/prices-in.js";
import { isImmediate, isMarket, isStop, outlivesDay } from "../../../arbitraries/scope/combinations.js";
import { cents } from "../../../arbitraries/units.js";
import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { bufferedPrice } from "./buffers.js";
import { BULK_MOVES } from "./bulk.js";
import { DRILL_MOVES, periodOf } from "./drills.js";
import { PARAM_VALUES } from "./params.js";
import { RECEIPT_MOVES } from "./receipt-checks.js";
import { SESSION_MOVES, sessionsOf } from "./sessions.js";
import { CBOE_THEMES } from "./themes.js";

const TICKS = {
  penny: [cents(1), cents(300), cents(5)],
  standard: [cents(5), cents(300), cents(10)],
  "all-penny": [cents(1), cents(300), cents(1)],
} as const;

/** Only for a new buy's limit do the sources say what a price above the maximum does. */
function passesMaximum(event: MarketEvent, { drillMaxPrice }: Params): boolean {
  const limit = event.type === "order" && event.side === "buy" ? event.price : undefined;
  return pricesIn(event).some((price) => price > (drillMaxPrice ?? price) && price !== limit);
}

export const generator: VenueGenerator = {
  moves: [...DRILL_MOVES, ...SLIDING_MOVES, ...BULK_MOVES, ...RECEIPT_MOVES, ...SESSION_MOVES],
  themes: CBOE_THEMES,
  instructions: { bulk: { add: (order) => ({ ...order, bulk: true }) } },
  neverAccepts: (order) =>
    (isMarket(order) && outlivesDay(order)) ||
    (order.bulk && (order.tif === "close" || isMarket(order) || isStop(order))) ||
    (isStop(order) && (isImmediate(order) || order.tif === "close")),
  isUnspecified: (order) =>
    (order.bulk && (isMarket(order) || isStop(order) || outlivesDay(order) || order.tif === "fok")) ||
    (isMarket(order) && isStop(order) && outlivesDay(order)),
  isUnspecifiedEvent: passesMaximum,
  paramValues: PARAM_VALUES,
  paramsFit: ({ widthMin = 0, widthMax = widthMin }) => widthMin <= widthMax,
  ticks: ({ tickClass = "penny" }) => TICKS[tickClass],
  highestPrice: ({ drillMaxPrice }) => drillMaxPrice,
  ordinaryPrice: cents(1200),
  thresholds({ drillBuffer = [], fatFingerBuffer = [] }, random) {
    const edges = [...drillBuffer, ...fatFingerBuffer].flatMap((tier) => tier.upTo ?? []);
    return edges.length === 0 ? [] : [edges, edges, [cents(50), cents(300), cents(random.between(60, 290))]];
  },
  spreads: [2, 4, 8, 15, 30],
  aggressivePrice: bufferedPrice,
  checksPrices: { unless: "bulk" },
  timerSpans: (settings) => [1, 1, 1, 2, 3, 5, 6].map((periods) => periods * periodOf(settings)),
  timerPeriod: periodOf,
  sessions: sessionsOf,
};
