import type { Clause } from "../../../spec/model/clause.js";
import { wrapped } from "../../text/layout.js";
import { counted } from "../../text/limits.js";
import type { Finding, StoryLine } from "../../verdict/finding.js";
import type { Summary } from "../../verdict/summary.js";
import { markOf } from "../marks.js";
import { citationOf, clausesOf, headlineOfFinding, notesOf, settingsIn, shown, speaksForItself } from "./words.js";

// No line here is escaped yet.

const WIDTH = 108;
const COLUMN = 52;
const SIGNS = { held: "✓", broken: "✗", differs: "≠", inconclusive: "?" };

/** A label, and its text wrapped in a column beside it. */
const labelled = (label: string, text: string, width = 11): string[] =>
  wrapped(text, WIDTH - width).map((line, index) => `  ${(index === 0 ? label : "").padEnd(width)}${line}`);

const apart = (sections: readonly (readonly string[])[]): string[] =>
  sections.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);

function sideBySide(...columns: [readonly string[], readonly string[]]): string[] {
  const [left = [], right = []] = columns.map((texts) => texts.flatMap((text) => wrapped(text, COLUMN, "  ")));
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    `       ${(left[row] ?? "").padEnd(COLUMN)} │ ${right[row] ?? ""}`.trimEnd(),
  );
}

function groundLines(finding: Finding): string[] {
  const { invariant, clause, beside } = finding;
  const column = (own: Clause | undefined): string[] =>
    own ? [`${own.id} [${markOf(own)}]`, own.citation, own.statement] : ["no clause applies"];
  if (beside) {
    const [{ rulebook = "" } = {}] = (finding.counterexample ?? []).filter((event) => event.type === "start");
    return sideBySide([rulebook, ...column(clause)], [beside.start.rulebook, ...column(beside.clause)]);
  }
  return [
    ...(invariant ? [...labelled("invariant", invariant.claim), ...labelled("", `Here ${invariant.message}`)] : []),
    ...clausesOf(finding).flatMap((each, index) => [
      ...labelled(index === 0 ? "clause" : "or", `${each.id}: ${citationOf(each)}`),
      ...labelled("", each.statement),
    ]),
  ];
}

function storyLines({ story, expected, got, counterexample: [start] = [], beside }: Finding): string[] {
  const numberWidth = Math.max(0, ...story.map(({ number }) => String(number).length));
  const timeWidth = Math.max(0, ...story.map(({ time }) => time.length));
  const margin = " ".repeat(numberWidth + timeWidth + 8);
  const outcomeLines = (line: StoryLine): string[] => {
    if (line.beside) return sideBySide(line.outcome, line.beside);
    return line === story.at(-1) ? [] : line.outcome.map((text) => `${margin}→ ${text}`);
  };
  const settings = start?.type === "start" && !beside ? settingsIn(start.params) : [];
  return [
    ...(settings.length > 0 ? labelled("with", settings.join(", "), 5) : []),
    ...(start && story.length === 0 ? ["  start"] : []),
    ...(start && (story[0]?.number ?? 1) > 1 ? ["  …"] : []),
    ...story.flatMap((line) => [
      `  ${String(line.number).padStart(numberWidth)}  ${line.time.padStart(timeWidth)}  ${line.event}`,
      ...outcomeLines(line),
    ]),
    ...(expected === undefined || beside ? [] : [`${margin}expected  ${expected}`]),
    ...(got === undefined || beside ? [] : [`${margin}got       ${got}`]),
  ];
}

/** One finding as a short argument. */
export function findingLines(summary: Summary, finding: Finding): string[] {
  const { log = [], run, shrunkFrom = 0, counterexample = [], file, replay, beside } = finding;
  const shrunk = shrunkFrom >= counterexample.length ? `, and shrunk from ${counted(shrunkFrom, "event")}` : "";
  const closing = [
    ...notesOf(finding),
    ...(log.length > 0 ? ["The end of its log:", ...log.map((line) => `  ${line}`)] : []),
    ...(run == null
      ? []
      : [`Found in run ${run} of seed ${summary.seed}${shrunk}.${file ? ` Saved as ${file}.` : ""}`]),
    ...(replay ? [`Replay: ${replay}`] : []),
  ];
  return apart([
    [
      `${SIGNS[beside ? "differs" : finding.isDoubtful ? "inconclusive" : "broken"]} ${headlineOfFinding(summary, finding)}`,
    ],
    ...(beside ? [storyLines(finding), groundLines(finding)] : [groundLines(finding), storyLines(finding)]),
    closing.map((line) => `  ${line}`),
  ]);
}

export function summaryLines(summary: Summary, verbose = false): string[] {
  const { verdict, headline, table = [], findings, known = [], notes, facts, details } = summary;
  return apart([
    table,
    ...findings.map((finding) => findingLines(summary, finding)),
    speaksForItself(summary) ? [] : [`${SIGNS[verdict]} ${headline}`],
    [...known.map(({ message }) => message), ...notes].map((line) => `  ${line}`),
    shown({ ...facts, ...(verbose && details) }).flatMap(([label, text]) => labelled(label, text, 15)),
  ]);
}
