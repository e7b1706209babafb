import { join } from "node:path";
import { writeFileWhole } from "../../files/write-file.js";
import { printJson, printLines } from "../../text/layout.js";
import { EXIT } from "../../verdict/exit.js";
import type { CheckVerdict, Finding } from "../../verdict/verdict.js";
import { verdictLines } from "./text.js";

export interface PresentOptions {
  readonly json?: boolean | undefined;
  readonly junit?: string | undefined;
}

/** Names each finding's file, and the command that replays it if `replayOf` gives one. */
export function withFiles(
  verdict: CheckVerdict,
  out: string | undefined,
  replayOf?: (file: string) => string,
): CheckVerdict {
  const place = (finding: Finding, index: number): Finding => {
    const file = join(out as string, index === 0 ? "counterexample.jsonl" : `counterexample-${index + 1}.jsonl`);
    return { ...finding, file, replay: replayOf?.(file) };
  };
  return out === undefined ? verdict : { ...verdict, findings: verdict.findings.map(place) };
}

/** Prints the verdict before it writes any file, so that a folder that cannot be written loses nothing. */
export async function presentCheck(verdict: CheckVerdict, { json, junit }: PresentOptions): Promise<number> {
  if (json) printJson(verdict);
  else printLines(verdictLines(verdict));
  for (const { file, counterexample } of verdict.findings) {
    if (file) writeFileWhole(file, counterexample.map((event) => `${JSON.stringify(event)}\n`).join(""));
  }
  if (junit) writeFileWhole(junit, (await import("./junit.js")).junitOf(verdict));
  return EXIT[verdict.verdict];
}
