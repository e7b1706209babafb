import { writeFolder } from "../../files/write-folder.js";
import { printJson, printLines } from "../../text/layout.js";
import { counted } from "../../text/limits.js";
import { EXIT } from "../../verdict/exit.js";
import type { Corpus, Manifest } from "./corpus.js";
import { readmeFor } from "./readme.js";

function summaryOf({ rulebook, cases, events, clauses, uncovered, seed, runs }: Manifest, folder: string): string[] {
  const unsettled = cases.filter(({ binding }) => !binding).length;
  return [
    `Wrote ${counted(cases.length, "case")} for ${rulebook} to ${folder}: ${counted(events, "event")}, seed ${seed}.`,
    `  ${cases.length - runs - unsettled} for single clauses, ${runs} seeded, and ${unsettled} unsettled, which are not binding.`,
    uncovered.length === 0
      ? `✓ They cover all ${counted(clauses.length, "clause")}. README.md says how to compare.`
      : `? No case was found for ${uncovered.join(", ")}.`,
  ];
}

/** Writes the corpus, says what is in it, and gives the exit code. */
export function presentCorpus(
  { manifest, transcripts }: Corpus,
  { out, json }: { out: string; json?: boolean },
): number {
  const files = new Map([["README.md", readmeFor(manifest)], ...transcripts]);
  const kept = writeFolder(out, { manifestName: "manifest.json", manifest, files });
  const { cases, clauses: _, ...summary } = manifest;
  if (json) printJson({ ...summary, cases: cases.length, kept });
  else
    printLines([
      ...summaryOf(manifest, out),
      ...kept.map((path) => `  Kept ${path} from an earlier run, because it has been edited.`),
    ]);
  // A parameter can put a clause out of reach, which is then no shortcoming of the corpus.
  return manifest.uncovered.length === 0 || Object.keys(manifest.params).length > 0 ? EXIT.held : EXIT.inconclusive;
}
