import { z } from "zod";
import { choice, decode, fields, flag, list, text, whole } from "../../protocol/schema-parts.js";
import { decodeParams, type WireParams } from "../../protocol/wire.js";
import type { View } from "../../readers/input-types.js";
import { auditLog } from "./audit-log.js";
import { MAX_FINDINGS } from "./findings.js";
import { Results } from "./results.js";
import { type AuditVerdict, verdictOf } from "./verdict.js";

export type { AuditVerdict };

/** The flags of `audit` that a history can need. */
export interface AuditHistoryOptions {
  readonly rulebook?: string;
  readonly params?: WireParams;
  readonly view?: View;
  readonly unorderedFills?: boolean;
  /** The path of a profile. */
  readonly profile?: string;
  readonly waive?: readonly string[];
  readonly maxFindings?: number;
}

const OPTIONS = fields(
  {
    rulebook: text,
    params: z.unknown().transform(decodeParams),
    view: choice(["full", "market-data", "member"]),
    unorderedFills: flag,
    profile: z.string("expected a path"),
    waive: list(z.string("expected the id of a clause")),
    maxFindings: whole(1, Number.MAX_SAFE_INTEGER),
  },
  "option",
).partial();

/** Judges the lines of a JSON Lines log, given as objects. A finding's `line` counts them from 1. */
export async function auditHistory(
  history: Iterable<object> | AsyncIterable<object>,
  options: AuditHistoryOptions = {},
): Promise<AuditVerdict> {
  async function* bytes(): AsyncIterable<Buffer> {
    for await (const line of history) yield Buffer.from(`${JSON.stringify(line)}\n`);
  }
  const { maxFindings = MAX_FINDINGS, params, ...flags } = decode(OPTIONS, options);
  const results = new Results(maxFindings);
  await auditLog(["history"], { ...flags, baseParams: params, format: "json", bytes: bytes(), notice() {} }, results);
  return verdictOf(results);
}
