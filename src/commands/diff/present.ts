import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeFolder } from "../../files/write-folder.js";
import { encodeEvent, encodeParams, encodeReport, toJsonLines } from "../../protocol/encode.js";
import { printJson, printLines } from "../../text/layout.js";
import { withCommas } from "../../text/limits.js";
import { shellLine } from "../../text/shell.js";
import { EXIT } from "../../verdict/exit.js";
import type { Comparison, Way } from "./comparison.js";
import { eventsOf, type Turn } from "./lockstep.js";
import { both, HANDS, type Hand } from "./pair.js";
import { comparisonLines } from "./text.js";
import { headlineOf, nameOf, notesOn, outcomeLines, titleInWords } from "./words.js";

export interface PresentOptions {
  readonly out: string;
  readonly json?: boolean;
  readonly html?: string;
}

const FIRST = "counterexample.jsonl";
const MANIFEST = "diff.json";
const EXIT_CODES = { differs: EXIT.broken, held: EXIT.held, inconclusive: EXIT.inconclusive };

const fileOf = (index: number, hand: Hand): string => `differences/${String(index + 1).padStart(2, "0")}-${hand}.jsonl`;

function wayAsJson({ name, isSequel, turns, cause, cited, only }: Way, index: number): object {
  return {
    name,
    afterRejection: isSequel ?? false,
    events: eventsOf(turns).map((each) => encodeEvent(each)),
    partsAt: cause.at + 1,
    ...both((hand) => ({
      clause: cited[hand] ?? null,
      only: only[hand],
      reports: turns.map((turn) => turn[hand].reports.map((each) => encodeReport(each))),
      book: encodeReport({ type: "book", ...(turns.at(-1) as Turn)[hand].book }),
      file: fileOf(index, hand),
    })),
  };
}

export function comparisonAsJson({ pair, ways, leftOut, neverFired, ...rest }: Comparison) {
  const sides = both((hand) => ({
    rulebook: pair[hand].start.rulebook,
    params: encodeParams(pair[hand].start.params),
    leftOut: leftOut[hand],
    neverFired: neverFired[hand],
  }));
  return { version: 1 as const, command: "diff", ...rest, ...sides, differences: ways.map(wayAsJson) };
}

/** With nothing to save, it only clears away an earlier run's files. */
function save(comparison: Comparison, folder: string): string[] {
  const { ways, pair } = comparison;
  if (ways.length === 0 && !existsSync(join(folder, MANIFEST))) return [];
  const files = new Map<string, string>();
  ways.forEach(({ turns }, index) => {
    for (const hand of HANDS)
      files.set(fileOf(index, hand), toJsonLines({ start: pair[hand].start, events: eventsOf(turns) }));
    if (index === 0) files.set(FIRST, files.get(fileOf(0, "left")) as string);
  });
  return writeFolder(folder, { manifestName: MANIFEST, manifest: comparisonAsJson(comparison), files, shared: FIRST });
}

async function writeReport(comparison: Comparison, path: string, folder: string): Promise<void> {
  const { storiesOf, writePage } = await import("../../render/page.js");
  const { verdict, pair, ways, seed, runs, events } = comparison;
  const stories = ways.flatMap((way, index) => {
    const last = way.turns.at(-1) as Turn;
    const message = HANDS.map((hand) => `${nameOf(hand, pair)}: ${outcomeLines(last, hand).join("; ")}`).join("\n");
    const finding = { at: way.turns.length - 1, message, clause: way.cited.left?.id, otherClause: way.cited.right?.id };
    const replay = shellLine(["venuespec", "run", join(folder, fileOf(index, "left"))]);
    const sequence = { start: pair.left.start, events: eventsOf(way.turns) };
    return storiesOf(sequence, { title: titleInWords(way), beside: pair.right.start, findings: [finding], replay });
  });
  const facts = { Seed: String(seed), Runs: withCommas(runs), "Events compared": withCommas(events) };
  await writePage(path, { verdict, headline: headlineOf(comparison), notes: notesOn(comparison), facts, stories });
}

/** Prints the comparison, saves its files, and gives the exit code. */
export async function presentComparison(comparison: Comparison, { out, json, html }: PresentOptions): Promise<number> {
  if (json) printJson(comparisonAsJson(comparison));
  else printLines(comparisonLines(comparison));
  // Saving comes last, so that a folder that cannot be written does not lose the verdict.
  const kept = save(comparison, out);
  if (!json && comparison.ways.length > 0) {
    printLines([
      `  Each is saved under both rulebooks in ${join(out, "differences")}.`,
      `  Replay the first: ${shellLine(["venuespec", "run", join(out, FIRST)])}`,
    ]);
  }
  if (!json) printLines(kept.map((path) => `  Kept ${path} from an earlier run, because it has been edited.`));
  if (html !== undefined) await writeReport(comparison, html, out);
  return EXIT_CODES[comparison.verdict];
}
