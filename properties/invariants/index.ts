import type { MarketEvent } from "../../spec/market/events.js";
import type { Book, Report } from "../../spec/market/reports.js";
import type { RulebookInfo } from "../../spec/market/rulebook.js";
import type { Params } from "../../spec/market/settings.js";

export interface Gives {
  readonly book: boolean;
  readonly states: boolean;
}

export interface Invariant {
  readonly name: string;
  readonly claim: string;
  readonly clauses: readonly string[];
  readonly needs: readonly (keyof Gives)[];
}

export interface Violation {
  readonly invariant: string;
  readonly clause: string;
  readonly message: string;
}

export interface Observation {
  readonly event: MarketEvent;
  readonly reports: readonly Report[];
  readonly book?: Book | undefined;
}

const POSITIVE: Invariant = {
  name: "tradesHavePositiveQuantity",
  claim: "Every trade is for a whole quantity above zero.",
  clauses: ["common.match"],
  needs: [],
};

export const invariantsFor = (_rulebook: RulebookInfo): Invariant[] => [POSITIVE];

export class Judge {
  readonly notJudged: string[] = [];

  constructor(
    readonly rulebook: RulebookInfo,
    readonly params: Params,
    readonly gives: Gives,
  ) {}

  restore(_book: Book): void {}

  observe({ reports }: Observation): Violation[] {
    return reports
      .filter((report) => report.type === "trade" && report.qty <= 0)
      .map(() => ({ invariant: POSITIVE.name, clause: "common.match", message: "a trade has no quantity" }));
  }
}
