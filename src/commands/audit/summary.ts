import { describeTime } from "../../../spec/model/describe.prose.js";
import { counted, withCommas } from "../../text/limits.js";
import type { Finding, StoryLine } from "../../verdict/finding.js";
import type { Summary } from "../../verdict/summary.js";
import type { AuditFinding, Cause, Line, ShownEvent } from "./findings.js";
import { ENDED_ORDERS } from "./results.js";
import type { AuditVerdict } from "./verdict.js";

// Plain words that hold users' ids as typed. Whoever shows them escapes them.

const REASONS_SHOWN = 4;

const CANNOT_SHOW = {
  full: "who an unknown party was",
  "market-data":
    "an unseen aggressor's limit and size; hidden orders, and those from before the log; a fill above the shown size; an order that crosses and is deleted at once",
  member: "whether an order should have traded; other firms' orders",
};

const placeOf = ({ file, line }: Line): string => (file === undefined ? `line ${line}` : `${file}, line ${line}`);

const storyLine = ({ file, line, t, text }: ShownEvent): StoryLine => ({
  number: line,
  time: describeTime(t),
  event: file === undefined ? text : `${text}   (${file})`,
  outcome: [],
});

function caveatsOf(finding: AuditFinding): string[] {
  if (finding.kind === "invariant") return [];
  const { doubt, notes } = finding;
  return doubt
    ? [`This is not held against the engine: at line ${doubt.line}, ${doubt.reason}.`, ...notes]
    : [...notes];
}

/** What is wrong, without its place or its clause. */
export const wordsOf = (finding: AuditFinding): string[] =>
  finding.kind === "invariant"
    ? [`${finding.invariant}: ${finding.message}`]
    : [`expected  ${finding.expected}`, `got       ${finding.got}`, ...caveatsOf(finding)];

/** The first finding of a cause, which stands for them all. */
function findingOf({ first, count, lines }: Cause): Finding {
  const { symbol, rulebook, clause, event } = first;
  const place = `${placeOf(first)}${symbol === null ? "" : `, ${symbol}`}`;
  const others = lines.slice(1).map(placeOf).join("; ") + (count > lines.length ? "; …" : "");
  const notes = [
    ...caveatsOf(first),
    ...(count > 1 ? [`The same cause, ${withCommas(count - 1)} more: ${others}`] : []),
  ];
  const times = count > 1 ? `, ${counted(count, "time")}` : "";
  if (first.kind === "invariant") {
    const headline = `${place}: breaks ${first.invariant}${times}`;
    return { headline, clause, got: first.message, story: [storyLine(event)], notes };
  }
  const { symptom, expected, got, otherClauses, earlier, doubt } = first;
  const headline = `${place}: ${doubt ? "may depart" : "departs"} from ${rulebook}, ${clause.id} (${symptom})${times}`;
  return {
    headline,
    isDoubtful: doubt !== null,
    clause,
    otherClauses,
    expected,
    got,
    story: [...earlier, event].map(storyLine),
    notes,
  };
}

/** Rounded down, so that only all is 100%. */
const shareOf = ({ read, judged }: AuditVerdict["trades"], noun: string): string =>
  `${withCommas(judged)} of ${counted(read, noun)}${read > 0 ? ` (${Math.floor((1000 * judged) / read) / 10}%)` : ""}`;

const judgedLine = ({ trades, lines, view }: AuditVerdict): string =>
  `Judged ${shareOf(trades, "trade")} and ${shareOf(lines, "line")}, in the ${view} view.`;

function headlineOf(facts: AuditVerdict): string {
  const { verdict, reason, events, instruments, reports, departures, brokenInvariants } = facts;
  const scope = `${counted(events, "event")}${instruments > 1 ? ` on ${counted(instruments, "instrument")}` : ""}`;
  if (verdict === "inconclusive") return `Inconclusive: ${reason}.`;
  if (verdict === "held") return `The log follows the rules: ${scope}, ${counted(reports, "report")} compared.`;
  const broken = brokenInvariants > 0 ? ` and ${counted(brokenInvariants, "broken invariant")}` : "";
  return `The log breaks the rules: ${counted(departures, "departure")}${broken} in ${scope}.`;
}

function notesOf({ view, departures, findings, findingsLeftOut, reports }: AuditVerdict): string[] {
  const isUnseen = findings.some((each) => each.kind === "invariant" && each.message.includes("no live order"));
  return [
    findingsLeftOut > 0 && `--json leaves out ${counted(findingsLeftOut, "finding")}. --max-findings lists more.`,
    view === "full" && departures > 0 && reports === 0 && "The log has no reports. It must give at least every trade.",
    view === "full" &&
      isUnseen &&
      "If the log holds only what rested, or one firm's orders, pass --view market-data or --view member.",
  ].filter((note) => note !== false);
}

const listed = (counts: readonly (readonly [string, number])[]): string =>
  counts.map(([what, count]) => `${what}: ${withCommas(count)}`).join("; ");

export function summaryOf(verdict: AuditVerdict, causes: readonly Cause[]): Summary {
  const { view, lines, clauses, waived, notJudged } = verdict;
  const skipped = Object.entries(lines.skipped);
  const [only, second] = Object.entries(clauses);
  const exercised = Object.entries(clauses).map(([rulebook, counts]) => {
    const all = Object.values(counts);
    return `${all.filter(Boolean).length} of the ${all.length} of ${rulebook} exercised`;
  });
  return {
    command: "audit",
    verdict: verdict.verdict,
    subject: "the log",
    ...(only && !second && { rulebook: only[0], clauses: only[1] }),
    headline: headlineOf(verdict),
    table: [judgedLine(verdict)],
    findings: causes.map(findingOf),
    notes: notesOf(verdict),
    facts: {
      "Lines skipped":
        listed(skipped.slice(0, REASONS_SHOWN)) + (skipped.length > REASONS_SHOWN ? "; --verbose lists more" : ""),
      Waived: listed(Object.entries(waived)),
      Clauses: exercised.join("; "),
    },
    details: {
      "Lines skipped": listed(skipped),
      "Not judged":
        CANNOT_SHOW[view] +
        (view === "full" ? "" : `; an order that ended over ${withCommas(ENDED_ORDERS)} orders ago`),
      "Not applied": notJudged.join(", "),
    },
  };
}
