import { InputError } from "./input-error.js";
import { SHARED_PARAMETERS } from "./parameters.prose.js";
import type { RulebookInfo } from "./rulebook.js";
import type { Params } from "./settings.js";

/** It is a choice if it has `choices`, a whole number if it has a `range`, and otherwise a price unless `kind` says. */
export interface Parameter {
  readonly about: string;
  /** The inclusive range of a whole number. */
  readonly range?: readonly [number, number];
  /** Every value of a parameter that is a choice. */
  readonly choices?: readonly (string | boolean)[];
  /** A time is whole nanoseconds, which files may give as a time of day. A step is a decimal, kept as text. */
  readonly kind?: "buffer" | "time" | "step";
  /** The id of the clause that says otherwise under another value. */
  readonly clause?: string;
  /** What an engine does under each choice, as a sentence for its author to read. */
  readonly means?: Readonly<Record<string, string>>;
}

export type Parameters = Readonly<Record<string, Parameter>>;
export type ParameterKind = "whole" | "choice" | "price" | NonNullable<Parameter["kind"]>;

export const kindOf = ({ kind, range, choices }: Parameter): ParameterKind =>
  kind ?? (range ? "whole" : choices ? "choice" : "price");

type Described = Pick<RulebookInfo, "id" | "defaults" | "parameters">;

/** `name` is a key of the rulebook's defaults. */
export const parameterOf = (rulebook: Described, name: string): Parameter =>
  (rulebook.parameters?.[name] ?? SHARED_PARAMETERS[name]) as Parameter;

export const parametersOf = (rulebook: Described): Parameters =>
  Object.fromEntries(Object.keys(rulebook.defaults).map((name) => [name, parameterOf(rulebook, name)]));

/** Two venues may give one name different values, so a value that reads well may still not be this rulebook's. */
export function requireValues(rulebook: Described, params: Params): void {
  for (const [name, value] of Object.entries(params)) {
    const { choices, range } = parameterOf(rulebook, name);
    const isOutside = range && typeof value === "number" && (value < range[0] || value > range[1]);
    if (!isOutside && (!choices || choices.includes(value as string))) continue;
    const expected = choices?.join(", ") ?? range?.join(" to ");
    throw new InputError(`params.${name}: ${rulebook.id} takes ${expected}, not ${value}`);
  }
}

/** A line is read before its rulebook is known, so a name must stand for one kind of value on every venue. */
export function requireCompatible(one: RulebookInfo, other: RulebookInfo): void {
  const theirs: Parameters = { ...parametersOf(other), ...other.instructions };
  for (const [name, declared] of Object.entries({ ...parametersOf(one), ...one.instructions })) {
    const their = Object.hasOwn(theirs, name) ? theirs[name] : undefined;
    if (their && kindOf(their) !== kindOf(declared)) {
      throw new InputError(`"${name}" is a different kind of value on ${other.id}: give it another name`);
    }
  }
}
