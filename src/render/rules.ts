import type { Clause } from "../../spec/model/clause.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import { groupedBy } from "../collections.js";
import { wrapped } from "../text/layout.js";
import { catalogue, describeDefault, namesAmong, parametersOf } from "./catalogue.js";
import { MARKS, markOf } from "./marks.js";

const WIDTH = 100;

const indented = (text: string, indent: string): string[] =>
  wrapped(text, WIDTH - indent.length).map((line) => indent + line);

const sourceOf = (clause: Clause): string =>
  `${clause.citation} [${markOf(clause)}${clause.source ? `: ${clause.source}` : ""}]`;

const KEY = ["Marks", ...Object.entries(MARKS).map(([mark, meaning]) => `  ${mark.padEnd(10)} ${meaning}`)];

export function describeRulebook(rulebook: RulebookInfo): string {
  const { id, title, change, features, clauses } = rulebook;
  return [
    `${id}: ${title}`,
    ...(change ? [`Follows ${change.filing}. The version before it is ${change.from}.`] : []),
    "Each clause is in our own words, for a buy. A sell is the mirror image.",
    "",
    ...clauses.flatMap((clause) => [clause.id, `  ${sourceOf(clause)}`, ...indented(clause.statement, "  "), ""]),
    "Parameters, with their defaults",
    ...parametersOf(rulebook).flatMap((parameter) => [
      `  ${parameter.name} = ${describeDefault(parameter.default)}`,
      ...indented(parameter.about, "    "),
    ]),
    "",
    "Features",
    ...indented(features.join(" "), "  "),
    "",
    ...KEY,
  ].join("\n");
}

/** The list of rulebooks comes last, where it is still on the screen. */
export function describeAll(rulebooks: readonly RulebookInfo[]): string {
  const idWidth = Math.max(
    ...rulebooks.flatMap(({ id, clauses }) => [id, ...clauses.map((clause) => clause.id)]).map((id) => id.length),
  );
  const families = groupedBy(rulebooks, ({ family }) => family).flatMap((family) => [
    family.map(({ id }) => id).join(", "),
    ...catalogue(family)
      .flat()
      .map(({ clause, rulebooks: some }) => {
        const only = some.length < family.length ? ` in ${namesAmong(some, family).join(", ")}` : "";
        return `  ${clause.id.padEnd(idWidth)} ${sourceOf(clause)}${only}`;
      }),
    "",
  ]);
  return [
    ...families,
    ...KEY,
    "",
    "Rulebooks",
    ...rulebooks.map(({ id, title }) => `  ${id.padEnd(22)} ${title}`),
    "",
    "A bare name means the latest version. For the text of each clause: venuespec rules ID",
  ].join("\n");
}

export const rulesAsJson = (rulebooks: readonly RulebookInfo[]): string =>
  JSON.stringify({
    version: 1,
    rulebooks: rulebooks.map((rulebook) => {
      const { id, name, title, change, features, clauses } = rulebook;
      return { id, name, title, change, features, parameters: parametersOf(rulebook), clauses };
    }),
  });
