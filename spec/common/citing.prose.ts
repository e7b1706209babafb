import type { Clause } from "../model/clause.js";

/** A clause before a rulebook has said where it stands in that exchange's rules. */
export type Rule = Pick<Clause, "id" | "title" | "statement" | "unsettled" | "pooled">;

/** Gives each rule its id: `adjustAtRest` under "iex" is "iex.adjust-at-rest". */
export function rulesOf<Name extends string>(
  family: string,
  texts: Record<Name, Omit<Rule, "id">>,
): Record<Name, Rule> {
  const entries = Object.entries<Omit<Rule, "id">>(texts).map(([name, text]) => [
    name,
    { id: `${family}.${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, ...text },
  ]);
  return Object.fromEntries(entries);
}

export const filed = (rule: Rule, citation: string, source: string): Clause => ({
  ...rule,
  citation,
  mark: "filing",
  source,
});
export const specified = (rule: Rule, citation: string, source: string): Clause => ({
  ...rule,
  citation,
  mark: "spec",
  source,
});
export const defined = (rule: Rule): Clause => ({ ...rule, citation: "Any order book", mark: "definition" });
export const reading = (rule: Rule, citation: string): Clause => ({ ...rule, citation, mark: "reading" });

/** Keeps the first citation of each clause, so that a venue's own marks can be listed ahead of the common ones. */
export const firstOfEach = (clauses: readonly Clause[]): Clause[] =>
  clauses.filter((clause) => clauses.find(({ id }) => id === clause.id) === clause);
