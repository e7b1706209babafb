import { z } from "zod";
import { InputError } from "../../spec/model/input-error.js";
import { readPrice } from "../../spec/model/price-text.js";
import { oneOf, quoted, unknownWord } from "../text/complaints.js";
import { LIMITS, withCommas } from "../text/limits.js";

// Each message says what was expected. `decode` adds the field and what was found.

export const whole = (least: number, most: number) =>
  z
    .int(`expected a whole number from ${withCommas(least)} to ${withCommas(most)}`)
    .min(least)
    .max(most);

export const text = z.string("expected text");

export const list = <Item extends z.ZodType>(item: Item) => z.array(item, "expected a list");

export const choice = <const Choices extends readonly (string | boolean)[]>(choices: Choices) =>
  z.literal(choices, `expected ${oneOf(choices)}`);

/** An object that has no other fields, and suggests the right one for a misspelling. */
export const fields = <Shape extends z.ZodRawShape>(shape: Shape, kind = "field") =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? unknownWord(kind, issue.keys[0] as string, Object.keys(shape))
        : `expected an object with ${oneOf(Object.keys(shape))}`,
  });

/** Lets a reader that throws InputError serve as a transform. */
export const reading =
  <From, To>(read: (value: From) => To) =>
  (value: From, context: z.RefinementCtx): To => {
    try {
      return read(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.issues.push({ code: "custom", message: error.message, input: value });
      return z.NEVER;
    }
  };

const DECIMAL = "^(?=[0.]*[1-9])(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?$";

export const price = z
  .union([z.string().meta({ pattern: DECIMAL }), z.number().meta({ exclusiveMinimum: 0 })], {
    error: "expected a price, such as 10.05",
  })
  .transform(reading(readPrice))
  .meta({ id: "price", description: "Above zero and at most 10,000,000, with at most 8 decimal places." });

export const time = z
  .int(`expected whole nanoseconds since midnight, from 0 to ${withCommas(Number.MAX_SAFE_INTEGER)}`)
  .min(0)
  .meta({ id: "time", description: "Nanoseconds since midnight of the first day." });

export const name = z.string(`expected text of 1 to ${LIMITS.name} characters`).min(1).max(LIMITS.name);
export const qty = whole(1, LIMITS.qty);
export const flag = z.boolean("expected true or false");

const valueAt = (json: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], json);

/** Throws an InputError that names the field, what was expected and what was found. */
export function decode<Schema extends z.ZodType>(schema: Schema, json: unknown): z.output<Schema> {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  // A misspelt field is also a missing one, and the spelling is the cause.
  const misspelt = result.error.issues.find((issue) => issue.code === "unrecognized_keys");
  const { path, message } = misspelt ?? (result.error.issues[0] as z.core.$ZodIssue);
  const place = path.length === 0 ? "" : `field "${z.core.toDotPath(path)}": `;
  throw new InputError(misspelt ? place + message : `${place}${message}, got ${quoted(valueAt(json, path))}`);
}
