import { existsSync } from "node:fs";
import { join } from "node:path";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import { printLines } from "../../files/print.js";
import { writeFolder } from "../../files/write-folder.js";
import { encodeEvent, encodeParams, encodeReport, toJsonLines } from "../../protocol/encode.js";
import { commandLine } from "../../render/verdict/counterexamples.js";
import { type OutputOptions, present } from "../../render/verdict/present.js";
import { keptNote } from "../../render/verdict/words.js";
import type { Comparison, Way } from "./comparison.js";
import { eventsOf, type PairedStep } from "./lockstep.js";
import { both, PAIR_SIDES, type PairSide } from "./pair.js";
import { summaryOfComparison } from "./summary.js";

const FIRST = "counterexample.jsonl";
const MANIFEST = "diff.json";

const fileOf = (index: number, side: PairSide): string =>
  `differences/${String(index + 1).padStart(2, "0")}-${side}.jsonl`;

function wayAsJson(
  { name, isAfterRejection, steps, cause, cited, only }: Way,
  index: number,
  quantityStep: QuantityStep,
): object {
  return {
    name,
    afterRejection: isAfterRejection ?? false,
    events: eventsOf(steps).map((each) => encodeEvent(each, quantityStep)),
    partsAt: cause.at + 1,
    ...both((side) => ({
      clause: cited[side] ?? null,
      only: only[side],
      reports: steps.map((step) => step[side].reports.map((each) => encodeReport(each, quantityStep))),
      book: encodeReport({ type: "book", ...(steps.at(-1) as PairedStep)[side].book }, quantityStep),
      file: fileOf(index, side),
    })),
  };
}

function comparisonAsJson({ pair, ways, leftOut, neverFired, ...rest }: Comparison) {
  const sides = both((side) => ({
    rulebook: pair[side].start.rulebook,
    params: encodeParams(pair[side].start.params),
    leftOut: leftOut[side],
    neverFired: neverFired[side],
  }));
  return {
    version: 1 as const,
    command: "diff",
    ...rest,
    ...sides,
    differences: ways.map((way, index) => wayAsJson(way, index, pair.left.start.params.quantityStep)),
  };
}

/** With nothing to save, it only clears away an earlier run's files. */
function save(comparison: Comparison, folder: string): string[] {
  const { ways, pair } = comparison;
  if (ways.length === 0 && !existsSync(join(folder, MANIFEST))) return [];
  const files = new Map<string, string>();
  ways.forEach(({ steps }, index) => {
    for (const side of PAIR_SIDES)
      files.set(fileOf(index, side), toJsonLines({ start: pair[side].start, events: eventsOf(steps) }));
    if (index === 0) files.set(FIRST, files.get(fileOf(0, "left")) as string);
  });
  return writeFolder(folder, { manifestName: MANIFEST, manifest: comparisonAsJson(comparison), files, shared: FIRST });
}

export function presentComparison(comparison: Comparison, options: OutputOptions & { out: string }): Promise<number> {
  const summary = summaryOfComparison(comparison);
  const findings = summary.findings.map((finding, index) => ({
    ...finding,
    replay: commandLine("run", join(options.out, fileOf(index, "left"))),
  }));
  const facts = {
    ...summary.facts,
    Saved: findings.length > 0 ? `under both rulebooks in ${join(options.out, "differences")}` : "",
  };
  return present({ ...summary, findings, facts }, comparisonAsJson(comparison), options, () => {
    const kept = save(comparison, options.out);
    if (!options.json) printLines(kept.map((path) => `  ${keptNote(path)}`));
  });
}
