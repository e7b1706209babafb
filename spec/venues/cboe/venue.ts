import type { Rule } from "../../common/citing.prose.js";
import type { VenueContext } from "../../common/context.js";
import type { SliceIndex } from "../../common/matching/matching.js";
import type { Order } from "../../common/order.js";
import { SlidingMarket } from "../../common/sliding/sliding.js";
import { Stops } from "../../common/stops.js";
import { type Ticks, ticksOf } from "../../common/ticks.js";
import type { Venue } from "../../common/venue.js";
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

export class Cboe extends SlidingMarket implements Venue {
  declare readonly context: VenueContext<CboeEvent>;
  readonly drills = new Drills(this);
  readonly sessions = new Sessions(this);
  readonly stops: Stops;
  readonly bulkMessages: SliceIndex;
  /** Set while a held order enters with a reference that is not the NBBO of that moment. */
  private givenReference: Price | null | undefined;

  constructor(
    context: VenueContext,
    settings: Settings,
    readonly version: Version,
  ) {
    super(context, settings, TICK_CLASSES[settings.tickClass]);
    this.stops = new Stops(context);
    this.bulkMessages = context.search.index(({ order }) => (order.terms.bulk ? 0 : null));
  }

  get memory(): unknown {
    const { phase, closeAt, lastSale } = this.sessions;
    return [this.away, phase, closeAt, this.drills.periods, this.settings.stopSeesEarlierTrade && lastSale];
  }

  refusal(terms: OrderEvent): Rule | undefined {
    return cboeRefusal(terms, this);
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
      const was = before[side];
      if (was !== null && beyond(side, offer, was)) {
        this.context.note(cboe.restartRising);
        if (!this.settings.risingQuoteRestarts) continue;
      }
      for (const order of this.drills.periods[side].keys()) this.context.send(order, "NBBO_IMPROVED");
    }
  }

  /** The filing does not tell a change of the NBO here from one elsewhere, so an engine may restart at either. */
  recheck(): boolean {
    for (const side of SIDES) {
      const process = this.drills.running(side);
      const offer = process && this.nationalBest(opposite(side));
      if (offer && offer !== this.away[opposite(side)] && beyond(side, process.price, offer))
        this.context.note(cboe.restartOwnQuote);
    }
    return false;
  }

  traded(price: Price): void {
    if (this.sessions.phase !== "rth") return;
    this.sessions.lastSale = price;
    this.stops.lastSale(price);
  }

  elect(): boolean {
    return this.sessions.phase === "rth" && (enterCloseOrders(this) || electStops(this));
  }
}
