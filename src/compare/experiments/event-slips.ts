import { common } from "../../../spec/common/clauses.prose.js";
import type { MarketEvent } from "../../../spec/model/events.js";
import { errs } from "./decision.js";

const ignoring = (type: MarketEvent["type"]): string => `ignores the ${type} event`;

const overlooking = (field: string): string => `overlooks the field ${field}`;

const AS_TOTAL = "takes the size of a replace to include its fills";

/** An engine need not say that it has refused a request, or how it read one. With these slips it has lost no quantity. */
export const MISREADINGS: readonly string[] = [
  `refuses an order in spite of ${common.accept.id}`,
  `refuses a finished order's id in spite of ${common.duplicateId.id}`,
  ignoring("replace"),
  overlooking("qty"),
  AS_TOTAL,
];

const ESSENTIAL = new Set(["type", "t", "id", "side", "qty", "price", "expireAt", "symbol"]);

export const isInstruction = (field: string): boolean => !ESSENTIAL.has(field);

export const without = <Event>(event: Event, field: string): Event => ({
  ...event,
  [field]: undefined,
  ...(field === "tif" && { expireAt: undefined }),
});

/** The event as a reference hears it that may overlook one of its fields, or all of it. */
export function misheard(event: MarketEvent, filledOf: (id: string) => number): MarketEvent {
  if (event.type === "clock" || event.type === "book" || event.type === "depth") return event;
  const order = "id" in event ? event.id : undefined;
  if (event.type !== "order" && errs({ kind: "event", slip: ignoring(event.type), order }))
    return { type: "clock", t: event.t, symbol: event.symbol };
  if (event.type === "replace" && event.qty) {
    const filled = filledOf(event.id);
    if (filled > 0 && filled < event.qty && errs({ kind: "request", slip: AS_TOTAL, order, clause: common.reduce }))
      return { ...event, qty: event.qty - filled };
  }
  const mayLose = (field: string): boolean => {
    if (event.type === "replace") return (field === "qty" || field === "price") && !!event.qty && !!event.price;
    return event.type === "order" ? isInstruction(field) : typeof event[field as keyof MarketEvent] === "object";
  };
  const lost = Object.keys(event).find(
    (field) => mayLose(field) && errs({ kind: "instruction", slip: overlooking(field), order }),
  );
  return lost ? without(event, lost) : event;
}
