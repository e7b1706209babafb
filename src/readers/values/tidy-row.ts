import { InputError } from "../../../spec/model/input-error.js";
import { REPORT_FIELDS } from "../../protocol/replies.js";
import { REQUEST_TYPES, type RequestType, requestSchemas } from "../../protocol/request-schema.js";
import { allParameters } from "../../protocol/vocabulary.js";
import { isObject } from "../../protocol/wire.js";
import { nearest, quoted, unknownWord } from "../../text/complaints.js";
import type { InputOptions } from "../input-types.js";
import { eventFields, FieldNames, isField } from "./field-names.js";
import type { ReportType } from "./logged-report.js";
import { Values } from "./tidy-values.js";
import type { Origin } from "./times.js";
import { spelling, usualName } from "./words.js";

/** One line or row, by the protocol's field names. A blank cell is null. */
export type Row = Map<string, unknown>;
type Json = Record<string, unknown>;

const TYPES: ReadonlySet<string> = new Set([...REQUEST_TYPES, ...Object.keys(REPORT_FIELDS), "buy", "sell", "ack"]);

export const typeName = spelling([...TYPES], {
  cancelled: "canceled",
  ack: "acked accept accepted acknowledged acknowledgement acknowledgment",
});

export const isTypeName = (word: string): boolean => TYPES.has(typeName(word));

function strayField(type: string, field: string, known: readonly string[]): InputError {
  if (isField(field)) {
    return new InputError(`field "${field}": expected none on ${type} (--ignore-field ${type}.${field} leaves it out)`);
  }
  if (known.includes(usualName(field))) return new InputError(unknownWord("field", field, known, usualName(field)));
  const hint = nearest(field, known) ? "" : " (--column maps a name of your own, and --ignore-field leaves it out)";
  return new InputError(unknownWord("field", field, known) + hint);
}

/** Turns a row as people write it into JSON for the protocol's strict schemas. */
export class Tidier {
  readonly names: FieldNames;
  readonly values: Values;

  constructor(options: InputOptions) {
    this.names = new FieldNames(options);
    this.values = new Values(options);
  }

  rowOf(json: unknown): Row {
    if (!isObject(json)) throw new InputError(`expected an object with a "type", got ${quoted(json)}`);
    const row: Row = new Map();
    const keys = Object.keys(json);
    const fields = this.names.ofAll(keys);
    for (let at = 0; at < keys.length; at++) {
      const field = fields[at];
      if (field === undefined) continue;
      if (row.has(field)) throw new InputError(`field ${quoted(field)}: expected once, got it twice`);
      row.set(field, this.names.decoded(field, json[keys[at] as string]));
    }
    return row;
  }

  /** "buy" and "sell" are orders of that side. */
  request(given: RequestType | "buy" | "sell", row: Row, origin: Origin): Json {
    const type = given === "buy" || given === "sell" ? "order" : given;
    const { shape } = requestSchemas()[type];
    const json: Json = { type };
    for (const [field, raw] of row) {
      if (field === "type" || field === "symbol" || field === "seq" || this.names.ignoredOn(type, field)) continue;
      if (type === "start" && (field === "t" || Object.hasOwn(allParameters(), field))) continue;
      const value = this.values.tidy(type, field, raw, origin);
      if (Object.hasOwn(shape, field)) {
        if (value !== undefined) json[field] = value;
      } else if (type === "session" && (field === "collarBid" || field === "collarAsk")) {
        if (value !== undefined) json.collar = { ...(json.collar as Json), [field.slice(-3).toLowerCase()]: value };
      } else if (!isField(field) || !this.harmless(type, field, value)) {
        throw strayField(type, field, Object.keys(shape));
      }
    }
    if (type === "start") this.gatherParams(json, row);
    if (type !== given) json.side ??= given;
    if (type !== given && json.side !== given) {
      throw new InputError(`field "side": expected ${given}, as the type says, got ${quoted(json.side)}`);
    }
    return json;
  }

  /** An engine may add fields of its own, so they are left out. */
  report(type: ReportType, row: Row, origin: Origin): Json {
    const json: Json = {};
    for (const field of REPORT_FIELDS[type]) {
      if (!row.has(field) || this.names.ignoredOn(type, field)) continue;
      const value = this.values.tidy(type, field, row.get(field), origin);
      if (value !== undefined) json[field] = value;
    }
    json.type = type;
    return json;
  }

  /** Tables fill every column: a blank, a flag that is off, or the side of the order that is changed. */
  private harmless(type: RequestType, field: string, value: unknown): boolean {
    return value === undefined || value === false || (field === "side" && (type === "cancel" || type === "replace"));
  }

  /** A table may give each parameter a column of its own. */
  private gatherParams(json: Json, row: Row): void {
    const loose = [...row].filter(([field, value]) => Object.hasOwn(allParameters(), field) && value !== null);
    if (loose.length === 0 || (json.params !== undefined && !isObject(json.params))) return;
    json.params = { ...json.params, ...(this.values.tidy("start", "params", Object.fromEntries(loose), {}) as Json) };
  }
}

export function missingType(row: Row): InputError {
  const misspelt = [...row.keys()].find((field) => !eventFields().includes(field) && nearest(field, ["type"]));
  if (misspelt !== undefined) return new InputError(unknownWord("field", misspelt, ["type"]));
  return new InputError(
    `field "type": expected the type of an event or a report, got ${quoted(row.get("type") ?? undefined)} (${row.has("type") ? "--map type:CODE=order reads a code of your own" : "--column type=NAME maps a name of your own"})`,
  );
}
