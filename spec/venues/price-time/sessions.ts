import type { Rule } from "../../common/citing.prose.js";
import { isImmediate } from "../../common/order.js";
import type { OrderEvent, Phase } from "../../model/events.js";
import { uncross } from "./auction.js";
import { priceTime } from "./clauses.prose.js";
import type { PriceTimeBook } from "./venue.js";

/** The book is open unless an event has closed it, or called an auction. */
export class Sessions {
  phase: Phase = "rth";
  /** It stays so through a close, since GTC orders may be left crossed. */
  isUncrossDue = false;

  constructor(private readonly book: PriceTimeBook) {}

  refusal(terms: OrderEvent): Rule | undefined {
    if (this.phase === "closed") return priceTime.closed;
    return this.phase === "queuing" && isImmediate(terms) ? priceTime.auctionTerms : undefined;
  }

  enter(phase: Phase): void {
    const { book } = this;
    if (phase === this.phase) return;
    this.isUncrossDue ||= phase === "queuing";
    if (phase === "closed") for (const order of book.context.orders()) book.context.send(order, "DAY_END");
    if (phase === "rth" && this.isUncrossDue) {
      uncross(book);
      this.isUncrossDue = false;
    }
    this.phase = phase;
  }
}
