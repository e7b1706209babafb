import type { Claim, Finding } from "./invariant.js";
import { LEDGER_QUESTIONS, type LedgerChecks } from "./ledger/checks.js";
import { TAPE_QUESTIONS, type TapeChecks } from "./tape/checks.js";

export interface Violation {
  readonly invariant: string;
  readonly clause: string;
  readonly message: string;
}

type Check = (a: unknown, b: unknown, c: unknown) => Finding;

/** Puts each question to every claim that has a check for it, and collects the answers. One serves all the histories of a rulebook. */
export class Panel {
  /** Something has been found, since the last collection, after which the ledger is no longer certain. */
  isBreached = false;
  private found: Violation[] = [];
  private readonly named = new WeakMap<object, string[]>();
  readonly tape: TapeChecks;
  readonly ledger: LedgerChecks;

  constructor(readonly claims: readonly Claim[]) {
    this.tape = this.convene<TapeChecks>("tape", TAPE_QUESTIONS);
    this.ledger = this.convene<LedgerChecks>("ledger", LEDGER_QUESTIONS);
  }

  /** One function for each question, which runs all the checks for it. */
  private convene<Checks>(level: "tape" | "ledger", questions: readonly (keyof Checks & string)[]): Checks {
    const all: Record<string, Check> = {};
    for (const question of questions) {
      const checkOf = (claim: Claim) => (claim[level] as Record<string, Check> | undefined)?.[question];
      const claims = this.claims.filter(checkOf);
      const checks = claims.map(checkOf) as Check[];
      all[question] = (a, b, c) => {
        for (let at = 0; at < checks.length; at++) {
          const finding = (checks[at] as Check)(a, b, c);
          if (finding) this.record(claims[at] as Claim, finding);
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

  private record({ name, isAboutWording }: Claim, { clause, message, about }: NonNullable<Finding>): void {
    this.isBreached ||= !isAboutWording;
    if (about) {
      const names = this.named.get(about) ?? [];
      if (names.includes(name)) return;
      this.named.set(about, [...names, name]);
    }
    // A venue's own claims come first, and the common claim that they narrow need not repeat them.
    if (!this.found.some((said) => said.message === message)) this.found.push({ invariant: name, clause, message });
  }
}
