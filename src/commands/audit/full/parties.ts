import type { MarketEvent } from "../../../../spec/model/events.js";
import type { Report, TradeReport } from "../../../../spec/model/reports.js";
import type { Side } from "../../../../spec/model/side.js";
import { type GivenTrade, UNKNOWN_PARTY } from "../../../protocol/given.js";
import { type Entry, isTradeLine, type ReportLine, type TradeLine } from "../entry.js";

// A log may say less of its trades than an engine under test must. Here the reference's trades fill the gaps.

/** Stands for a party that the log does not name, and that the rules do not either. */
export const NOBODY = "an unknown party";

/** Beyond so many, only the nearest fills are searched for a match. */
const SEARCHED = 2000;

type Fill = { -readonly [Field in keyof TradeReport]: TradeReport[Field] };

/** Who traded on one side, where the log does not say and the rules give no such trade. */
export const partyIn = (event: MarketEvent, side: Side): string =>
  event.type === "order" && event.side === side ? event.id : NOBODY;

export const tradesIn = (reports: readonly Report[]): TradeReport[] =>
  reports.filter((report) => report.type === "trade");
const unknownsIn = ({ buy, sell }: GivenTrade): number =>
  Number(buy === UNKNOWN_PARTY) + Number(sell === UNKNOWN_PARTY);

export const hasUnknownParty = (line: ReportLine): boolean => isTradeLine(line) && unknownsIn(line.report) > 0;

const mayBe = (given: GivenTrade, { buy, sell }: TradeReport): boolean =>
  [UNKNOWN_PARTY, buy].includes(given.buy) && [UNKNOWN_PARTY, sell].includes(given.sell);

/** One line with an unknown party may stand for several fills at its price. It uses up those that it takes. */
function named(line: TradeLine, fills: Fill[], event: MarketEvent, unordered: boolean): TradeLine[] {
  const { report } = line;
  const parts: TradeLine[] = [];
  const take = (fill: Pick<TradeReport, "buy" | "sell">, qty: number): void =>
    void parts.push({
      ...line,
      report: { ...report, buy: report.buy || fill.buy, sell: report.sell || fill.sell, qty },
    });
  const near = fills.slice(-SEARCHED).reverse();
  const fitting = near.filter((fill) => fill.qty > 0 && fill.price === report.price && mayBe(report, fill));
  const exact = unordered ? fitting.find(({ qty }) => qty === report.qty) : undefined;
  let left = report.qty;
  for (const fill of exact ? [exact] : fitting) {
    if (left <= 0) break;
    const qty = Math.min(left, fill.qty);
    take(fill, qty);
    fill.qty -= qty;
    left -= qty;
  }
  if (left > 0 || parts.length === 0) {
    const unmatched = near.filter(({ qty }) => qty > 0);
    const nearest = parts.at(-1)?.report ?? unmatched.find((fill) => mayBe(report, fill)) ?? unmatched[0];
    take(nearest ?? { buy: partyIn(event, "buy"), sell: partyIn(event, "sell") }, left);
  }
  while (fills.at(-1)?.qty === 0) fills.pop();
  return unknownsIn(report) > 0 ? parts : [line];
}

export function withParties(
  answer: readonly ReportLine[],
  event: MarketEvent,
  wanted: readonly Report[],
  unordered: boolean,
): readonly ReportLine[] {
  if (!answer.some(hasUnknownParty)) return answer;
  const fills = tradesIn(wanted)
    .map((trade) => ({ ...trade }))
    .reverse();
  const trades = answer.filter(isTradeLine);
  // With no order to go by, the lines that say most choose first.
  if (unordered) trades.sort((a, b) => unknownsIn(a.report) - unknownsIn(b.report));
  const parts = new Map<ReportLine, TradeLine[]>(trades.map((line) => [line, named(line, fills, event, unordered)]));
  return answer.flatMap((line): ReportLine[] => parts.get(line) ?? [line]);
}

/** The log's fills in the reference's order. A reserve order fills more than once, so a fill may have to be cut. */
export function inWantedOrder(answer: readonly ReportLine[], wanted: readonly Report[]): readonly ReportLine[] {
  const first = answer.findIndex(isTradeLine);
  if (first < 0) return answer;
  const keyOf = ({ buy, sell }: GivenTrade): string => JSON.stringify([buy, sell]);
  const given = new Map<string, TradeLine[]>();
  for (const line of answer.filter(isTradeLine))
    given.get(keyOf(line.report))?.push(line) ?? given.set(keyOf(line.report), [line]);
  const sorted: TradeLine[] = [];
  for (const trade of tradesIn(wanted)) {
    const lines = given.get(keyOf(trade)) ?? [];
    for (let left = trade.qty; left > 0 && lines.length > 0; ) {
      const atPrice = lines.findIndex(({ report }) => report.price === trade.price);
      const [line] = lines.splice(Math.max(0, atPrice), 1) as [TradeLine];
      const qty = Math.min(left, line.report.qty);
      sorted.push({ ...line, report: { ...line.report, qty } });
      if (qty < line.report.qty) lines.unshift({ ...line, report: { ...line.report, qty: line.report.qty - qty } });
      left -= Math.max(qty, 0);
    }
  }
  // What is left over follows the last fill of the same orders, so that too large a fill is told as one.
  const lastAt = new Map(sorted.map(({ report }, at) => [keyOf(report), at]));
  const trades = sorted.flatMap((line, at) => [
    line,
    ...((lastAt.get(keyOf(line.report)) === at && given.get(keyOf(line.report))) || []),
  ]);
  const extra = [...given].flatMap(([key, lines]) => (lastAt.has(key) ? [] : lines));
  return [...answer.slice(0, first), ...trades, ...extra, ...answer.slice(first).filter((line) => !isTradeLine(line))];
}

/**
 * Takes out of later entries the trades that belong to this one: those that the rules give here, that are stamped
 * before the log moved on, and in which the later event has no part.
 */
export function lateTrades(
  { event }: Entry,
  answer: readonly ReportLine[],
  wanted: readonly Report[],
  later: () => readonly Entry[],
): TradeLine[] {
  let owed = 0;
  for (const report of wanted) if (report.type === "trade") owed += report.qty;
  for (const { report } of answer) if (report.type === "trade") owed -= report.qty;
  if (owed <= 0) return [];
  const [entries, trades, found] = [later(), tradesIn(wanted), [] as TradeLine[]];
  const movedOn = Math.max(event.t + 1, entries[0]?.event.t ?? 0);
  for (const entry of entries) {
    const own = "id" in entry.event ? entry.event.id : undefined;
    entry.reports = entry.reports.filter((line) => {
      if (owed <= 0 || !isTradeLine(line)) return true;
      const { t, buy, sell } = line.report;
      if (t === undefined || t >= movedOn || (t >= entry.event.t && (own === buy || own === sell))) return true;
      const isOurs =
        trades.some((trade) => mayBe(line.report, trade)) || ("id" in event && [buy, sell].includes(event.id));
      if (!isOurs || (t >= entry.event.t && unknownsIn(line.report) > 0)) return true;
      found.push(line);
      owed -= line.report.qty;
      return false;
    });
  }
  return found;
}
