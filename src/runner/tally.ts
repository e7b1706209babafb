import type { Step } from "../../properties/subject.js";

export type Counts = Record<string, number>;

/** What has been judged. */
export interface Tally {
  runs: number;
  events: number;
  trades: number;
  /** Whether the engine has had a word for each order of which the reference stated something. */
  statesComplete: boolean;
  readonly clauses: Counts;
}

export const emptyTally = (): Tally => ({ runs: 0, events: 0, trades: 0, statesComplete: true, clauses: {} });

export function countRun(tally: Tally, steps: readonly Step[], statesComplete = true): void {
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

/** How often each of these clauses fired, 0 included. */
export const firings = (clauses: readonly { readonly id: string }[], tally: Tally): Counts =>
  Object.fromEntries(clauses.map(({ id }) => [id, tally.clauses[id] ?? 0]));

export const neverFired = (counts: Readonly<Counts>): string[] => Object.keys(counts).filter((id) => !counts[id]);

export const sum = <Item>(items: readonly Item[], count: (item: Item) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

/** Adds counts by name. Names keep the order in which they first appear. */
export function sumCounts(parts: readonly Readonly<Counts>[]): Counts {
  const sums = new Map<string, number>();
  for (const [name, count] of parts.flatMap((part) => Object.entries(part)))
    sums.set(name, (sums.get(name) ?? 0) + count);
  return Object.fromEntries(sums);
}

export const sumTallies = (tallies: readonly Tally[]): Tally => ({
  runs: sum(tallies, ({ runs }) => runs),
  events: sum(tallies, ({ events }) => events),
  trades: sum(tallies, ({ trades }) => trades),
  statesComplete: tallies.every(({ statesComplete }) => statesComplete),
  clauses: sumCounts(tallies.map(({ clauses }) => clauses)),
});
