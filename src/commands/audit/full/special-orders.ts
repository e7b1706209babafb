import type { MarketEvent } from "../../../../spec/model/events.js";
import { featuresOf } from "../../../../spec/model/features.js";
import type { Engine } from "../../../engine/engine.js";
import type { Session } from "../entry.js";

/** What an order with only these does depends on nothing but the queue that it meets. */
const PLAIN: ReadonlySet<string> = new Set(["market", "ioc", "fok", "gtc", "gtd", "hidden"]);
const SPARE_IDS = 1000;

/** The orders whose instructions reach beyond their own queue. */
export class SpecialOrders {
  /** By id, whether each is a stop. */
  private readonly orders = new Map<string, boolean>();
  private hasMarketUpdates = false;

  constructor(
    private readonly session: Session,
    private readonly engine: Engine,
  ) {}

  has(id: string): boolean {
    return this.orders.has(id);
  }

  stops(): string[] {
    return [...this.orders].flatMap(([id, isStop]) => (isStop ? id : []));
  }

  /** Whether a correction could have changed what the rules do with these orders, other than through their queue. */
  mayBearOn(ids: readonly string[]): boolean {
    return this.hasMarketUpdates || ids.some((id) => this.orders.has(id));
  }

  note(event: MarketEvent): void {
    const { orders, engine } = this;
    const { rulebook, settings } = this.session;
    const marketMayRest = settings.marketRemainder !== rulebook.defaults.marketRemainder;
    const isPlain = featuresOf(event, rulebook).every(
      (feature) => PLAIN.has(feature) && !(feature === "market" && marketMayRest),
    );
    if (event.type !== "order")
      this.hasMarketUpdates ||= !isPlain && event.type !== "session" && event.type !== "depth";
    else if (!isPlain) orders.set(event.id, event.stopPrice !== undefined);
    else if (orders.has(event.id) && !engine.liveOrder(event.id)) orders.delete(event.id);
    if (orders.size <= 2 * engine.liveCount + SPARE_IDS) return;
    for (const id of orders.keys()) if (!engine.liveOrder(id)) orders.delete(id);
  }
}
