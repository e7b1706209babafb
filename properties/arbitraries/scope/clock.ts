import type { Params } from "../../../spec/model/settings.js";
import type { Subject } from "../../subject.js";
import { DAY, MILLISECOND } from "../units.js";
import type { Calendar } from "./calendar.js";
import { allowedIn, type Scope, venueOf } from "./scope.js";

const LAST_INSTANT = 100 * DAY;
const NEVER = Number.POSITIVE_INFINITY;

/** This keeps one wait from causing millions of reports. */
const MAX_PERIODS = 400;

/** The times to which the next event may move an engine's clock. */
export class Clock {
  private readonly step: number;
  private readonly mayClose: boolean;

  constructor(
    private readonly scope: Scope,
    private readonly settings: Params,
    private readonly calendar: Calendar,
    private readonly subject: Pick<Subject, "now" | "live" | "nextTimer">,
  ) {
    const allowed = allowedIn(scope);
    this.step = scope.limits?.clockStep ?? 1;
    this.mayClose = allowed.has("sessions") || allowed.has("close") || allowed.has("dayExpiry");
  }

  /** The next time that the clock can show. One that is 1 ns short of such a time is meant to be before it. */
  onStep(t: number): number {
    const past = t % this.step;
    return past === 0 || past === this.step - 1 ? t - past : t - past + this.step;
  }

  /** `t`, or the furthest towards it that is allowed. */
  furthestTowards(t: number): number {
    if (this.scope.limits?.stoppedClock) return 0;
    const furthest = this.withinTimers(Math.min(t, this.mayClose ? LAST_INSTANT : this.calendar.endOfDay - 1));
    return furthest - (furthest % this.step);
  }

  private withinTimers(wanted: number): number {
    const next = this.subject.nextTimer() ?? NEVER;
    if (wanted <= next) return wanted;
    const { timerSpans, timerPeriod } = venueOf(this.scope.rulebook);
    // Where a venue says nothing of its timers, any of them may be one that repeats.
    if (!timerSpans) return Math.min(wanted, next + MAX_PERIODS * Math.max(MILLISECOND, next - this.subject.now));
    const bound = next + MAX_PERIODS * (timerPeriod?.(this.settings) ?? NEVER);
    if (wanted <= bound) return wanted;
    return this.subject.live().some((order) => order.timer !== null || order.terms.tif === "close") ? bound : wanted;
  }
}
