import { writeFolder } from "../../files/write-folder.js";
import { type OutputOptions, present } from "../../render/verdict/present.js";
import { keptNote } from "../../render/verdict/words.js";
import { counted } from "../../text/limits.js";
import type { Corpus } from "./corpus.js";
import { readmeFor } from "./readme.js";

/** Writes the corpus, says what is in it, and gives the exit code. */
export function presentCorpus(
  { manifest, transcripts }: Corpus,
  options: OutputOptions & { out: string },
): Promise<number> {
  const files = new Map([["README.md", readmeFor(manifest)], ...transcripts]);
  const kept = writeFolder(options.out, { manifestName: "manifest.json", manifest, files });
  const { cases, clauses, ...json } = manifest;
  const { rulebook, params, profile, events, uncovered, seed, runs } = manifest;
  const notBinding = cases.filter(({ binding }) => !binding).length;
  // A parameter can put a clause out of reach, which is then no shortcoming of the corpus.
  const isWhole = uncovered.length === 0 || Object.keys({ ...params, ...profile }).length > 0;
  const summary = {
    command: "vectors",
    verdict: isWhole ? "held" : "inconclusive",
    subject: rulebook,
    headline: `Wrote ${counted(cases.length, "case")} for ${rulebook} to ${options.out}: ${counted(events, "event")}, seed ${seed}.`,
    findings: [],
    notes: [
      `${cases.length - runs} are for single clauses and ${runs} are seeded. Not binding: ${notBinding}.`,
      uncovered.length === 0
        ? `They cover all ${counted(clauses.length, "clause")}. README.md says how to compare.`
        : `No case was found for ${uncovered.join(", ")}.`,
      ...kept.map(keptNote),
    ],
  } as const;
  return present(summary, { ...json, cases: cases.length, kept }, options);
}
