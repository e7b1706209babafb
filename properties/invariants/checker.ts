import { HISTORY_QUESTIONS, type HistoryChecks } from "./history/checks.js";
import type { Breach, Invariant, Listed, MaybeBreach } from "./invariant.js";
import { LEDGER_QUESTIONS, type LedgerChecks } from "./ledger/checks.js";

export interface Violation {
  readonly invariant: string;
  readonly clause: string;
  readonly message: string;
}

type Check = (a: unknown, b: unknown, c: unknown) => MaybeBreach;

/** Puts each question to every invariant that has a check for it, and collects the answers. One serves all the histories of a rulebook. */
export class Checker {
  /** Something has been found, since the last collection, after which the ledger is no longer certain. */
  isBreached = false;
  private found: Violation[] = [];
  private readonly named = new WeakMap<object, string[]>();
  readonly history: HistoryChecks;
  readonly ledger: LedgerChecks;

  constructor(readonly invariants: readonly Listed[]) {
    this.history = this.combine<HistoryChecks>("history", HISTORY_QUESTIONS);
    this.ledger = this.combine<LedgerChecks>("ledger", LEDGER_QUESTIONS);
  }

  /** One function for each question, which runs all the checks for it. */
  private combine<Checks>(level: "history" | "ledger", questions: readonly (keyof Checks & string)[]): Checks {
    const all: Record<string, Check> = {};
    for (const question of questions) {
      const checkOf = (invariant: Invariant) => (invariant[level] as Record<string, Check> | undefined)?.[question];
      const invariants = this.invariants.filter(checkOf);
      const checks = invariants.map(checkOf) as Check[];
      all[question] = (a, b, c) => {
        for (let at = 0; at < checks.length; at++) {
          const found = (checks[at] as Check)(a, b, c);
          if (found) this.record(invariants[at] as Invariant, found);
        }
        return undefined;
      };
    }
    return all as Checks;
  }

  collect(): Violation[] {
    const found = this.found;
    this.found = [];
    this.isBreached = false;
    return found;
  }

  private record({ name, isAboutWording }: Invariant, { clause, message, about }: Breach): void {
    this.isBreached ||= !isAboutWording;
    if (about) {
      const names = this.named.get(about) ?? [];
      if (names.includes(name)) return;
      this.named.set(about, [...names, name]);
    }
    // A venue's own invariants come first, and the common invariant that they narrow need not repeat them.
    if (!this.found.some((said) => said.message === message)) this.found.push({ invariant: name, clause, message });
  }
}
