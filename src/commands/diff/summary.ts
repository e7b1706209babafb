import { describeEvent, describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import { describeStart, encodeSequence } from "../../protocol/encode.js";
import { valueInWords } from "../../render/verdict/words.js";
import { counted } from "../../text/limits.js";
import type { Finding, StoryLine } from "../../verdict/finding.js";
import type { Summary } from "../../verdict/summary.js";
import type { Comparison, Way } from "./comparison.js";
import { differs, eventsOf, type PairedStep } from "./lockstep.js";
import { both, PAIR_SIDES, type Pair, type PairSide } from "./pair.js";

const nameOf = (side: PairSide, pair: Pair): string =>
  describeStart(pair[side].start)
    .replace("start ", "")
    .replace(/, (.*)/, " ($1)");

const titleOf = ({ name, isAfterRejection }: Way, index: number): string =>
  `${index + 1}. ${name}${isAfterRejection ? ", after the rejection" : ""}`;

function findingOf(way: Way, index: number, pair: Pair): Finding {
  const { steps, cause, cited } = way;
  const last = steps.at(-1) as PairedStep;
  const quantityStep = pair.left.start.params.quantityStep;
  const outcomeOf = (step: PairedStep, side: PairSide): string[] => {
    const { event, reports, book } = step[side];
    const lines = reports.map(
      (report) =>
        (report.t === event.t ? "" : `at ${describeTime(report.t ?? 0)}, `) + describeReport(report, quantityStep),
    );
    const ending = step === last ? [describeReport({ type: "book", ...book }, quantityStep)] : [];
    return [...(lines.length > 0 ? lines : ["nothing happens"]), ...ending];
  };
  const lineOf = (step: PairedStep, at: number): StoryLine => ({
    number: at + 1,
    time: describeTime(step.left.event.t),
    event:
      describeEvent(step.left.event, quantityStep) +
      (at === cause.at && step !== last ? "   (they part here, unseen)" : ""),
    outcome: [],
    ...((step === last || differs(step)) && { outcome: outcomeOf(step, "left"), beside: outcomeOf(step, "right") }),
  });
  const ends = both((side) => `${nameOf(side, pair)}: ${outcomeOf(last, side).join("; ")}`);
  return {
    headline: `${titleOf(way, index)}   (${counted(steps.length, "event")})`,
    clause: cited.left,
    beside: { start: pair.right.start, clause: cited.right },
    expected: ends.left,
    got: ends.right,
    story: steps.map(lineOf),
    counterexample: encodeSequence({ start: pair.left.start, events: eventsOf(steps) }),
    notes: [],
  };
}

function headlineOf({ verdict, ways, pair }: Comparison): string {
  const names = PAIR_SIDES.map((side) => nameOf(side, pair)).join(" and ");
  const firsts = ways.filter(({ isAfterRejection }) => !isAfterRejection).length;
  if (verdict === "differs") return `${names} differ in ${counted(firsts, "way")}.`;
  return verdict === "held"
    ? `No difference was found between ${names}.`
    : `Too little was exercised to compare ${names}: raise --runs.`;
}

export function summaryOfComparison(comparison: Comparison): Summary {
  const { verdict, pair, ways, parameters, leftOut, neverFired, events, runs, seed } = comparison;
  const unfired = new Set(PAIR_SIDES.flatMap((side) => neverFired[side]));
  return {
    command: "diff",
    verdict,
    subject: nameOf("right", pair),
    headline: headlineOf(comparison),
    findings: ways.map((way, index) => findingOf(way, index, pair)),
    notes: [
      ...ways.map(titleOf),
      ...parameters.map(
        ({ name, left, right }) =>
          `The parameter ${name} is ${valueInWords(left)} on the left and ${valueInWords(right)} on the right.`,
      ),
      ...PAIR_SIDES.filter((side) => leftOut[side].length > 0).map(
        (side) => `Left out, because only ${pair[side].start.rulebook} models them: ${leftOut[side].join(", ")}.`,
      ),
      "Corners that the sources leave unsettled were not generated. The search is a sample, and can miss a rare difference.",
    ],
    facts: {
      Compared: `${counted(events, "event")} in ${counted(runs, "run")} (seed ${seed})`,
      "Never fired": [...unfired].join(", "),
    },
  };
}
