import type { Scope } from "../../../properties/arbitraries/index.js";
import { ScopedBook } from "../../../properties/arbitraries/scope/scoped-book.js";
import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { type Cause, includesAll } from "../../compare/cause.js";
import { type FailedRun, ordersOf } from "../../compare/failed-run.js";
import { traitsOfSteps } from "../../compare/ingredients.js";
import type { PlayedScript } from "../../compare/script.js";
import { openReference } from "../../engine/reference.js";
import type { Examiner } from "./examiner.js";

/** A cause is taken to need none of a run's events that are commoner than this, or too little would be left. */
const COMMONEST = 1 / 3;
const FEW_EVENTS = 3;
/** Leaving events out changes what the later ones do, which may then set the cause off in their turn. */
const MOST_PASSES = 4;

/** The events that may still be sent, now that others have been left out. */
function stillInScope({ start, events }: Sequence, scope: Scope): MarketEvent[] {
  const symbols = new Set(events.map(({ symbol }) => symbol));
  const books = new Map(
    [...symbols].map((symbol) => [symbol, new ScopedBook(scope, start, openReference(start), symbols.size)]),
  );
  const kept: MarketEvent[] = [];
  for (const event of events) {
    const book = books.get(event.symbol);
    if (!book?.admits(event)) continue;
    if (!book.play(event)) break;
    kept.push(event);
  }
  return kept;
}

function without(examiner: Examiner, { start, events }: Sequence, out: ReadonlySet<number>): PlayedScript | undefined {
  const rest = { start, events: events.filter((_, at) => !out.has(at)) };
  return examiner.admit(rest) ?? examiner.admit({ start, events: stillInScope(rest, examiner.scope) });
}

/** A counterexample needs each of its events, so it is enough to leave out those that are like its rarest. */
function triggersIn(script: PlayedScript, causes: readonly Cause[]): Set<number> {
  const traits = traitsOfSteps(script);
  const placesOf = (step: readonly string[]): number[] =>
    traits.flatMap((each, at) => (includesAll(each, step) ? at : []));
  return new Set(
    causes.flatMap(({ steps }) => {
      const [rarest = []] = steps.map(placesOf).sort((one, other) => one.length - other.length);
      return rarest.length <= Math.max(FEW_EVENTS, COMMONEST * traits.length) ? rarest : [];
    }),
  );
}

/** The run with nothing in it that is known to set off these causes. It is the same script if there was nothing. */
export function steeredRound(examiner: Examiner, script: PlayedScript, causes: readonly Cause[]): PlayedScript {
  let steered = script;
  for (let pass = 0; causes.length > 0; pass++) {
    const out = triggersIn(steered, causes);
    if (out.size === 0) break;
    if (pass === MOST_PASSES) {
      const end = [...out].reduce((first, at) => Math.min(first, at));
      return { ...steered, events: steered.events.slice(0, end), steps: steered.steps.slice(0, end) };
    }
    steered = without(examiner, steered, out) ?? steered;
  }
  return steered;
}

/** A run that failed, without what set the failure off, so that the rest of it can still be judged. */
export function steeredPast(examiner: Examiner, failed: FailedRun, causes: readonly Cause[]): PlayedScript | undefined {
  const { script, failure } = failed;
  const out = triggersIn(script, causes);
  if (![...out].some((at) => at <= failure.at)) {
    const [culprit] = ordersOf(failed);
    for (const [at, event] of script.events.entries()) if ("id" in event && event.id === culprit) out.add(at);
    if (culprit === undefined) out.add(failure.at);
  }
  return without(examiner, script, out);
}
