import type { Step } from "../../../properties/subject.js";
import type { Clause } from "../../../spec/model/clause.js";
import { describeEvent, describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import type { Sequence } from "../../../spec/model/events.js";
import type { Report } from "../../../spec/model/reports.js";
import { blameCounterexample, FEW_STEPS, GENERAL } from "../../compare/blame.js";
import { brokenInvariants } from "../../compare/broken-invariant.js";
import type { Lead } from "../../compare/lead.js";
import { signatureOf, symptomOf } from "../../compare/signature.js";
import { accountOf } from "../../compare/trial.js";
import { encodeEvent } from "../../protocol/encode.js";
import type { GivenReport } from "../../protocol/given.js";
import { findRulebook } from "../../registry.js";
import { lastLines } from "../../transports/protocol-error.js";
import type { Finding, StoryLine } from "../../verdict/verdict.js";

const LONGEST_STORY = 30;
const MOST_OUTCOMES = 4;

type Answers = readonly (readonly GivenReport[])[];

/** A finding, with what it takes to save it and to draw it. */
export interface Case {
  readonly finding: Finding;
  readonly sequence: Sequence;
  readonly answers: Answers | undefined;
}

export interface Evidence extends Lead {
  readonly books: boolean;
  readonly run: number | null;
  readonly shrunkFrom: number;
  readonly log: string;
  readonly answers?: Answers | undefined;
  readonly notes?: readonly string[];
}

function goesWithoutSaying({ event, reports }: Step, report: Report): boolean {
  if (reports.length > 1 || event.type !== "order" || report.type !== "resting") return false;
  return report.price === event.price && (report.displayPrice ?? report.price) === event.price;
}

function storyOf(steps: readonly Step[]): StoryLine[] {
  const skipped = Math.max(0, steps.length - LONGEST_STORY);
  return steps.slice(skipped).map((step, index) => {
    const told = step.reports.filter((report) => !goesWithoutSaying(step, report));
    const more = told.length - MOST_OUTCOMES;
    return {
      number: skipped + index + 1,
      time: describeTime(step.event.t),
      event: describeEvent(step.event),
      outcome: [
        ...told.slice(0, MOST_OUTCOMES).map((each) => describeReport(each)),
        ...(more > 0 ? [`and ${more} more`] : []),
      ],
    };
  });
}

/** A broken invariant leads, and names the clause unless the difference itself points to a more specific one. */
function groundsOf({ script, failure, answers, books }: Evidence): Pick<Finding, "clause" | "invariant"> {
  if (failure.kind !== "difference") return {};
  const blamed = blameCounterexample(script.steps, failure.difference, books);
  const broken = answers ? brokenInvariants(script, answers, failure.difference) : [];
  const first = broken.find(({ clause }) => clause === blamed) ?? broken[0];
  const fired = (id: string): boolean => !GENERAL.has(id) && script.steps.some(({ clauses }) => clauses.includes(id));
  const id = first && (GENERAL.has(blamed) || fired(first.clause)) ? first.clause : blamed;
  const { clauses } = findRulebook(script.start.rulebook);
  return {
    invariant: first && { name: first.invariant, claim: first.claim, message: first.message },
    clause: clauses.find((clause) => clause.id === id) ?? clauses.find((clause) => clause.id === blamed),
  };
}

/** A filed clause may give its result only by way of a reading of ours. */
function readingsBeside({ script }: Evidence, clause: Clause | undefined): string[] {
  if (!clause || clause.mark === "reading") return [];
  const fired = script.steps.at(-1)?.clauses ?? [];
  return findRulebook(script.start.rulebook)
    .clauses.filter(({ id, mark }) => mark === "reading" && fired.includes(id) && !GENERAL.has(id))
    .map(({ id, statement }) => `It also rests on our reading ${id}: ${statement}`);
}

/** The clause named is the one behind the wrong effect. The engine's slip may lie in another that led up to it. */
function othersAtWork({ script: { steps } }: Evidence, clause: Clause | undefined): string[] {
  const others = new Set(steps.flatMap((step) => step.clauses).filter((id) => id !== clause?.id && !GENERAL.has(id)));
  return clause && steps.length <= FEW_STEPS && others.size > 0
    ? [`Also at work in these events: ${[...others].join(", ")}.`]
    : [];
}

export function explain(evidence: Evidence): Case {
  const { script, failure, books, run, shrunkFrom, log, answers, notes = [] } = evidence;
  const grounds = groundsOf(evidence);
  const finding: Finding = {
    kind: failure.kind === "breach" ? "error" : failure.kind,
    symptom: symptomOf(failure),
    signature: signatureOf(script.steps, failure, books),
    ...grounds,
    expected: failure.kind === "difference" ? failure.difference.expected : "a list of reports",
    got: accountOf(failure),
    story: storyOf(script.steps),
    counterexample: [script.sent, ...script.events].map((event) => encodeEvent(event)),
    run,
    shrunkFrom,
    notes: [...readingsBeside(evidence, grounds.clause), ...othersAtWork(evidence, grounds.clause), ...notes],
    log: failure.kind === "difference" ? [] : lastLines(log),
  };
  return { finding, sequence: { start: script.sent, events: script.events }, answers };
}
