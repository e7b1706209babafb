import type { Step } from "../../../properties/subject.js";
import { common } from "../../../spec/common/clauses.prose.js";
import type { Clause } from "../../../spec/model/clause.js";
import { isOrderReport } from "../../../spec/model/reports.js";
import { findRulebook } from "../../registry.js";
import type { BrokenInvariant } from "../broken-invariant.js";
import type { Difference } from "../difference.js";
import type { Experiment, Explanation } from "./experiment.js";
import { Firings, shareOf, sharesOf, type Traced } from "./firings.js";
import { type Evidence, type Exchange, replay } from "./replay.js";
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
import { speaksOf, topicOf } from "./topic.js";
import { type Clue, scoreOf } from "./weights.js";

/** From 0 to 1, how well a change tells the exchanges that the engine fails from those that it passes. */
export const fitOf = ({ covers, spoils }: Explanation, { failing = [] }: Evidence): number =>
  (((covers + 1) / (failing.length + 1)) * ((covers + 1) / (covers + 1 + spoils))) ** 2;

const weighed = (explanation: Explanation, evidence: Evidence): Required<Pick<Clue, "weights" | "share">> => {
  const share = fitOf(explanation, evidence);
  return {
    weights: [explanation.kind, share === 1 && evidence.passing && "exact", explanation.isByChance && "byChance"],
    share,
  };
};

export const strengthOf = (explanation: Explanation, evidence: Evidence): number =>
  scoreOf(weighed(explanation, evidence));

/** A change is traced to its clause in this many failures besides the counterexample. */
const MOST_TRACED = 6;
const NEARLY_ALL = 0.9;

/** What comes before an order is accepted. An engine that rejects it never gets to the rest. */
const checksIn = ({ clauses }: Step): readonly string[] =>
  clauses.slice(0, Math.max(0, clauses.lastIndexOf(common.accept.id)));

const fieldsOf = ({ events }: Exchange, id: string | undefined): string =>
  JSON.stringify(events.flatMap((event) => ("id" in event && event.id === id ? Object.keys(event).sort() : [])));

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
    this.counterexample = this.firings.failing[0] as Traced;
    this.reported = new Set(done.reference.steps.flatMap(({ reports }) => reports.map(ruleOf)));
  }

  all(broken: readonly BrokenInvariant[]): Clue[] {
    const isMistimed = this.isMistimed();
    const answer = this.evidence.answers.at(-1) ?? [];
    const topic = isMistimed ? "timing" : topicOf(this.difference, this.counterexample.last, answer);
    const onTopic = (clue: Clue): Clue => {
      const clause = this.clauseOf(clue.clause);
      return topic && clause && !speaksOf(clause, topic) ? { ...clue, weights: [...clue.weights, "offTopic"] } : clue;
    };
    const isSharp = ({ kind }: Explanation): boolean => ["check", "convention", "request"].includes(kind);
    return [
      ...this.done.explanations.flatMap((each) =>
        this.from(each).map((clue) => (isSharp(each) ? clue : onTopic(clue))),
      ),
      ...[
        ...(this.evidence.passing ? this.fromFirings() : this.fromOneTrace()),
        ...this.fromReports(),
        ...this.fromNearMisses(),
        ...(isMistimed ? this.fromTimer() : []),
      ].map(onTopic),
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

  private clauseOf(id: string): Clause | undefined {
    return findRulebook(this.evidence.start.rulebook).clauses.find((clause) => clause.id === id);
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
      const needed = left.filter((id) => firings.presence(id) >= NEARLY_ALL && !isPart(id));
      return { left: needed.length > 0 ? needed : left, taken };
    });
  }

  private doubts(id: string): Clue["weights"] {
    const isDefinition = id !== this.difference.rule && this.clauseOf(id)?.mark === "definition";
    return [this.isCleared(id) && "cleared", isDefinition && "definition"];
  }

  private fromFirings(): Clue[] {
    const { firings } = this;
    if (firings.passing.length === 0 && firings.failing.length === 1) return [];
    const fired = new Set(firings.failing.flatMap(({ clauses }) => [...clauses]));
    const suspects = [...fired].filter((id) => isTelling(id) && firings.presence(id) > 0.5);
    const [most = 0, next = 0] = suspects.map((id) => firings.suspicion(id)).sort((one, other) => other - one);
    // A parameter varies only some of what its clause says.
    const standsOut = (id: string): boolean => NEARLY_ALL * firings.suspicion(id) > next;
    return suspects.map((clause) => ({
      clause,
      weights: [
        "fired",
        firings.suspicion(clause) === most && "rarest",
        shareOf(firings.failing, ({ last }) => last.clauses.includes(clause)) < 0.5 && "earlier",
        this.difference.saysRefused && !checksIn(this.counterexample.last).includes(clause) && "otherWords",
        ...this.doubts(clause).filter((doubt) => doubt !== "cleared" || !standsOut(clause)),
      ],
      share: firings.suspicion(clause),
    }));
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
    return [
      ...firings
        .votes(({ rule, saysRefused }) => (isTelling(rule) && !saysRefused ? rule : undefined))
        .map(([clause, share]): Clue => ({ clause, weights: ["contradicted"], share: share ** 2 })),
      ...firings
        .votes((each) => (isUnheard ? common.accept.id : plainClauseOf(each)))
        .map(([clause, share]): Clue => ({ clause, weights: ["plain"], share })),
      ...(refused ? [{ clause: refused, weights: ["refused" as const], share: firings.presence(refused) }] : []),
    ];
  }

  /** A threshold that is a little off makes an engine apply a clause that the reference never comes to. */
  private fromNearMisses(): Clue[] {
    const { saysEnded, saysRefused, symptom, ids } = this.difference;
    const isSaid = saysEnded || saysRefused;
    if (!isSaid && symptom !== "missing order") return [];
    const endings = isSaid ? [saysRefused ? "rejected" : "cancelled"] : ["rejected", "cancelled"];
    const fields = fieldsOf(this.evidence, ids[0]);
    const rules = this.firings.passing
      .filter(({ exchange }) => fieldsOf(exchange, ids[0]) === fields)
      .flatMap(
        ({ last }) =>
          last.reports.filter(isOrderReport).findLast((each) => "id" in each && ids.includes(each.id)) ?? [],
      )
      .flatMap(({ type, rule }) => (endings.includes(type) && rule?.startsWith("common.") === false ? rule : []));
    return sharesOf(rules).map(([clause, share]) => ({ clause, weights: ["nearMiss", !isSaid && "unsaid"], share }));
  }

  /** Whether the engine does the right thing too late or too early. */
  private isMistimed(): boolean {
    const { evidence, done, counterexample } = this;
    const untimed = ({ events }: Exchange): string => JSON.stringify([events.slice(0, -1), { ...events.at(-1), t: 0 }]);
    const isMendedByWaiting = this.firings.passing.some(
      ({ exchange, last }) =>
        last.event.t > counterexample.last.event.t &&
        last.clauses.join() === counterexample.last.clauses.join() &&
        untimed(exchange) === untimed(evidence),
    );
    const best = Math.max(0.8, ...done.explanations.map((each) => fitOf(each, evidence)));
    const isOfTiming = (each: Explanation): boolean => each.kind === "timer" && /(early|late)$/.test(each.name);
    return (
      isMendedByWaiting ||
      (!!evidence.passing && done.explanations.some((each) => isOfTiming(each) && fitOf(each, evidence) >= 0.8 * best))
    );
  }

  /** The clause that says when the order's timer is due, and not the one that says what then happens. */
  private fromTimer(): Clue[] {
    const { steps } = this.counterexample;
    const sets = this.done.occasions.filter(
      ({ kind, slip, order = "" }) => kind === "timer" && slip.endsWith("never") && this.difference.ids.includes(order),
    );
    // A timer that is set again and again in one wait may have gone wrong at any of those times.
    const again = sets.filter(({ at }) => at === steps.length - 1).length;
    const set = again > 1 ? undefined : sets.at(-1 - again);
    const clause = (set && steps[set.at]?.clauses.slice(Math.max(0, set.after - 1)))?.find(
      (id) => isCharted(this.evidence.start.rulebook, id) && speaksOf(this.clauseOf(id) as Clause, "timing"),
    );
    return clause && !set?.slip.includes("EXPIRE") ? [{ clause, weights: ["setTimer"] }] : [];
  }
}
