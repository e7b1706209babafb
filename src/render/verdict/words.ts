import type { Clause } from "../../../spec/model/clause.js";
import type { WireParams } from "../../protocol/wire-types.js";
import type { Finding } from "../../verdict/finding.js";
import type { Summary } from "../../verdict/summary.js";

// The sentences that the terminal, JUnit and the page have in common. None is escaped.

const OUR_READING = "This rests on our reading of a gap in the sources, which no exchange has confirmed.";

export const valueInWords = (value: unknown): string =>
  typeof value === "object" ? JSON.stringify(value) : String(value);

export const settingsIn = (params: WireParams = {}): string[] =>
  Object.entries(params).map(([name, value]) => `${name}=${valueInWords(value)}`);

export const citationOf = ({ citation, mark, source }: Clause): string =>
  `${citation} [${[mark, source].filter(Boolean).join(" ")}]`;

export const clausesOf = ({ clause, otherClauses = [] }: Finding): Clause[] =>
  clause ? [clause, ...otherClauses] : [];

const readingIn = (finding: Finding): Clause | undefined => clausesOf(finding).find(({ mark }) => mark === "reading");

export const gaveAndShouldHave = (subject: string, { got, expected }: Finding): string =>
  `${subject} gave “${got}”, and should have given “${expected}”`;

/** If any reading of ours would explain the difference, no rule is said to be broken. */
function groundsOf({ rulebook = "the rules" }: Summary, finding: Finding): string {
  const [reading, clauses] = [readingIn(finding), clausesOf(finding)];
  if (reading) return `departs from our reading of ${rulebook} (${reading.title})`;
  const named = (clause: Clause): string =>
    clause.mark === "filing" || clause.mark === "spec" ? citationOf(clause) : `${clause.id} [${clause.mark}]`;
  if (clauses.length > 0) return `breaks ${[...new Set(clauses.map(named))].join(" or ")}`;
  return finding.invariant ? `breaks the invariant ${finding.invariant.name}` : `differs from ${rulebook}`;
}

export const headlineOfFinding = (summary: Summary, finding: Finding): string =>
  finding.headline ?? `${gaveAndShouldHave(summary.subject, finding)}: it ${groundsOf(summary, finding)}`;

export const headlineOf = (summary: Summary): string =>
  speaksForItself(summary) ? headlineOfFinding(summary, summary.findings[0] as Finding) : summary.headline;

/** One counterexample needs no headline but its own. */
export const speaksForItself = ({ findings: [first, second] }: Summary): boolean =>
  !!first?.counterexample && !first.beside && !second;

export const notesOf = (finding: Finding): string[] => [
  ...(readingIn(finding) && !finding.beside ? [OUR_READING] : []),
  ...finding.notes,
];

export const shown = (facts: Readonly<Record<string, string>> = {}): [string, string][] =>
  Object.entries(facts).filter(([, text]) => text !== "");

export const campaignInWords = (seed: number, { index, count }: { index: number; count: number }): string =>
  `seed ${seed}${count > 1 ? `, shard ${index}/${count}` : ""}`;

export const keptNote = (path: string): string => `Kept ${path} from an earlier run, because it has been edited.`;
