import { describeEvent, describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import { describeStart, encodeSequence } from "../../protocol/encode.js";
import { valueInWords } from "../../render/verdict/words.js";
import { counted } from "../../text/limits.js";
import type { Finding, StoryLine } from "../../verdict/finding.js";
import type { Summary } from "../../verdict/summary.js";
import type { Comparison, Way } from "./comparison.js";
import { differs, eventsOf, type Turn } from "./lockstep.js";
import { both, HANDS, type Hand, type Pair } from "./pair.js";

const nameOf = (hand: Hand, pair: Pair): string =>
  describeStart(pair[hand].start)
    .replace("start ", "")
    .replace(/, (.*)/, " ($1)");

const titleOf = ({ name, isSequel }: Way, index: number): string =>
  `${index + 1}. ${name}${isSequel ? ", after the rejection" : ""}`;

function findingOf(way: Way, index: number, pair: Pair): Finding {
  const { turns, cause, cited } = way;
  const last = turns.at(-1) as Turn;
  const step = pair.left.start.params.quantityStep;
  const outcomeOf = (turn: Turn, hand: Hand): string[] => {
    const { event, reports, book } = turn[hand];
    const lines = reports.map(
      (report) => (report.t === event.t ? "" : `at ${describeTime(report.t ?? 0)}, `) + describeReport(report, step),
    );
    const ending = turn === last ? [describeReport({ type: "book", ...book }, step)] : [];
    return [...(lines.length > 0 ? lines : ["nothing happens"]), ...ending];
  };
  const lineOf = (turn: Turn, at: number): StoryLine => ({
    number: at + 1,
    time: describeTime(turn.left.event.t),
    event:
      describeEvent(turn.left.event, step) + (at === cause.at && turn !== last ? "   (they part here, unseen)" : ""),
    outcome: [],
    ...((turn === last || differs(turn)) && { outcome: outcomeOf(turn, "left"), beside: outcomeOf(turn, "right") }),
  });
  const ends = both((hand) => `${nameOf(hand, pair)}: ${outcomeOf(last, hand).join("; ")}`);
  return {
    headline: `${titleOf(way, index)}   (${counted(turns.length, "event")})`,
    clause: cited.left,
    beside: { start: pair.right.start, clause: cited.right },
    expected: ends.left,
    got: ends.right,
    story: turns.map(lineOf),
    counterexample: encodeSequence({ start: pair.left.start, events: eventsOf(turns) }),
    notes: [],
  };
}

function headlineOf({ verdict, ways, pair }: Comparison): string {
  const names = HANDS.map((hand) => nameOf(hand, pair)).join(" and ");
  const firsts = ways.filter(({ isSequel }) => !isSequel).length;
  if (verdict === "differs") return `${names} differ in ${counted(firsts, "way")}.`;
  return verdict === "held"
    ? `No difference was found between ${names}.`
    : `Too little was exercised to compare ${names}: raise --runs.`;
}

export function summaryOfComparison(comparison: Comparison): Summary {
  const { verdict, pair, ways, parameters, leftOut, neverFired, events, runs, seed } = comparison;
  const unfired = new Set(HANDS.flatMap((hand) => neverFired[hand]));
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
      ...HANDS.filter((hand) => leftOut[hand].length > 0).map(
        (hand) => `Left out, because only ${pair[hand].start.rulebook} models them: ${leftOut[hand].join(", ")}.`,
      ),
      "Corners that the sources leave unsettled were not generated. The search is a sample, and can miss a rare difference.",
    ],
    facts: {
      Compared: `${counted(events, "event")} in ${counted(runs, "run")} (seed ${seed})`,
      "Never fired": [...unfired].join(", "),
    },
  };
}
