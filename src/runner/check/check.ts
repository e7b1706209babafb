import type { StartEvent } from "../../../spec/model/events.js";
import type { Feature } from "../../../spec/model/features.js";
import type { Params } from "../../../spec/model/settings.js";
import { firstOfEachKind } from "../../compare/cause.js";
import { comesFrom } from "../../compare/known-cause.js";
import { openReference } from "../../engine/reference.js";
import { encodeParams } from "../../protocol/encode.js";
import { findRulebook } from "../../registry.js";
import { counted } from "../../text/limits.js";
import type { Link } from "../../transports/link.js";
import type { CheckVerdict, Finding, KnownOutcome } from "../../verdict/verdict.js";
import { type Campaign, recordOf } from "../campaign/campaign.js";
import { sum, sumCounts, sumTallies } from "../tally.js";
import { Checker } from "./checker.js";
import { conclude, coverageOf } from "./conclude.js";
import type { Case } from "./explain.js";
import type { SearchJob, SearchResult } from "./failures.js";
import {
  type KnownFailure,
  knownFailureOf,
  readKnownFailures,
  replayKnown,
  type Standing,
  writeKnownFailures,
} from "./known-failures.js";
import { findNeighbour } from "./neighbours.js";
import { type Terms, termsOf } from "./terms.js";

const GAVE_UP = "The search ended early, because the engine keeps dying, hanging or changing its answers.";

export interface Check {
  readonly start: StartEvent;
  readonly campaign: Campaign;
  readonly features: readonly Feature[] | undefined;
  readonly keepGoing: boolean;
  readonly known:
    | { readonly path: string; readonly entries: readonly KnownFailure[]; readonly update: boolean }
    | undefined;
  /** The engine's conventions: parameters for the reference alone. */
  readonly profile?: Params | undefined;
  readonly waive?: readonly string[] | undefined;
  /** It is a round of `fit`, which needs no advice to run `fit`. */
  readonly isFitting?: boolean | undefined;
  readonly endsAtConvention?: boolean | undefined;
  /** What a shorter check on the same terms has found, which need not be shrunk again. */
  readonly earlier?: readonly Case[] | undefined;
}

export interface Outcome {
  readonly verdict: CheckVerdict;
  /** One for each finding. */
  readonly cases: readonly Case[];
}

/** Refuses an unknown rulebook or parameter before any engine is started. */
export function startOf(rulebook: string, params: Params): StartEvent {
  const start = { type: "start", rulebook: findRulebook(rulebook).id, params } as const;
  openReference(start);
  return start;
}

export const knownOf = (path: string | undefined, update: boolean): Check["known"] =>
  path === undefined ? undefined : { path, update, entries: readKnownFailures(path, update) };

/** Another rulebook or setting with which the engine holds. */
async function matchOf(
  link: Link,
  terms: Terms,
  first: Case | undefined,
  { seed }: Campaign,
): Promise<CheckVerdict["matches"]> {
  if (!first?.evidence || terms.neighbour) return null;
  const match = await findNeighbour(link, terms, first.evidence, seed);
  return match ? { rulebook: match.rulebook, params: encodeParams(match.params), events: match.events } : null;
}

const fitAdvice = ({ rulebook }: StartEvent): string =>
  `If that is by design, \`venuespec fit --rulebook ${rulebook} --out profile.json -- COMMAND\` finds all of the engine's conventions.`;

function waiverNote(id: string, count: number): string {
  return count > 0
    ? `It departed from the waived clause ${id} ${counted(count, "time")}.`
    : `No difference came from the waived clause ${id}, so the waiver may not be needed.`;
}

function notesOnWhatWasLeft(results: readonly SearchResult[]): string[] {
  const [unexamined, steered] = [sum(results, (each) => each.unexamined), sum(results, (each) => each.steered)];
  return [
    unexamined > 0 &&
      `Not examined: ${counted(unexamined, "more failure")} with the symptom and instructions of one that is listed. Another fault with just those could be among them.`,
    steered > 0 &&
      `Steered round a hang or a death: ${counted(steered, "run")}, sent without the events that set it off.`,
  ].filter((note) => note !== false);
}

/** Records the new failures and drops the entries that no longer stand. Gives the cases that cannot be recorded. */
function updateKnown(
  known: NonNullable<Check["known"]>,
  standings: Standing[],
  cases: readonly Case[],
): { left: Case[]; note: string } {
  const stale = standings.filter(({ state }) => state !== "failing").map(({ form }) => form);
  const left = cases.filter(({ finding }) => finding.kind === "nondeterministic");
  const added = cases.filter((each) => !left.includes(each)).map(knownFailureOf);
  const kept = known.entries
    .map(({ note, forms }) => ({ note, forms: forms.filter((form) => !stale.includes(form)) }))
    .filter(({ forms }) => forms.length > 0);
  writeKnownFailures(known.path, [...kept, ...added]);
  return { left, note: `Updated ${known.path}: ${added.length} added, ${stale.length} removed.` };
}

/** The whole of a generated check. `searchAll` does the runs, in this thread or in several. */
export async function runCheck(
  link: Link,
  check: Check,
  searchAll: (job: SearchJob) => Promise<SearchResult[]>,
): Promise<Outcome> {
  const { start, campaign, features, known, profile, waive = [], isFitting, endsAtConvention, earlier = [] } = check;
  const hello = await link.hello();
  const terms = {
    ...termsOf(start, hello, features),
    neighbour: profile && { rulebook: start.rulebook, params: profile },
  };
  const checker = new Checker(link, terms);
  const standings: Standing[] = [];
  for (const entry of known?.entries ?? [])
    for (const form of entry.forms)
      if (form.sequence.start.rulebook === start.rulebook) standings.push(await replayKnown(checker, entry, form));
  const causes = [...standings, ...earlier].flatMap(({ cause }) => cause ?? []);
  const keepGoing = check.keepGoing || !!known?.update;
  const results = await searchAll({ terms, seed: campaign.seed, known: causes, waive, keepGoing, endsAtConvention });

  const found = firstOfEachKind(
    [...earlier, ...results.flatMap(({ cases }) => cases)],
    ({ finding }) => finding,
    keepGoing,
    (first, later) => comesFrom(first.cause, later.cause, later.evidence),
  );
  const update = known?.update ? updateKnown(known, standings, found) : undefined;
  const cases = update?.left ?? found;
  const matches = causes.length + waive.length > 0 ? null : await matchOf(link, terms, cases[0], campaign);
  const coverage = coverageOf(hello, terms, features, sumTallies(results.map(({ tally }) => tally)));
  const departures = sumCounts(results.map((result) => result.departures));
  const advised = ({ finding, cause }: Case): Finding =>
    cause.isConvention && !isFitting ? { ...finding, notes: [...finding.notes, fitAdvice(start)] } : finding;
  const listed = standings.filter(({ state }) => !update || state === "failing");
  const timesMet = ({ cause }: Standing): number =>
    cause ? sum(results, ({ met }) => met[causes.indexOf(cause)] ?? 0) : 0;
  const outcomeOf = (entry: KnownFailure): KnownOutcome => {
    const forms = listed.filter((each) => each.entry === entry);
    const states = new Set(forms.map(({ state }) => state));
    return {
      note: entry.note,
      state: states.size > 1 ? "changed" : ([...states][0] ?? "fixed"),
      met: sum(forms, timesMet),
    };
  };
  const recorded = found.filter((each) => !cases.includes(each));
  const verdict = conclude({
    ...coverage,
    ...recordOf(campaign),
    keepGoing,
    findings: cases.map(advised),
    matches,
    profile: encodeParams(profile ?? {}),
    waived: waive,
    known: [
      ...[...new Set(listed.map(({ entry }) => entry))].map(outcomeOf),
      ...recorded.map((each) => ({ note: knownFailureOf(each).note, state: "failing" as const, met: 1 })),
    ],
    notes: [
      ...(results.some(({ gaveUp }) => gaveUp) ? [GAVE_UP] : []),
      ...(cases.length > 0 && !keepGoing ? [] : notesOnWhatWasLeft(results)),
      ...(update ? [update.note] : []),
      ...(cases.length > 0 ? [] : waive.map((id) => waiverNote(id, departures[id] ?? 0))),
      ...coverage.notes,
    ],
  });
  return { verdict, cases };
}
