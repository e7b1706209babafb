import { invariantsFor } from "../../properties/invariants/index.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import { groupedBy } from "../../src/collections.js";
import type { Rulebook } from "../../src/registry.js";
import {
  type Citing,
  catalogue,
  describeDefault,
  isCommon,
  namesAmong,
  parametersOf,
} from "../../src/render/catalogue.js";
import { MARKS, markOf } from "../../src/render/marks.js";
import type { PlayedScenario } from "./evidence.js";
import { lifecycleSection } from "./lifecycle.js";
import { code, paragraphs, table } from "./markdown.js";

const MAX_SCENARIOS = 3;

const onlyIn = (some: readonly RulebookInfo[], all: readonly RulebookInfo[]): string =>
  some.length < all.length ? ` in ${namesAmong(some, all).map(code).join(", ")}` : "";

function parameterTable(rulebooks: readonly RulebookInfo[]): string {
  const uses = rulebooks.flatMap((rulebook) => parametersOf(rulebook).map((parameter) => ({ ...parameter, rulebook })));
  const rows = groupedBy(uses, ({ name }) => name).map((same) => {
    const { name, about, choices, range } = same[0];
    const defaults = groupedBy(same, (use) => describeDefault(use.default)).map(
      (equal) =>
        describeDefault(equal[0].default) +
        onlyIn(
          equal.map((use) => use.rulebook),
          rulebooks,
        ),
    );
    const bounded = range && range[1] < Number.MAX_SAFE_INTEGER;
    const values = choices?.join(", ") ?? (bounded ? range.map((end) => end.toLocaleString("en-US")).join(" to ") : "");
    return [code(name), defaults.join("<br>"), values, about];
  });
  return table(["parameter", "default", "values", "meaning"], rows);
}

function scenarioLinks(id: string, scenarios: readonly PlayedScenario[]): string {
  const reaching = scenarios
    .filter(({ reached }) => reached.has(id))
    .sort((a, b) => Number(b.named.has(id)) - Number(a.named.has(id)));
  const links = reaching.slice(0, MAX_SCENARIOS).map(({ name, path }) => `[${name}](../../${path})`);
  return [...links, ...(reaching.length > MAX_SCENARIOS ? ["and others"] : [])].join(", ") || "none";
}

/** A venue's parameters, chart, clauses and properties. */
export function venueReference(
  rulebooks: readonly [Rulebook, ...Rulebook[]],
  scenarios: readonly PlayedScenario[],
): string {
  const invariants = rulebooks.flatMap((rulebook) => invariantsFor(rulebook));
  const clauseRow = (citings: readonly [Citing, ...Citing[]]): string[] => {
    const { id, statement } = citings[0].clause;
    const sources = citings.map(
      ({ clause, rulebooks: some }) =>
        `**${markOf(clause)}**${onlyIn(some, rulebooks)}: ${clause.citation}${clause.source ? ` (${clause.source})` : ""}`,
    );
    const stating = new Set(invariants.filter(({ clauses }) => clauses.includes(id)).map(({ name }) => code(name)));
    const evidence = `Properties: ${[...stating].join(", ") || "none"}<br>Scenarios: ${scenarioLinks(id, scenarios)}`;
    return [`${code(id)}<br>${statement}`, sources.join("<br>"), evidence];
  };
  const clauseTable = (common: boolean): string =>
    table(
      ["clause", "mark and source", "tested by"],
      catalogue(rulebooks)
        .filter(([{ clause }]) => isCommon(clause) === common)
        .map(clauseRow),
    );
  return paragraphs(
    `# Reference: ${namesAmong(rulebooks, rulebooks).map(code).join(", ")}`,
    `[The venue's page](../venues/${rulebooks[0].family}.md) tells these rules in brief, with their sources and dates.`,
    "## Parameters",
    parameterTable(rulebooks),
    ...lifecycleSection(rulebooks[0]),
    "## Clauses",
    table(["mark", "meaning"], Object.entries(MARKS)),
    `Every reading is also on [one page](readings.md).${rulebooks.length > 2 ? " `name@*` means both versions of a rulebook." : ""}`,
    "### Its own clauses",
    clauseTable(false),
    "### Clauses shared with other rulebooks",
    clauseTable(true),
    "## Properties",
    table(
      ["property", "claim"],
      groupedBy(invariants, ({ name }) => name).map(([{ name, claim }]) => [code(name), claim]),
    ),
  );
}
