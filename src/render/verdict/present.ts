import { printJson, printLines } from "../../files/print.js";
import { writeFileWhole } from "../../files/write-file.js";
import { EXIT } from "../../verdict/exit.js";
import type { Summary } from "../../verdict/summary.js";
import { summaryLines } from "./text.js";

export interface OutputOptions {
  readonly json?: boolean | undefined;
  readonly verbose?: boolean | undefined;
  readonly junit?: string | undefined;
  readonly html?: string | undefined;
}

/**
 * Shows a verdict in each form that was asked for, and gives the exit code. It is printed before `save` or anything
 * else writes a file, so that a folder that cannot be written loses nothing.
 */
export async function present(
  summary: Summary,
  json: object,
  options: OutputOptions,
  save?: () => void | Promise<void>,
): Promise<number> {
  if (options.json) printJson(json);
  else printLines(summaryLines(summary, options.verbose));
  await save?.();
  if (options.html) {
    const [{ writePage }, { pageOf }] = await Promise.all([import("../page.js"), import("./page.js")]);
    await writePage(options.html, pageOf(summary));
  }
  // Last, so that it is green only if all else was written.
  if (options.junit) writeFileWhole(options.junit, (await import("./junit.js")).junitOf(summary));
  return EXIT[summary.verdict];
}

/** Runs a command that CI reads. If it reaches no verdict, `--json` and `--junit` say so, and the error goes on. */
export async function presentingErrors<Result>(
  command: string,
  { json, junit }: OutputOptions,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (json) printJson({ version: 1, command, verdict: "error", events: 0, error: message });
    if (junit) writeFileWhole(junit, (await import("./junit.js")).junitOfError(command, message));
    throw error;
  }
}
