import type { MarketEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import type { BookRow, Report } from "../../spec/model/reports.js";
import { opposite } from "../../spec/model/side.js";
import { Grid } from "../arbitraries/grid.js";
import { mapPrices, pricesIn } from "../arbitraries/prices-in.js";
import { against, outcomeOf, type Relation } from "./relation.js";

type Reflect = (price: Price) => Price;

/** More ticks than any run slides an order past the prices that were sent. */
const MARGIN = 20;

function mirroredEvent(original: MarketEvent, reflect: Reflect): MarketEvent {
  const event = mapPrices(original, reflect);
  switch (event.type) {
    case "order":
      return { ...event, side: opposite(event.side) };
    case "away":
      return { ...event, bid: event.ask, ask: event.bid };
    case "cqi":
      return { ...event, side: event.side === "bid" ? "ask" : "bid" };
    case "bands":
      return { ...event, lower: event.upper, upper: event.lower };
    default:
      return event;
  }
}

function mirroredReport(report: Report, reflect: Reflect): Report {
  const placed = <Row extends BookRow>(row: Row): Row => ({
    ...row,
    price: reflect(row.price),
    displayPrice: row.displayPrice && reflect(row.displayPrice),
  });
  switch (report.type) {
    case "trade":
      return { ...report, buy: report.sell, sell: report.buy, price: reflect(report.price) };
    case "resting":
      return placed(report);
    case "book":
      return { ...report, bids: report.asks.map(placed), asks: report.bids.map(placed) };
    default:
      return report;
  }
}

/** Turns the run's range of prices upside down, if one tick size holds all through and around it. */
function reflection(events: readonly MarketEvent[], grid: Grid): Reflect | undefined {
  const prices: number[] = events.flatMap(pricesIn);
  const low = grid.near(prices.reduce((a, b) => Math.min(a, b), grid.highest));
  const high = grid.near(
    prices.reduce((a, b) => Math.max(a, b), 0),
    1,
  );
  const floor = grid.near(low, -MARGIN);
  const isEven = floor > grid.lowest && grid.tickAt(floor) === grid.tickAt(grid.near(high, MARGIN));
  return isEven ? (price) => (low + high - price) as Price : undefined;
}

export const mirroringMirrorsTheResult: Relation = {
  name: "mirroringMirrorsTheResult",
  claim: "Swapping buys with sells, and reflecting every price, does the same to the result.",
  compare({ rulebook, sequence: { start }, steps: all, open }) {
    // Buffers that go by price, and the short sale test, treat the two sides differently.
    if (rulebook.defaults.drillBuffer) return undefined;
    const firstShort = all.findIndex(({ event }) => "short" in event);
    const steps = firstShort < 0 ? all : all.slice(0, firstShort);
    const events = steps.map((step) => step.event);
    const reflect = reflection(events, new Grid({ ...rulebook.defaults, ...start.params }));
    if (reflect === undefined || events.length === 0) return undefined;
    const mirrored = { start, events: events.map((event) => mirroredEvent(event, reflect)) };
    return against(
      mirrored,
      outcomeOf(steps).map((report) => mirroredReport(report, reflect)),
      open,
    );
  },
};
