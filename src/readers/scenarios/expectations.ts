import { describeReport } from "../../../spec/model/describe.prose.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import type { Report, TradeReport } from "../../../spec/model/reports.js";
import type { Engine } from "../../engine/engine.js";
import { describeGivenRow, type GivenRow } from "../../protocol/given.js";
import { LIMITS } from "../../text/limits.js";
import type { Expectation } from "./scenario-expectation.js";

export interface Outcome {
  readonly what: keyof Expectation;
  readonly wanted: string;
  readonly got: string;
  readonly holds: boolean;
}

export const describeFailure = ({ what, wanted, got }: Outcome): string => `${what}: wanted ${wanted}; got ${got}`;

/** More than a scenario can list, at five values a trade, so those after it cannot change an outcome. */
const MOST_TRADES = LIMITS.scenarioValues / 4;
const MOST_SURPLUS_SHOWN = 50;

/** Two prints in a row with the same parties and price count as one. */
function addPrint(prints: TradeReport[], trade: TradeReport): TradeReport[] {
  const last = prints.at(-1);
  if (last?.buy !== trade.buy || last.sell !== trade.sell || last.price !== trade.price) prints.push(trade);
  else prints[prints.length - 1] = { ...last, qty: last.qty + trade.qty };
  return prints;
}

function compared(what: keyof Expectation, wanted: readonly string[], got: readonly string[]): Outcome {
  const holds = wanted.length === got.length && wanted.every((item, index) => item === got[index]);
  const shown = got.slice(0, wanted.length + MOST_SURPLUS_SHOWN);
  if (shown.length < got.length) shown.push("and more");
  return { what, wanted: wanted.join(", ") || "none", got: shown.join(", ") || "none", holds };
}

/** Keeps what has happened since each kind of thing was last checked, and judges a scenario's `expect` steps. */
export class Expectations {
  private readonly trades: TradeReport[] = [];
  private readonly gone = { cancelled: [] as string[], rejected: [] as string[] };
  private readonly clauses = new Set<string>();

  constructor(private readonly step: QuantityStep) {}

  report(report: Report): void {
    if (report.type === "trade" && this.trades.length < MOST_TRADES) addPrint(this.trades, report);
    if (report.type === "cancelled" || report.type === "rejected") this.gone[report.type].push(report.id);
  }

  clause(id: string): void {
    this.clauses.add(id);
  }

  judge(expected: Expectation, engine: Engine): Outcome[] {
    const inWords = (trades: readonly TradeReport[]): string[] => trades.map((each) => describeReport(each, this.step));
    const rowsInWords = (rows: readonly GivenRow[]): string[] => rows.map((each) => describeGivenRow(each, this.step));
    const outcomes: Outcome[] = [];
    if (expected.trades) {
      const wanted = expected.trades.map((trade) => ({ type: "trade", ...trade }) as const).reduce(addPrint, []);
      outcomes.push(compared("trades", inWords(wanted), inWords(this.trades.splice(0))));
    }
    for (const side of ["bids", "asks"] as const) {
      if (expected[side]) outcomes.push(compared(side, rowsInWords(expected[side]), rowsInWords(engine.book()[side])));
    }
    for (const fate of ["cancelled", "rejected"] as const) {
      if (expected[fate]) outcomes.push(compared(fate, expected[fate].toSorted(), this.gone[fate].splice(0).sort()));
    }
    if (expected.held) {
      const held = engine.live().flatMap((order) => (order.held ? [order.terms.id] : []));
      outcomes.push(compared("held", expected.held.toSorted(), held.sort()));
    }
    if (expected.clauses) {
      const holds = expected.clauses.every((id) => this.clauses.has(id));
      outcomes.push({ ...compared("clauses", expected.clauses, [...this.clauses]), holds });
      this.clauses.clear();
    }
    return outcomes;
  }
}
