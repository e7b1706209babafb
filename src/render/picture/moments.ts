import type { LiveOrder } from "../../../properties/subject.js";
import type { CqiEvent, MarketEvent } from "../../../spec/model/events.js";
import type { OrderReport } from "../../../spec/model/reports.js";
import type { Frame, Story } from "../story.js";
import { afterReports, asInBook, type Standings } from "./standing.js";

/** Of one wait's timer steps, this many are drawn from its start, and this many from its end. */
const FIRST_STEPS = 8;
const LAST_STEPS = 2;

export type Whose = "expected" | "actual";

/** One column of the picture: an event, a timer that fell due before it, or the state in which a window opens. */
export interface Moment {
  readonly t: number;
  /** The index of its frame, or -1 before the first. */
  readonly frame: number;
  readonly event?: MarketEvent;
  readonly timerFired: boolean;
  readonly reports: readonly OrderReport[];
  readonly standings: Standings;
  /** Known only after an event. */
  readonly orders?: readonly LiveOrder[] | undefined;
  /** The latest update of each kind, and the determinations still in effect. */
  readonly updates: readonly MarketEvent[];
}

const kindOf = (event: MarketEvent): string => (event.type === "cqi" ? event.side : event.type);
export const isSignal = (event: MarketEvent): event is CqiEvent => event.type === "cqi" && event.price !== null;
const stillTrue = (updates: readonly MarketEvent[], t: number, signalLasts: number): MarketEvent[] =>
  updates.filter((event) => !isSignal(event) || t < event.t + signalLasts);

function momentsOfFrame(last: Moment, frame: Frame, index: number, whose: Whose, signalLasts: number): Moment[] {
  const { event } = frame;
  const outcome = frame[whose];
  const reports = (outcome ?? frame.actual)?.reports ?? [];
  const timers = (last.orders ?? []).flatMap((order) => order.timer ?? []);
  const timeOf = (report: OrderReport): number => Math.min(report.t ?? event.t, event.t);
  const fired = new Set([...timers, ...reports.map(timeOf).filter((t) => t < event.t)]);
  const lapses = last.updates.filter(isSignal).map((signal) => signal.t + signalLasts);
  const steps = [...new Set([...fired, ...lapses])].filter((t) => t < event.t).sort((a, b) => a - b);

  let standings = last.standings;
  const at = (t: number): Moment => {
    const own = reports.filter((report) => timeOf(report) === t);
    standings = afterReports(standings, own);
    return {
      t,
      frame: index,
      timerFired: fired.has(t),
      reports: own,
      standings,
      updates: stillTrue(last.updates, t, signalLasts),
    };
  };
  const waited = steps.map(at).filter((_, step) => step < FIRST_STEPS || step >= steps.length - LAST_STEPS);
  const arrival = at(event.t);
  const updates = [...arrival.updates.filter((earlier) => kindOf(earlier) !== kindOf(event)), event];
  const listed = outcome ? asInBook(standings, outcome) : standings;
  return [...waited, { ...arrival, event, updates, standings: listed, orders: outcome?.orders }];
}

export function momentsOf(story: Story, whose: Whose): Moment[] {
  const { signalLasts = 0 } = story.reference.rulebook;
  const t = story.frames[0]?.event.t ?? 0;
  const opening = whose === "expected" ? story.opening : undefined;
  const standings = opening ? asInBook(new Map(), opening) : new Map();
  const updates = stillTrue(story.updates, t, signalLasts);
  const moments: Moment[] = [
    { t, frame: -1, timerFired: false, reports: [], standings, orders: opening?.orders, updates },
  ];
  story.frames.forEach((frame, index) => {
    moments.push(...momentsOfFrame(moments.at(-1) as Moment, frame, index, whose, signalLasts));
  });
  // The state before the first event is drawn only if there is something in it, and it is drawn at the first time.
  const [before, ...rest] = moments as [Moment, ...Moment[]];
  return standings.size > 0 || updates.length > 0 ? [{ ...before, t: rest[0]?.t ?? t }, ...rest] : rest;
}
