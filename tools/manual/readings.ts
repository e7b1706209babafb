import type { RulebookInfo } from "../../spec/model/rulebook.js";
import { groupedBy } from "../../src/collections.js";
import { type Citing, catalogue, namesAmong } from "../../src/render/catalogue.js";
import { MARKS } from "../../src/render/marks.js";
import { code, paragraphs, table } from "./markdown.js";

type Entry = readonly [Citing, ...Citing[]];

const familyOf = ([{ clause }]: Entry): string => clause.id.slice(0, clause.id.indexOf("."));

export function readingsReference(rulebooks: readonly RulebookInfo[]): string {
  const readings = catalogue(rulebooks)
    .map((citings) => citings.filter(({ clause }) => clause.mark === "reading" || clause.unsettled))
    .filter((citings): citings is [Citing, ...Citing[]] => citings.length > 0);
  const row = (citings: Entry): string[] => [
    code(citings[0].clause.id),
    citings[0].clause.statement,
    citings
      .map(({ clause, rulebooks: some }) => {
        const where =
          some.length === rulebooks.length ? "every rulebook" : namesAmong(some, rulebooks).map(code).join(", ");
        return `${clause.citation} (${where})`;
      })
      .join("<br>"),
  ];
  const listed = (entries: readonly Entry[]): string =>
    table(["clause", "our reading", "where to look"], entries.map(row));
  const unsettled = readings.filter(([{ clause }]) => clause.unsettled);
  const held = readings.filter(([{ clause }]) => !clause.unsettled);
  return paragraphs(
    "# Our readings",
    `Where the [sources](../trust.md#where-it-ends) leave a gap, the model needs an answer. None of these is the exchange's
rule, and no exchange has confirmed any. If you have the rulebook, the last column says where to look. Each is written for
a buy, and \`name@*\` means both versions of a rulebook.`,
    `## Unsettled (${unsettled.length})`,
    MARKS.unsettled,
    listed(unsettled),
    `## Readings that engines are held to (${held.length})`,
    "A verdict that rests on one of these says so.",
    ...groupedBy(held, familyOf).flatMap((entries) => {
      const family = familyOf(entries[0]);
      return [family === "common" ? "### Shared by several venues" : `### [${family}](${family}.md)`, listed(entries)];
    }),
  );
}
