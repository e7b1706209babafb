import type { MarketEvent, OrderEvent, ReplaceEvent, SessionEvent, StartEvent } from "../../../spec/model/events.js";
import { type Feature, featuresOf } from "../../../spec/model/features.js";
import type { Instruction } from "../../../spec/model/instructions.js";
import { Exact, MAX_PRICE, type Price } from "../../../spec/model/price.js";
import { isScaled } from "../../../spec/model/quantity.js";
import type { Params } from "../../../spec/model/settings.js";
import type { LiveOrder, Subject } from "../../subject.js";
import { pricesIn } from "../prices-in.js";
import type { VenueGenerator } from "../venue-generator.js";
import { Calendar } from "./calendar.js";
import { Clock } from "./clock.js";
import { isNeverAccepted, isUnspecified } from "./combinations.js";
import { Grid } from "./grid.js";
import { allowedIn, type Limits, type Scope, settingsOf, venueOf } from "./scope.js";

export const MAX_QTY = 10 ** 10;

/** This keeps one event from causing millions of reports. */
const MAX_SLICES = 1500;

const NEVER = Number.POSITIVE_INFINITY;

function isDeclaredValue(declared: Instruction | undefined, value: unknown): boolean {
  if (declared === undefined || value === undefined) return true;
  if ("choices" in declared) return declared.choices.includes(value as string);
  return (value as number) >= declared.range[0] && (value as number) <= declared.range[1];
}

/** Most events are such, and counting their fields is far quicker than asking after each instruction. */
function isPlainOrder(event: MarketEvent): event is OrderEvent & { price: Price } {
  return event.type === "order" && event.price !== undefined && Object.keys(event).length === 6;
}

/** Decides whether an event may come next. Generating and shrinking both ask here, so neither leaves the scope. */
export class Admission {
  readonly settings: Params;
  readonly grid: Grid;
  readonly calendar: Calendar;
  readonly clock: Clock;
  /** In steps. An engine states its limit in units. */
  readonly maxQty: number;
  private readonly venue: VenueGenerator;
  private readonly allowed: ReadonlySet<Feature>;
  private readonly limits: Limits;
  /** The latest order sent under each id. */
  private readonly orders = new Map<string, OrderEvent>();

  constructor(
    private readonly scope: Scope,
    start: StartEvent,
    private readonly subject: Pick<Subject, "now" | "live" | "liveOrder" | "nextTimer">,
  ) {
    this.settings = settingsOf(scope, start);
    this.venue = venueOf(scope.rulebook);
    this.allowed = allowedIn(scope);
    this.limits = scope.limits ?? {};
    this.grid = new Grid(this.settings, this.limits, this.venue);
    this.calendar = new Calendar(this.venue.sessions?.(this.settings));
    this.clock = new Clock(scope, this.settings, this.calendar, subject);
    const units = Math.min(MAX_QTY, this.limits.maxQty ?? MAX_QTY);
    const step = this.settings.quantityStep;
    this.maxQty = isScaled(step) ? Math.min(MAX_QTY, new Exact(units).divToInt(step).toNumber()) : units;
  }

  admits(event: MarketEvent): boolean {
    const { settledOnly } = this.scope;
    return (
      event.t >= this.subject.now &&
      (event.t === this.subject.now || event.t === this.clock.furthestTowards(event.t)) &&
      (isPlainOrder(event) ? this.admitsPrice(event.price, event) : this.admitsFields(event)) &&
      !(settledOnly && this.venue.isUnspecifiedEvent?.(event, this.settings)) &&
      this.admitsKind(event)
    );
  }

  /** Call for each event that was applied. */
  note(event: MarketEvent): void {
    if (event.type === "order") this.orders.set(event.id, event);
    this.calendar.note(event);
  }

  hasSeen(id: string): boolean {
    return this.orders.has(id);
  }

  private admitsFields(event: MarketEvent): boolean {
    return (
      featuresOf(event, this.scope.rulebook).every((feature) => this.allowed.has(feature)) &&
      pricesIn(event).every((price) => this.admitsPrice(price, event))
    );
  }

  private admitsPrice(price: Price, event: MarketEvent): boolean {
    if (price < (this.limits.minPrice ?? 1) || price > (this.limits.maxPrice ?? MAX_PRICE)) return false;
    if (this.grid.isValid(price)) return true;
    const isLimit = (event.type === "order" || event.type === "replace") && event.price === price;
    return this.allowed.has("offTick") && (isLimit || !this.scope.settledOnly);
  }

  private admitsKind(event: MarketEvent): boolean {
    switch (event.type) {
      case "order":
        return this.admitsId(event) && this.admitsExpiry(event) && this.admitsTerms(event);
      case "cancel":
        return this.allowed.has("cancel") && this.admitsName(event.id);
      case "replace":
        return this.admitsReplace(event) && this.admitsName(event.id);
      case "bands":
        return event.lower === null || event.upper === null ? !this.scope.settledOnly : event.lower <= event.upper;
      case "session":
        return this.admitsSession(event);
      default:
        return true;
    }
  }

  private admitsSession(event: SessionEvent): boolean {
    if (!this.allowed.has("sessions") && !this.allowed.has("dayExpiry") && !this.allowed.has("auction")) return false;
    if ((event.collar && event.collar.bid > event.collar.ask) || (event.closeAt ?? NEVER) <= event.t) return false;
    if (event.closeAt !== undefined && this.clock.onStep(event.closeAt) !== event.closeAt) return false;
    return !this.scope.settledOnly || this.calendar.isUsual(event);
  }

  private admitsName(name = ""): boolean {
    return name.length <= (this.limits.maxIdLength ?? name.length);
  }

  private admitsExpiry({ expireAt }: OrderEvent): boolean {
    if (expireAt === undefined) return true;
    return !this.limits.stoppedClock && Number.isSafeInteger(expireAt) && this.clock.onStep(expireAt) === expireAt;
  }

  private admitsId({ id, account, t }: OrderEvent): boolean {
    if (!this.admitsName(id) || !this.admitsName(account)) return false;
    if (!this.orders.has(id)) return true;
    if (this.liveOrder(id) === undefined) return this.allowed.has("reuseId");
    return this.allowed.has("duplicateId") && (this.allowed.has("reuseId") || !this.timerFiresBy(t));
  }

  private admitsTerms(order: OrderEvent): boolean {
    const { rulebook, settledOnly } = this.scope;
    for (const name in rulebook.instructions) {
      if (!isDeclaredValue(rulebook.instructions[name], order[name as keyof OrderEvent])) return false;
    }
    if (!this.admitsQty(order.qty) || !this.admitsQty(order.minQty ?? 1)) return false;
    if (order.displayQty && !(this.admitsQty(order.displayQty) && order.qty <= order.displayQty * MAX_SLICES))
      return false;
    if (settledOnly && !this.grid.isValid(order.stopPrice ?? this.grid.lowest)) return false;
    if (settledOnly && isUnspecified(order, this.settings, rulebook)) return false;
    return this.allowed.has("badInstructions") || !isNeverAccepted(order, this.settings, rulebook);
  }

  private admitsQty(qty: number): boolean {
    return qty >= 1 && qty <= this.maxQty;
  }

  private admitsReplace({ id, t, qty, price }: ReplaceEvent): boolean {
    if (!this.allowed.has("reduce") || !this.admitsQty(qty ?? 1)) return false;
    const live = this.liveOrder(id);
    if (!this.allowed.has("replace")) {
      // A timer may trade part of the order first, and turn a reduction into an increase.
      if (price !== undefined || qty === undefined || (live && this.timerFiresBy(t))) return false;
      if (qty >= (live?.open ?? this.orders.get(id)?.qty ?? MAX_QTY)) return false;
    }
    if (live === undefined) return true;
    if (this.scope.settledOnly && price !== undefined && live.terms.price === undefined) return false;
    return this.admitsTerms({ ...live.terms, qty: qty ?? live.open, price: price ?? live.terms.price });
  }

  private liveOrder(id: string): LiveOrder | undefined {
    const { subject } = this;
    return subject.liveOrder ? subject.liveOrder(id) : subject.live().find((order) => order.terms.id === id);
  }

  private timerFiresBy(t: number): boolean {
    return t >= (this.subject.nextTimer() ?? NEVER);
  }
}
