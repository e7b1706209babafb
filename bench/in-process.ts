import { OrderBook, Side } from "nodejs-order-book";
import type { MarketEvent } from "../spec/model/events.js";
import { Engine } from "../src/engine/engine.js";
import { decodeRequest } from "../src/protocol/wire.js";
import { findRulebook } from "../src/registry.js";
import { flow, START } from "./flow.js";
import { bestOfEach, inSeconds, type Result, secondsOf } from "./measure.js";

/** Each engine gets the flow already in its own terms, so that neither is timed on parsing. */
export function engine(): Result[] {
  const events = [...flow(400_000, 10_000)];
  const ourEvents = events.map((event) => decodeRequest(event, 0) as MarketEvent);
  const theirEvents = events.map((event) =>
    event.type === "cancel"
      ? event.id
      : {
          id: event.id,
          side: event.side === "buy" ? Side.BUY : Side.SELL,
          size: event.qty,
          price: Number(event.price),
        },
  );
  const [ours, theirs] = bestOfEach(
    3,
    () => {
      const reference = new Engine(findRulebook(START.rulebook), {}, { report: () => {} });
      return secondsOf(() => {
        for (const event of ourEvents) reference.apply(event);
      });
    },
    () => {
      const book = new OrderBook();
      return secondsOf(() => {
        for (const event of theirEvents) typeof event === "string" ? book.cancel(event) : book.limit(event);
      });
    },
  );
  return [
    {
      what: "The reference in process: speed against nodejs-order-book",
      figure: theirs / ours,
      from: `${inSeconds(ours)} against ${inSeconds(theirs)}`,
    },
  ];
}
