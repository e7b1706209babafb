/** A small price-time engine that shares nothing with the reference. A fault is a subclass. */
export class PlainBook {
  sides = { buy: [], sell: [] };
  known = new Map();
  arrivals = 0;
  reports = [];

  answer(event) {
    const order = this.known.get(event.id);
    if (event.type === "book") return [{ type: "book", bids: this.rows("buy"), asks: this.rows("sell") }];
    if (event.type === "order") this.arrive({ ...event, price: this.priceOf(event) });
    if (event.type === "cancel" && order) this.cancel(order);
    if (event.type === "replace" && order)
      this.replace(order, event.qty ?? order.qty, this.priceOf(event) ?? order.price);
    return this.reports.splice(0);
  }

  priceOf({ price }) {
    return price === undefined ? undefined : Number(price);
  }

  arrive(order) {
    if (order.tif === "fok" && !this.canFill(order)) return;
    this.match(order);
    if (order.qty > 0 && this.rests(order)) this.rest(order);
  }

  makersFor(taker) {
    return this.queue(taker.side === "buy" ? "sell" : "buy").filter((maker) => this.reaches(taker, maker));
  }

  reaches({ side, price }, maker) {
    return price === undefined || (side === "buy" ? maker.price <= price : maker.price >= price);
  }

  canFill(order) {
    return sizeOf(this.makersFor(order)) >= order.qty;
  }

  match(taker, makers = this.makersFor(taker)) {
    for (const maker of makers) if (taker.qty > 0) this.trade(taker, maker, Math.min(taker.qty, maker.qty));
  }

  trade(taker, maker, qty, price = maker.price) {
    this.reports.push({ type: "trade", [taker.side]: taker.id, [maker.side]: maker.id, qty, price });
    taker.qty -= qty;
    taker.lastPrice = price;
    maker.qty -= qty;
    if (maker.qty === 0) this.remove(maker);
  }

  rests({ price, tif }) {
    return price !== undefined && tif !== "ioc" && tif !== "fok";
  }

  rest(order) {
    order.time = ++this.arrivals;
    this.sides[order.side].push(order);
    this.known.set(order.id, order);
  }

  remove(order) {
    this.sides[order.side] = this.sides[order.side].filter((other) => other !== order);
    this.known.delete(order.id);
  }

  cancel(order) {
    this.remove(order);
  }

  replace(order, qty, price) {
    if (this.keepsPlace(order, qty, price)) {
      order.qty = qty;
    } else {
      this.remove(order);
      this.arrive({ ...order, qty, price });
    }
  }

  keepsPlace(order, qty, price) {
    return price === order.price && qty < order.qty;
  }

  compare(one, other) {
    return byPrice(one, other) || Number(isHidden(one)) - Number(isHidden(other)) || one.time - other.time;
  }

  queue(side) {
    return this.sides[side].sort((one, other) => this.compare(one, other));
  }

  rows(side) {
    return this.queue(side).map((order) => this.row(order));
  }

  row(order) {
    return { id: order.id, qty: order.qty, price: order.price, displayPrice: isHidden(order) ? null : order.price };
  }
}

export const isHidden = ({ displayQty }) => displayQty === 0;
export const byPrice = (one, other) => (one.side === "buy" ? other.price - one.price : one.price - other.price);
export const sizeOf = (orders) => orders.reduce((sum, { qty }) => sum + qty, 0);
export const levelsOf = (orders) => [...new Set(orders.map(({ price }) => price))];

const FEATURES = ["market", "ioc", "fok", "cancel", "replace", "reuseId", "hidden", "book"];

/** The slip of a PlainBook that has these methods in place of its own. In them, `super` is the sound book. */
export function plain(methods) {
  Object.setPrototypeOf(methods, PlainBook.prototype);
  const slip = () => ({
    features: FEATURES,
    start() {
      const book = Object.setPrototypeOf(new PlainBook(), methods);
      return (event) => book.answer(event);
    },
  });
  return Object.assign(slip, { methods });
}
