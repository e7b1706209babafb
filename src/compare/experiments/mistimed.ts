import type { Difference } from "../difference.js";
import type { Experiment, Explanation } from "./experiment.js";
import type { Firings } from "./firings.js";
import type { Evidence, Exchange } from "./replay.js";
import { isTelling } from "./suspects.js";
import { type Clue, fitOf } from "./weights.js";

const untimed = ({ events }: Exchange): string => JSON.stringify([events.slice(0, -1), { ...events.at(-1), t: 0 }]);

/** Whether the engine does the right thing too late or too early. */
function isMistimed(evidence: Evidence, { explanations }: Experiment, { passing, counterexample }: Firings): boolean {
  const isMendedByWaiting = passing.some(
    ({ exchange, last }) =>
      last.event.t > counterexample.last.event.t &&
      last.clauses.join() === counterexample.steps.at(-1)?.clauses.join() &&
      untimed(exchange) === untimed(evidence),
  );
  const best = Math.max(0.8, ...explanations.map((each) => fitOf(each, evidence)));
  const isOfTiming = (each: Explanation): boolean => each.kind === "timer" && /(early|late)$/.test(each.name);
  return (
    isMendedByWaiting ||
    (!!evidence.passing && explanations.some((each) => isOfTiming(each) && fitOf(each, evidence) >= 0.8 * best))
  );
}

/** The clause that says when the order's timer is due, and not the one that says what then happens. */
export function fromTimer(evidence: Evidence, done: Experiment, firings: Firings, { ids }: Difference): Clue[] {
  if (!isMistimed(evidence, done, firings)) return [];
  const { steps } = done.reference;
  const sets = done.occasions.filter(
    ({ kind, slip, order = "" }) => kind === "timer" && slip.endsWith("never") && ids.includes(order),
  );
  // A timer that is set again and again in one wait may have gone wrong at any of those times.
  const again = sets.filter(({ at }) => at === steps.length - 1).length;
  const set = again > 1 ? undefined : sets.at(-1 - again);
  if (!set || set.slip.includes("EXPIRE")) return [];
  // A chart notes the clause just before it sets the timer, or just after.
  const [clause] = (steps[set.at]?.clauses ?? [])
    .slice(Math.max(0, set.after - 1), set.after + 1)
    .filter(isTelling)
    .sort(
      (one, other) =>
        firings.presence(other) - firings.presence(one) || firings.suspicion(other) - firings.suspicion(one),
    );
  return clause ? [{ clause, weights: ["setTimer"] }] : [];
}
