import type { MarketEvent } from "../../spec/model/events.js";
import { MAX_PRICE, type Price } from "../../spec/model/price.js";
import type { BookRow, Report } from "../../spec/model/reports.js";
import { opposite } from "../../spec/model/side.js";
import { mapPrices, pricesIn } from "../arbitraries/prices-in.js";
import { rulesOf } from "../invariants/rules.js";
import type { Ticks } from "../invariants/ticks.js";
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

/** An offset or discretion takes an order that many ticks further. */
const ticksNamedIn = (event: MarketEvent): number =>
  event.type === "order" ? Math.abs(event.pegOffset ?? event.discretion ?? 0) : 0;

/** Turns the run's range of prices upside down, if one tick size holds all through and around it. */
function reflection(events: readonly MarketEvent[], ticks: Ticks): Reflect | undefined {
  const prices: number[] = events.flatMap(pricesIn);
  const least = prices.reduce((a, b) => Math.min(a, b), MAX_PRICE as number);
  const most = prices.reduce((a, b) => Math.max(a, b), 0);
  const tick = ticks.stepAt(least);
  const [low, high] = [least - (least % tick), most - (most % tick) + tick];
  const margin = (MARGIN + events.reduce((most, event) => Math.max(most, ticksNamedIn(event)), 0)) * tick;
  const [floor, top] = [low - margin, high + margin];
  const isEven = floor > tick && top < MAX_PRICE && ticks.stepAt(floor) === ticks.stepAt(top);
  return isEven ? (price) => (low + high - price) as Price : undefined;
}

export const mirroringMirrorsTheResult: Relation = {
  name: "mirroringMirrorsTheResult",
  claim: "Swapping buys with sells, and reflecting every price, does the same to the result.",
  compare({ rulebook, sequence: { start }, steps: all, open }) {
    if (!rulebook.properties.restatement?.isSymmetric) return undefined;
    // The short sale test treats the two sides differently.
    const { oneSidedClauses = [] } = rulebook.properties.restatement;
    const end = all.findIndex(
      ({ event, clauses }) => "short" in event || oneSidedClauses.some((id) => clauses.includes(id)),
    );
    const steps = end < 0 ? all : all.slice(0, end);
    const events = steps.map((step) => step.event);
    const reflect = reflection(events, rulesOf(rulebook, start.params).ticks);
    if (reflect === undefined || events.length === 0) return undefined;
    const mirrored = { start, events: events.map((event) => mirroredEvent(event, reflect)) };
    return against(
      mirrored,
      outcomeOf(steps).map((report) => mirroredReport(report, reflect)),
      open,
    );
  },
};
