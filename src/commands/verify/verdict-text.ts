import { describeEvent, describeTime } from "../../../spec/model/describe.prose.js";
import type { Sequence } from "../../../spec/model/events.js";
import { describeStart } from "../../protocol/encode.js";
import { findRulebook } from "../../registry.js";
import { counted, withCommas } from "../../text/limits.js";
import type { ShrunkFailure, VerifyVerdict } from "./verdict.js";

type Counted = VerifyVerdict["rulebooks"][number];

/** The first column is set to the left and the others to the right. */
function table(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));
  const padded = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0] ?? 0) : cell.padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

/** One family's versions side by side. A blank is a clause that the version does not have. */
function countsTable(versions: readonly Counted[]): string[] {
  const rowsOf = (field: "clauses" | "relations"): string[][] =>
    [...new Set(versions.flatMap((version) => Object.keys(version[field])))]
      .sort()
      .map((name) => [
        `  ${name}`,
        ...versions.map(({ [field]: { [name]: count } }) =>
          count === undefined ? "" : count === 0 ? "never" : withCommas(count),
        ),
      ]);
  const headings = [0, 1].map((part) => versions.map(({ id }) => id.split(/(?=@)/)[part] ?? ""));
  return table([
    ["", ...(headings[0] ?? [])],
    ["Times that each clause fired", ...(headings[1] ?? [])],
    ...rowsOf("clauses"),
    ["Runs compared with a second run"],
    ...rowsOf("relations"),
  ]);
}

function countsByFamily({ rulebooks }: VerifyVerdict): string[] {
  const familyOf = ({ id }: Counted): string => findRulebook(id).family;
  return [...new Set(rulebooks.map(familyOf))].flatMap((family) => [
    ...countsTable(rulebooks.filter((each) => familyOf(each) === family)),
    "",
  ]);
}

function summary({ rulebooks }: VerifyVerdict): string[] {
  const rows = rulebooks.map(({ id, runs, events, clauses, neverFired }) => {
    const all = Object.keys(clauses).length;
    return [id, counted(runs, "run"), counted(events, "event"), `${all - neverFired.length} of ${all} clauses fired`];
  });
  const gaps = rulebooks
    .filter(({ neverFired }) => neverFired.length > 0)
    .map(({ id, neverFired }) => `! Never fired on ${id}, and so not tested: ${neverFired.join(", ")}`);
  return [...table(rows), "", ...(gaps.length > 0 ? [...gaps, ""] : [])];
}

const campaignOf = ({ seed, shard }: VerifyVerdict): string =>
  `seed ${seed}${shard.count > 1 ? `, shard ${shard.index}/${shard.count}` : ""}`;

export function verdictLines(verdict: VerifyVerdict): string[] {
  const { events, rulebooks } = verdict;
  if (events === 0) return [`? Nothing was verified (${campaignOf(verdict)}): raise --runs.`];
  const scope = `${counted(events, "event")} on ${counted(rulebooks.length, "rulebook")}`;
  return [
    ...countsByFamily(verdict),
    ...summary(verdict),
    `✓ Every property held over ${scope} (${campaignOf(verdict)}).`,
  ];
}

export function failureLines(verdict: VerifyVerdict, failure: ShrunkFailure, { start, events }: Sequence): string[] {
  const citation = findRulebook(failure.rulebook).clauses.find(({ id }) => id === failure.clause)?.citation;
  const rows = events.map((event, at) => [`  ${at + 1}`, describeTime(event.t)]);
  return [
    `✗ ${failure.rulebook} breaks ${failure.property}${citation ? `   [${failure.clause}: ${citation}]` : ""}`,
    `  ${failure.claim}`,
    "",
    `  ${describeStart(start)}`,
    ...table(rows).map((place, at) => `${place}  ${events[at] ? describeEvent(events[at]) : describeStart(start)}`),
    "",
    `  ${failure.message}`,
    "",
    `  Run ${failure.run} of ${campaignOf(verdict)}, shrunk from ${counted(failure.shrunkFrom, "event")}.`,
  ];
}
