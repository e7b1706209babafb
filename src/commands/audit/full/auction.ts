import { totalOf } from "../../../../spec/common/order.js";
import type { Report } from "../../../../spec/model/reports.js";
import type { RulebookInfo } from "../../../../spec/model/rulebook.js";
import { addTo } from "../../../collections.js";
import type { GivenTrade } from "../../../protocol/given.js";
import { isTradeLine, type ReportLine } from "../entry.js";
import { auctionClauses } from "../findings.js";
import { tradesIn } from "./parties.js";

/** Who met whom at one price changes nothing, so the log's trades count as the reference's if each order's total does. */
export function inWantedPairs(answer: readonly ReportLine[], wanted: readonly Report[]): readonly ReportLine[] {
  const [given, trades] = [answer.filter(isTradeLine), tradesIn(wanted)];
  const [first] = given;
  const totals = new Map<string, number>();
  const add = ({ buy, sell, price, qty }: GivenTrade, sign: number): void => {
    for (const key of [`buy ${price} ${buy}`, `sell ${price} ${sell}`]) addTo(totals, key, sign * qty);
  };
  for (const { report } of given) add(report, 1);
  for (const trade of trades) add(trade, -1);
  if (!first || given.some(({ report }) => report.qty <= 0) || [...totals.values()].some(Boolean)) return answer;
  return answer.flatMap((line) =>
    line === first ? trades.map((report): ReportLine => ({ ...first, report })) : isTradeLine(line) ? [] : [line],
  );
}

/**
 * The clause from which an auction departs, if its price or its volume shows that. The most volume at one price within
 * every limit is the definition, so another such price can only have broken a tie in another way.
 */
export function clauseOfAuction(
  rulebook: RulebookInfo,
  answer: readonly ReportLine[],
  wanted: readonly Report[],
  keepsLimits: boolean,
): string | undefined {
  const given = answer.filter(isTradeLine).map(({ report }) => report);
  const trades = tradesIn(wanted);
  const [tie, price] = [rulebook.parameters?.auctionTie?.clause, trades[0]?.price];
  // Stops that the auction elects trade on at other prices.
  if (!tie || !keepsLimits || price === undefined || trades.some(({ rule }) => rule !== trades[0]?.rule))
    return undefined;
  const [volume, most] = [given, trades].map(totalOf);
  if (volume !== most || given.some((trade) => trade.price !== given[0]?.price)) return auctionClauses(rulebook)[0];
  return given[0]?.price === price ? undefined : tie;
}
