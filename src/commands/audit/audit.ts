import { type InputOptions, nameOfInput } from "../../readers/input.js";
import { printJson, printLines } from "../../text/layout.js";
import { printable } from "../../text/printable.js";
import { EXIT } from "../../verdict/exit.js";
import { auditLog } from "./audit-log.js";
import { CaseFile } from "./case-file.js";
import { type AuditVerdict, verdictOf } from "./verdict.js";
import { coverageLines, findingLines, headlineOf, notesOf } from "./words.js";

export interface AuditOptions extends InputOptions {
  readonly json?: boolean;
  readonly html?: string;
  readonly maxFindings: number;
}

const SIGNS = { held: "✓", broken: "✗", inconclusive: "?" };

const verdictLines = (verdict: AuditVerdict): string[] => [
  ...verdict.findings.flatMap(findingLines),
  `${SIGNS[verdict.verdict]} ${headlineOf(verdict)}`,
  ...[...coverageLines(verdict), ...notesOf(verdict)].map((line) => `  ${line}`),
];

/** Judges a log, prints the verdict and gives the exit code. */
export async function auditFile(path: string, options: AuditOptions): Promise<number> {
  const file = new CaseFile(options.maxFindings);
  const page = options.html === undefined ? undefined : new (await import("./audit-page.js")).AuditPage();
  try {
    await auditLog(path, options, file, page?.openTape);
  } catch (error) {
    // There is no verdict on half a log, but what was found in it still stands.
    const found = file.findings.list().flatMap(findingLines);
    if (options.json) for (const line of found) process.stderr.write(`${printable(line)}\n`);
    else printLines(found);
    throw error;
  }
  const verdict = verdictOf(file);
  if (options.json) printJson(verdict);
  else printLines(verdictLines(verdict));
  if (options.html !== undefined) await page?.write(options.html, nameOfInput(path), verdict, file);
  return EXIT[verdict.verdict];
}
