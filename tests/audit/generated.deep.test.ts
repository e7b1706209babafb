import { describe, expect, test } from "vitest";
import { Exact } from "../../spec/model/price.js";
import { RULEBOOKS } from "../../src/registry.js";
import { audit, recorded, tradesOf } from "./logs.js";

const RUNS = Number(process.env.AUDIT_RUNS ?? 30);
/** Blame by experiment is slow, and moves no finding to another line. */
const ONE_EXPERIMENT = { experiments: 1 };

function splitPrint(print, step = 1) {
  const rest = new Exact(print.qty).minus(step);
  return rest.isZero() ? [print] : [step, rest.toFixed()].map((qty) => ({ ...print, qty }));
}

function inOtherWords({ t: _t, rule: _rule, ...report }, step) {
  if (report.type === "trade") return splitPrint(report, step);
  if (report.type === "rejected") return [{ type: "cancelled", id: report.id, reason: "no" }];
  return report.type === "resting" ? [{ type: "resting", id: report.id, qty: report.qty }] : [report];
}

const STYLES = {
  "only trades": ({ event, reports }) => [event, ...tradesOf(reports)],
  "every report": ({ event, reports }) => [event, ...reports],
  "a book after each event": ({ event, reports, book }) => [event, ...tradesOf(reports), book],
  "another engine's style": ({ event, reports, step }) => [
    event,
    { type: "ack" },
    ...reports.flatMap((report) => inOtherWords(report, step)),
  ],
  "timers' reports in time order": ({ event, reports }) => [
    ...reports.filter(({ t }) => t < event.t),
    event,
    ...reports.filter(({ t }) => t >= event.t),
  ],
};

/** One log in which each run is an instrument, and their lines take turns. */
function interleaved(logs) {
  const named = logs.map((lines, run) => lines.map((line) => ({ ...line, symbol: `S${run}` })));
  const longest = Math.max(...named.map((lines) => lines.length));
  return Array.from({ length: longest }, (_, at) => named.flatMap((lines) => lines[at] ?? [])).flat();
}

const TAMPERINGS = {
  "is one step larger": (print, step) => [{ ...print, qty: new Exact(print.qty).plus(step ?? 1).toFixed() }],
  "has another price": (print) => [{ ...print, price: String(Math.ceil(Number(print.price)) + 1) }],
  "has its parties swapped": (print) => [{ ...print, buy: print.sell, sell: print.buy }],
  "is printed twice": (print) => [print, print],
  "is left out": () => [],
};

describe.each(RULEBOOKS)("$id", (rulebook) => {
  const runs = Array.from({ length: RUNS }, (_, run) => recorded(rulebook, run)).filter(
    ({ entries }) => entries.length > 0,
  );
  const logsIn = (style) => runs.map(({ start, entries }) => [start, ...entries.flatMap(style)]);
  const events = runs
    .flatMap(({ entries }) => entries)
    .filter(({ event }) => event.type !== "book" && event.type !== "depth").length;

  test.each(Object.entries(STYLES))("a true log with %s passes", async (_, style) => {
    expect(await audit(interleaved(logsIn(style)))).toMatchObject({ findings: [], verdict: "held", events });
  });

  test.each(Object.entries(TAMPERINGS))("a log fails at the event whose trade %s", async (_, tamper) => {
    const log = [];
    const [startLines, eventLines] = [[], []];
    for (const [run, lines] of logsIn(STYLES["only trades"]).entries()) {
      const trades = lines.flatMap((line, at) => (line.type === "trade" ? [at] : []));
      if (trades.length === 0) continue;
      const at = trades[run % trades.length];
      startLines.push(log.length + 1);
      eventLines.push(log.length + 1 + lines.findLastIndex((line, before) => before < at && line.type !== "trade"));
      log.push(...lines.toSpliced(at, 1, ...tamper(lines[at], lines[0].params.quantityStep)));
    }
    const { verdict, findings } = await audit(log, ONE_EXPERIMENT);
    expect(verdict).toBe("broken");
    const departures = findings.filter(({ kind, doubt }) => kind === "departure" && !doubt);
    // The log goes on as if its word were not taken, so later lines may depart too.
    expect(startLines.map((start) => departures.find(({ line }) => line > start)?.event.line)).toEqual(eventLines);
  });

  test.each(Object.entries(STYLES))("after one false word, %s breaks no invariant", async (_, style) => {
    const logs = runs.map(({ start, entries }) => {
      const lie = { type: "held", id: "nobody" };
      const at = Math.floor(entries.length / 3);
      const lines = entries.flatMap((entry, index) => [...style(entry), ...(index === at ? [lie] : [])]);
      return [start, ...lines];
    });
    const { findings, departures } = await audit(logs.flat(), ONE_EXPERIMENT);
    expect(departures).toBe(logs.length);
    expect(findings.filter(({ kind }) => kind === "invariant")).toEqual([]);
  });
});
