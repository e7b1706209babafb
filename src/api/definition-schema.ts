import { z } from "zod";
import { ALL_MARKS } from "../../spec/model/clause.js";
import { InputError } from "../../spec/model/input-error.js";
import { ORDER_FIELDS } from "../../spec/model/instructions.js";
import { choice, decode, fields, list } from "../protocol/schema-parts.js";
import { unknownWord } from "../text/complaints.js";
import { type AnyDefinition, OPTIONAL_FEATURES } from "./venue-definition.js";

// A venue in JavaScript has no compiler to tell it of a slip.

const text = z.string("expected text").min(1);
const code = z.custom((value) => typeof value === "function", "expected a function");

const table = <Value extends z.ZodType>(value: Value, key = /^[a-z][A-Za-z0-9]*$/, such = "minimumLife") =>
  z.record(z.string().regex(key), value, `expected an object with names such as ${such}`);

const values = {
  about: text,
  choices: list(z.union([z.string(), z.boolean()], "expected text, true or false"))
    .min(1)
    .optional(),
  range: z
    .tuple([z.int("expected a whole number"), z.int("expected a whole number")], "expected [least, most]")
    .optional(),
};

const DEFINITION = fields({
  name: z
    .string("expected a name of small letters, digits and hyphens, such as my-venue")
    .regex(/^(?!common$)[a-z][a-z0-9-]*$/),
  title: text,
  clauses: table(fields({ title: text, statement: text, citation: text, mark: choice(ALL_MARKS).optional() })),
  features: list(choice(OPTIONAL_FEATURES)).optional(),
  parameters: table(
    fields({
      ...values,
      default: z.union([z.string(), z.number(), z.boolean()], "expected a default value"),
      clause: text.optional(),
      means: z.record(z.string(), text).optional(),
    }),
  ).optional(),
  instructions: table(
    fields(values).refine(({ choices, range }) => !choices !== !range, "expected choices or a range"),
  ).optional(),
  versions: table(z.unknown(), /^[\w.-]+$/, "2025-01").optional(),
  memory: code.optional(),
  events: list(text).optional(),
  facts: table(code).optional(),
  effects: table(code).optional(),
  chart: code.optional(),
  refusal: code.optional(),
  barrier: code.optional(),
  place: code.optional(),
  onUpdate: code.optional(),
  traded: code.optional(),
  invariants: list(
    fields({
      name: text,
      claim: text,
      clauses: list(text).min(1),
      needs: list(choice(["book", "states"])).optional(),
      watch: code,
    }),
  ).optional(),
  moves: list(code).optional(),
});

export function requireDefinition(definition: AnyDefinition): void {
  const { instructions = {}, parameters = {} } = decode(DEFINITION, definition);
  const taken = Object.keys({ ...instructions, ...parameters }).find((name) => Object.hasOwn(ORDER_FIELDS, name));
  if (taken) throw new InputError(`"${taken}" is a field of the protocol's orders: give it another name`);
}

/** One of the venue's own clauses, by the name that it gave it. */
export function clauseNamed<Clause>(clauses: Readonly<Record<string, Clause>>, name: string): Clause {
  if (!Object.hasOwn(clauses, name)) throw new InputError(unknownWord("clause", name, Object.keys(clauses)));
  return clauses[name] as Clause;
}
