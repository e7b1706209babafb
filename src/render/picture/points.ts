import { totalOf } from "../../../spec/common/order.js";
import { describeReport } from "../../../spec/model/describe.prose.js";
import type { Price } from "../../../spec/model/price.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import type { OrderReport, TradeReport } from "../../../spec/model/reports.js";
import { groupedBy } from "../../collections.js";
import { sizeText, stepOf } from "../sizes.js";
import type { Frame, Story } from "../story.js";
import type { Moment } from "./moments.js";
import { rowsOf } from "./standing.js";

/** Something that happens at one moment and one price. */
export interface Point {
  readonly kind: "trade" | "sale" | "departure";
  readonly moment: number;
  readonly price: Price;
  readonly label: string;
  readonly about: string;
}

const MAX_DEPARTURES = 4;
const isTrade = (report: OrderReport): report is TradeReport => report.type === "trade";

function tradePoints({ reports }: Moment, moment: number, step: QuantityStep): Point[] {
  return groupedBy(reports.filter(isTrade), ({ price }) => price).map((here) => {
    const [{ price }] = here;
    const label = sizeText(totalOf(here), step);
    return { kind: "trade", moment, price, label, about: here.map((each) => describeReport(each, step)).join("; ") };
  });
}

/** The other engine's trades and prices that the reference does not have. */
function departures({ expected, actual }: Frame, moment: number, engine: string, step: QuantityStep): Point[] {
  const point = (price: Price, label: string): Point => ({ kind: "departure", moment, price, label, about: engine });
  const due = expected?.reports.filter(isTrade).map((each) => describeReport(each)) ?? [];
  const trades = actual?.reports.filter(isTrade).filter((trade) => !due.includes(describeReport(trade))) ?? [];
  const restated = actual?.reports.filter((report) => report.type === "resting") ?? [];
  const rows = (actual?.book ? rowsOf(actual) : restated).filter(
    (row) => !rowsOf(expected).some((own) => own.id === row.id && own.price === row.price),
  );
  return [
    ...trades.map((trade) => point(trade.price, `trades ${sizeText(trade.qty, step)}`)),
    ...rows.map((row) => point(row.price, row.id)),
  ].slice(0, MAX_DEPARTURES);
}

export function pointsIn(story: Story, moments: readonly Moment[]): Point[] {
  return moments.flatMap((moment, index) => {
    const { event } = moment;
    const frame = story.frames[moment.frame];
    const points = tradePoints(moment, index, stepOf(story));
    if (event?.type === "sale")
      points.push({
        kind: "sale",
        moment: index,
        price: event.price,
        label: "sale",
        about: "A sale on another market",
      });
    if (event && frame?.findings.length && frame.expected && typeof story.beside === "string")
      points.push(...departures(frame, index, story.beside, stepOf(story)));
    return points;
  });
}
