import type { MarketEvent, StartEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { addTo } from "../../collections.js";
import type { OrderCodec } from "../../fix/dialects/order-codec.js";
import { fromBytes } from "../../fix/message.js";
import type { Outcome } from "../../fix/orders/effects.js";
import { type Order, symbolIn } from "../../fix/orders/order.js";
import { halfOf } from "../../fix/orders/pairing.js";
import { OrderTracker, tickOf } from "../../fix/orders/tracker.js";
import { Tag } from "../../fix/tags.js";
import { NS_PER_MS } from "../../fix/values.js";
import { findRulebook } from "../../registry.js";
import { placed } from "../../text/complaints.js";
import type { Place } from "../input-types.js";
import type { Entry } from "./entry.js";
import { Events } from "./events.js";
import { Instrument, type Known, type LogPosition, NOT_MATCHED } from "./instrument.js";
import type { Garbled } from "./lost-reports.js";
import { findingOf, LoggedSessions } from "./sessions.js";

/** The clocks of a client and an engine may differ by this much. */
const SKEW_NS = 1000 * NS_PER_MS;

export interface Following {
  readonly start: StartEvent;
  readonly codec: OrderCodec;
  readonly isOneFirm: boolean;
  /** Whether an order's id needs its firm's name, and a symbol its venue's. */
  readonly hasFirms: boolean;
  readonly hasVenues: boolean;
  /** The instant of time 0, in milliseconds since 1970. */
  readonly origin: number;
  where(place: Place): string;
  notice(text: string): void;
}

/** Follows a log's requests and answers, in order, and gathers each symbol's events and reports. */
export class Follower {
  readonly instruments = new Map<string, Instrument>();
  readonly sessions: LoggedSessions;
  private readonly events: Events;
  private readonly known = new Map<Order, Known>();
  private readonly uses = new Map<string, number>();
  private count = 0;
  /** A report has been lost whose symbol is not known. */
  private areAllLost = false;

  constructor(private readonly options: Following) {
    const { start, codec, origin } = options;
    this.sessions = new LoggedSessions(
      () => new OrderTracker(codec, tickOf(findRulebook(start.rulebook), start.params)),
    );
    this.events = new Events(start, codec, origin);
  }

  take(entry: Entry): void {
    const outcome = this.sessions.take(entry);
    if (!outcome) return;
    const { order, fill } = outcome;
    const { place, firstSentAt, sender, target } = entry;
    const { origin, isOneFirm, codec, hasFirms, hasVenues } = this.options;
    const instrument = this.instrumentOf(fromBytes(hasVenues ? `${sender}:${order.symbol}` : order.symbol));
    const t = Math.max(0, Math.min(Math.round((firstSentAt - origin) * 1000) * 1000, Number.MAX_SAFE_INTEGER));
    const position = { place, t, at: this.count++, where: () => this.options.where(place) };
    const clOrdId = order.entry.get(Tag.ClOrdID) ?? order.entry.get(Tag.OrderID) ?? "?";
    const name = this.known.get(order)?.id ?? fromBytes(hasFirms ? `${target}:${clOrdId}` : clOrdId);
    this.changeBook(outcome, name, instrument, position);
    const finding = findingOf(outcome, name, t);
    instrument.note({ kind: "checked", finding, symbol: instrument.symbol, ...place }, position.at - 0.5);
    const known = this.known.get(order);
    if (instrument.isLost) return;
    if (fill && (known || !isOneFirm)) instrument.fill(halfOf(outcome, codec.dialect, position.at), known, position);
    if (known) this.endUnasked(outcome, known, instrument, position);
  }

  /** Without a report, a book can be followed no further, and the request under way may lack a fill. */
  miss({ fields, place }: Garbled): void {
    const symbol = fromBytes(symbolIn(fields));
    if (this.areAllLost || (symbol && this.instrumentOf(symbol).isLost)) return;
    const whose = symbol ? "that symbol's matching" : "matching";
    this.options.notice(
      `${this.options.where(place)} is a garbled report with no sound copy, so ${whose} is not judged from there on`,
    );
    const lost = symbol ? [this.instrumentOf(symbol)] : [...this.instruments.values()];
    for (const instrument of lost) if (!instrument.isLost) instrument.lose(true);
    this.areAllLost = !symbol;
  }

  private instrumentOf(symbol: string): Instrument {
    const { isOneFirm, start } = this.options;
    const instrument =
      this.instruments.get(symbol) ?? new Instrument(symbol || undefined, isOneFirm, start.params.quantityStep);
    instrument.isLost ||= this.areAllLost;
    this.instruments.set(symbol, instrument);
    return instrument;
  }

  /** Adds the events that this report shows to have happened. */
  private changeBook(outcome: Outcome, name: string, instrument: Instrument, position: LogPosition): void {
    const { order, accepted, wasOpen, fill, revises } = outcome;
    const { isOneFirm, notice, where } = this.options;
    const asked = accepted && this.sessions.idle.get(accepted.message);
    const place = asked ?? { ...position.place, lines: 0 };
    const isRevised = !!revises && (order.open !== wasOpen || !!fill);
    const isFromBefore = !!fill && order.isFromBefore;
    // No rule places an order that a bust has given size back to. One from before the log has no known place either.
    if (isOneFirm && isRevised) this.forget(order, instrument, position);
    else if (!isOneFirm && (isRevised || isFromBefore) && !instrument.isLost) {
      const why = isRevised ? "changes an earlier fill" : "fills an order whose entry is not in the log";
      notice(`${position.where()} ${why}, so that symbol's matching is not judged from there on`);
      instrument.lose(!!fill);
    }
    let events: MarketEvent[] = [];
    try {
      if (!instrument.isLost) events = this.eventsOf(outcome, name, instrument, instrument.timeAt(position.t));
    } catch (error) {
      if (!isOneFirm || !(error instanceof InputError)) throw placed(where(place), error);
      notice("some orders are not of a kind that the rulebook models: only their reports are judged");
      this.forget(order, instrument, position);
    }
    if (asked && this.sessions.idle.delete(accepted.message) && events.length === 0) {
      this.sessions.skip(NOT_MATCHED, asked);
    }
    for (const [index, event] of events.entries()) {
      const step = instrument.add(event, index === 0 ? place : { ...place, lines: 0 });
      const known = this.known.get(order);
      instrument.current = step;
      if (event.type === "order") {
        this.known.set(order, { id: event.id, terms: event, entry: accepted?.message ?? order.entry, entered: step });
      } else if (known && event.type === "replace") known.entered = step;
    }
  }

  private eventsOf(outcome: Outcome, name: string, { current }: Instrument, t: number): MarketEvent[] {
    const { order, accepted, report, wasOpen } = outcome;
    const known = this.known.get(order);
    if (accepted?.kind === "order") return [this.events.order(accepted.message, this.freshId(name), t)];
    if (!known) return [];
    if (accepted?.kind === "cancel") return [{ type: "cancel", t, id: known.id }];
    if (accepted) return this.events.replace(outcome, known.entry, known.id, t);
    // Self-trade prevention takes the size off in the reference too.
    const isOwnDoing = !this.options.isOneFirm && !!current && "selfTrade" in current.event;
    const isResized = report.purpose === "restated" && order.open !== wasOpen && !outcome.fill && !outcome.ends;
    return isResized && !isOwnDoing ? [this.events.resize(known.id, t, order.open)] : [];
  }

  private endUnasked(outcome: Outcome, known: Known, instrument: Instrument, position: LogPosition): void {
    const { order, report, accepted, ends } = outcome;
    const { id, terms } = known;
    const isEarly = report.purpose === "expired" && position.t < (terms.expireAt ?? 0) - SKEW_NS;
    // A fill that was missed would leave the order open for ever.
    const wasFilledUnseen = this.options.isOneFirm && order.ended === "filled" && order.notional === undefined;
    const isDone = report.purpose === "doneForDay" && !order.ended && (terms.tif ?? "day") === "day";
    if (isEarly) instrument.report({ type: "cancelled", id }, position, instrument.steps.at(-1));
    else if (ends && accepted?.kind !== "cancel") instrument.end(known, position);
    else if (wasFilledUnseen || isDone) this.forget(order, instrument, position);
  }

  /** Some engines take one ClOrdID for two orders. */
  private freshId(name: string): string {
    const use = addTo(this.uses, name);
    return use === 1 ? name : `${name}#${use}`;
  }

  /** From here on, only the order's own reports are judged. */
  private forget(order: Order, instrument: Instrument, { t, place }: LogPosition): void {
    const known = this.known.get(order);
    if (known) instrument.add({ type: "cancel", t: instrument.timeAt(t), id: known.id }, { ...place, lines: 0 });
    this.known.delete(order);
  }
}
