import type { MarketEvent, OrderEvent, ReplaceEvent, StartEvent } from "../../spec/model/events.js";
import { featuresOf } from "../../spec/model/features.js";
import { MAX_PRICE, type Price } from "../../spec/model/price.js";
import type { Params } from "../../spec/model/settings.js";
import type { LiveOrder, Subject } from "../subject.js";
import { Calendar } from "./calendar.js";
import { isNeverAccepted, isUnspoken } from "./combinations.js";
import { Grid } from "./grid.js";
import { pricesIn } from "./prices-in.js";
import { allows, type Scope, settingsOf } from "./scope.js";
import { DAY, MILLISECOND } from "./units.js";

export const MAX_QTY = 10 ** 10;
const LAST_INSTANT = 100 * DAY;

// These two keep one event from causing millions of reports.
export const MAX_SLICES = 150;
const MAX_PERIODS = 400;

/** Decides whether an event may come next. Generating and shrinking both ask here, so neither leaves the scope. */
export class Admission {
  readonly settings: Params;
  readonly grid: Grid;
  readonly calendar: Calendar;
  /** The latest order sent under each id. */
  private readonly orders = new Map<string, OrderEvent>();

  constructor(
    private readonly scope: Scope,
    start: StartEvent,
    private readonly subject: Pick<Subject, "now" | "live" | "nextTimer">,
  ) {
    this.settings = settingsOf(scope, start);
    this.grid = new Grid(this.settings, scope.limits);
    this.calendar = new Calendar(this.settings.closeAt);
  }

  admits(event: MarketEvent): boolean {
    return (
      event.t >= this.subject.now &&
      (event.t === this.subject.now || event.t === this.furthestTowards(event.t)) &&
      featuresOf(event, this.scope.rulebook).every((feature) => allows(this.scope, feature)) &&
      pricesIn(event).every((price) => this.admitsPrice(price, event)) &&
      this.admitsKind(event)
    );
  }

  /** Call for each event that was applied. */
  note(event: MarketEvent): void {
    if (event.type === "order") this.orders.set(event.id, event);
    this.calendar.note(event);
  }

  /** `t`, or the furthest towards it that the next event may move the clock. */
  furthestTowards(t: number): number {
    const mayClose = allows(this.scope, "sessions") || allows(this.scope, "close");
    const wanted = Math.min(t, mayClose ? LAST_INSTANT : this.calendar.closeAt - 1);
    const longestDrill = MAX_PERIODS * (this.settings.drillPeriodMs ?? Number.POSITIVE_INFINITY) * MILLISECOND;
    const bound = (this.subject.nextTimer() ?? Number.POSITIVE_INFINITY) + longestDrill;
    if (wanted <= bound) return wanted;
    return this.subject.live().some((order) => order.timer !== null || order.terms.tif === "close") ? bound : wanted;
  }

  private admitsPrice(price: Price, event: MarketEvent): boolean {
    const { limits, settledOnly } = this.scope;
    if (price < (limits?.minPrice ?? 1) || price > (limits?.maxPrice ?? MAX_PRICE)) return false;
    const isLimit = (event.type === "order" || event.type === "replace") && event.price === price;
    if (!this.grid.isValid(price) && !(allows(this.scope, "validation") && (isLimit || !settledOnly))) return false;
    const pastMaximum = price > (this.settings.drillMaxPrice ?? price);
    return !(settledOnly && pastMaximum) || (isLimit && event.type === "order" && event.side === "buy");
  }

  private admitsKind(event: MarketEvent): boolean {
    const { settledOnly } = this.scope;
    switch (event.type) {
      case "order":
        return this.admitsId(event) && this.admitsTerms(event);
      case "cancel":
        return allows(this.scope, "cancel");
      case "replace":
        return this.admitsReplace(event);
      case "bands":
        return event.lower === null || event.upper === null ? !settledOnly : event.lower <= event.upper;
      case "session":
        if (event.collar && event.collar.bid > event.collar.ask) return false;
        return (
          (event.closeAt === undefined || event.closeAt > event.t) && (!settledOnly || this.calendar.isUsual(event))
        );
      default:
        return true;
    }
  }

  private admitsId({ id, t }: OrderEvent): boolean {
    if (!this.orders.has(id)) return true;
    if (this.liveOrder(id) === undefined) return allows(this.scope, "reuseId");
    return allows(this.scope, "validation") && (allows(this.scope, "reuseId") || !this.timerFiresBy(t));
  }

  private admitsTerms(order: OrderEvent): boolean {
    const { rulebook, settledOnly } = this.scope;
    if (!this.admitsQty(order.qty)) return false;
    if (order.displayQty && !(this.admitsQty(order.displayQty) && order.qty <= order.displayQty * MAX_SLICES))
      return false;
    if (settledOnly && !this.grid.isValid(order.stopPrice ?? this.grid.lowest)) return false;
    if (settledOnly && isUnspoken(order, this.settings, rulebook)) return false;
    return allows(this.scope, "validation") || !isNeverAccepted(order, this.settings, rulebook);
  }

  private admitsQty(qty: number): boolean {
    return qty >= 1 && qty <= Math.min(MAX_QTY, this.scope.limits?.maxQty ?? MAX_QTY);
  }

  private admitsReplace({ id, t, qty, price }: ReplaceEvent): boolean {
    if (!allows(this.scope, "reduce") || !this.admitsQty(qty ?? 1)) return false;
    const live = this.liveOrder(id);
    if (!allows(this.scope, "replace")) {
      // A timer may trade part of the order first, and turn a reduction into an increase.
      if (price !== undefined || qty === undefined || (live && this.timerFiresBy(t))) return false;
      return qty < (live?.open ?? this.orders.get(id)?.qty ?? MAX_QTY);
    }
    if (live === undefined) return true;
    if (this.scope.settledOnly && price !== undefined && live.terms.price === undefined) return false;
    return this.admitsTerms({ ...live.terms, qty: qty ?? live.open, price: price ?? live.terms.price });
  }

  private liveOrder(id: string): LiveOrder | undefined {
    return this.subject.live().find((order) => order.terms.id === id);
  }

  private timerFiresBy(t: number): boolean {
    return t >= (this.subject.nextTimer() ?? Number.POSITIVE_INFINITY);
  }
}
