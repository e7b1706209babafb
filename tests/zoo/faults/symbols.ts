import { common } from "../../../spec/common/clauses.prose.js";
import { priceTime } from "../../../spec/venues/price-time/clauses.prose.js";
import { onPriceTime } from "../fault.js";
import { sound } from "../slips.js";

const FEATURES = ["symbols", "cancel", "replace", "duplicateId", "gtd", "stop", "book"];

/** Sound books, one for each symbol. `route` is called at each start with the way to a book, and answers the events. */
const routing = (route) => (rulebook) => ({
  features: FEATURES,
  start(start) {
    const books = new Map();
    const bookOf = (symbol) => books.get(symbol) ?? books.set(symbol, sound(rulebook).start(start)).get(symbol);
    return route(bookOf);
  },
});

const hasOrder = (book, { t, id }) =>
  book({ type: "book", t }).some(({ bids = [], asks = [] }) => [...bids, ...asks].some((row) => row.id === id));

export const SYMBOLS = [
  onPriceTime(
    [common.tradeMatch, common.rest, common.accept, common.duplicateId],
    "Only the first two letters of a symbol choose its book",
    routing((bookOf) => (event) => bookOf(event.symbol?.slice(0, 2))(event)),
  ),
  onPriceTime(
    common.cancel,
    "A cancel goes to the book that last took an order with its id",
    routing((bookOf) => {
      const homes = new Map();
      return (event) => {
        if (event.type === "order") homes.set(event.id, event.symbol);
        const home = bookOf(homes.get(event.id));
        const strays = event.type === "cancel" && homes.has(event.id) && homes.get(event.id) !== event.symbol;
        return strays && hasOrder(home, event) ? home(event) : bookOf(event.symbol)(event);
      };
    }),
  ),
  onPriceTime(
    [common.accept, common.duplicateId, common.rest],
    "An id that is live in one book is refused in another",
    routing((bookOf) => {
      const resting = new Map();
      return (event) => {
        const { type, id, symbol, t } = event;
        const isTaken = type === "order" && resting.has(id) && resting.get(id) !== symbol;
        if (isTaken) return [...bookOf(symbol)({ type: "clock", t }), { type: "rejected", id, reason: "in use" }];
        const reports = bookOf(symbol)(event);
        for (const report of reports) if (report.type === "resting") resting.set(report.id, symbol);
        return reports;
      };
    }),
  ),
  onPriceTime(
    [priceTime.stopElected, priceTime.stopHeld],
    "A trade in one book elects a stop that arrives in another",
    routing((bookOf) => {
      let last;
      return (event) => {
        const { stopPrice, side, symbol } = event;
        const reaches = (price) => (side === "buy" ? price >= Number(stopPrice) : price <= Number(stopPrice));
        const isElected = stopPrice && last && last.symbol !== symbol && reaches(Number(last.price));
        const reports = bookOf(symbol)(isElected ? { ...event, stopPrice: undefined } : event);
        for (const { type, price } of reports) if (type === "trade") last = { symbol, price };
        return reports;
      };
    }),
  ),
];
