import {
  type Gives,
  invariantsFor,
  Judge,
  type Observation,
  type Violation,
} from "../../properties/invariants/index.js";
import type { Sequence } from "../../spec/model/events.js";
import { answerOf, type GivenReport } from "../protocol/given.js";
import { findRulebook } from "../registry.js";
import type { Difference } from "./difference.js";
import { scriptOf } from "./script.js";

/** These judge one trade by what came before it, so they hold whatever an engine leaves unsaid afterwards. */
const OF_ONE_TRADE: readonly string[] = ["tradesAtTheRestingPrice", "honoursPriority"];

type Answers = readonly (readonly GivenReport[])[];

export interface BrokenInvariant extends Violation {
  readonly claim: string;
}

function lastViolations({ start }: Sequence, history: readonly Observation[], gives: Gives): Violation[] {
  const judge = new Judge(findRulebook(start.rulebook), start.params, gives);
  return history.map((observation) => judge.observe(observation)).at(-1) ?? [];
}

/** Judges the engine on nothing but what it said itself. */
function inItsOwnWords(sequence: Sequence, answers: Answers): Violation[] {
  const history = sequence.events.map((event, at) => ({ event, ...answerOf(answers[at] ?? []) }));
  return lastViolations(sequence, history, { book: history.every(({ book }) => book), states: false });
}

/** The two agree up to the wrong trade, so the reference's fuller reports can tell the story that far. */
function inTheWrongTrade(
  sequence: Sequence,
  answers: Answers,
  { symptom, index, expectedIndex }: Difference,
): Violation[] {
  const history: Observation[] = [...scriptOf(sequence, true).steps];
  const last = history.pop();
  const [wanted, got] = [last?.reports[expectedIndex ?? -1], answers[history.length]?.[index ?? -1]];
  if (!last || wanted?.type !== "trade" || got?.type !== "trade" || symptom === "trade size") return [];
  history.push({ ...last, reports: [...last.reports.slice(0, expectedIndex), { ...wanted, ...got }] });
  return lastViolations(sequence, history, { book: true, states: true }).filter(({ invariant }) =>
    OF_ONE_TRADE.includes(invariant),
  );
}

/** The invariants that the engine's answer to the last event breaks. */
export function brokenInvariants(sequence: Sequence, answers: Answers, difference: Difference): BrokenInvariant[] {
  const own = inItsOwnWords(sequence, answers);
  const invariants = invariantsFor(findRulebook(sequence.start.rulebook));
  return (own.length > 0 ? own : inTheWrongTrade(sequence, answers, difference)).map((violation) => ({
    ...violation,
    claim: invariants.find(({ name }) => name === violation.invariant)?.claim ?? "",
  }));
}
