import { common } from "../../../../spec/common/clauses.prose.js";
import type { MarketEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { priceText } from "../../../../spec/model/price-text.js";
import { beyond, opposite } from "../../../../spec/model/side.js";
import type { Difference } from "../../../compare/difference.js";
import { idsIn } from "../../../protocol/given.js";
import { type Entry, isTradeLine, type ReportLine, type TradeLine } from "../entry.js";
import type { SetAside } from "./set-aside.js";

/** A line about an order that is set aside. For a trade, `restedAt` is that order's price if it is certain. */
export type LineApart = ReportLine & { readonly restedAt: Price | undefined };

/** The entry as the reference is to see it, and apart from it the lines about orders that are set aside. */
export function split(entry: Entry, aside: SetAside): { seen: Entry; apart: LineApart[] } {
  const { orders } = aside;
  if (orders.size === 0) return { seen: entry, apart: [] };
  const { event } = entry;
  const [id] = idsIn(event);
  if (event.type === "order" && orders.get(event.id)?.isOver) orders.delete(event.id);
  const isAside = ({ report }: ReportLine): boolean => idsIn(report).some((each) => orders.has(each));
  const meetsAside = entry.reports.some(
    (line) => isTradeLine(line) && isAside(line) && idsIn(line.report).includes(id ?? ""),
  );
  // Only a plain order does the same with less of it.
  if (meetsAside && id !== undefined && (event.type !== "order" || aside.special.has(id)))
    aside.add(id, 0, false, true);
  const own = id === undefined ? undefined : orders.get(id);
  if (own && "qty" in event && event.qty !== undefined) own.open = event.qty + (event.type === "order" ? own.open : 0);
  if (own && (event.type === "order" || event.type === "replace")) own.price = undefined;

  const isApart = (line: ReportLine): boolean =>
    isAside(line) || line.report.type === "depth" || (meetsAside && "id" in line.report && line.report.id === id);
  const apart = entry.reports.filter(isApart).map((line) => {
    const met = idsIn(line.report).find((party) => party !== id);
    return { ...line, restedAt: orders.get(met ?? "")?.price };
  });
  const reports = entry.reports
    .filter((line) => !isApart(line))
    .map((line) => (line.report.type === "book" ? { ...line, report: aside.leftOutOf(line.report) } : line));

  let left = event.type === "order" ? event.qty : 0;
  for (const { report } of apart) {
    if (report.type === "cancelled" && event.type !== "replace") orders.delete(report.id);
    if (report.type !== "trade") continue;
    for (const party of idsIn(report)) {
      if (party === id && !own) left -= report.qty;
      else aside.takeOff(party, report.qty);
    }
  }
  if (own && event.type === "cancel") orders.delete(own.id);
  const isSpent = own !== undefined || (meetsAside && left <= 0);
  const rest = event.type === "order" ? { ...event, qty: left } : event;
  return { seen: { ...entry, event: isSpent ? { type: "clock", t: event.t } : rest, reports }, apart };
}

/** What is wrong with a plain order's trade with one that is set aside. The orders that it passed over join that one. */
export function faultOf(
  { report, restedAt }: TradeLine & LineApart,
  event: MarketEvent,
  aside: SetAside,
): Omit<Difference, "got"> | undefined {
  const { special, reference } = aside;
  if (event.type !== "order" || report[event.side] !== event.id || special.mayBearOn(idsIn(report))) return undefined;
  const side = opposite(event.side);
  if (restedAt !== undefined && restedAt !== report.price) {
    const expected = `a trade at ${priceText(restedAt)}`;
    return { symptom: "trade price", expected, ids: [report[side]], rule: common.trade.id };
  }
  const ids: string[] = [];
  for (let best = reference.engine.best(side); best; best = reference.engine.best(side)) {
    if (!beyond(side, best.price, report.price) || special.has(best.id)) break;
    ids.push(best.id);
    aside.add(best.id);
  }
  if (ids.length === 0) return undefined;
  return {
    symptom: "trade level",
    expected: `${ids[0]} trades first, at a better price`,
    ids,
    rule: common.priorityPrice.id,
  };
}
