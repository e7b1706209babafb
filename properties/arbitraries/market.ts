import type { MarketEvent, OrderEvent, StartEvent } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { Price } from "../../spec/model/price.js";
import type { Book, BookRow } from "../../spec/model/reports.js";
import type { Params } from "../../spec/model/settings.js";
import { type BySide, lessAggressive, opposite, type Side } from "../../spec/model/side.js";
import type { LiveOrder, OpenSubject, Step, Subject } from "../subject.js";
import { Admission } from "./admission.js";
import type { Calendar } from "./calendar.js";
import { type Flow, flowOf } from "./flow.js";
import type { Grid } from "./grid.js";
import { isUnsettled } from "./in-scope.js";
import { instructionsIn } from "./instructions.js";
import { Random } from "./random.js";
import { allowedIn, type Scope, venueOf } from "./scope.js";
import { forward, HOUR } from "./units.js";
import type { InstructionMaker, VenueGenerator } from "./venue-generator.js";

/** Each event that is taken back costs a replay, so a run that keeps meeting unsettled clauses ends. */
const MAX_REPLAYS = 6;

/** The market on which moves are played: the engine, what it has been sent, and what a move may ask about it. */
export class Market {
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
  private subject: Subject;
  private readonly admission: Admission;
  private readonly allowed: ReadonlySet<Feature>;
  private seenLive: LiveOrder[] | undefined;
  private seenBook: Book | undefined;
  private serial = 0;
  private replays = 0;

  constructor(
    readonly scope: Scope,
    private readonly start: StartEvent,
    private readonly open: OpenSubject,
    flow: number,
  ) {
    this.venue = venueOf(scope.rulebook);
    this.allowed = allowedIn(scope);
    this.instructions = instructionsIn(scope);
    this.subject = open(start);
    this.admission = new Admission(scope, start, this);
    ({ grid: this.grid, settings: this.settings, calendar: this.calendar } = this.admission);
    this.flow = flowOf(new Random(flow), scope, this.grid, this.settings);
  }

  get style(): Flow {
    return this.flow;
  }

  get now(): number {
    return this.subject.now;
  }

  /** Applies the event if the scope admits it, and otherwise does nothing. */
  send(event: MarketEvent): boolean {
    if (this.replays > MAX_REPLAYS || !this.admission.admits(event)) return false;
    const step = this.subject.apply(event);
    if (isUnsettled(step, this.scope)) return this.takeBack();
    this.steps.push(step);
    this.admission.note(event);
    this.seenLive = this.seenBook = undefined;
    if (event.type === "order") this.orders.push(event);
    if (event.type === "away") [this.away.buy, this.away.sell] = [event.bid, event.ask];
    return true;
  }

  /** Lets the next event come at `t`, or as near to it as is allowed. */
  waitUntil(t: number): void {
    if (t > this.t) this.t = Math.max(this.t, this.admission.furthestTowards(t));
  }

  allows(feature: Feature): boolean {
    return this.allowed.has(feature);
  }

  nextId(): string {
    return this.flow.idOf(this.serial);
  }

  takeId(): string {
    return this.flow.idOf(this.serial++);
  }

  live(): LiveOrder[] {
    this.seenLive ??= this.subject.live();
    return this.seenLive;
  }

  liveOrder(id: string): LiveOrder | undefined {
    return this.live().find((order) => order.terms.id === id);
  }

  /** The first in priority. */
  best(side: Side): BookRow | undefined {
    return this.rows(side)[0];
  }

  nextTimer(): number | null {
    return this.subject.nextTimer();
  }

  rows(side: Side): readonly BookRow[] {
    this.seenBook ??= this.subject.book();
    return side === "buy" ? this.seenBook.bids : this.seenBook.asks;
  }

  /** For a buy, the higher of the away bid and the best displayed here. */
  quote(side: Side): Price | null {
    const own = this.rows(side).find((row) => row.displayPrice !== null)?.displayPrice ?? null;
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

  /** Begins a regular session, with this collar and an hour to run where the venue has such things. */
  openSession(bid: Price, ask: Price): void {
    const { collars, closeAt } = this.calendar.sessions;
    const close = closeAt !== undefined && { closeAt: this.t + HOUR };
    this.send({ type: "session", t: this.t, phase: "rth", ...(collars && { collar: { bid, ask } }), ...close });
  }

  private takeBack(): false {
    this.replays += 1;
    this.subject = this.open(this.start);
    for (const { event } of this.steps) this.subject.apply(event);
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
