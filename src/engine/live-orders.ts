import { byReceipt } from "../../spec/common/order.js";
import type { OrderRecord } from "./order-record.js";

const FREE = 0;
const FEWEST_SLOTS = 8;

/** FNV-1a, with its high bits folded into the low ones that choose a slot. Never FREE. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) | (1 << 31);
}

/**
 * The live orders, by id, in a hash table with linear probing. A Map was measured in its place on Node 20. With 50,000
 * orders live, one id that is deleted and set again and again took fifty times as long. Blanking ids in place of
 * deleting them mends that, but the engine then took 1.4 times as long on the benchmark's flow.
 */
export class LiveOrders {
  size = 0;
  private hashes = new Int32Array(FEWEST_SLOTS);
  private orders = new Array<OrderRecord | undefined>(FEWEST_SLOTS);

  get(id: string): OrderRecord | undefined {
    const slot = this.slotOf(id, hashOf(id));
    return this.hashes[slot] === FREE ? undefined : this.orders[slot];
  }

  add(order: OrderRecord): void {
    this.put(order, hashOf(order.terms.id));
    if (++this.size * 2 > this.orders.length) this.resize(this.orders.length * 2);
  }

  remove({ terms: { id } }: OrderRecord): void {
    const { hashes, orders } = this;
    const mask = orders.length - 1;
    let gap = this.slotOf(id, hashOf(id));
    // A search stops at a free slot, so each later order whose search would pass the gap moves into it.
    for (let slot = (gap + 1) & mask; hashes[slot] !== FREE; slot = (slot + 1) & mask) {
      const hash = hashes[slot] as number;
      if (((slot - hash) & mask) < ((slot - gap) & mask)) continue;
      hashes[gap] = hash;
      orders[gap] = orders[slot];
      gap = slot;
    }
    hashes[gap] = FREE;
    orders[gap] = undefined;
    if (--this.size * 8 < orders.length - FEWEST_SLOTS) this.resize(orders.length / 2);
  }

  /** In order of receipt. */
  all(): OrderRecord[] {
    return this.orders.filter((order) => order !== undefined).sort(byReceipt);
  }

  /** The slot that has this id, or else the free one where it would go. */
  private slotOf(id: string, hash: number): number {
    const { hashes, orders } = this;
    const mask = orders.length - 1;
    let slot = hash & mask;
    while (hashes[slot] !== FREE && (hashes[slot] !== hash || (orders[slot] as OrderRecord).terms.id !== id)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private put(order: OrderRecord, hash: number): void {
    const slot = this.slotOf(order.terms.id, hash);
    this.hashes[slot] = hash;
    this.orders[slot] = order;
  }

  private resize(slots: number): void {
    const { hashes, orders } = this;
    this.hashes = new Int32Array(slots);
    this.orders = new Array(slots);
    orders.forEach((order, slot) => {
      if (order) this.put(order, hashes[slot] as number);
    });
  }
}
