import { wrapped } from "../../text/layout.js";
import { counted } from "../../text/limits.js";
import type { CheckVerdict, Finding } from "../../verdict/verdict.js";
import { citationOf, factsOf, headlineOf, headlineOfFinding, knownLine, notesOfFinding } from "./words.js";

const WIDTH = 108;
const LABEL = 15;
const GROUND = 11;
const SIGNS = { held: "✓", broken: "✗", inconclusive: "?" };

/** A label, and its text wrapped in a column beside it. */
const labelled = (label: string, text: string, width = LABEL): string[] =>
  wrapped(text, WIDTH - width).map((line, index) => `  ${(index === 0 ? label : "").padEnd(width)}${line}`);

function storyLines({ story, expected, got, kind }: Finding): string[] {
  const numberWidth = String(story.at(-1)?.number ?? 0).length;
  const timeWidth = Math.max(0, ...story.map(({ time }) => time.length));
  const margin = " ".repeat(numberWidth + timeWidth + 8);
  const lines = story.flatMap(({ number, time, event, outcome }, index) => [
    `  ${String(number).padStart(numberWidth)}  ${time.padStart(timeWidth)}  ${event}`,
    ...(index < story.length - 1 ? outcome.map((line) => `${margin}→ ${line}`) : []),
  ]);
  return [
    ...(story.length === 0 ? ["  start"] : []),
    ...((story[0]?.number ?? 1) > 1 ? ["  …"] : []),
    ...lines,
    ...(kind === "difference" ? [`${margin}expected  ${expected}`] : []),
    `${margin}got       ${got}`,
  ];
}

/** One finding as a short argument. The lines are not yet escaped. */
export function findingLines(verdict: CheckVerdict, finding: Finding): string[] {
  const { clause, invariant, log, run, shrunkFrom, counterexample, file, replay } = finding;
  const grounds = [
    ...(invariant
      ? [...labelled("invariant", invariant.claim, GROUND), ...labelled("", `Here ${invariant.message}`, GROUND)]
      : []),
    ...(clause
      ? [
          ...labelled("clause", `${clause.id}: ${citationOf(clause)}`, GROUND),
          ...labelled("", clause.statement, GROUND),
        ]
      : []),
  ];
  const shrunk = shrunkFrom > counterexample.length - 1 ? `, and shrunk from ${counted(shrunkFrom, "event")}` : "";
  const closing = [
    ...notesOfFinding(verdict, finding),
    ...(log.length > 0 ? ["The end of its log:", ...log.map((line) => `  ${line}`)] : []),
    ...(run === null
      ? []
      : [`Found in run ${run} of seed ${verdict.seed}${shrunk}.${file ? ` Saved as ${file}.` : ""}`]),
    ...(replay ? [`Replay: ${replay}`] : []),
  ];
  const sections = [grounds, storyLines(finding), closing.map((line) => `  ${line}`)].filter(
    (lines) => lines.length > 0,
  );
  return [`✗ ${headlineOfFinding(verdict, finding)}`, ...sections.flatMap((lines) => ["", ...lines])];
}

/** The lines are not yet escaped. */
export function verdictLines(verdict: CheckVerdict): string[] {
  const { findings, known, notes } = verdict;
  const facts = Object.entries(factsOf(verdict));
  // The first difference ends a run, so its coverage says nothing of the engine. Nor does that of one file.
  const brief = findings.length > 0 || verdict.seed === null;
  const sections = [
    ...findings.map((finding) => findingLines(verdict, finding)),
    findings.length === 1 ? [] : [`${SIGNS[verdict.verdict]} ${headlineOf(verdict)}`],
    [...known.map(knownLine), ...notes].map((line) => `  ${line}`),
    facts.filter(([label]) => !brief || label === "Judged").flatMap(([label, text]) => labelled(label, text)),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);
}
