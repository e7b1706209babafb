import type { MarketEvent, OrderEvent, StartEvent } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { Price } from "../../spec/model/price.js";
import type { Params } from "../../spec/model/settings.js";
import { type BySide, beyond, lessAggressive, opposite, type Side } from "../../spec/model/side.js";
import type { OpenSubject, Step } from "../subject.js";
import { type Flow, flowOf } from "./flow.js";
import { instructionsIn } from "./instructions.js";
import { type Naming, pickIds } from "./names.js";
import { USUAL_SLICES } from "./pick-qty.js";
import { Random } from "./random.js";
import type { Calendar } from "./scope/calendar.js";
import type { Grid } from "./scope/grid.js";
import { allowedIn, type Scope, venueOf } from "./scope/scope.js";
import { ScopedBook } from "./scope/scoped-book.js";
import { forward } from "./units.js";
import type { InstructionMaker, VenueGenerator } from "./venue-generator.js";

/** Each event that is taken back costs a replay, so a run that keeps meeting unsettled clauses ends. */
const MAX_REPLAYS = 6;

interface MarketOptions {
  /** Decides the flow and the ids. */
  readonly flow: number;
  /** How many books the run has, and this one's symbol if events are to carry it. */
  readonly books: number;
  readonly symbol: string | undefined;
  readonly longestId: number | undefined;
}

/** The book on which moves are played: the engine, what it has been sent, and what a move may ask about it. */
export class Market extends ScopedBook {
  readonly steps: Step[] = [];
  readonly orders: OrderEvent[] = [];
  readonly away: BySide<Price | null> = { buy: null, sell: null };
  readonly flow: Flow;
  readonly grid: Grid;
  readonly settings: Params;
  readonly calendar: Calendar;
  readonly venue: VenueGenerator;
  readonly instructions: ReadonlyMap<Feature, InstructionMaker>;
  /** The time of the next event. */
  t = 0;
  idOf: Naming;
  /** A reserve order of more slices is not sent, since every sweep would have to go through them. */
  mostSlices = USUAL_SLICES;
  /** How many events were taken back. */
  replays = 0;
  private readonly allowed: ReadonlySet<Feature>;
  private readonly symbol: string | undefined;
  private serial = 0;

  constructor(
    scope: Scope,
    private readonly start: StartEvent,
    private readonly open: OpenSubject,
    { flow, books, symbol, longestId }: MarketOptions,
  ) {
    super(scope, start, open(start), books);
    ({ grid: this.grid, settings: this.settings, calendar: this.calendar } = this.admission);
    this.venue = venueOf(scope.rulebook);
    this.allowed = allowedIn(scope);
    this.instructions = instructionsIn(scope);
    this.symbol = symbol;
    const random = new Random(flow);
    this.flow = flowOf(random, scope, this.grid, this.settings);
    this.idOf = pickIds(random, scope.limits ?? {}, longestId);
  }

  /** Applies the event if the scope admits it, and otherwise does nothing. */
  send(wanted: MarketEvent): boolean {
    const event = this.fitted(wanted);
    if (this.replays > MAX_REPLAYS || !this.admits(event) || this.wouldSpoilRun(event)) return false;
    const step = this.play(event);
    if (!step) return this.takeBack();
    this.steps.push(step);
    if (event.type === "order") this.orders.push(event);
    if (event.type === "away") [this.away.buy, this.away.sell] = [event.bid, event.ask];
    return true;
  }

  /** Lets the next event come at `t`, or as near to it as is allowed. */
  waitUntil(t: number): void {
    const { clock } = this.admission;
    if (t > this.t) this.t = Math.max(this.t, clock.furthestTowards(clock.onStep(t)));
  }

  allows(feature: Feature): boolean {
    return this.allowed.has(feature);
  }

  /** An id that no order has had. */
  nextId(): string {
    let id = this.idOf(this.serial);
    while (this.admission.hasSeen(id) && this.serial < 2 * this.orders.length + 100) id = this.idOf(++this.serial);
    return id;
  }

  takeId(): string {
    const id = this.nextId();
    this.serial++;
    return id;
  }

  /** For a buy, the higher of the away bid and the best displayed here. */
  quote(side: Side): Price | null {
    const best = this.best(side);
    const own = (best && (best.displayPrice ?? this.rows(side).find((row) => row.displayPrice)?.displayPrice)) ?? null;
    return lessAggressive(opposite(side), own, this.away[side]);
  }

  /** For a buy, the valid price that many ticks higher. */
  ahead(side: Side, amount: number, ticks: number): Price {
    return this.grid.near(amount, forward(side) * ticks);
  }

  /** The least aggressive valid limit that trades at `price`, which may lie between two ticks. */
  reaching(side: Side, price: Price): Price {
    return this.grid.isValid(price) ? price : this.grid.near(price, side === "buy" ? 1 : 0);
  }

  /** With its symbol, and with the times that it names on the engine's clock. */
  private fitted(wanted: MarketEvent): MarketEvent {
    const event = this.symbol === undefined ? wanted : { ...wanted, symbol: this.symbol };
    if (!this.scope.limits?.clockStep) return event;
    if (event.type === "order" && event.expireAt)
      return { ...event, expireAt: this.admission.clock.onStep(event.expireAt) };
    if (event.type === "session" && event.closeAt)
      return { ...event, closeAt: this.admission.clock.onStep(event.closeAt) };
    return event;
  }

  /** It is in scope, but would make the rest of the run slow, or fill a book that nothing could then empty. */
  private wouldSpoilRun(event: MarketEvent): boolean {
    if (event.type !== "order" && event.type !== "replace") return false;
    const displayQty = event.type === "order" ? event.displayQty : this.liveOrder(event.id)?.terms.displayQty;
    if (displayQty && (event.qty ?? 0) > displayQty * this.mostSlices) return true;
    if (event.type !== "order" || this.allows("cancel") || this.liveCount < this.capacity.maxOrders - 1) return false;
    const best = this.best(opposite(event.side));
    return this.liveCount > 0 && (!best || (event.price !== undefined && beyond(event.side, best.price, event.price)));
  }

  private takeBack(): false {
    this.replays += 1;
    this.restart(this.open(this.start));
    for (const { event } of this.steps) this.apply(event);
    this.capacity.forget();
    this.t = this.now;
    return false;
  }
}

/** One step of a plan. It sends any number of events, chosen in the light of the market as it stands. */
export interface Move {
  readonly weight: number;
  readonly needs?: readonly Feature[];
  /** Any further condition, which is asked once for each run. */
  readonly suits?: (market: Market) => boolean;
  /** It aims at a corner that other orders tend to spoil, so many runs begin with such a move. */
  readonly opens?: true;
  readonly play: (market: Market, random: Random) => void;
}
