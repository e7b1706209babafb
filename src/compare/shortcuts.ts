import { omit } from "../../properties/arbitraries/shrink/edits.js";
import { dropInstructionsEverywhere } from "../../properties/arbitraries/shrink/plainer-events.js";
import { cents } from "../../properties/arbitraries/units.js";
import type { MarketEvent, OrderEvent, Sequence } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import type { Book, BookRow } from "../../spec/model/reports.js";
import { booksOnDemand, type PlayedScript } from "./script.js";

// The first events of a counterexample often only build a book. Edits cannot see that, but the reference can.

const MOST_EVENTS = 16;
const SPREAD = cents(10);

function ordersOn({ bids, asks }: Book, before: readonly MarketEvent[], t: number): OrderEvent[] {
  const rows = [...bids, ...asks];
  return [...new Set(rows.map(({ id }) => id))].flatMap((id) => {
    const order = before.findLast((event) => event.type === "order" && event.id === id) as OrderEvent;
    const own = rows.filter((row) => row.id === id);
    const { price, displayPrice } = own[0] as BookRow;
    return {
      ...omit(order, "stopPrice"),
      t,
      qty: own.reduce((sum, { qty }) => sum + qty, 0),
      price: displayPrice ?? price,
    };
  });
}

function quoteOf({ bids: [bid], asks: [ask] }: Book, t: number): MarketEvent[] {
  const near = bid?.price ?? (ask && ((ask.price - SPREAD) as Price));
  return near ? [{ type: "away", t, bid: near, ask: ask?.price ?? ((near + SPREAD) as Price) }] : [];
}

/** The sequence with its first events replaced by the orders that they leave, or by a quote at those prices. */
export function* shortcuts(script: PlayedScript): Iterable<Sequence> {
  const { start, events } = script;
  if (events.length > MOST_EVENTS || events.some(({ symbol }) => symbol !== undefined)) return;
  const bookAt = booksOnDemand(script);
  const books = events.slice(0, -1).map((_, at) => bookAt(at));
  for (const [at, book] of [...books.entries()].reverse()) {
    const [before, after] = [events.slice(0, at + 1), events.slice(at + 1)];
    const { t } = events[at] as MarketEvent;
    const orders = ordersOn(book, before, t);
    if (orders.length < before.length) yield { start, events: [...orders, ...after] };
    const quoted = { start, events: [...quoteOf(book, t), ...after] };
    if (at > 0) yield quoted;
    // A quote may also make an instruction needless, and with it the event that it waited for.
    else if (after.length > 1) yield* dropInstructionsEverywhere({ start, events: quoted.events.slice(0, -1) });
  }
}
