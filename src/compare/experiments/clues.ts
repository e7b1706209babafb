import type { Step } from "../../../properties/subject.js";
import { common } from "../../../spec/common/clauses.prose.js";
import { findRulebook } from "../../registry.js";
import type { BrokenInvariant } from "../broken-invariant.js";
import type { Difference } from "../difference.js";
import type { Experiment, Explanation } from "./experiment.js";
import { Firings, shareOf, type Traced } from "./firings.js";
import { fromEndings, fromPlacings } from "./misapplied.js";
import { fromTimer } from "./mistimed.js";
import { type Evidence, replay } from "./replay.js";
import {
  clausesFollowed,
  isCharted,
  isPartOf,
  isTelling,
  type Parting,
  partingOf,
  plainClauseOf,
  refusalIn,
  ruleOf,
} from "./suspects.js";
import { type Clue, weighed } from "./weights.js";

/** A change is traced to its clause in this many failures besides the counterexample. */
const MOST_TRACED = 6;
const NEARLY_ALL = 0.9;
/** Fewer passing exchanges than this may lack a clause by chance. */
const FEW_SPOILT = 3;

const ACCEPTING = [common.accept.id, common.replace.id, common.reduceState.id];

/** What comes before an order or a replace is accepted. An engine that rejects it never gets to the rest. */
function checksIn({ clauses }: Step): readonly string[] {
  const accepted = clauses.findLastIndex((id) => ACCEPTING.includes(id));
  return clauses.slice(0, Math.max(0, accepted));
}

const firesIn = (exchanges: readonly Traced[], id: string): boolean => exchanges.some(({ clauses }) => clauses.has(id));

/** All that points at one clause or another. */
export class Clues {
  readonly firings: Firings;
  private readonly counterexample: Traced;
  private readonly reported: ReadonlySet<string | undefined>;

  constructor(
    private readonly evidence: Evidence,
    private readonly done: Experiment,
    private readonly difference: Difference,
  ) {
    this.firings = new Firings(evidence, done.reference);
    this.counterexample = this.firings.counterexample;
    this.reported = new Set(done.reference.steps.flatMap(({ reports }) => reports.map(ruleOf)));
  }

  all(broken: readonly BrokenInvariant[]): Clue[] {
    const { evidence, done, firings, difference } = this;
    return [
      ...done.explanations.flatMap((each) => [...this.from(each), ...this.fromPartsOf(each)]),
      ...(evidence.passing ? this.fromFirings() : this.fromOneTrace()),
      ...this.fromReports(),
      ...fromEndings(firings, difference),
      ...fromPlacings(firings, difference),
      ...fromTimer(evidence, done, firings, difference),
      ...[...new Set(broken.map(({ clause }) => clause))].map(
        (clause): Clue => ({ clause, weights: ["broken", !isTelling(clause) && "general"] }),
      ),
    ];
  }

  /** Whether it was varied by name, to no avail. */
  isCleared(id: string): boolean {
    const { varied, explanations } = this.done;
    return varied.has(id) && !this.reported.has(id) && !explanations.some(({ clause }) => clause === id);
  }

  /** Whether it is at work in every failure, and either goes with failure as closely as the likeliest does or let the order in. */
  isIndispensable(id: string, likeliest: string): boolean {
    const { firings, counterexample, difference } = this;
    if (!isTelling(id) || this.isCleared(id) || firings.presence(id) < 1) return false;
    const entries = counterexample.steps.filter(({ event }) => "id" in event && event.id === difference.ids[0]);
    return (
      firings.suspicion(id) >= NEARLY_ALL * firings.suspicion(likeliest) ||
      entries.some((step) => checksIn(step).includes(id))
    );
  }

  private from(explanation: Explanation): Clue[] {
    const { weights, share } = weighed(explanation, this.evidence);
    const otherWords = this.difference.saysRefused && !refusalIn(explanation.steps.at(-1)) && "otherWords";
    const isNamed = explanation.clause && explanation.kind !== "event";
    const partings = this.partingsOf(explanation);
    // An engine that cancels where the reference does nothing is applying the clause under which the variant cancels.
    const ending = explanation.steps.at(-1)?.reports.findLast(({ type }) => type === "cancelled");
    const applied = this.counterexample.last.reports.length === 0 && ending && ruleOf(ending);
    const roles = {
      first: partings.map(({ left }) => left.slice(0, 1)),
      later: partings.map(({ left }) => left.slice(1)),
      taken: partings.map(({ taken }) => (taken ? [taken] : [])),
    };
    return (["first", "later", "taken"] as const).flatMap((role) =>
      [...new Set(roles[role].flat())].map(
        (clause): Clue => ({
          clause,
          weights: [
            ...weights,
            otherWords,
            role === "later" && role,
            role === "taken" && (clause === applied ? "applied" : role),
            !isTelling(clause) && !isNamed && "general",
          ],
          share: share * shareOf(roles[role], (ids) => ids.includes(clause)),
          explains: true,
        }),
      ),
    );
  }

  /** A change to a whole clause goes too far, and is right wherever one part of that clause has a say. */
  private fromPartsOf(explanation: Explanation): Clue[] {
    const { firings, counterexample, evidence, done } = this;
    const spoilt = firings.passing.filter(({ exchange }) => explanation.spoilt.includes(exchange));
    if (spoilt.length < FEW_SPOILT) return [];
    const setsApart = (id: string, whole: string): boolean =>
      isPartOf(id, whole) && firesIn(spoilt, whole) && !firesIn(spoilt, id);
    const { left } = partingOf(explanation, done);
    return [...counterexample.clauses]
      .filter((id) => left.some((whole) => setsApart(id, whole)) && firings.presence(id) >= NEARLY_ALL)
      .map((clause) => {
        const { share } = weighed({ ...explanation, spoils: 0 }, evidence);
        return { clause, weights: [explanation.kind, "exact"], share, explains: true };
      });
  }

  /** Where the change parts from the reference in several failures, less the clauses that others do without. */
  private partingsOf(explanation: Explanation): Parting[] {
    const { done, firings } = this;
    if (explanation.clause) return [partingOf(explanation, done)];
    const every = Math.ceil(firings.failing.length / MOST_TRACED);
    return firings.failing.flatMap((reference, at) => {
      if (at % every !== 0) return [];
      const { agrees, steps } = replay(reference.exchange, explanation.variant, done.options);
      if (!agrees) return [];
      const { left, taken } = partingOf({ ...explanation, steps }, { ...done, reference });
      // A part of a clause is noted ahead of it, and is left out with it.
      const isPart = (id: string): boolean => !this.reported.has(id) && left.some((whole) => isPartOf(id, whole));
      const most = Math.max(NEARLY_ALL, ...left.map((id) => firings.presence(id)));
      const needed = left.filter((id) => firings.presence(id) === most && !isPart(id));
      return { left: needed.length > 0 ? needed : left, taken };
    });
  }

  private doubts(id: string): Clue["weights"] {
    const clause = findRulebook(this.evidence.start.rulebook).clauses.find((each) => each.id === id);
    const isDefinition = id !== this.difference.rule && clause?.mark === "definition";
    return [this.isCleared(id) && "cleared", isDefinition && "definition"];
  }

  private fromFirings(): Clue[] {
    const { firings } = this;
    if (firings.passing.length === 0 && firings.failing.length === 1) return [];
    const fired = new Set(firings.failing.flatMap(({ clauses }) => [...clauses]));
    const suspects = [...fired].filter((id) => isTelling(id) && firings.presence(id) > 0.5);
    const [most = 0, next = 0] = suspects.map((id) => firings.suspicion(id)).sort((one, other) => other - one);
    // A parameter varies only some of what its clause says.
    const standsOut = (id: string): boolean => firings.suspicion(id) > next;
    return suspects.map((clause) => ({
      clause,
      weights: [
        "fired",
        this.isOfOtherMatter(clause) && "otherMatter",
        suspects.some((part) => isPartOf(part, clause) && standsOut(part)) && "whole",
        shareOf(firings.failing, ({ last }) => last.clauses.includes(clause)) < 0.5 && "earlier",
        this.difference.saysRefused && !checksIn(this.counterexample.last).includes(clause) && "otherWords",
        ...this.doubts(clause).filter((doubt) => doubt !== "cleared" || !standsOut(clause)),
      ],
      // The likeliest counts double, and those close to it nearly so.
      share: firings.suspicion(clause) * (1 + (firings.suspicion(clause) / most) ** 4),
    }));
  }

  /** Whether it decides another thing than what went wrong, which is an order's end or its turn in a queue. */
  private isOfOtherMatter(id: string): boolean {
    const { difference } = this;
    const { event, reports, clauses } = this.counterexample.last;
    const checks = checksIn(this.counterexample.last);
    if (difference.saysEnded && event.type === "replace" && checks.length > 0) return !checks.includes(id);
    if (difference.saysEnded && !difference.saysRefused)
      return reports.some((report) => report.type === "resting" && report.rule === id);
    const setsTurns =
      (event.type === "replace" && clauses.includes(id)) ||
      (difference.symptom === "allocation" && id === difference.rule);
    return plainClauseOf(difference) === common.priority.id && this.reported.has(id) && !setsTurns;
  }

  /** With no engine to ask, nothing is shrunk either, and most events have nothing to do with the failure. */
  private fromOneTrace(): Clue[] {
    const { difference, done, evidence, counterexample } = this;
    const followed = difference.saysRefused
      ? [...new Set(checksIn(this.counterexample.last).filter(isTelling))]
      : clausesFollowed(counterexample.steps, difference);
    const isSilent = (id: string): boolean =>
      counterexample.last.clauses.includes(id) &&
      !(this.reported.has(id) || done.varied.has(id) || id.startsWith("common.")) &&
      !isCharted(evidence.start.rulebook, id);
    return [
      ...followed.filter(isSilent).map((clause): Clue => ({ clause, weights: ["silent"] })),
      ...followed.map(
        (clause, at): Clue => ({ clause, weights: ["followed", ...this.doubts(clause)], share: (at + 1) ** -0.5 }),
      ),
    ];
  }

  private fromReports(): Clue[] {
    const { evidence, difference, firings } = this;
    const refused =
      !evidence.answers.at(-1)?.some(({ type }) => type === "rejected") && refusalIn(this.counterexample.last);
    // With nothing else on the book, an order that is missing was never taken in.
    const isUnheard = evidence.events.length === 1 && difference.symptom === "missing order";
    // One that goes missing at another order's event had rested, and its quantity is lost.
    const { event } = this.counterexample.last;
    const isLost = difference.symptom === "missing order" && !("id" in event && difference.ids.includes(event.id));
    const plain = isUnheard ? common.accept.id : isLost ? common.tradeQuantity.id : undefined;
    return [
      ...firings
        .votes(({ rule, saysRefused }) => (isTelling(rule) && !saysRefused ? rule : undefined))
        .map(([clause, share]): Clue => ({ clause, weights: ["contradicted"], share: share ** 2 })),
      ...firings
        .votes((each) => plain ?? plainClauseOf(each))
        .map(([clause, share]): Clue => ({ clause, weights: ["plain"], share })),
      ...(refused ? [{ clause: refused, weights: ["refused" as const], share: firings.presence(refused) }] : []),
    ];
  }
}
