import type { Ticket } from "./ticket.js";

const ENDINGS_KEPT = 1000;

/** The orders that may be live, and how the last few others ended. Memory follows the open orders. */
export class Tickets {
  private readonly live = new Map<string, Ticket>();
  private endings = new Map<string, Ending>();
  private olderEndings: Map<string, Ending> | undefined;

  get(id: string): Ticket | undefined {
    return this.live.get(id);
  }

  add(ticket: Ticket): void {
    this.live.set(ticket.id, ticket);
  }

  endingOf(id: string): Ending | undefined {
    return this.endings.get(id) ?? this.olderEndings?.get(id);
  }

  end(id: string, ending: Ending): void {
    this.live.delete(id);
    this.endings.set(id, ending);
    if (this.endings.size < ENDINGS_KEPT) return;
    this.olderEndings = this.endings;
    this.endings = new Map();
  }
}

/** "named" is an id that has already been complained of. */
export type Ending = "filled" | "cancelled" | "rejected" | "ioc" | "fok" | "market" | "named";
