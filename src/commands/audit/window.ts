/** The last so many of something, so that memory does not grow with the log. */
export class Window<Item> {
  private readonly ring: Item[] = [];
  private next = 0;

  constructor(private readonly size: number) {}

  /** Gives the item that this one pushes out. */
  add(item: Item): Item | undefined {
    const oldest = this.ring[this.next];
    this.ring[this.next] = item;
    this.next = (this.next + 1) % this.size;
    return oldest;
  }

  /** The oldest first. */
  items(): Item[] {
    return [...this.ring.slice(this.next), ...this.ring.slice(0, this.next)];
  }
}

/** An order that is forgotten when it leaves its window, unless its id has been used again. */
export interface Remembered {
  readonly id: string;
  readonly orders: Map<string, Remembered>;
}

export function remember(window: Window<Remembered>, order: Remembered): void {
  const oldest = window.add(order);
  if (oldest && oldest.orders.get(oldest.id) === oldest) oldest.orders.delete(oldest.id);
}
