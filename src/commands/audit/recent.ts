import type { Step } from "../../../properties/subject.js";

/** For all instruments together, so that memory does not grow with their number. */
const KEPT = 1024;

export interface PlayedStep extends Step {
  readonly line: number;
  /** Tells the steps of one instrument's session from the others'. */
  readonly session: number;
}

/** The last steps that the reference played, from which a departure is explained. */
export class RecentSteps {
  private readonly ring: PlayedStep[] = [];
  private next = 0;

  add(step: PlayedStep): void {
    this.ring[this.next] = step;
    this.next = (this.next + 1) % KEPT;
  }

  of(session: number): PlayedStep[] {
    return [...this.ring.slice(this.next), ...this.ring.slice(0, this.next)].filter((step) => step.session === session);
  }
}
