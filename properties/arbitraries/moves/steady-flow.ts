import type { OrderEvent } from "../../../spec/model/events.js";
import type { Feature } from "../../../spec/model/features.js";
import type { Price } from "../../../spec/model/price.js";
import { opposite, type Side } from "../../../spec/model/side.js";
import type { Market } from "../market.js";
import { counting } from "../names.js";
import { addInstructions } from "../pick-order.js";
import { heldToLimits, pickQty } from "../pick-qty.js";
import type { Random } from "../random.js";
import { SECOND } from "../units.js";

/** Trading stays within this many ticks of the centre. */
const BAND = 4;
const BUSY_ORDERS = 30;
const OLD_ORDERS = 100;

/** A longer run sends plain orders only, most of which rest, so that more than 2^16 rest and as many trade. */
const LONGEST_MIXED = 10_000;
const MIXED_IN: readonly Feature[] = ["ioc", "fok", "gtc", "gtd", "hidden", "reserve", "postOnly", "selfTrade"];

/** Orders come and go on a small book, while a few outside the band stay to meet counters that have wrapped round. */
class SteadyFlow {
  private readonly centre: Price;
  private readonly isMixed: boolean;
  private readonly cancelShare: number;
  private readonly old: string[] = [];

  constructor(
    private readonly market: Market,
    private readonly random: Random,
    events: number,
  ) {
    const { grid, flow, venue, settings } = market;
    const highest = grid.near(venue.highestPrice?.(settings) ?? grid.highest, -2 * BAND);
    this.centre = grid.near(Math.min(highest, Math.max(flow.centre, grid.near(grid.lowest, 2 * BAND))));
    this.isMixed = events <= LONGEST_MIXED;
    this.cancelShare = this.isMixed ? random.pick([0.1, 0.4]) : 0.1;
    // An engine that keeps only part of an id goes wrong soonest on numbers that count up.
    if (!this.isMixed || random.chance(0.5)) market.idOf = counting;
  }

  turn(): void {
    const { market, random } = this;
    const side = random.chance(0.5) ? "buy" : "sell";
    if (random.chance(0.2)) market.waitUntil(market.t + random.between(1, SECOND));
    const isCrowded = market.liveCount - this.old.length > Math.min(BUSY_ORDERS, market.capacity.maxOrders / 3);
    if (random.chance(this.cancelShare) && this.cancel(this.recentId())) return;
    if (random.chance(0.07) && this.replace(this.recentId())) return;
    if (random.chance(isCrowded ? 0.5 : 0.05) && this.take(side, isCrowded ? 6 : 1)) return;
    const order = this.order(side, pickQty(market, random), -random.between(1, BAND));
    if (!this.send(order)) this.cancel(market.best(side)?.id);
  }

  /** Joins a queue that no trade reaches, and at times changes an order that has long stood there. */
  addOldOrder(side: Side): void {
    const { market, random, old } = this;
    const order = this.order(side, pickQty(market, random), -BAND - 1);
    if (old.length < market.capacity.maxOrders / 3 && market.send(order)) old.push(order.id);
    if (old.length > 4 && random.chance(0.3)) this.cancel(old.splice(random.between(4, old.length - 1), 1)[0]);
  }

  changeOldest(): void {
    this.cancel(this.old[0]);
    this.replace(this.old[1]);
  }

  private order(side: Side, qty: number, ticks: number): OrderEvent {
    const { market } = this;
    return {
      type: "order",
      t: market.t,
      id: market.takeId(),
      side,
      qty,
      price: market.ahead(side, this.centre, ticks),
    };
  }

  /** An event that is taken back costs a replay of the run, so after one the orders are plain. */
  private send(order: OrderEvent): boolean {
    const { market, random } = this;
    const isDressed = this.isMixed && market.replays === 0 && random.chance(0.3);
    return market.send(isDressed ? addInstructions(market, random, order, MIXED_IN) : order);
  }

  /** For about as much as `orders` orders hold, and no more than the band has, so that little is left to rest. */
  private take(side: Side, orders: number): boolean {
    const { market, random } = this;
    const best = market.best(opposite(side));
    if (!best) return false;
    let qty = random.between(1, best.qty);
    for (let left = orders - 1; left > 0; left--) qty += pickQty(market, random);
    return this.send(this.order(side, heldToLimits(market, qty), BAND));
  }

  private recentId(): string | undefined {
    const { market, random } = this;
    for (let tries = 0; tries < 4; tries++) {
      const id = market.orders.at(-random.between(1, BUSY_ORDERS))?.id;
      if (id !== undefined && market.liveOrder(id) && !this.old.includes(id)) return id;
    }
    return undefined;
  }

  private cancel(id: string | undefined): boolean {
    return id !== undefined && this.market.send({ type: "cancel", t: this.market.t, id });
  }

  private replace(id: string | undefined): boolean {
    const { market, random } = this;
    const order = id === undefined ? undefined : market.liveOrder(id);
    // What a replace does to an order that its venue is still moving is often unsettled, and so costs a replay.
    if (!order || (order.timer !== null && order.timer !== order.terms.expireAt)) return false;
    const { t } = market;
    const { id: own, side, price: limit } = order.terms;
    if (order.open > 1 && random.chance(0.3)) return market.send({ type: "replace", t, id: own, qty: order.open - 1 });
    const price = market.ahead(side, this.centre, random.between(-BAND, BAND));
    return price !== limit && market.send({ type: "replace", t, id: own, price });
  }
}

export function steadyFlow(market: Market, random: Random, events: number): void {
  const flow = new SteadyFlow(market, random, events);
  const gap = Math.ceil(events / OLD_ORDERS);
  // The turns are bounded too, for limits that leave nothing to send.
  for (let turn = 0; market.steps.length < events && turn < 2 * events; turn++) {
    if (turn % gap === 0) flow.addOldOrder(turn % (2 * gap) === 0 ? "buy" : "sell");
    flow.turn();
  }
  flow.changeOldest();
}
