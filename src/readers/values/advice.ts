import { InputError } from "../../../spec/model/input-error.js";
import { KEYWORDS } from "../../protocol/request-schema.js";
import type { Row } from "./tidy-row.js";

const NUMBER_FIELDS: readonly string[] = ["qty", "price", "displayQty", "displayPrice"];

const fieldOf = (error: InputError): string => /^(?:\w+ report, )?field "(\w+)"/.exec(error.message)?.[1] ?? "";

function adviceFor(error: InputError, row: Row): string | undefined {
  const field = fieldOf(error);
  const value = String(row.get(field) ?? "");
  if (error.message.includes("--") || !/^[\w.+-]{1,30}$/.test(value)) return undefined;
  if (field === "type") return `--map type:${value}=order reads a code of your own, and --ignore-type skips such lines`;
  if (Object.hasOwn(KEYWORDS, field)) {
    return `--map ${field}:${value}=${KEYWORDS[field as keyof typeof KEYWORDS][0]},… reads codes of your own`;
  }
  if (/qty$/i.test(field) && Number(value) > 0 && (Number(value) % 1 > 0 || error.message.includes("multiple"))) {
    return "--param quantityStep=STEP sets the smallest size, such as 0.001";
  }
  if (error.message.includes("runs backwards")) return "sort the file, or pick another column with --column t=NAME";
  if (field === "price" && Number(value) === 0) return `--map price:${value}= reads it as a market order`;
  return undefined;
}

/** Adds the flag that would read a refused row. */
export function withAdvice(error: unknown, row: Row): unknown {
  const advice = error instanceof InputError && adviceFor(error, row);
  return advice ? new InputError(`${error.message} (${advice})`) : error;
}

/** Whether the fault is one row's number, and not something that a flag would mend for the whole file. */
export function isUnusableNumber(error: unknown, row: Row): boolean {
  if (!(error instanceof InputError) || !NUMBER_FIELDS.includes(fieldOf(error))) return false;
  if (error.message.includes("--") || !row.has(fieldOf(error))) return false;
  return !adviceFor(error, row)?.includes("quantityStep");
}
