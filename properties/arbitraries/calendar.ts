import type { MarketEvent, Phase, SessionEvent } from "../../spec/model/events.js";
import { DAY, HOUR } from "./units.js";

/** The changes of phase that the sources describe. */
export const USUAL_NEXT: Readonly<Record<Phase, readonly Phase[]>> = {
  rth: ["closed"],
  closed: ["queuing", "gth", "rth"],
  queuing: ["gth", "rth"],
  gth: ["queuing"],
};

export const isOpen = (phase: Phase): boolean => phase === "gth" || phase === "rth";

/** Follows the trading session from the events alone. */
export class Calendar {
  private phase: Phase = "rth";
  private closeWasMoved = false;
  closeAt: number;

  constructor(private readonly firstClose = 16 * HOUR) {
    this.closeAt = firstClose;
  }

  phaseAt(t: number): Phase {
    return this.phase === "rth" && t >= this.closeAt ? "closed" : this.phase;
  }

  /** A regular session that opens now has to be told its close. */
  needsClose(t: number): boolean {
    return this.closeWasMoved || t >= this.closeAt;
  }

  isUsual({ t, phase, collar, closeAt }: SessionEvent): boolean {
    const closeFits = closeAt === undefined ? phase !== "rth" || !this.needsClose(t) : phase === "rth";
    return closeFits && isOpen(phase) === (collar !== undefined) && USUAL_NEXT[this.phaseAt(t)].includes(phase);
  }

  note(event: MarketEvent): void {
    if (event.type !== "session") return;
    this.phase = event.phase;
    if (event.closeAt !== undefined) {
      this.closeAt = event.closeAt;
      this.closeWasMoved = true;
    } else if (event.phase === "rth" && event.t >= this.closeAt) {
      this.closeAt = this.firstClose + DAY * (Math.floor((event.t - this.firstClose) / DAY) + 1);
    }
  }
}
