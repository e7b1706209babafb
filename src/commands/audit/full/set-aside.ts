import type { MarketEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { type GivenBook, type GivenRow, idsIn } from "../../../protocol/given.js";
import type { Session } from "../entry.js";
import { type Remembered, remember } from "../window.js";
import { tradesIn } from "./parties.js";
import type { ReferenceSide } from "./reference-side.js";
import { SpecialOrders } from "./special-orders.js";

interface AsideOrder extends Remembered {
  /** By the log's word. */
  open: number;
  /** Where it rests, if that is certain. */
  price?: Price | undefined;
  /** It has probably ended, so a new order may take its id. */
  readonly isOver: boolean;
}

/** The orders that a departure took out of the reference. They are no evidence, and their lines are left to the invariants. */
export class SetAside {
  readonly orders = new Map<string, AsideOrder>();
  readonly special: SpecialOrders;

  constructor(
    private readonly session: Session,
    readonly reference: ReferenceSide,
  ) {
    this.special = new SpecialOrders(session, reference.engine);
  }

  /** `more` is what the log has open beyond what the reference has. */
  add(id: string, more = 0, isOver = false, always = false): void {
    const { orders } = this;
    const { engine } = this.reference;
    const live = engine.liveOrder(id);
    const open = (live?.open ?? orders.get(id)?.open ?? 0) + more;
    if (open > 0 || always) {
      const order = { id, open, isOver, price: live?.terms.price, orders };
      orders.set(id, order);
      remember(this.session.results.ended, order);
    }
    if (live) this.apply({ type: "cancel", t: engine.now, id });
  }

  /** A live order stays in the reference if it can lose the size and keep its place. */
  takeOff(id: string, qty: number): void {
    const { engine } = this.reference;
    const [order, live] = [this.orders.get(id), engine.liveOrder(id)];
    if (order) {
      order.open -= qty;
      if (order.open <= 0) this.orders.delete(id);
    } else if (live && qty > 0) {
      const keepsPlace = this.session.settings.reduceKeepsPriority !== false && !this.special.has(id);
      if (qty < live.open && keepsPlace) this.apply({ type: "replace", t: engine.now, id, qty: live.open - qty });
      else this.add(id, -qty);
    }
  }

  /** A logged book without these orders. */
  leftOutOf<Logged extends GivenBook>(book: Logged): Logged {
    const stays = ({ id }: GivenRow): boolean => !this.orders.has(id);
    return { ...book, bids: book.bids.filter(stays), asks: book.asks.filter(stays) };
  }

  /** A change to the book may itself make the reference trade, which the log has not. */
  private apply(event: MarketEvent): void {
    const step = this.reference.play(event);
    this.reference.compare(step, []);
    for (const trade of tradesIn(step.reports)) for (const id of idsIn(trade)) this.add(id, trade.qty);
  }
}
