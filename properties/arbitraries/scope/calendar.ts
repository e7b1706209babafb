import type { MarketEvent, Phase, SessionEvent } from "../../../spec/model/events.js";
import { DAY, HOUR } from "../units.js";
import type { Sessions } from "../venue-generator.js";

const BY_EVENTS: Sessions = { usualNext: { rth: ["closed", "queuing"], closed: ["rth"], queuing: ["rth"] } };
const NEVER = Number.POSITIVE_INFINITY;

export const isOpen = (phase: Phase): boolean => phase === "gth" || phase === "rth";

/** Follows the trading session from the events alone. */
export class Calendar {
  private phase: Phase = "rth";
  private closeWasMoved = false;
  /** When the regular session closes by the clock. */
  closeAt: number;

  constructor(readonly sessions: Sessions = BY_EVENTS) {
    this.closeAt = sessions.closeAt ?? NEVER;
  }

  /** An engine that is told of no sessions may end its day here by itself. */
  get endOfDay(): number {
    return this.closeAt === NEVER ? 16 * HOUR : this.closeAt;
  }

  phaseAt(t: number): Phase {
    return this.phase === "rth" && t >= this.closeAt ? "closed" : this.phase;
  }

  usualAfter(t: number): readonly Phase[] {
    return this.sessions.usualNext[this.phaseAt(t)] ?? [];
  }

  /** A regular session that opens now has to be told its close. */
  needsClose(t: number): boolean {
    return this.closeWasMoved || t >= this.closeAt;
  }

  needsCollar(phase: Phase): boolean {
    return !!this.sessions.collars && isOpen(phase);
  }

  isUsual({ t, phase, collar, closeAt }: SessionEvent): boolean {
    const closeFits = closeAt === undefined ? phase !== "rth" || !this.needsClose(t) : phase === "rth";
    return closeFits && this.needsCollar(phase) === (collar !== undefined) && this.usualAfter(t).includes(phase);
  }

  note(event: MarketEvent): void {
    if (event.type !== "session") return;
    this.phase = event.phase;
    if (event.closeAt !== undefined) {
      this.closeAt = event.closeAt;
      this.closeWasMoved = true;
    } else if (event.phase === "rth" && event.t >= this.closeAt) {
      const first = this.sessions.closeAt ?? NEVER;
      this.closeAt = first === NEVER ? NEVER : first + DAY * (Math.floor((event.t - first) / DAY) + 1);
    }
  }
}
