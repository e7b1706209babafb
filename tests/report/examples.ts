import type { MarketEvent, Sequence, StartEvent } from "../../spec/model/events.js";
import { parsePrice } from "../../spec/model/price.js";
import { decodeRequest } from "../../src/protocol/wire.js";

export const MS = 1_000_000;

export function sequenceOf(rulebook: string, events: readonly object[], params: object = {}): Sequence {
  let now = 0;
  return {
    start: decodeRequest({ type: "start", rulebook, params }, 0) as StartEvent,
    events: events.map((json) => {
      const event = decodeRequest(json, now) as MarketEvent;
      now = event.t;
      return event;
    }),
  };
}

const order =
  (side: string) =>
  (id: string, qty: number, price?: string, more: object = {}) => ({
    type: "order",
    id,
    side,
    qty,
    ...(price && { price }),
    ...more,
  });
export const buy = order("buy");
export const sell = order("sell");
export const away = (bid: string, ask: string, t?: number) => ({ type: "away", bid, ask, ...(t && { t }) });
export const row = (id: string, qty: number, price: string) => ({
  id,
  qty,
  price: parsePrice(price),
  displayPrice: parsePrice(price),
});

/** The worked example of SR-IEX-2022-10. */
export const IEX_EXAMPLE = sequenceOf("iex@2023-01", [
  away("10.10", "10.20"),
  buy("A", 100, "10.11", { displayQty: 0, dLimit: "reprice" }),
  buy("B", 100, "10.08", { dLimit: "reprice" }),
  buy("C", 100, "10.10", { displayQty: 0, dLimit: "cancel" }),
  { type: "cqi", side: "bid", price: "10.10" },
  away("10.09", "10.20", 3 * MS),
  away("10.10", "10.20", 6 * MS),
  { type: "clock", t: 10 * MS },
]);

/** One buy that drills from 1.10 in steps of 0.10, a second apart. */
export const STAIRCASE = sequenceOf("edgx-options@2023-07", [
  sell("offer", 1, "1.00"),
  buy("B", 5, "1.45"),
  { type: "clock", t: 5000 * MS },
]);

export const HOSTILE_IDS = [
  `<img src=x onerror="document.title='in'">`,
  "</script></svg><script>document.title='in'</script>",
  `"><a id="in" href="x">'`,
  "__proto__",
  "&lt;\u202e\u0007]]>",
];
