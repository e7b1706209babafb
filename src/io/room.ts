import type { MarketEvent } from "../../spec/market/events.js";
import { InputError } from "../../spec/market/input-error.js";
import { LIMITS, withCommas } from "./limits.js";

/** Refuses an order that could take the number of live orders past the limit. */
export function requireRoom(liveCount: number, event: MarketEvent): void {
  if (liveCount < LIMITS.liveOrders || event.type !== "order" || event.tif === "ioc" || event.tif === "fok") return;
  throw new InputError(`more than the limit of ${withCommas(LIMITS.liveOrders)} live orders`);
}
