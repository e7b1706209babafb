import type { MarketEvent, OrderEvent, StartEvent } from "../../../spec/model/events.js";
import { assertModelled } from "../../engine/modelled.js";
import { changedInstruction, orderEventOf, type Terms } from "../../fix/dialects/instruction-values.js";
import type { OrderCodec } from "../../fix/dialects/order-codec.js";
import type { Message } from "../../fix/message.js";
import type { Outcome } from "../../fix/orders/effects.js";
import { Tag } from "../../fix/tags.js";
import { type Amount, amountText, wireQuantity } from "../../fix/values.js";
import { decodeRequest } from "../../protocol/wire.js";
import { findRulebook, type Rulebook } from "../../registry.js";

/** Turns what took effect into events. Each method throws an InputError for what the rulebook does not model. */
export class Events {
  private readonly rulebook: Rulebook;

  /** `origin` is the instant of time 0, in milliseconds since 1970. */
  constructor(
    private readonly start: StartEvent,
    private readonly codec: OrderCodec,
    private readonly origin: number,
  ) {
    this.rulebook = findRulebook(start.rulebook);
  }

  order(message: Message, id: string, t: number): OrderEvent {
    return this.entering(this.termsOf(message), id, t);
  }

  /** A replace that changes more than the size and price, or that follows its order's cancel, is a new order. */
  replace({ order, accepted, wasOpen }: Outcome, entry: Message, id: string, t: number): MarketEvent[] {
    const { message, open } = accepted as NonNullable<Outcome["accepted"]>;
    const price = order.limit === undefined ? undefined : amountText(order.limit);
    const [earlier, asked] = [this.termsOf(entry), this.termsOf(message.get(Tag.OrdType) ? message : entry)];
    if (open === 0n || (wasOpen !== 0n && !changedInstruction(earlier, asked)))
      return [this.resize(id, t, open, price)];
    const terms = { ...asked, qty: open === undefined ? asked.qty : wireQuantity(open), ...(price && { price }) };
    return [{ type: "cancel", t, id }, this.entering(terms, id, t)];
  }

  resize(id: string, t: number, open: Amount | undefined, price?: string): MarketEvent {
    if (open === 0n) return { type: "cancel", t, id };
    const fields = { type: "replace", id, ...(open && { qty: wireQuantity(open) }), ...(price && { price }) };
    return decodeRequest(fields, t, this.start.params.quantityStep) as MarketEvent;
  }

  private entering(terms: Terms, id: string, t: number): OrderEvent {
    const event = orderEventOf(terms, id, t, this.start.params.quantityStep);
    assertModelled(event, this.rulebook, t);
    return event;
  }

  private termsOf(message: Message): Terms {
    const terms = this.codec.read(message, this.origin, this.rulebook);
    // An expiry that is only a date is the engine's to time.
    return terms.tif === "gtd" && terms.expireAt === undefined ? { ...terms, tif: "gtc" } : terms;
  }
}
