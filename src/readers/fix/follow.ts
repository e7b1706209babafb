import type { MarketEvent, OrderEvent, StartEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { assertModelled } from "../../engine/modelled.js";
import type { OrderCodec } from "../../fix/dialects/order-codec.js";
import { fromBytes, Message } from "../../fix/message.js";
import type { Order } from "../../fix/orders/order.js";
import { halfOf } from "../../fix/orders/pairing.js";
import { OrderTracker, type Outcome, tickOf } from "../../fix/orders/tracker.js";
import { MsgType, Tag } from "../../fix/tags.js";
import { amountText, NS_PER_MS, wireQuantity } from "../../fix/values.js";
import { decodeRequest } from "../../protocol/wire.js";
import { findRulebook, type Rulebook } from "../../registry.js";
import { placed } from "../../text/complaints.js";
import type { FormatFinding, InputRecord, Place } from "../input-types.js";
import type { Entry } from "./entry.js";
import { Instrument, type Known, type Sighting } from "./instrument.js";

/** The clocks of a client and an engine may differ by this much. */
const SKEW_NS = 1000 * NS_PER_MS;

export interface Following {
  readonly start: StartEvent;
  readonly codec: OrderCodec;
  readonly isOneFirm: boolean;
  /** Whether an order's id needs its firm's name. */
  readonly hasSessions: boolean;
  /** The instant of time 0, in milliseconds since 1970. */
  readonly origin: number;
  where(place: Place): string;
  notice(text: string): void;
}

interface LoggedSession {
  readonly firm: string;
  readonly tracker: OrderTracker;
  /** By MsgSeqNum, which is how a Reject names one. */
  readonly requests: Map<number | undefined, Message>;
}

/** Follows a log's requests and answers, in order, and gathers each symbol's events and reports. */
export class Follower {
  readonly instruments = new Map<string, Instrument>();
  /** The records that belong to no symbol. */
  readonly loose: InputRecord[] = [];
  /** The requests that have not taken effect. */
  readonly idle = new Map<Message, Place>();
  private readonly sessions = new Map<string, LoggedSession>();
  private readonly known = new Map<Order, Known>();
  private readonly uses = new Map<string, number>();
  private readonly rulebook: Rulebook;
  private count = 0;

  constructor(private readonly options: Following) {
    this.rulebook = findRulebook(options.start.rulebook);
  }

  take(entry: Entry): void {
    const { place, role, sender, target } = entry;
    const message = new Message(entry.text);
    const session = role === "request" ? this.sessionOf(sender, target) : this.sessionOf(target, sender);
    const { tracker, requests } = session;
    if (role === "request") {
      tracker.request(message);
      requests.set(entry.seq, message);
      this.idle.set(message, place);
      return;
    }
    if (entry.follows) tracker[entry.follows === "gap" ? "noteGap" : "noteReset"]();
    if (message.type !== MsgType.ExecutionReport) {
      const refused = requests.get(message.number(Tag.RefSeqNum) ?? -1);
      const name = message.get(Tag.ClOrdID) ?? message.get(Tag.BusinessRejectRefID) ?? refused?.get(Tag.ClOrdID);
      tracker.refuse(name, (message.get(Tag.RefMsgType) ?? refused?.type) === MsgType.NewOrderSingle);
      this.loose.push({ kind: "skipped", reason: "refusal of a request", ...place });
      return;
    }
    const outcome = tracker.report(message);
    if (!outcome) this.loose.push({ kind: "skipped", reason: "resent or status report", ...place });
    else this.follow(outcome, entry, session);
  }

  private sessionOf(firm: string, venue: string): LoggedSession {
    const { codec, start } = this.options;
    const key = `${firm}\x01${venue}`;
    const tracker = (): OrderTracker => new OrderTracker(codec, tickOf(this.rulebook, start.params));
    if (!this.sessions.has(key)) this.sessions.set(key, { firm, tracker: tracker(), requests: new Map() });
    return this.sessions.get(key) as LoggedSession;
  }

  private instrumentOf({ symbol }: Order): Instrument {
    const { isOneFirm, start } = this.options;
    const make = (): Instrument => new Instrument(fromBytes(symbol) || undefined, isOneFirm, start.params.quantityStep);
    if (!this.instruments.has(symbol)) this.instruments.set(symbol, make());
    return this.instruments.get(symbol) as Instrument;
  }

  private nameOf({ entry }: Order, { firm }: LoggedSession): string {
    const name = entry.get(Tag.ClOrdID) ?? entry.get(Tag.OrderID) ?? "?";
    return fromBytes(this.options.hasSessions ? `${firm}:${name}` : name);
  }

  private follow(outcome: Outcome, { place, firstSentAt }: Entry, session: LoggedSession): void {
    const { order, report, breach, fill } = outcome;
    const { origin, isOneFirm, codec } = this.options;
    const instrument = this.instrumentOf(order);
    const t = Math.max(0, Math.min(Math.round((firstSentAt - origin) * 1000) * 1000, Number.MAX_SAFE_INTEGER));
    const sighting = { place, t, at: this.count++, where: () => this.options.where(place) };
    if (!instrument.lost) {
      try {
        this.changeBook(outcome, instrument, sighting, session);
      } catch (error) {
        if (!isOneFirm || !(error instanceof InputError)) throw error;
        this.options.notice("some orders are not of a kind that the rulebook models: only their reports are judged");
        this.forget(order, instrument, sighting);
      }
    }
    const finding = breach && findingOf(outcome, this.known.get(order)?.id ?? this.nameOf(order, session), t);
    instrument.note({ kind: "checked", finding, symbol: instrument.symbol, ...place }, sighting.at - 0.5);
    const known = this.known.get(order);
    if (instrument.lost || (isOneFirm && !known)) return;
    if (fill) instrument.fill(halfOf(outcome, codec.dialect, sighting.at), known, sighting);
    if (!known) return;
    // A fill that was missed would leave the order open for ever.
    const wasFilledUnseen = isOneFirm && order.ended === "filled" && order.notional === undefined;
    const isEarly = report.purpose === "expired" && t < (known.terms.expireAt ?? 0) - SKEW_NS;
    if (isEarly) instrument.report({ type: "cancelled", id: known.id }, sighting, instrument.steps.at(-1));
    else if (outcome.ends && outcome.accepted?.kind !== "cancel") instrument.end(known, sighting);
    else if (
      wasFilledUnseen ||
      (report.purpose === "doneForDay" && !order.ended && (known.terms.tif ?? "day") === "day")
    )
      this.forget(order, instrument, sighting);
  }

  /** Adds the event that this report shows to have happened, if there is one. */
  private changeBook(outcome: Outcome, instrument: Instrument, sighting: Sighting, session: LoggedSession): void {
    const { order, accepted, report, wasOpen } = outcome;
    const known = this.known.get(order);
    const place = (accepted && this.idle.get(accepted.message)) ?? { ...sighting.place, lines: 0 };
    const add = (fields: object): MarketEvent => {
      const event = this.eventOf(fields, instrument.timeAt(sighting.t), place);
      instrument.current = instrument.add(
        event,
        accepted && this.idle.delete(accepted.message) ? place : { ...place, lines: 0 },
      );
      return event;
    };
    const enter = (id: string, terms: object): void => {
      const event = add({ ...terms, type: "order", id }) as OrderEvent;
      this.known.set(order, { id, terms: event, entered: instrument.current as Known["entered"] });
    };
    if (accepted?.kind === "order")
      enter(this.freshId(this.nameOf(order, session)), this.termsOf(accepted.message, place));
    else if (!known) return;
    else if (accepted?.kind === "cancel" || (accepted && accepted.open === 0n)) add({ type: "cancel", id: known.id });
    else if (accepted) {
      const qty = accepted.open === undefined ? undefined : wireQuantity(accepted.open);
      const price = order.limit === undefined ? undefined : amountText(order.limit);
      const terms = accepted.message.get(Tag.OrdType) ? this.termsOf(accepted.message, place) : undefined;
      const asked = terms && this.eventOf({ ...terms, type: "order", id: known.id }, known.terms.t, place);
      if (wasOpen === 0n || (asked && changesInstructions(known.terms, asked))) {
        add({ type: "cancel", id: known.id });
        enter(known.id, { ...(terms ?? this.termsOf(order.entry, place)), qty, price });
      } else {
        add({ type: "replace", id: known.id, qty, price });
        known.entered = instrument.current as Known["entered"];
      }
    } else if (order.open === wasOpen || outcome.fill || outcome.ends) return;
    else if (report.purpose === "bust" || report.purpose === "correction") this.lose(order, instrument, sighting);
    else if (report.purpose === "restated" && (this.options.isOneFirm || !preventsSelfTrade(instrument))) {
      add(
        order.open
          ? { type: "replace", id: known.id, qty: wireQuantity(order.open) }
          : { type: "cancel", id: known.id },
      );
    }
  }

  private termsOf(message: Message, place: Place): object {
    try {
      const terms = this.options.codec.read(message, this.options.origin, this.rulebook);
      // An expiry that is only a date is the engine's to time.
      return terms.tif === "gtd" && terms.expireAt === undefined ? { ...terms, tif: "gtc" } : terms;
    } catch (error) {
      throw placed(this.options.where(place), error);
    }
  }

  private eventOf(fields: object, t: number, place: Place): MarketEvent {
    try {
      const given = Object.entries(fields).filter(([, value]) => value !== undefined);
      const event = decodeRequest(Object.fromEntries(given), t, this.options.start.params.quantityStep) as MarketEvent;
      assertModelled(event, this.rulebook, t);
      return event;
    } catch (error) {
      throw placed(this.options.where(place), error);
    }
  }

  /** Some engines take one ClOrdID for two orders. */
  private freshId(name: string): string {
    const use = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, use);
    return use === 1 ? name : `${name}#${use}`;
  }

  /** From here on, only the order's own reports are judged. */
  private forget(order: Order, instrument: Instrument, { t, place }: Sighting): void {
    const known = this.known.get(order);
    if (known) instrument.add({ type: "cancel", t: instrument.timeAt(t), id: known.id }, { ...place, lines: 0 });
    this.known.delete(order);
  }

  /** No rule says where an order stands in its queue once a bust has given it back some size. */
  private lose(order: Order, instrument: Instrument, sighting: Sighting): void {
    if (this.options.isOneFirm) this.forget(order, instrument, sighting);
    else {
      instrument.lost = "after a bust or correction";
      this.options.notice(`${sighting.where()} changes a fill, so that symbol's matching is not judged after it`);
    }
  }
}

const OWN_FIELDS = ["t", "qty", "price"];

const changesInstructions = (terms: OrderEvent, asked: MarketEvent): boolean =>
  Object.entries(asked).some(
    ([name, value]) =>
      !OWN_FIELDS.includes(name) && value !== (Reflect.get(terms, name) ?? (name === "tif" ? "day" : undefined)),
  );

const preventsSelfTrade = ({ current }: Instrument): boolean => !!current && "selfTrade" in current.event;

const SHOWN = [
  Tag.ExecID,
  Tag.ExecType,
  Tag.OrdStatus,
  Tag.OrderQty,
  Tag.LastQty,
  Tag.LastPx,
  Tag.CumQty,
  Tag.LeavesQty,
];

/** Only the fields of order state are shown, so that nothing else in a log can reach a verdict. */
function findingOf({ breach, report: { message } }: Outcome, id: string, t: number): FormatFinding {
  const { clause, expected, got } = breach as NonNullable<Outcome["breach"]>;
  const fields = SHOWN.flatMap((tag) => (message.get(tag) === undefined ? [] : `${tag}=${message.get(tag)}`));
  return { clause, symptom: "false report", text: `report of ${id}: ${fromBytes(fields.join(" "))}`, t, expected, got };
}
