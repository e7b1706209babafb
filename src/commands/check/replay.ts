import type { Scope } from "../../../properties/arbitraries/index.js";
import { Admission } from "../../../properties/arbitraries/scope/admission.js";
import type { Step } from "../../../properties/subject.js";
import { describeEvent } from "../../../spec/model/describe.prose.js";
import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { declares, type Feature, featuresOf } from "../../../spec/model/features.js";
import { waiverOf } from "../../compare/blame.js";
import { upToFailure } from "../../compare/failed-run.js";
import type { Profile } from "../../compare/profile.js";
import { scriptOf } from "../../compare/script.js";
import { runTrial } from "../../compare/trial.js";
import { openReference, type Reference } from "../../engine/reference.js";
import { encodeParams } from "../../protocol/encode.js";
import type { Replayable } from "../../readers/sequences.js";
import { findRulebook } from "../../registry.js";
import { WHOLE } from "../../runner/campaign/campaign.js";
import type { Outcome } from "../../runner/check/check.js";
import { conclude, coverageOf } from "../../runner/check/conclude.js";
import { Examiner } from "../../runner/check/examiner.js";
import { type Case, diagnose, explain } from "../../runner/check/explain.js";
import { startToSend, termsOf } from "../../runner/check/terms.js";
import { countRun, emptyTally } from "../../runner/tally.js";
import { LIMITS } from "../../text/limits.js";
import { type Hello, nameOf, requireRulebook } from "../../transports/hello.js";
import type { Link } from "../../transports/link.js";
import { protocolError } from "../../transports/protocol-error.js";

/** A sequence up to this long goes one request at a time, and its answers are kept for the invariants and the page. */
const SHORT = 2000;
const REQUESTS_AHEAD = 256;

interface Judgeable {
  readonly steps: Step[];
  /** The first step from which a sound engine may differ from the reference. */
  readonly unsettled: { readonly at: number; readonly why: string } | undefined;
  /** Why the events after these steps cannot be sent. */
  readonly undeclared?: string;
}

/** The oracle asks for the book by itself, so a request for it in the file is at most a wait. */
const withoutBookRequests = (events: readonly MarketEvent[]): MarketEvent[] =>
  events.flatMap((event, at): MarketEvent[] => {
    if (event.type !== "book" && event.type !== "depth") return [event];
    return event.t > (events[at - 1]?.t ?? 0) ? [{ ...event, type: "clock" }] : [];
  });

/** Says of each event in turn whether the engine has declared it, and plays it if so. */
function playerFor(scope: Scope, { start, events }: Sequence): (event: MarketEvent) => Step | undefined {
  // A user's own file is not held to the small ids and books that are generated when no limit is declared.
  const limits = { maxIdLength: LIMITS.name, maxOrders: events.length, maxLevels: events.length, ...scope.limits };
  const { maxIdLength = 0, maxOrders = 0, maxLevels = 0, ...others } = limits;
  const isUnlimited =
    maxIdLength >= LIMITS.name && Math.min(maxOrders, maxLevels) >= events.length && Object.keys(others).length === 0;
  const isDeclared = (name: Feature): boolean => name === "book" || scope.features.has(name);
  const takesAnyOrder =
    isUnlimited && scope.rulebook.features.filter((name) => declares(undefined, name)).every(isDeclared);
  const books = new Map<string | undefined, { reference: Reference; admission: Admission }>();
  return (event) => {
    const reference = books.get(event.symbol)?.reference ?? openReference(start);
    const { admission = new Admission({ ...scope, limits, settledOnly: false }, start, reference) } =
      books.get(event.symbol) ?? {};
    books.set(event.symbol, { reference, admission });
    const isAdmitted = takesAnyOrder
      ? featuresOf(event, scope.rulebook).every((name) => isDeclared(name) || !scope.rulebook.features.includes(name))
      : admission.admits(event);
    if (!isAdmitted) return undefined;
    const step = reference.apply(event);
    admission.note(event);
    return step;
  };
}

function judgeablePart({ start, events }: Sequence, hello: Hello): Judgeable {
  const { scope } = new Examiner(termsOf(start, hello));
  const play = playerFor(scope, { start, events });
  const corners = scope.rulebook.clauses.filter((clause) => clause.unsettled);
  const steps: Step[] = [];
  let unsettled: Judgeable["unsettled"];
  for (const event of withoutBookRequests(events)) {
    const place = (): string => `event ${steps.length + 1} (${describeEvent(event, start.params.quantityStep)})`;
    const step = play(event);
    if (!step) {
      const undeclared = `${place()} is outside the features or limits that ${nameOf(hello)} declares`;
      return { steps, unsettled, undeclared };
    }
    const corner = corners.find(({ id }) => step.clauses.includes(id));
    if (corner) {
      unsettled ??= { at: steps.length, why: `${place()} reaches ${corner.id}, which the sources leave unsettled` };
    }
    steps.push(step);
  }
  return { steps, unsettled };
}

/** Tests an engine on saved sequences as they stand: nothing is added and nothing is shrunk. */
export async function runReplay(
  link: Link,
  { apart, together }: Replayable,
  keepGoing: boolean,
  profile: Profile | undefined,
): Promise<Outcome> {
  const hello = await link.hello();
  const terms = termsOf(apart[0].start, hello);
  const sequences = together && terms.features.includes("symbols") ? [together] : apart;
  const books = terms.features.includes("book") || terms.features.includes("depth");
  const tally = emptyTally();
  const cases: Case[] = [];
  const cuts: string[] = [];
  let doubt: string | null = null;
  for (const sequence of sequences) {
    if (cases.length > 0 && !keepGoing) break;
    requireRulebook(hello, findRulebook(sequence.start.rulebook));
    const sent = startToSend(sequence.start);
    const start = { ...sent, params: { ...profile?.params, ...sequence.start.params } };
    const { steps, unsettled, undeclared } = judgeablePart({ ...sequence, start }, hello);
    const script = scriptOf({ start, events: steps.map(({ event }) => event) }, books, sent);
    const short = steps.length <= SHORT;
    const options = { waitMs: link.timeoutMs, ahead: short ? 1 : REQUESTS_AHEAD, keepAnswers: short };
    const { failure, statesComplete, answers } = await runTrial(await link.open(), script, options);
    if (failure || sequence === sequences.at(-1)) await link.requireSilence();
    if (failure?.kind === "breach") throw protocolError(failure.breach, link.log);
    countRun(tally, failure ? steps.slice(0, failure.at + 1) : steps, statesComplete);
    if (failure && unsettled && failure.at >= unsettled.at) {
      cuts.push(`${unsettled.why}, and the engine parts from the reference at event ${failure.at + 1}`);
      doubt ??= "the engine differs where the sources allow more than one answer";
    } else if (failure) {
      const played = { ...script, steps: short ? [...script.steps] : steps };
      const diagnosis = diagnose(upToFailure(played, failure, short ? answers : undefined));
      const waived = diagnosis.blame && waiverOf(diagnosis.blame, profile?.waive ?? []);
      if (waived) cuts.push(`at event ${failure.at + 1} the engine departs from ${waived}, which is waived`);
      else cases.push(explain({ ...diagnosis, run: null, shrunkFrom: failure.at + 1, log: link.log }));
      if (waived && failure.at + 1 < steps.length) doubt ??= "the events after a waived clause were not judged";
    } else if (undeclared) {
      cuts.push(undeclared);
      doubt ??= "the file asks for more than the engine declares";
    }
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
    profile: encodeParams(profile?.params ?? {}),
    waived: profile?.waive,
    known: [],
    notes: [...cuts.map((why) => `Judging stopped early: ${why}.`), ...coverage.notes],
  };
  return { verdict: conclude(facts, doubt), cases };
}
