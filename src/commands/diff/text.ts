import type { Clause } from "../../../spec/model/clause.js";
import { describeEvent, describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import { markOf } from "../../render/marks.js";
import { wrapped } from "../../text/layout.js";
import { counted } from "../../text/limits.js";
import type { Comparison, Way } from "./comparison.js";
import { differs, type Turn } from "./lockstep.js";
import { type Both, both, type Hand, type Pair } from "./pair.js";
import { headlineOf, nameOf, notesOn, outcomeLines, titleOf } from "./words.js";

const COLUMN = 52;
const SIGNS = { differs: "≠", held: "✓", inconclusive: "?" };

function sideBySide(paragraphs: Both<readonly string[]>): string[] {
  const { left, right } = both((hand) => paragraphs[hand].flatMap((text) => wrapped(text, COLUMN, "  ")));
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    `       ${(left[row] ?? "").padEnd(COLUMN)} │ ${right[row] ?? ""}`.trimEnd(),
  );
}

const clauseLines = (clause: Clause | undefined): string[] =>
  clause ? [`${clause.id} [${markOf(clause)}]`, clause.citation, clause.statement] : ["no clause applies"];

function turnLines(turn: Turn, isShown: boolean, isLast: boolean): string[] {
  if (!isShown) return [];
  const book = (hand: Hand): string[] => (isLast ? [describeReport({ type: "book", ...turn[hand].book })] : []);
  return sideBySide(both((hand) => [...outcomeLines(turn, hand), ...book(hand)]));
}

function wayLines(way: Way, number: number, pair: Pair): string[] {
  const { turns, cause, cited } = way;
  const times = turns.map(({ left }) => describeTime(left.event.t));
  const width = Math.max(...times.map((time) => time.length));
  const steps = turns.flatMap((turn, at) => {
    const isLast = at === turns.length - 1;
    const note = at === cause.at && !isLast ? "   (they part here, unseen)" : "";
    const line = `  ${String(at + 1).padStart(2)}  ${times[at]?.padStart(width)}  ${describeEvent(turn.left.event)}${note}`;
    return [line, ...turnLines(turn, isLast || differs(turn), isLast)];
  });
  return [
    `${number}. ${titleOf(way)}   (${counted(turns.length, "event")})`,
    "",
    ...steps,
    "",
    ...sideBySide(both((hand) => [nameOf(hand, pair)])),
    ...sideBySide(both((hand) => clauseLines(cited[hand]))),
    "",
  ];
}

export function comparisonLines(comparison: Comparison): string[] {
  const { verdict, ways, pair, events, runs, seed } = comparison;
  return [
    ...ways.flatMap((way, index) => wayLines(way, index + 1, pair)),
    `${SIGNS[verdict]} ${headlineOf(comparison)}`,
    ...ways.map((way, index) => `  ${String(index + 1).padStart(2)}. ${titleOf(way)}`),
    `  Compared ${counted(events, "event")} in ${counted(runs, "run")} (seed ${seed}).`,
    ...notesOn(comparison).flatMap((note) => wrapped(`  ${note}`, 116, "    ")),
  ];
}
