import type { MarketEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";

/** The event with each of its prices changed. */
export function mapPrices(event: MarketEvent, change: (price: Price) => Price): MarketEvent {
  const orNull = (price: Price | null): Price | null => (price === null ? null : change(price));
  switch (event.type) {
    case "order":
    case "replace": {
      const limited = event.price === undefined ? event : { ...event, price: change(event.price) };
      if (limited.type === "replace" || limited.stopPrice === undefined) return limited;
      return { ...limited, stopPrice: change(limited.stopPrice) };
    }
    case "away":
      return { ...event, bid: orNull(event.bid), ask: orNull(event.ask) };
    case "sale":
      return { ...event, price: change(event.price) };
    case "cqi":
      return { ...event, price: orNull(event.price) };
    case "bands":
      return { ...event, lower: orNull(event.lower), upper: orNull(event.upper) };
    case "session":
      return event.collar
        ? { ...event, collar: { bid: change(event.collar.bid), ask: change(event.collar.ask) } }
        : event;
    default:
      return event;
  }
}

function priceFieldsOf(event: MarketEvent): (Price | null | undefined)[] {
  switch (event.type) {
    case "order":
      return [event.price, event.stopPrice];
    case "away":
      return [event.bid, event.ask];
    case "bands":
      return [event.lower, event.upper];
    case "session":
      return [event.collar?.bid, event.collar?.ask];
    default:
      return "price" in event ? [event.price] : [];
  }
}

export const pricesIn = (event: MarketEvent): Price[] => priceFieldsOf(event).filter((price) => price != null);
