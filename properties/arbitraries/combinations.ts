import type { OrderEvent } from "../../spec/model/events.js";
import type { Params } from "../../spec/model/settings.js";
import type { TestedRulebook } from "../venue.js";

export const IEX_MAX_QTY = 10_000_000;

const isMarket = (order: OrderEvent): boolean => order.price === undefined;
const isStop = (order: OrderEvent): boolean => order.stopPrice !== undefined;
const isImmediate = (order: OrderEvent): boolean => order.tif === "ioc" || order.tif === "fok";
const outlivesDay = (order: OrderEvent): boolean => order.tif === "gtc" || order.tif === "gtd";
const isDayLimit = (order: OrderEvent): boolean => !isMarket(order) && (order.tif ?? "day") === "day";

const misusesReserve = (order: OrderEvent, { roundLot = 1 }: Params): boolean =>
  !!order.displayQty && (!isDayLimit(order) || order.displayQty % roundLot !== 0);

/** The NYSE filing says in so many words that a reserve order is a limit order. */
const isBarredReserve = (order: OrderEvent, { family }: TestedRulebook): boolean =>
  family === "nyse" && !!order.displayQty;

type Test = (order: OrderEvent, settings: Params, rulebook: TestedRulebook) => boolean | undefined;

const NEVER_ACCEPTED: Readonly<Record<string, Test>> = {
  iex: (order) =>
    order.qty > IEX_MAX_QTY ||
    (order.short && order.side === "buy") ||
    (order.dLimit !== undefined && (!isDayLimit(order) || order.iso)),
  nyse: (order, settings) => (order.alo && !isDayLimit(order)) || misusesReserve(order, settings),
  cboe: (order) =>
    (isMarket(order) && outlivesDay(order)) ||
    (order.bulk && (order.tif === "close" || isMarket(order) || isStop(order))) ||
    (isStop(order) && (isImmediate(order) || order.tif === "close")),
};

const UNSPOKEN: Readonly<Record<string, Test>> = {
  "price-time": (order) =>
    (isStop(order) && (isImmediate(order) || order.postOnly || order.displayQty !== undefined)) ||
    (isMarket(order) && (outlivesDay(order) || order.postOnly)) ||
    (order.selfTrade !== undefined && (order.account === undefined || order.postOnly)),
  iex: (order) => order.short && order.side === "buy",
  nyse: (order, settings, rulebook) =>
    (order.displayQty === 0 && (order.cancelIfRepriced || isImmediate(order))) ||
    ((order.displayQty ?? 0) >= order.qty && (misusesReserve(order, settings) || (order.alo && !rulebook.change))),
  cboe: (order) =>
    (order.bulk && (isMarket(order) || isStop(order) || outlivesDay(order) || order.tif === "fok")) ||
    (isMarket(order) && isStop(order) && outlivesDay(order)),
};

/** No version of the venue accepts these instructions together, so a gateway might stop them. */
export const isNeverAccepted: Test = (order, settings, rulebook) =>
  (order.iso && (isMarket(order) || order.tif !== "ioc")) ||
  NEVER_ACCEPTED[rulebook.family]?.(order, settings, rulebook);

/** The sources do not say what these instructions do together, so a sound engine may differ from the reference. */
export const isUnspoken: Test = (order, settings, rulebook) =>
  (isMarket(order) &&
    (order.cancelIfRepriced || (order.displayQty !== undefined && !isBarredReserve(order, rulebook)))) ||
  UNSPOKEN[rulebook.family]?.(order, settings, rulebook);
