import { join } from "node:path";
import { groupedBy } from "../../collections.js";
import { decodeSequence } from "../../protocol/sequence.js";
import { findRulebook } from "../../registry.js";
import { counted, withCommas } from "../../text/limits.js";
import type { Finding } from "../../verdict/finding.js";
import { storyOf } from "../../verdict/story.js";
import type { Summary } from "../../verdict/summary.js";
import type { PropertyFailure, VerifyVerdict } from "../../verdict/verify.js";
import { commandLine, counterexampleName, saveSequence } from "./counterexamples.js";
import { type OutputOptions, present } from "./present.js";
import { campaignInWords } from "./words.js";

const SECOND_RUN = "second-run.jsonl";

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

const countsByFamily = ({ rulebooks }: VerifyVerdict): string[] =>
  groupedBy(rulebooks, ({ id }) => findRulebook(id).family).flatMap((versions) => [...countsTable(versions), ""]);

function totals({ rulebooks }: VerifyVerdict): string[] {
  const rows = rulebooks.map(({ id, runs, events, clauses, neverFired }) => {
    const all = Object.keys(clauses).length;
    return [id, counted(runs, "run"), counted(events, "event"), `${all - neverFired.length} of ${all} clauses fired`];
  });
  const gaps = rulebooks
    .filter(({ neverFired }) => neverFired.length > 0)
    .map(({ id, neverFired }) => `! Never fired on ${id}, and so not tested: ${neverFired.join(", ")}`);
  return [...table(rows), ...(gaps.length > 0 ? ["", ...gaps] : [])];
}

export function findingOfProperty(failure: PropertyFailure, out: string): Finding {
  const { rulebook, property: name, claim, message, counterexample, secondRun, run, shrunkFrom } = failure;
  const { start, events } = decodeSequence(counterexample);
  const file = join(out, counterexampleName(0));
  return {
    headline: `${rulebook} breaks ${name}`,
    clause: findRulebook(rulebook).clauses.find(({ id }) => id === failure.clause),
    invariant: { name, claim, message },
    // The reference may be what throws, so it is not asked what it does.
    story: storyOf(
      events.map((event) => ({ event, reports: [] })),
      start.params.quantityStep,
    ),
    notes: secondRun ? [`The second run is saved as ${join(out, SECOND_RUN)}.`] : [],
    counterexample,
    run,
    shrunkFrom,
    file,
    replay: commandLine("run", file),
  };
}

/** Shows a search of the reference for a broken property, and saves what it found. */
export function presentProperties(
  summary: Omit<Summary, "findings">,
  json: { readonly failure?: PropertyFailure | null | undefined },
  options: OutputOptions & { readonly out: string },
): Promise<number> {
  const { failure } = json;
  if (!failure) return present({ ...summary, findings: [] }, json, options);
  return present(
    { ...summary, table: [], notes: [], findings: [findingOfProperty(failure, options.out)] },
    json,
    options,
    () => {
      saveSequence(join(options.out, counterexampleName(0)), failure.counterexample);
      if (failure.secondRun) saveSequence(join(options.out, SECOND_RUN), failure.secondRun);
    },
  );
}

export function presentVerify(verdict: VerifyVerdict, options: OutputOptions & { out: string }): Promise<number> {
  const { events, rulebooks, seed, shard } = verdict;
  const campaign = campaignInWords(seed, shard);
  const scope = `${counted(events, "event")} on ${counted(rulebooks.length, "rulebook")}`;
  const words =
    events === 0
      ? { headline: `Nothing was verified (${campaign}): raise --runs.` }
      : {
          headline: `Every property held over ${scope} (${campaign}).`,
          table: [...countsByFamily(verdict), ...totals(verdict)],
        };
  const summary = { command: "verify", verdict: verdict.verdict, subject: "the reference", notes: [], seed, ...words };
  return presentProperties(summary, verdict, options);
}
