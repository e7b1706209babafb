import {
  type Gives,
  invariantsFor,
  Judge,
  type Observation,
  type Violation,
} from "../../properties/invariants/index.js";
import { openReference } from "../engine/reference.js";
import { answerOf } from "../protocol/given.js";
import { findRulebook } from "../registry.js";
import type { Difference } from "./difference.js";
import type { Exchange } from "./experiments/replay.js";

/** These judge one trade by what came before it, so they hold whatever an engine leaves unsaid afterwards. */
const OF_ONE_TRADE: readonly string[] = [
  "tradesAtTheRestingPrice",
  "honoursPriority",
  "discretionIsUsedLastAndInBookOrder",
  "usesNoMoreDiscretionThanItNeeds",
];

export interface BrokenInvariant extends Violation {
  readonly claim: string;
}

function lastViolations({ start, snapshot }: Exchange, history: readonly Observation[], gives: Gives): Violation[] {
  const judge = new Judge(findRulebook(start.rulebook), start.params, gives);
  if (snapshot) judge.restore(snapshot);
  return history.map((observation) => judge.observe(observation)).at(-1) ?? [];
}

/** Judges the engine on nothing but what it said itself. */
function inItsOwnWords(exchange: Exchange): Violation[] {
  const history = exchange.events.map((event, at) => ({ event, ...answerOf(exchange.answers[at] ?? []) }));
  return lastViolations(exchange, history, { book: history.every(({ book }) => book), states: false });
}

/** The two agree up to the wrong trade, so the reference's fuller reports can tell the story that far. */
function inTheWrongTrade(exchange: Exchange, { symptom, index, expectedIndex }: Difference): Violation[] {
  const got = exchange.answers[exchange.events.length - 1]?.[index ?? -1];
  if (exchange.snapshot || got?.type !== "trade" || symptom === "trade size") return [];
  const reference = openReference(exchange.start);
  const history: Observation[] = exchange.events.map((event) => ({
    ...reference.apply(event),
    book: reference.book(),
  }));
  const last = history.pop();
  const wanted = last?.reports[expectedIndex ?? -1];
  if (!last || wanted?.type !== "trade") return [];
  const before = last.reports.slice(0, expectedIndex);
  // Where a party first comes to rest, the engine may as well have traded without that.
  if (
    before.some(
      (report) =>
        report.type === "resting" &&
        "id" in last.event &&
        report.id === last.event.id &&
        [got.buy, got.sell].includes(report.id),
    )
  )
    return [];
  history.push({ ...last, reports: [...before, { ...wanted, ...got }] });
  return lastViolations(exchange, history, { book: true, states: true }).filter(({ invariant }) =>
    OF_ONE_TRADE.includes(invariant),
  );
}

/** The invariants that the engine's answer to the last event breaks. */
export function brokenInvariants(exchange: Exchange, difference: Difference): BrokenInvariant[] {
  const own = inItsOwnWords(exchange);
  const invariants = invariantsFor(findRulebook(exchange.start.rulebook));
  return (own.length > 0 ? own : inTheWrongTrade(exchange, difference)).map((violation) => ({
    ...violation,
    claim: invariants.find(({ name }) => name === violation.invariant)?.claim ?? "",
  }));
}
