import { Admission } from "../../properties/generators/admission.js";
import { isUnsettled } from "../../properties/generators/in-scope.js";
import type { Step } from "../../properties/subject.js";
import { findRulebook } from "../../spec/index.js";
import type { MarketEvent, Sequence } from "../../spec/market/events.js";
import { WHOLE } from "../campaign/campaign.js";
import { describeEvent } from "../io/describe.js";
import { openReference } from "../reference.js";
import type { Outcome } from "./check.js";
import { conclude, coverageOf } from "./conclude.js";
import { Examiner } from "./examiner.js";
import { type Case, explain } from "./explain.js";
import { leadOf } from "./lead.js";
import { type Hello, nameOf, requireRulebook } from "./link/hello.js";
import type { Link } from "./link/link.js";
import { protocolError } from "./link/protocol-error.js";
import { scriptOf } from "./script.js";
import { countRun, emptyTally } from "./tally.js";
import { startToSend, termsOf } from "./terms.js";
import { runTrial } from "./trial.js";

/** A sequence up to this long goes one request at a time, and its answers are kept for the invariants and the page. */
const SHORT = 2000;
const REQUESTS_AHEAD = 256;

interface Judgeable {
  readonly steps: Step[];
  /** Why the events after these are not judged. */
  readonly cut?: { readonly why: string; readonly undeclared: boolean };
}

/** The oracle asks for the book by itself, so a request for it in the file is at most a wait. */
const withoutBookRequests = (events: readonly MarketEvent[]): MarketEvent[] =>
  events.flatMap((event, at): MarketEvent[] => {
    if (event.type !== "book") return [event];
    return event.t > (events[at - 1]?.t ?? 0) ? [{ type: "clock", t: event.t }] : [];
  });

function judgeablePart({ start, events }: Sequence, hello: Hello): Judgeable {
  const { scope } = new Examiner(termsOf(start, hello));
  const reference = openReference(start);
  const takesAll =
    !hello.limits && scope.rulebook.features.every((name) => name === "book" || scope.features.has(name));
  const admission = takesAll ? undefined : new Admission({ ...scope, settledOnly: false }, start, reference);
  const steps: Step[] = [];
  for (const event of withoutBookRequests(events)) {
    const place = (): string => `event ${steps.length + 1} (${describeEvent(event)})`;
    if (admission?.admits(event) === false) {
      return {
        steps,
        cut: { why: `${place()} is outside the features or limits that ${nameOf(hello)} declares`, undeclared: true },
      };
    }
    const step = reference.apply(event);
    if (isUnsettled(step, scope)) {
      const clause = scope.rulebook.clauses.find(({ id, unsettled }) => unsettled && step.clauses.includes(id));
      return {
        steps,
        cut: { why: `${place()} reaches ${clause?.id}, which the sources leave unsettled`, undeclared: false },
      };
    }
    admission?.note(event);
    steps.push(step);
  }
  return { steps };
}

/** Tests an engine on saved sequences as they stand: nothing is added and nothing is shrunk. */
export async function runReplay(
  link: Link,
  sequences: readonly [Sequence, ...Sequence[]],
  keepGoing: boolean,
): Promise<Outcome> {
  const hello = await link.hello();
  const terms = termsOf(sequences[0].start, hello);
  const books = terms.features.includes("book");
  const tally = emptyTally();
  const cases: Case[] = [];
  const cuts: NonNullable<Judgeable["cut"]>[] = [];
  for (const sequence of sequences) {
    if (cases.length > 0 && !keepGoing) break;
    requireRulebook(hello, findRulebook(sequence.start.rulebook));
    const { steps, cut } = judgeablePart(sequence, hello);
    const script = scriptOf({ start: startToSend(sequence.start), events: steps.map(({ event }) => event) }, books);
    const short = steps.length <= SHORT;
    const options = { waitMs: link.timeoutMs, ahead: short ? 1 : REQUESTS_AHEAD, keepAnswers: short };
    const { failure, statesComplete, answers } = await runTrial(await link.open(), script, options);
    if (failure || sequence === sequences.at(-1)) await link.requireSilence();
    if (failure?.kind === "breach") throw protocolError(failure.breach, link.log);
    countRun(tally, failure ? steps.slice(0, failure.at + 1) : steps, statesComplete);
    if (failure) {
      const lead = leadOf({ ...script, steps: short ? [...script.steps] : steps }, failure);
      cases.push(
        explain({
          ...lead,
          books,
          run: null,
          shrunkFrom: failure.at + 1,
          log: link.log,
          answers: short ? answers : undefined,
        }),
      );
    } else if (cut) cuts.push(cut);
  }
  const coverage = coverageOf(hello, terms, undefined, tally);
  const facts = {
    ...coverage,
    seed: null,
    runs: null,
    shard: WHOLE,
    keepGoing,
    findings: cases.map(({ finding }) => finding),
    matches: null,
    known: [],
    notes: [...cuts.map(({ why }) => `Judging stopped early: ${why}.`), ...coverage.notes],
  };
  const doubt = cuts.some(({ undeclared }) => undeclared) ? "the file asks for more than the engine declares" : null;
  return { verdict: conclude(facts, doubt), cases };
}
