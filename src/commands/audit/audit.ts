import { printLines } from "../../files/print.js";
import { nameOfInput } from "../../readers/input.js";
import { type OutputOptions, present } from "../../render/verdict/present.js";
import { findingLines } from "../../render/verdict/text.js";
import { printable } from "../../text/printable.js";
import { auditLog, type LogOptions } from "./audit-log.js";
import { Results } from "./results.js";
import { summaryOf } from "./summary.js";
import { verdictOf } from "./verdict.js";

export interface AuditOptions extends LogOptions, OutputOptions {
  readonly maxFindings: number;
}

/** Judges a log, prints the verdict and gives the exit code. */
export async function auditFiles(paths: readonly string[], options: AuditOptions): Promise<number> {
  const { html, json } = options;
  const results = new Results(options.maxFindings);
  const page = html === undefined ? undefined : new (await import("./audit-page.js")).AuditPage();
  try {
    await auditLog(paths, { ...options, record: page?.record }, results);
  } catch (error) {
    // There is no verdict on half a log, but what was found in it still stands.
    const summary = summaryOf(verdictOf(results), results.findings.causes());
    const found = summary.findings.flatMap((finding) => [...findingLines(summary, finding), ""]);
    if (json) for (const line of found) process.stderr.write(`${printable(line)}\n`);
    else printLines(found);
    throw error;
  }
  const verdict = verdictOf(results);
  const summary = summaryOf(verdict, results.findings.causes());
  const code = await present(summary, verdict, { ...options, html: undefined });
  if (html !== undefined) await page?.write(html, paths.map(nameOfInput).join(", "), summary);
  return code;
}
