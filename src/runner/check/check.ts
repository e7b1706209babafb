import type { StartEvent } from "../../../spec/model/events.js";
import type { Feature } from "../../../spec/model/features.js";
import type { Params } from "../../../spec/model/settings.js";
import { firstOfEachKind } from "../../compare/signature.js";
import { openReference } from "../../engine/reference.js";
import { encodeParams } from "../../protocol/encode.js";
import { allParameters } from "../../protocol/vocabulary.js";
import { findRulebook } from "../../registry.js";
import type { Link } from "../../transports/link.js";
import type { CheckVerdict } from "../../verdict/verdict.js";
import { type Campaign, recordOf } from "../campaign/campaign.js";
import { DEFAULT_RUNS } from "../defaults.js";
import { sumTallies } from "../tally.js";
import { conclude, coverageOf } from "./conclude.js";
import type { Case } from "./explain.js";
import type { Brief, Harvest } from "./failures.js";
import {
  type KnownFailure,
  knownFailureOf,
  readKnownFailures,
  replayKnown,
  type Standing,
  writeKnownFailures,
} from "./known-failures.js";
import { tryNeighbours } from "./neighbours.js";
import { type Terms, termsOf } from "./terms.js";

/** However short the user's run, a neighbour is named only after this many. */
const FEWEST_NEIGHBOUR_RUNS = 1000;

export interface Check {
  readonly start: StartEvent;
  readonly campaign: Campaign;
  readonly features: readonly Feature[] | undefined;
  readonly keepGoing: boolean;
  readonly known:
    | { readonly path: string; readonly entries: readonly KnownFailure[]; readonly update: boolean }
    | undefined;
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

async function neighbourOf(
  link: Link,
  terms: Terms,
  { finding, sequence }: Case,
  { seed, runs }: Campaign,
): Promise<Pick<CheckVerdict, "matches" | "notes">> {
  if (finding.kind !== "difference") return { matches: null, notes: [] };
  const enough = Math.min(Math.max(runs, FEWEST_NEIGHBOUR_RUNS), DEFAULT_RUNS);
  const { match, partial } = await tryNeighbours(link, terms, sequence, { seed, runs: enough });
  if (match)
    return {
      matches: { rulebook: match.rulebook, params: encodeParams(match.params), events: match.events },
      notes: [],
    };
  const isConvention = (name: string): boolean =>
    !finding.invariant && !!allParameters()[name as keyof Params]?.choices;
  const names = [...new Set(partial.flatMap(({ params }) => Object.keys(params)))].filter(isConvention);
  const notes = names.map(
    (name) => `This outcome depends on the parameter ${name}, but no setting of it held for a whole run.`,
  );
  return { matches: null, notes };
}

/** Records the new failures and drops the entries that no longer stand. Gives the cases that cannot be recorded. */
function updateKnown(
  known: NonNullable<Check["known"]>,
  standings: Standing[],
  cases: readonly Case[],
): { left: Case[]; note: string } {
  const stale = standings.filter(({ state }) => state !== "failing").map(({ entry }) => entry);
  const left = cases.filter(({ finding }) => finding.kind === "nondeterministic");
  const added = cases.filter((each) => !left.includes(each)).map(knownFailureOf);
  writeKnownFailures(known.path, [...known.entries.filter((entry) => !stale.includes(entry)), ...added]);
  return { left, note: `Updated ${known.path}: ${added.length} added, ${stale.length} removed.` };
}

/** The whole of a generated check. `searchAll` does the runs, in this thread or in several. */
export async function runCheck(
  link: Link,
  check: Check,
  searchAll: (brief: Brief) => Promise<Harvest[]>,
): Promise<Outcome> {
  const { start, campaign, features, known } = check;
  const hello = await link.hello();
  const terms = termsOf(start, hello, features);
  const standings: Standing[] = [];
  for (const entry of known?.entries ?? []) {
    if (entry.sequence.start.rulebook !== start.rulebook) continue;
    standings.push(await replayKnown(link, entry, terms.features.includes("book")));
  }
  const failing = standings.flatMap(({ familiar }) => familiar ?? []);
  const keepGoing = check.keepGoing || !!known?.update;
  const harvests = await searchAll({ terms, seed: campaign.seed, known: failing, keepGoing });

  const found = firstOfEachKind(
    harvests.flatMap(({ cases }) => cases),
    ({ finding }) => finding,
    keepGoing,
  );
  const update = known?.update ? updateKnown(known, standings, found) : undefined;
  const cases = update?.left ?? found;
  const neighbour = cases[0] && failing.length === 0 ? await neighbourOf(link, terms, cases[0], campaign) : undefined;
  const coverage = coverageOf(hello, terms, features, sumTallies(harvests.map(({ tally }) => tally)));
  const gaveUp = harvests.some((harvest) => harvest.gaveUp);
  const verdict = conclude({
    ...coverage,
    ...recordOf(campaign),
    keepGoing,
    findings: cases.map(({ finding }) => finding),
    matches: neighbour?.matches ?? null,
    known: [
      ...standings
        .filter(({ state }) => !update || state === "failing")
        .map(({ entry: { note }, state, familiar }) => {
          const index = familiar ? failing.indexOf(familiar) : -1;
          return { note, state, met: harvests.reduce((sum, { met }) => sum + (met[index] ?? 0), 0) };
        }),
      ...found
        .filter((each) => !cases.includes(each))
        .map((each) => ({ note: knownFailureOf(each).note, state: "failing" as const, met: 1 })),
    ],
    notes: [
      ...(neighbour?.notes ?? []),
      ...(gaveUp ? ["The search ended early, because the engine keeps dying, hanging or changing its answers."] : []),
      ...(update ? [update.note] : []),
      ...coverage.notes,
    ],
  });
  return { verdict, cases };
}
