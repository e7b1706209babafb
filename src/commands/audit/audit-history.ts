import type { View } from "../../readers/input-types.js";
import { auditLog } from "./audit-log.js";
import { MAX_FINDINGS } from "./findings.js";
import { Results } from "./results.js";
import { type AuditVerdict, verdictOf } from "./verdict.js";

export type { AuditVerdict };

/** The flags of `audit` that a history can need. */
export interface AuditHistoryOptions {
  readonly rulebook?: string;
  /** Each "name=value". */
  readonly param?: readonly string[];
  readonly view?: View;
  readonly unorderedFills?: boolean;
  /** The path of a profile. */
  readonly profile?: string;
  readonly waive?: readonly string[];
  readonly maxFindings?: number;
}

/** Judges the lines of a JSON Lines log, given as objects. A finding's `line` counts them from 1. */
export async function auditHistory(
  history: Iterable<object> | AsyncIterable<object>,
  options: AuditHistoryOptions = {},
): Promise<AuditVerdict> {
  async function* bytes(): AsyncIterable<Buffer> {
    for await (const line of history) yield Buffer.from(`${JSON.stringify(line)}\n`);
  }
  const results = new Results(options.maxFindings ?? MAX_FINDINGS);
  await auditLog(["history"], { ...options, format: "json", bytes: bytes(), notice() {} }, results);
  return verdictOf(results);
}
