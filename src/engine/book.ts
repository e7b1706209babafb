import type { BookRow } from "../../spec/market/reports.js";
import { rank, type Side } from "../../spec/market/side.js";
import { Ladder } from "./ladder.js";
import type { Part } from "./ticket.js";

const isDisplayedAtWorkingPrice = (slice: Part): boolean => slice.display === slice.working;

/** One side of the book: by working price, then slices displayed at that price before the others, then by time. */
export class BookSide {
  readonly displayed = new Ladder<Part>();
  private readonly others = new Ladder<Part>();

  constructor(private readonly side: Side) {}

  add(slice: Part): void {
    const ladder = isDisplayedAtWorkingPrice(slice) ? this.displayed : this.others;
    slice.rung = ladder.add(rank(this.side, slice.working), slice, slice.time);
  }

  get first(): Part | undefined {
    return this.ahead(this.displayed.top?.item, this.others.top?.item);
  }

  /** In priority order, as runs of slices that differ only in time. */
  *queues(): Generator<Part[]> {
    const [displayed, others] = [this.displayed.queues(), this.others.queues()];
    let [nextDisplayed, nextOther] = [displayed.next().value, others.next().value];
    while (nextDisplayed || nextOther) {
      if (this.ahead(nextDisplayed?.[0], nextOther?.[0]) === nextDisplayed?.[0]) {
        yield nextDisplayed as Part[];
        nextDisplayed = displayed.next().value;
      } else {
        yield nextOther as Part[];
        nextOther = others.next().value;
      }
    }
  }

  rows(): BookRow[] {
    const rows: BookRow[] = [];
    for (const queue of this.queues()) {
      for (const { order, qty, working, display } of queue) {
        rows.push({ id: order.terms.id, qty, price: working, displayPrice: display });
      }
    }
    return rows;
  }

  private ahead(displayed: Part | undefined, other: Part | undefined): Part | undefined {
    if (!displayed || !other) return displayed ?? other;
    return rank(this.side, other.working) > rank(this.side, displayed.working) ? other : displayed;
  }
}
