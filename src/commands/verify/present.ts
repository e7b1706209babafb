import { join } from "node:path";
import { writeFileWhole } from "../../files/write-file.js";
import { toJsonLines } from "../../protocol/encode.js";
import { printJson, printLines } from "../../text/layout.js";
import { EXIT } from "../../verdict/exit.js";
import { offTheWire } from "./saved-sequence.js";
import type { ShrunkFailure, VerifyVerdict } from "./verdict.js";
import { failureLines, verdictLines } from "./verdict-text.js";

export interface PresentOptions {
  readonly json?: boolean;
  readonly out: string;
}

function save({ counterexample, secondRun }: ShrunkFailure, folder: string): string[] {
  const files = Object.entries({ "counterexample.jsonl": counterexample, "second-run.jsonl": secondRun });
  return files.flatMap(([name, lines]) => {
    if (lines === undefined) return [];
    writeFileWhole(join(folder, name), toJsonLines(offTheWire(lines)));
    return join(folder, name);
  });
}

/** Prints the verdict, saves its counterexample, and gives the exit code. */
export function presentVerify(verdict: VerifyVerdict, { json, out }: PresentOptions): number {
  const { failure } = verdict;
  if (json) printJson(verdict);
  else printLines(failure ? failureLines(verdict, failure, offTheWire(failure.counterexample)) : verdictLines(verdict));
  // Saving comes last, so that a folder that cannot be written does not lose the verdict.
  const saved = failure ? save(failure, out) : [];
  if (!json && failure) printLines([`  Saved for \`venuespec run\`: ${saved.join(" and ")}`]);
  return EXIT[verdict.verdict];
}
