import { type Price, parsePrice as usd } from "../../spec/model/price.js";
import type { Params, Settings, Tier } from "../../spec/model/settings.js";
import type { TestedRulebook } from "../venue.js";
import { Ticks } from "./ticks.js";

/** The numbers that a history is judged by. They are restated here, so that a wrong default in spec/ is caught. */
export interface Rules extends Settings {
  readonly id: string;
  readonly family: string;
  readonly ticks: Ticks;
  readonly clauses: ReadonlySet<string>;
}

const TIER_EDGES = ["1.99", "5.00", "10.00", "20.00", "50.00", "100.00"];
const tiers = (amounts: string[], above: Tier): Tier[] => [
  ...amounts.map((amount, at) => ({ upTo: usd(TIER_EDGES[at] as string), amount: usd(amount) })),
  above,
];

const CENT = usd("0.01");
const DEFAULTS: Settings = {
  tick: CENT,
  roundLot: 1,
  allocation: "price-time",
  reduceKeepsPriority: true,
  stopSeesEarlierTrade: false,
  repriceDuringSignal: true,
  aloReserveStepsBack: false,
  tickClass: "penny",
  drillBuffer: tiers(["0.10", "0.10", "0.20", "0.20", "0.30", "0.40"], { amount: usd("0.50") }),
  fatFingerBuffer: tiers(["0.50", "0.75", "1.00", "1.50", "2.00", "3.00"], { percent: "4" }),
  drillPeriodMs: 1000,
  drillMaxPeriods: 5,
  drillMaxPrice: usd("10000"),
  widthPercent: 100,
  widthMin: usd("5"),
  widthMax: usd("10"),
  closeAt: 16 * 3600 * 1e9,
};

const optionTicks = (fine: Price, coarse: Price): Ticks => new Ticks(fine, coarse, usd("3"));
const EQUITY_TICKS = new Ticks(usd("0.0001"), CENT, usd("1"));
const OPTION_TICKS: Record<Settings["tickClass"], Ticks> = {
  penny: optionTicks(CENT, usd("0.05")),
  standard: optionTicks(usd("0.05"), usd("0.10")),
  "all-penny": new Ticks(CENT),
};

const clauseIds = new WeakMap<TestedRulebook, ReadonlySet<string>>();

export function rulesOf(rulebook: TestedRulebook, params: Params): Rules {
  const { id, name, family } = rulebook;
  const clauses = clauseIds.get(rulebook) ?? new Set(rulebook.clauses.map((clause) => clause.id));
  clauseIds.set(rulebook, clauses);
  const equity = family === "iex" || family === "nyse";
  const settings: Settings = {
    ...DEFAULTS,
    roundLot: equity ? 100 : 1,
    allocation: name === "edgx-options" ? "pro-rata" : "price-time",
    ...params,
  };
  const ticks = equity ? EQUITY_TICKS : family === "cboe" ? OPTION_TICKS[settings.tickClass] : new Ticks(settings.tick);
  return Object.assign(settings, { id, family, ticks, clauses });
}
