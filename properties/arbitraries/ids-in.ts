import type { MarketEvent } from "../../spec/model/events.js";

/** In order of first appearance. */
export const idsIn = (events: readonly MarketEvent[]): string[] => [
  ...new Set(events.flatMap((event) => ("id" in event ? [event.id] : []))),
];

export const mapId = (event: MarketEvent, change: (id: string) => string): MarketEvent =>
  "id" in event ? { ...event, id: change(event.id) } : event;
