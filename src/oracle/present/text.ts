import { printable } from "../../io/printable.js";
import { counted } from "../../report/markup.js";
import type { CheckVerdict, Finding } from "../verdict.js";
import { citationOf, factsOf, headlineOf, headlineOfFinding, knownLine, notesOfFinding } from "./words.js";

const WIDTH = 110;
const LABEL = 15;
const SIGNS = { held: "✓", broken: "✗", inconclusive: "?" };

/** A label, and its text wrapped in a column beside it. */
function labelled(label: string, text: string, indent = 2, width = LABEL): string[] {
  const lines: string[] = [];
  for (const word of text.split(/ (?!\()/)) {
    const last = lines.at(-1);
    if (last !== undefined && indent + width + last.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line, index) => " ".repeat(indent) + (index === 0 ? label : "").padEnd(width) + line);
}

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
      ? [...labelled("invariant", invariant.claim, 2, 11), ...labelled("", `Here ${invariant.message}`, 2, 11)]
      : []),
    ...(clause
      ? [...labelled("clause", `${clause.id}: ${citationOf(clause)}`, 2, 11), ...labelled("", clause.statement, 2, 11)]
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

/** The verdict as a terminal may show it. */
export function verdictText(verdict: CheckVerdict): string {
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
  const paragraphs = sections.filter((lines) => lines.length > 0).map((lines) => lines.map(printable).join("\n"));
  return `${paragraphs.join("\n\n")}\n`;
}
