import type { MarketEvent } from "../../spec/model/events.js";
import { LIMITS, overLimit } from "../text/limits.js";
import { heapIsFull, MORE_HEAP } from "./heap.js";

/** So many orders fit any heap. */
const ALWAYS_FIT = 5000;
const ORDERS_BETWEEN_LOOKS = 1024;

// The heap belongs to the process, so what is known of it does too.
let limit: number = LIMITS.liveOrders;
let orders = 0;

/** Refuses an order that could take the live orders past their limit, or past what the heap holds. */
export function requireCapacity(liveCount: number, event: MarketEvent): void {
  if (event.type !== "order" || event.tif === "ioc" || event.tif === "fok") return;
  if (liveCount < ALWAYS_FIT) limit = LIMITS.liveOrders;
  else if (liveCount < limit && ++orders % ORDERS_BETWEEN_LOOKS === 0 && heapIsFull()) limit = liveCount;
  if (liveCount < limit) return;
  const cause = limit < LIMITS.liveOrders ? `, which is all that this heap holds (${MORE_HEAP})` : "";
  throw overLimit(limit, `live orders${cause}`);
}
