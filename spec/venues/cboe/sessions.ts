import type { Watchlist } from "../../common/context.js";
import type { OrderEvent, Phase, SessionEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import { cboe } from "./clauses.prose.js";
import { open } from "./opening.js";
import type { Cboe } from "./venue.js";

const THREE_MINUTES = 180_000_000_000;
const DAY = 86_400_000_000_000;

/** The phases that may follow each in an ordinary day. */
const USUALLY_NEXT: Record<Phase, readonly Phase[]> = {
  queuing: ["gth", "rth"],
  gth: ["queuing"],
  rth: ["closed"],
  closed: ["queuing", "gth", "rth"],
};

export class Sessions {
  phase: Phase = "rth";
  closeAt: number;
  /** In this regular session. */
  lastSale: Price | null = null;
  readonly queued: Watchlist;
  readonly forClose: Watchlist;
  private readonly setClose: (at: number | null) => void;
  private readonly setClosing: (at: number | null) => void;

  constructor(private readonly venue: Cboe) {
    const { context, settings } = venue;
    this.closeAt = settings.closeAt;
    this.queued = context.watchlist();
    this.forClose = context.watchlist();
    this.setClose = context.timer(() => {
      if (venue.drills.isRunningOut) context.note(cboe.closeAtStep);
      this.enter("closed");
    });
    // The close orders enter after this step has settled, as stops do.
    this.setClosing = context.timer(() => {
      if (venue.drills.isStepping && this.hasCloseOrders) context.note(cboe.closeAtStep);
    });
    this.setTimers();
  }

  get isOpen(): boolean {
    return this.phase === "gth" || this.phase === "rth";
  }

  get isClosing(): boolean {
    return this.phase === "rth" && this.venue.context.now >= this.closeAt - THREE_MINUTES;
  }

  /** Whether an order, stops aside, goes to the book now. */
  admits(terms: OrderEvent): boolean {
    return terms.tif === "close" ? this.isClosing : this.isOpen;
  }

  change(event: SessionEvent): void {
    const { context, settings } = this.venue;
    if (this.isUnusual(event)) context.note(cboe.unusualSession);
    this.closeAt = event.closeAt ?? this.closeAt;
    if (this.closeAt <= context.now)
      this.closeAt = settings.closeAt + (Math.floor((context.now - settings.closeAt) / DAY) + 1) * DAY;
    const opens = event.phase !== this.phase;
    this.enter(event.phase);
    if (opens && this.isOpen) open(this.queued.takeFrom(0), event.collar, this.venue);
    if (this.isClosing && this.hasCloseOrders && context.orders().some(({ terms }) => terms.stopPrice))
      context.note(cboe.closeAtStep);
  }

  private get hasCloseOrders(): boolean {
    return this.venue.context.orders().some(({ terms }) => terms.tif === "close");
  }

  private isUnusual({ t, phase, collar, closeAt }: SessionEvent): boolean {
    const closeIsPlain = phase === "rth" ? closeAt !== undefined || this.isFirstClose(t) : closeAt === undefined;
    const stepIsPlain = USUALLY_NEXT[this.phase].includes(phase) && (collar !== undefined) === phase.endsWith("th");
    return !closeIsPlain || (!stepIsPlain && this.venue.context.orders().length > 0);
  }

  private isFirstClose(t: number): boolean {
    return this.closeAt === this.venue.settings.closeAt && t < this.closeAt;
  }

  private enter(phase: Phase): void {
    const ending = phase === this.phase ? [] : this.venue.context.orders();
    if (phase !== this.phase) this.lastSale = null;
    this.phase = phase;
    this.setTimers();
    for (const order of ending) this.venue.context.send(order, phase === "closed" ? "DAY_END" : "SESSION_END");
  }

  private setTimers(): void {
    const isRegular = this.phase === "rth";
    this.setClose(isRegular ? this.closeAt : null);
    this.setClosing(isRegular && !this.isClosing ? this.closeAt - THREE_MINUTES : null);
    // Timers of one instant fire in the order in which they were set, and the close comes before a step.
    this.venue.drills.setTimersAgain();
  }
}
