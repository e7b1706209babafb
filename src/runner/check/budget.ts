import type { Checker } from "./checker.js";

/**
 * The work that may go into failures that look like excused ones, for each event generated. An experiment plays its
 * events about three times over, and the others twice. The three come to less than two passes.
 */
const SHARES = { shrinking: 0.25, experiments: 0.12, steering: 0.45 };
/** Enough for a short run to look into most failures. */
const FIRST_ALLOWANCE = 2000;

type Purpose = keyof typeof SHARES;

/** Keeps a check with a frequent failure about as quick as one without. It counts events, so a seed gives one verdict. */
export class Budget {
  private readonly spent = { shrinking: 0, experiments: 0, steering: 0 };

  constructor(
    private readonly checker: Checker,
    private readonly generated: () => number,
  ) {}

  /** Whether less than this `part` of its share has been spent. */
  allows(purpose: Purpose, part = 1): boolean {
    return this.spent[purpose] < part * (FIRST_ALLOWANCE + SHARES[purpose] * this.generated());
  }

  charge(purpose: Purpose, events: number): void {
    this.spent[purpose] += events;
  }

  /** Charges for the trials that `work` makes. */
  async spend<Result>(purpose: Purpose, work: () => Promise<Result>): Promise<Result> {
    const before = this.checker.work;
    const result = await work();
    this.charge(purpose, this.checker.work - before);
    return result;
  }
}
