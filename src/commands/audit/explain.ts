import type { Violation } from "../../../properties/invariants/index.js";
import type { TestedRulebook } from "../../../properties/venue.js";
import type { Clause } from "../../../spec/model/clause.js";
import { describeEvent } from "../../../spec/model/describe.prose.js";
import type { Settings } from "../../../spec/model/settings.js";
import { blame } from "../../compare/blame.js";
import type { Difference } from "../../compare/compare.js";
import type { Entry, ReportLine } from "./entry.js";
import type { Break, Departure, Doubt, ShownEvent } from "./findings.js";
import type { PlayedStep } from "./recent.js";

const EARLIER_SHOWN = 6;

/** The clauses that a parameter turns the other way. */
const CONVENTIONS: Readonly<Record<string, keyof Settings>> = {
  "common.reduce": "reduceKeepsPriority",
  "common.pro-rata": "allocation",
  "price-time.stop-held": "stopSeesEarlierTrade",
};

/** Where something was found. */
export interface Scene {
  readonly symbol: string | undefined;
  readonly rulebook: TestedRulebook;
  readonly entry: Entry;
  readonly answer: readonly ReportLine[];
}

/** What led up to a departure. The last step is the departure's own. */
interface Past {
  readonly steps: readonly PlayedStep[];
  readonly doubt: Doubt | undefined;
  readonly snapshotLine: number | undefined;
}

const shown = ({ line, event, implied }: Omit<Entry, "reports">): ShownEvent => ({
  line,
  t: event.t,
  text: implied ? "no event" : describeEvent(event),
});

function clauseOf(rulebook: TestedRulebook, id: string): Clause {
  const clause = rulebook.clauses.find((each) => each.id === id);
  if (!clause) throw new Error(`${rulebook.id} has no clause ${id}`);
  return clause;
}

/** The recent events that entered, changed or moved these orders. */
function earlierEvents(steps: readonly PlayedStep[], ids: readonly string[]): ShownEvent[] {
  const names = (subject: object): boolean => "id" in subject && ids.includes(subject.id as string);
  return steps
    .slice(0, -1)
    .filter(({ event, reports }) => names(event) || reports.some(names))
    .slice(-EARLIER_SHOWN)
    .map(shown);
}

function notesOn(clause: Clause, { defaults }: TestedRulebook, { snapshotLine }: Past): string[] {
  const notes: string[] = [];
  const convention = CONVENTIONS[clause.id];
  if (convention && convention in defaults) {
    notes.push(`Sound engines differ here by convention: the parameter ${convention} may account for it.`);
  }
  if (snapshotLine !== undefined) {
    notes.push(`The snapshot at line ${snapshotLine} is taken to hold every live order, each a plain Day limit order.`);
  }
  return notes;
}

export function departureOf({ symbol, rulebook, entry, answer }: Scene, difference: Difference, past: Past): Departure {
  const { expected, got, ids, index, symptom } = difference;
  const clause = clauseOf(rulebook, blame(past.steps, difference));
  return {
    kind: "departure",
    symbol: symbol ?? null,
    rulebook: rulebook.id,
    line: answer[index ?? -1]?.line ?? entry.line,
    event: shown(entry),
    clause,
    symptom,
    expected,
    got,
    earlier: earlierEvents(past.steps, ids),
    doubt: symptom === "impossible number" ? null : (past.doubt ?? null),
    notes: notesOn(clause, rulebook, past),
  };
}

export const breakOf = ({ symbol, rulebook, entry }: Scene, { invariant, clause, message }: Violation): Break => ({
  kind: "invariant",
  symbol: symbol ?? null,
  rulebook: rulebook.id,
  line: entry.line,
  event: shown(entry),
  clause: clauseOf(rulebook, clause),
  invariant,
  message,
});
