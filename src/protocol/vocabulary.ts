import type { Feature } from "../../spec/model/features.js";
import type { Instructions } from "../../spec/model/instructions.js";
import { type Parameter, type Parameters, parametersOf } from "../../spec/model/parameters.js";
import { fromRulebooks } from "../registry.js";

// A line is read before its rulebook is known, so it may use the words of any. The engine then holds it to its own.

function widened<Declared extends Parameter>(one: Declared | undefined, other: Declared): Declared {
  if (!one) return other;
  if (one.choices && other.choices) return { ...one, choices: [...new Set([...one.choices, ...other.choices])] };
  if (!one.range || !other.range) return one;
  return { ...one, range: [Math.min(one.range[0], other.range[0]), Math.max(one.range[1], other.range[1])] };
}

function merged<Declared extends Parameter>(
  tables: readonly Readonly<Record<string, Declared>>[],
): Record<string, Declared> {
  const all = new Map<string, Declared>();
  for (const [name, declared] of tables.flatMap((table) => Object.entries(table)))
    all.set(name, widened(all.get(name), declared));
  return Object.fromEntries(all);
}

export const allParameters: () => Parameters = fromRulebooks((rulebooks) => merged(rulebooks.map(parametersOf)));

/** The order fields that venues have added to the protocol's. */
export const allInstructions: () => Instructions = fromRulebooks((rulebooks) =>
  merged(rulebooks.map(({ instructions = {} }) => instructions)),
);

export const allFeatures: () => readonly Feature[] = fromRulebooks((rulebooks) => [
  ...new Set(rulebooks.flatMap(({ features }) => features)),
]);
