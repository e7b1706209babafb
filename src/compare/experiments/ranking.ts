import { common } from "../../../spec/common/clauses.prose.js";
import type { Clause } from "../../../spec/model/clause.js";
import { parametersOf } from "../../../spec/model/parameters.js";
import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import { findRulebook } from "../../registry.js";
import type { BrokenInvariant } from "../broken-invariant.js";
import type { Difference } from "../difference.js";
import { Clues } from "./clues.js";
import { MISREADINGS } from "./event-slips.js";
import { type Experiment, type Explanation, isLeftOut } from "./experiment.js";
import { showsBook } from "./firings.js";
import { appliedInOneBook } from "./misapplied.js";
import type { Evidence } from "./replay.js";
import { changes, isPartOf, isTelling, partingOf, plainClauseOf, refusalIn } from "./suspects.js";
import { fitOf, totalsOf } from "./weights.js";

/** A clause with this share of the best score is named beside it. */
const CLOSE = 0.85;
/** So is a reading with this share, if it is a part of a definition that is named. */
const DOUBT = 0.2;
/** A change that fits the evidence this well leaves no room for another clause. */
export const WELL = 0.6;
/** And one to a reading that fits this well may be all that is amiss. */
const VERY_WELL = 0.75;
const MOST_NAMED = 3;

export const clausesOf = ({ clauses }: RulebookInfo, ids: Iterable<string | undefined>): Clause[] =>
  [...new Set(ids)].flatMap((id) => clauses.find((clause) => clause.id === id) ?? []);

export const isExact = ({ spoils, isByChance }: Explanation): boolean => spoils === 0 && !isByChance;

const isReading = ({ mark }: Clause): boolean => mark === "reading";

/** Chooses the clauses to name. The clues give their order, and what is certain overrules them. */
export class Ranking {
  private readonly clues: Clues;
  private readonly scores: ReadonlyMap<string, number>;
  private readonly all: readonly Clause[];
  private readonly showsBook: boolean;
  private readonly broken: readonly BrokenInvariant[];

  constructor(
    private readonly evidence: Evidence,
    private readonly done: Experiment,
    private readonly difference: Difference,
    broken: readonly BrokenInvariant[],
  ) {
    this.showsBook = showsBook(evidence);
    // Without a book, two orders that fail to trade may not both be there.
    this.broken = broken.filter(({ clause }) => this.showsBook || clause !== common.tradeMatch.id);
    this.clues = new Clues(evidence, done, difference);
    this.scores = totalsOf(this.clues.all(this.broken));
    this.all = this.ranked(this.scores.keys());
  }

  /** The likeliest first. */
  named(): Clause[] {
    // The books are compared first, so the engine's own totals have lost quantity that its orders have.
    if (this.difference.symptom === "level size" && this.showsBook) return this.plain;
    // Every invariant holds under every convention, so one that fits all the evidence comes before any of them.
    const named = this.byConvention() ?? this.byDefinition() ?? this.byOneBook() ?? this.byClues();
    return [...new Set(named)].slice(0, MOST_NAMED);
  }

  private ranked(ids: Iterable<string | undefined>): Clause[] {
    const clauses = clausesOf(findRulebook(this.evidence.start.rulebook), ids);
    return clauses.sort((one, other) => this.scoreOf(other) - this.scoreOf(one));
  }

  private scoreOf(clause: Clause | undefined): number {
    return this.scores.get(clause?.id ?? "") ?? 0;
  }

  private within(share: number): Clause[] {
    return this.all.filter((clause) => this.scoreOf(clause) >= share * this.scoreOf(this.all[0]));
  }

  private explainedBy(picks: (explanation: Explanation) => boolean): Clause[] {
    return this.ranked(this.done.explanations.filter(picks).map(({ clause }) => clause));
  }

  private get plain(): Clause[] {
    return this.ranked([plainClauseOf(this.difference)]);
  }

  /** The readings without which the reference does all that the engine does. */
  private get leftOut(): Clause[] {
    return this.explainedBy((each) => isExact(each) && isLeftOut(each)).filter(isReading);
  }

  private byConvention(): Clause[] | undefined {
    const conventions = this.explainedBy((each) => each.kind === "convention" && isExact(each));
    if (conventions.length === 0) return undefined;
    // One that switches a reading off, such as pro-rata, is filed under the general clause that is then left.
    const { rule } = this.difference;
    const switchedOff = !isTelling(conventions[0]?.id) && isTelling(rule) ? this.ranked([rule]) : [];
    return [...switchedOff, ...conventions, ...this.within(CLOSE)].filter(isReading);
  }

  private byDefinition(): Clause[] | undefined {
    const { explanations, reference } = this.done;
    const definition = this.ranked(this.broken.map(({ clause }) => clause)).find(({ mark }) => mark === "definition");
    if (!definition || explanations.some(({ name }) => MISREADINGS.includes(name))) return undefined;
    // Orders that meet trade unless a clause keeps them apart, which the other view of a reading may do.
    if (definition.id === common.tradeMatch.id && this.leftOut.length > 0) return undefined;
    // Where we refuse an instruction as senseless, another engine may give it a sense.
    if (isPartOf(refusalIn(reference.steps.at(-1)), definition.id)) return undefined;
    // An order that we refuse, and that the engine takes, may have been held and never have rested.
    const refusals = this.showsBook ? [] : reference.steps.map(refusalIn);
    if (this.explainedBy(({ kind, clause }) => kind === "check" && refusals.includes(clause)).some(isReading))
      return undefined;
    // A rule of the venue may be how the engine came to break it. A reading of ours is never named beside it.
    return [...this.all.slice(0, 1).filter((first) => !isReading(first)), definition];
  }

  private byOneBook(): Clause[] | undefined {
    const applied = appliedInOneBook(this.clues.firings.counterexample, this.difference);
    return applied ? this.ranked([applied]) : undefined;
  }

  private byClues(): Clause[] {
    const close = this.within(CLOSE);
    // Among plain orders any slip is as good as another, and the symptom says more.
    const isPlain = !this.showsBook && !close.some(({ id }) => isTelling(id));
    const likeliest = [...new Set([...this.leftOut, ...(isPlain ? this.plain : []), ...close])];
    // The headline says so whenever a convention would explain what is shown, be it only by chance.
    const byChance = this.explainedBy(({ kind, spoils }) => kind === "convention" && spoils === 0);
    const [first] = likeliest;
    const mayStand = (clause: Clause): boolean =>
      !first || isReading(first) || !isReading(clause) || this.mayExcuse(clause, first);
    const reading = [...likeliest, ...this.readingsBehind(first)].filter(mayStand).find(isReading) ?? byChance[0] ?? [];
    return likeliest
      .filter(mayStand)
      .slice(0, MOST_NAMED - 1)
      .concat(reading);
  }

  /**
   * To name a reading beside a firm clause lets a waiver excuse the failure. So a change to that reading must explain
   * the engine as well as any to the firm clause, unless no experiment can tell the two apart.
   */
  private mayExcuse(reading: Clause, firm: Clause): boolean {
    const { explanations, varied } = this.done;
    if (explanations.some(({ name, clause }) => clause === reading.id && MISREADINGS.includes(name))) return true;
    if (this.broken.some(({ clause }) => clause === firm.id)) return false;
    const [fit, firmFit] = [this.fitOfChangeTo(reading), this.fitOfChangeTo(firm)];
    if (fit > 0) return fit > VERY_WELL && fit >= firmFit;
    const parameters = Object.values(parametersOf(findRulebook(this.evidence.start.rulebook)));
    return firmFit < WELL && !varied.has(reading.id) && !parameters.some(({ clause }) => clause === reading.id);
  }

  private fitOfChangeTo({ id }: Clause): number {
    const { done, evidence } = this;
    const fits = done.explanations.filter((each) => changes(partingOf(each, done), id));
    return Math.max(0, ...fits.map((each) => fitOf(each, evidence)));
  }

  /** Those of the other clauses that may be all there is to it, however unlikely. */
  private readingsBehind(first: Clause | undefined): Clause[] {
    if (!first) return [];
    const { clues } = this;
    const fit = this.fitOfChangeTo(first);
    const isOpen = ({ id }: Clause): boolean => fit < (isPartOf(id, first.id) ? 1 : WELL);
    const needed = this.all.filter((clause) => isOpen(clause) && clues.isIndispensable(clause.id, first.id));
    if (first.mark !== "definition") return needed;
    // No invariant shows it to be broken, so we may have read more into it, or the engine may have refused an order.
    const parts = this.within(DOUBT).filter(({ id }) => isPartOf(id, first.id) && !clues.isCleared(id));
    const misread = isTelling(first.id) ? [] : this.explainedBy(({ name }) => MISREADINGS.includes(name));
    return [...needed, ...parts, ...misread];
  }
}
