import type { Step } from "../../properties/subject.js";
import { type Counts, sumCounts } from "./campaign/counts.js";

/** What has been judged. */
export interface Tally {
  runs: number;
  events: number;
  trades: number;
  statesComplete: boolean;
  readonly clauses: Counts;
}

export const emptyTally = (): Tally => ({ runs: 0, events: 0, trades: 0, statesComplete: true, clauses: {} });

export function countRun(tally: Tally, steps: readonly Step[], statesComplete: boolean): void {
  tally.runs++;
  tally.statesComplete &&= statesComplete;
  countSteps(tally, steps);
}

export function countSteps(tally: Tally, steps: readonly Step[]): void {
  for (const { reports, clauses } of steps) {
    tally.events++;
    for (const report of reports) if (report.type === "trade") tally.trades++;
    for (const id of clauses) tally.clauses[id] = (tally.clauses[id] ?? 0) + 1;
  }
}

export const sumTallies = (tallies: readonly Tally[]): Tally =>
  tallies.reduce(
    (sum, tally) => ({
      runs: sum.runs + tally.runs,
      events: sum.events + tally.events,
      trades: sum.trades + tally.trades,
      statesComplete: sum.statesComplete && tally.statesComplete,
      clauses: sumCounts([sum.clauses, tally.clauses]),
    }),
    emptyTally(),
  );
