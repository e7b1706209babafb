import { requireHeap } from "../../readers/heap.js";

const FIRST_THINNING = 20_000;
const ITEMS_BETWEEN_LOOKS = 10_000;

/**
 * Gathers the reports of one event. A long wait can restate each order thousands of times, and only the last statement
 * is compared, so a buffer that grows large drops the earlier ones.
 */
export class ReportBuffer<Item> {
  private items: Item[] = [];
  private thinAt = FIRST_THINNING;

  /** `restated` gives the id of a `resting` report, and nothing for any other. */
  constructor(private readonly restated: (item: Item) => string | undefined) {}

  add(item: Item): void {
    const count = this.items.push(item);
    if (count >= this.thinAt) this.thin();
    if (count % ITEMS_BETWEEN_LOOKS === 0) requireHeap("one event has more reports than this heap holds");
  }

  private thin(): void {
    const lastAt = new Map<string | undefined, number>();
    for (const [at, each] of this.items.entries()) lastAt.set(this.restated(each), at);
    lastAt.delete(undefined);
    this.items = this.items.filter((each, at) => (lastAt.get(this.restated(each)) ?? at) === at);
    this.thinAt = Math.max(FIRST_THINNING, Math.ceil(1.5 * this.items.length));
  }

  take(): Item[] {
    const { items } = this;
    this.items = [];
    this.thinAt = FIRST_THINNING;
    return items;
  }
}
