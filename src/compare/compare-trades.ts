import { describeReport } from "../../spec/model/describe.prose.js";
import { priceText } from "../../spec/model/price-text.js";
import { type QuantityStep, quantityText } from "../../spec/model/quantity.js";
import type { Report, TradeReport } from "../../spec/model/reports.js";
import { describeGiven, type GivenReport } from "../protocol/given.js";
import { fromRulebooks } from "../registry.js";
import type { Difference, Symptom } from "./difference.js";

const pooledClauses = fromRulebooks(
  (rulebooks) =>
    new Set<string | undefined>(
      rulebooks.flatMap(({ clauses }) => clauses.filter(({ pooled }) => pooled).map(({ id }) => id)),
    ),
);
const MOST_TOTALS_SHOWN = 6;

interface Print extends TradeReport {
  qty: number;
  readonly index: number;
}

const sameParties = (a: Print, b: Print): boolean => a.buy === b.buy && a.sell === b.sell;

/** The trades, with those in a row that have the same parties and price as one. */
function printsOf(reports: readonly (Report | GivenReport)[]): Print[] {
  const prints: Print[] = [];
  reports.forEach((report, index) => {
    if (report.type !== "trade") return;
    const print = { ...report, index };
    const last = prints.at(-1);
    if (last && last.price === print.price && sameParties(last, print)) last.qty += print.qty;
    else prints.push(print);
  });
  return prints;
}

function runAtOnePrice(prints: readonly Print[], from: number): Print[] {
  let to = from;
  while (to < prints.length && prints[to]?.price === prints[from]?.price) to++;
  return prints.slice(from, to);
}

function symptomOf(wanted: Print | undefined, got: Print | undefined): Symptom | undefined {
  if (!wanted || !got) return wanted ? "missing trade" : got && "extra trade";
  if (!sameParties(wanted, got)) return wanted.price === got.price ? "trade parties" : "trade level";
  if (wanted.price !== got.price) return "trade price";
  return wanted.qty === got.qty ? undefined : "trade size";
}

function comparePrint(
  wanted: Print | undefined,
  got: Print | undefined,
  first: boolean,
  step: QuantityStep,
): Difference | undefined {
  const symptom = symptomOf(wanted, got);
  if (!symptom) return undefined;
  const none = first ? "no trade" : "no further trade";
  const parties = [wanted, got].flatMap((print) => (print ? [print.buy, print.sell] : []));
  const inOneOnly = parties.filter((id) => parties.indexOf(id) === parties.lastIndexOf(id));
  return {
    symptom,
    expected: wanted ? describeReport(wanted, step) : none,
    got: got ? describeReport(got, step) : none,
    ids: [...new Set([...inOneOnly, ...parties])],
    rule: wanted?.rule,
    index: got?.index,
    expectedIndex: wanted?.index,
  };
}

function totalsOf(prints: readonly Print[], side: "buy" | "sell"): Map<string, number> {
  const totals = new Map<string, number>();
  for (const print of prints) totals.set(print[side], (totals.get(print[side]) ?? 0) + print.qty);
  return totals;
}

function comparePool(wanted: readonly Print[], got: readonly Print[], step: QuantityStep): Difference | undefined {
  const unequal = (["buy", "sell"] as const).flatMap((side) => {
    const [ours, theirs] = [totalsOf(wanted, side), totalsOf(got, side)];
    return [...new Set([...ours.keys(), ...theirs.keys()])]
      .map((id) => ({ id, side, wanted: ours.get(id) ?? 0, got: theirs.get(id) ?? 0 }))
      .filter((total) => total.wanted !== total.got);
  });
  const [first] = unequal;
  if (!first) return undefined;
  const words = (whose: "wanted" | "got"): string =>
    `${unequal
      .slice(0, MOST_TOTALS_SHOWN)
      .map((total) => `${total.id} ${total.side}s ${quantityText(total[whose], step)}`)
      .join(", ")} in all @ ${priceText((wanted[0] as Print).price)}`;
  return {
    symptom: "allocation",
    expected: words("wanted"),
    got: words("got"),
    ids: unequal.map((total) => total.id),
    rule: wanted.find((print) => pooledClauses().has(print.rule))?.rule,
    index: (got.find((print) => print[first.side] === first.id) ?? got[0])?.index,
  };
}

function impossibleTrade(
  expected: readonly Report[],
  given: readonly GivenReport[],
  step: QuantityStep,
): Difference | undefined {
  for (const [index, report] of given.entries()) {
    if (report.type !== "trade" || !(report.flaw || report.qty <= 0)) continue;
    const twin = printsOf(expected).find(({ buy, sell }) => buy === report.buy && sell === report.sell);
    return {
      symptom: "impossible number",
      expected: twin ? describeReport(twin, step) : "no such trade",
      got: describeGiven(report, step),
      ids: [report.buy, report.sell],
      rule: twin?.rule,
      index,
    };
  }
  return undefined;
}

export function compareTrades(
  expected: readonly Report[],
  given: readonly GivenReport[],
  step?: QuantityStep,
): Difference | undefined {
  const [wanted, got] = [printsOf(expected), printsOf(given)];
  if (wanted.length === 0 && got.length === 0) return undefined;
  let difference = impossibleTrade(expected, given, step);
  let [ours, theirs] = [0, 0];
  while (!difference && ours < wanted.length) {
    const run = runAtOnePrice(wanted, ours);
    if (run.some((print) => pooledClauses().has(print.rule)) && got[theirs]?.price === run[0]?.price) {
      const pool = runAtOnePrice(got, theirs);
      difference = comparePool(run, pool, step);
      theirs += pool.length;
    } else {
      for (const print of run) difference ??= comparePrint(print, got[theirs], theirs++ === 0, step);
    }
    ours += run.length;
  }
  return difference ?? comparePrint(undefined, got[theirs], theirs === 0, step);
}
