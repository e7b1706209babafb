import type { Clause } from "../../spec/model/clause.js";
import { type Parameter, parameterOf } from "../../spec/model/parameters.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import { groupedBy } from "../collections.js";
import { encodeParams } from "../protocol/encode.js";

/** A clause as one or more rulebooks cite and mark it. */
export interface Citing {
  readonly clause: Clause;
  readonly rulebooks: RulebookInfo[];
}

/** Each clause once, with each way in which these rulebooks cite it. A venue's own come before the common ones. */
export function catalogue(rulebooks: readonly RulebookInfo[]): [Citing, ...Citing[]][] {
  const uses = rulebooks.toReversed().flatMap((rulebook) => rulebook.clauses.map((clause) => ({ clause, rulebook })));
  const citings = groupedBy(uses, ({ clause }) =>
    [clause.id, clause.citation, clause.mark, clause.source].join("\n"),
  ).map((same) => ({ clause: same[0].clause, rulebooks: same.map(({ rulebook }) => rulebook).reverse() }));
  return groupedBy(citings, ({ clause }) => clause.id).sort(([a], [b]) => ownBeforeCommon(a.clause, b.clause));
}

export const isCommon = ({ id }: Clause): boolean => id.startsWith("common.");
export const ownBeforeCommon = (a: Clause, b: Clause): number => Number(isCommon(a)) - Number(isCommon(b));

/** The shortest exact way to name some rulebooks: a bare name stands for all of its versions. */
export const namesAmong = (some: readonly RulebookInfo[], all: readonly RulebookInfo[]): string[] =>
  groupedBy(some, ({ name }) => name).flatMap((versions) =>
    versions.length > 1 && versions.length === all.filter(({ name }) => name === versions[0].name).length
      ? [`${versions[0].name}@*`]
      : versions.map(({ id }) => id),
  );

export interface ParameterEntry extends Parameter {
  readonly name: string;
  /** As `start` would carry it. */
  readonly default: unknown;
}

export const parametersOf = (rulebook: RulebookInfo): ParameterEntry[] =>
  Object.entries(encodeParams(rulebook.defaults)).map(([name, value]) => ({
    name,
    default: value,
    ...parameterOf(rulebook, name),
  }));

export function describeDefault(value: unknown): string {
  if (!Array.isArray(value)) return String(value);
  const tiers: readonly { upTo?: string; buffer: string }[] = value;
  return tiers.map(({ upTo, buffer }) => (upTo ? `${buffer} up to ${upTo}` : `${buffer} above`)).join(", ");
}
