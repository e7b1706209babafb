import { describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import { describeStart } from "../../protocol/encode.js";
import { counted } from "../../text/limits.js";
import type { Comparison, Way } from "./comparison.js";
import type { Turn } from "./lockstep.js";
import { HANDS, type Hand, type Pair } from "./pair.js";

// Sentences that the terminal and the page share.

export const nameOf = (hand: Hand, pair: Pair): string => describeStart(pair[hand].start).replace("start ", "");

export function headlineOf({ verdict, ways, pair }: Comparison): string {
  const names = HANDS.map((hand) => nameOf(hand, pair).replace(/, (.*)/, " ($1)")).join(" and ");
  const firsts = ways.filter(({ isSequel }) => !isSequel).length;
  if (verdict === "differs") return `${names} differ in ${counted(firsts, "way")}.`;
  return verdict === "held"
    ? `No difference was found between ${names}.`
    : `Too little was exercised to compare ${names}: raise --runs.`;
}

export const titleOf = ({ name, isSequel }: Way): string => (isSequel ? `${name}, after the rejection` : name);

export function outcomeLines(turn: Turn, hand: Hand): string[] {
  const { event, reports } = turn[hand];
  const lines = reports.map(
    (report) => (report.t === event.t ? "" : `at ${describeTime(report.t ?? 0)}, `) + describeReport(report),
  );
  return lines.length > 0 ? lines : ["nothing happens"];
}

const written = (value: unknown): string => (typeof value === "object" ? JSON.stringify(value) : String(value));

export function notesOn({ pair, parameters, leftOut, neverFired }: Comparison): string[] {
  const unfired = new Set(HANDS.flatMap((hand) => neverFired[hand]));
  return [
    ...parameters.map(
      ({ name, left, right }) =>
        `The parameter ${name} is ${written(left)} on the left and ${written(right)} on the right.`,
    ),
    ...HANDS.filter((hand) => leftOut[hand].length > 0).map(
      (hand) => `Left out, because only ${pair[hand].start.rulebook} models them: ${leftOut[hand].join(", ")}.`,
    ),
    ...(unfired.size > 0 ? [`Never fired, and so not compared: ${[...unfired].join(", ")}.`] : []),
    "Corners that the sources leave unsettled were not generated. The search is a sample, and can miss a rare difference.",
  ];
}

export function titleInWords({ cited }: Way): string {
  const titles = new Set(HANDS.map((hand) => cited[hand]?.title ?? "nothing happens"));
  return [...titles].join(", against: ");
}
