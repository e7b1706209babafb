import type { StartEvent } from "../../../../spec/model/events.js";
import type { Book, Report } from "../../../../spec/model/reports.js";
import type { Evidence } from "../../../compare/blame.js";
import { idsIn } from "../../../protocol/given.js";
import { Player } from "../../../readers/player.js";
import type { PlayedStep } from "./reference-side.js";

/** Blame replays its evidence many times. */
const MOST_EVENTS = 200;

/** The market updates, and the steps of these orders and of all that they have traded with. */
function concerning(steps: readonly PlayedStep[], ids: readonly string[]): PlayedStep[] {
  const last = steps.at(-1) as PlayedStep;
  const orders = new Set([...ids, ...last.reports.flatMap(idsIn)]);
  const kept = steps.toReversed().filter((step) => {
    const { event, reports } = step;
    const named = [event, ...reports].flatMap(idsIn);
    const isUpdate = !["order", "cancel", "replace", "clock", "book", "depth"].includes(event.type);
    if (step !== last && !isUpdate && !named.some((id) => orders.has(id))) return false;
    for (const id of named) orders.add(id);
    return true;
  });
  return kept.slice(0, MOST_EVENTS).reverse();
}

function endsAlike(start: StartEvent, snapshot: Book | undefined, steps: readonly PlayedStep[]): boolean {
  let reports: Report[] = [];
  const player = new Player(start, { report: (report) => reports.push(report) });
  if (snapshot) player.engine.restore(snapshot);
  for (const { event } of steps) {
    reports = [];
    player.play(event);
  }
  return JSON.stringify(reports) === JSON.stringify(steps.at(-1)?.reports);
}

/** A short history in which the reference ends as it did in the log, if the recent steps hold one. */
export function evidenceOf(
  start: StartEvent,
  opening: Book | undefined,
  steps: readonly PlayedStep[],
  ids: readonly string[],
  isWhole: boolean,
): Evidence | undefined {
  const snapshot = opening && isWhole && opening.bids.length + opening.asks.length <= MOST_EVENTS ? opening : undefined;
  const isShort = isWhole && snapshot === opening && steps.length <= MOST_EVENTS;
  const kept = isShort ? steps : concerning(steps, ids);
  if (kept.some(({ reports }) => reports.length > MOST_EVENTS) || !(isShort || endsAlike(start, snapshot, kept)))
    return undefined;
  // A book lists orders that a shortened history leaves out.
  const answers = kept.map(({ answer }) => (isShort ? answer : answer.filter((report) => !("bids" in report))));
  return { start, snapshot, events: kept.map(({ event }) => event), answers };
}
