import { InputError } from "../../../spec/model/input-error.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import type { GivenReport } from "../../protocol/given.js";
import { type REPORT_FIELDS, readReport } from "../../protocol/replies.js";
import { decode, name, price, time } from "../../protocol/schema-parts.js";
import { atPlace, quoted } from "../../text/complaints.js";
import { LIMITS } from "../../text/limits.js";
import type { LoggedReport } from "../input-types.js";

export type ReportType = keyof typeof REPORT_FIELDS;

const inField = <Value>(field: string, read: () => Value): Value => atPlace(`field "${field}"`, read);

/** In a file, a number that cannot be read is more likely the export's fault than the engine's. */
function refuseFlaw(json: Record<string, unknown>, step: QuantityStep): void {
  for (const field of ["price", "displayPrice"])
    if (json[field] != null) inField(field, () => decode(price, json[field]));
  const isEnginesFault = json.type === "trade" && Number(json.qty) <= 0;
  if (isEnginesFault) return;
  const field = json.displayQty !== undefined && Number.isInteger(json.qty) ? "displayQty" : "qty";
  throw new InputError(
    `field "${field}": expected a multiple of the quantity step, ${step ?? 1}, got ${quoted(json[field])}`,
  );
}

/** A log's report, from its fields in the protocol's form. */
export function loggedReport(json: Record<string, unknown>, step: QuantityStep): LoggedReport {
  const report = readReport(json, { step, unknownParties: true }) as GivenReport;
  if ("flaw" in report && report.flaw) refuseFlaw(json, step);
  for (const field of ["id", "buy", "sell"]) {
    const id = json[field];
    if (typeof id === "string" && id.length > LIMITS.name) inField(field, () => decode(name, id));
  }
  return json.t === undefined ? report : Object.assign(report, { t: inField("t", () => decode(time, json.t)) });
}
