import type { Rule } from "../../common/citing.prose.js";
import type { VenueContext } from "../../common/context.js";
import type { Order, Placement, Slice } from "../../common/order.js";
import { ProtectedMarket } from "../../common/protection.js";
import { Stops } from "../../common/stops.js";
import { type Ticks, ticksOf } from "../../common/ticks.js";
import { placedAt, type Venue } from "../../common/venue.js";
import type { AwayEvent, MarketUpdate, OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import type { Settings } from "../../model/settings.js";
import { beyond, opposite, SIDES } from "../../model/side.js";
import { cboeRefusal } from "./checks.js";
import { cboe } from "./clauses.prose.js";
import { Drills } from "./drills.js";
import { electStops, enterCloseOrders } from "./held.js";
import type { CboeEvent } from "./lifecycle.js";
import { Sessions } from "./sessions.js";
import type { Version } from "./version.js";

const TICK_CLASSES: Record<Settings["tickClass"], Ticks> = {
  penny: ticksOf("0.01", "3.00", "0.05"),
  standard: ticksOf("0.05", "3.00", "0.10"),
  "all-penny": ticksOf("0.01", "3.00", "0.01"),
};

export class Cboe extends ProtectedMarket implements Venue {
  declare readonly context: VenueContext<CboeEvent>;
  readonly drills = new Drills(this);
  readonly sessions = new Sessions(this);
  readonly stops: Stops;
  /** Set while a held order enters with a reference that is not the NBBO of that moment. */
  private givenReference: Price | null | undefined;

  constructor(
    context: VenueContext,
    settings: Settings,
    readonly version: Version,
  ) {
    super(context, settings, TICK_CLASSES[settings.tickClass]);
    this.stops = new Stops(context);
  }

  get memory(): unknown {
    return [this.away, this.sessions.phase, this.sessions.closeAt, this.drills.periods];
  }

  refusal(terms: OrderEvent): Rule | undefined {
    return cboeRefusal(terms, this);
  }

  place(slice: Slice): Placement | null {
    return placedAt(slice, this.heldBehind(this.awayQuote, slice.order.side, slice.order.ceiling));
  }

  /** What an entering buy drills from: the NBO, unless it shares a reference or comes from an opening. */
  reference(order: Order): Price | null {
    return this.givenReference === undefined ? this.nationalBest(opposite(order.side)) : this.givenReference;
  }

  /** Enters a held order. */
  release(order: Order, reference: Price | null | undefined): void {
    this.givenReference = reference;
    const agreesWithNbbo = (this.reference(order) === null) === (this.nationalBest(opposite(order.side)) === null);
    if (order.limit === null && !agreesWithNbbo && !this.drills.running(order.side))
      this.context.note(cboe.referenceGone);
    this.context.send(order, "RELEASE");
    this.givenReference = undefined;
  }

  override onUpdate(update: MarketUpdate): void {
    if (update.type === "away") this.requote(update);
    if (update.type === "sale") this.traded(update.price);
    if (update.type === "session") this.sessions.change(update);
  }

  /** EDGX 21.17(a)(4)(C)(ii). The NBO changes to below the drill-through price. */
  private requote(quote: AwayEvent): void {
    const before = { buy: this.nationalBest("sell"), sell: this.nationalBest("buy") };
    super.onUpdate(quote);
    for (const side of SIDES) {
      const [process, offer] = [this.drills.running(side), this.nationalBest(opposite(side))];
      if (!process || offer === null || offer === before[side] || !beyond(side, process.price, offer)) continue;
      for (const order of this.drills.periods[side].keys()) this.context.send(order, "NBBO_IMPROVED");
    }
  }

  traded(price: Price): void {
    if (this.sessions.phase === "rth") this.stops.lastSale(price);
  }

  elect(): boolean {
    return this.sessions.phase === "rth" && (enterCloseOrders(this) || electStops(this));
  }
}
