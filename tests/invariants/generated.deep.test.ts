import { describe, expect, test } from "vitest";
import { planOfRun, play, wholeScope } from "../../properties/arbitraries/index.js";
import { Judge } from "../../properties/invariants/index.js";
import { openReference } from "../../src/engine/reference.js";
import { RULEBOOKS } from "../../src/registry.js";
import { EVERYTHING, TRADES_ONLY } from "./history.js";

const RUNS = 40;

function historiesOf(rulebook) {
  const scope = wholeScope(rulebook, false);
  return Array.from({ length: RUNS }, (_, run) => {
    const { start, events } = play(planOfRun(scope, 7, run), scope, openReference).sequence;
    const engine = openReference(start);
    return {
      start,
      steps: events.map((event) => ({ event, reports: engine.apply(event).reports, book: engine.book() })),
    };
  });
}

function violationsOf(rulebook, start, steps, gives) {
  const judge = new Judge(rulebook, start.params, gives);
  return steps.flatMap((step) => judge.observe(step));
}

const unstamped = ({ t: _t, rule: _rule, ...report }) => report;
const split = (report) =>
  report.type === "trade" && report.qty > 1
    ? [
        { ...report, qty: 1 },
        { ...report, qty: report.qty - 1 },
      ]
    : report;
const trades = (reports) =>
  reports
    .filter(({ type }) => type === "trade")
    .map(unstamped)
    .flatMap(split);

const STYLES = [
  ["split trades with no time", TRADES_ONLY, ({ event, reports }) => ({ event, reports: trades(reports) })],
  ["trades and books", { book: true, states: false }, (step) => ({ ...step, reports: trades(step.reports) })],
  ["acknowledgements with no time", TRADES_ONLY, ({ event, reports }) => ({ event, reports: reports.map(unstamped) })],
];

const FORGERIES = [
  ["left out", () => []],
  ["a nanosecond late", (report) => [{ ...report, t: report.t + 1 }]],
  ["for one more", (report) => (report.qty ? [{ ...report, qty: report.qty + 1 }] : [])],
  ["ten cents higher", (report) => (report.price ? [{ ...report, price: report.price + 10_000_000 }] : [])],
];

describe.each(RULEBOOKS.map((rulebook) => [rulebook.id, rulebook]))("%s", (_id, rulebook) => {
  const histories = historiesOf(rulebook);

  test.each(STYLES)("a sound engine that gives %s is not accused", (_style, gives, restyle) => {
    for (const { start, steps } of histories)
      expect(violationsOf(rulebook, start, steps.map(restyle), gives)).toEqual([]);
  });

  test.each(FORGERIES)("a trade, cancel or refusal that is %s is caught", (_forgery, forge) => {
    let forged = 0;
    for (const { start, steps } of histories) {
      const isEffect = ({ type }) => type === "trade" || type === "cancelled" || type === "rejected";
      const step = steps.findLast(({ reports }) => reports.some(isEffect));
      if (!step) continue;
      const target = step.reports.find(isEffect);
      const reports = step.reports.flatMap((report) => (report === target ? forge(report) : report));
      const history = steps.with(steps.indexOf(step), { ...step, reports });
      expect(violationsOf(rulebook, start, history, EVERYTHING), JSON.stringify(target)).not.toEqual([]);
      forged++;
    }
    expect(forged).toBeGreaterThan(RUNS / 2);
  });
});
