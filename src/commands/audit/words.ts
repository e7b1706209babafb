import type { Clause } from "../../../spec/model/clause.js";
import { describeTime } from "../../../spec/model/describe.prose.js";
import { MARKS, markOf } from "../../render/marks.js";
import { counted, withCommas } from "../../text/limits.js";
import type { Departure, Finding, ShownEvent } from "./findings.js";
import type { AuditVerdict } from "./verdict.js";

// Plain words that hold users' ids as typed. Whoever shows them escapes them.

const cited = (clause: Clause): string => `${clause.id}   [${clause.citation}; ${markOf(clause)}]`;

function caveatsOf({ doubt, notes }: Departure): string[] {
  if (!doubt) return [...notes];
  return [`This is not held against the engine: at line ${doubt.line}, ${doubt.reason}.`, ...notes];
}

/** What is wrong, without its place or its clause. */
export const wordsOf = (finding: Finding): string[] =>
  finding.kind === "invariant"
    ? [`${finding.invariant}: ${finding.message}`]
    : [`expected  ${finding.expected}`, `got       ${finding.got}`, ...caveatsOf(finding)];

function eventLines(events: readonly ShownEvent[]): string[] {
  const cells = events.map(({ line, t, text }) => ({ line: String(line), time: describeTime(t), text }));
  const widest = (column: "line" | "time"): number => Math.max(...cells.map((cell) => cell[column].length));
  return cells.map(
    ({ line, time, text }) => `  line ${line.padStart(widest("line"))}  ${time.padStart(widest("time"))}  ${text}`,
  );
}

export function findingLines(finding: Finding): string[] {
  const { line, symbol, clause, event } = finding;
  const place = `line ${line}${symbol === null ? "" : `, ${symbol}`}`;
  if (finding.kind === "invariant") {
    return [`✗ ${place}: breaks ${finding.invariant}, ${cited(clause)}`, `  ${event.text}: ${finding.message}`, ""];
  }
  const { rulebook, doubt, earlier, expected, got } = finding;
  return [
    `${doubt ? "?" : "✗"} ${place}: departs from ${rulebook}, ${cited(clause)}`,
    `  ${clause.statement}`,
    ...(clause.mark === "reading" ? [`  ${MARKS.reading}`] : []),
    "",
    ...eventLines([...earlier, event]),
    `    expected  ${expected}`,
    `    got       ${got}`,
    "",
    ...caveatsOf(finding).flatMap((caveat) => [`  ${caveat}`, ""]),
  ];
}

export function headlineOf({
  verdict,
  reason,
  events,
  instruments,
  reports,
  departures,
  brokenInvariants,
}: AuditVerdict): string {
  const scope = `${counted(events, "event")}${instruments > 1 ? ` on ${counted(instruments, "instrument")}` : ""}`;
  if (verdict === "inconclusive") return `Inconclusive: ${reason}.`;
  if (verdict === "held") return `The log follows the rules: ${scope}, ${counted(reports, "report")} compared.`;
  return `The log breaks the rules: ${counted(departures, "departure")} and ${counted(brokenInvariants, "broken invariant")} in ${scope}.`;
}

export function notesOf({ departures, notJudged, findingsLeftOut, reports }: AuditVerdict): string[] {
  const notJudgedNote =
    notJudged.length > 0 ? ` Not judged there: ${notJudged.length} of them, which --json names.` : "";
  return [
    findingsLeftOut > 0 && `Findings not listed: ${withCommas(findingsLeftOut)}. --max-findings lists more.`,
    departures > 0 && reports === 0 && "No report comes before the departure. A log must give at least every trade.",
    departures > 0 && `After its departure an instrument is judged by the invariants alone.${notJudgedNote}`,
  ].filter((note) => note !== false);
}

export const coverageLines = ({ clauses }: AuditVerdict): string[] =>
  Object.entries(clauses).map(([rulebook, counts]) => {
    const all = Object.values(counts);
    return `${rulebook}: ${all.filter(Boolean).length} of ${all.length} clauses exercised`;
  });
