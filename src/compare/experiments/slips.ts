import type { Rule } from "../../../spec/common/citing.prose.js";
import { common } from "../../../spec/common/clauses.prose.js";
import type { Order, Placement, Slice } from "../../../spec/common/order.js";
import { tickBehind } from "../../../spec/common/ticks.js";
import { placedAt, type Rulebook, samePrices, type Venue } from "../../../spec/common/venue.js";
import type { MarketEvent, OrderEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import { opposite, SIDES } from "../../../spec/model/side.js";
import type { OrderBook } from "../../engine/order-book.js";
import { type SliceRecord, UNPRICED } from "../../engine/order-record.js";

// A slip is one decision that the reference makes the other way. All of them follow from a venue's chart and from the
// questions that the engine asks it, so they need no knowledge of the venue.

export interface Decision {
  readonly kind: "check" | "request" | "timer" | "priority" | "instruction" | "fact" | "action" | "event" | "price";
  /** What the reference does in its place, worded to follow "it". Equal for every decision of one sort. */
  readonly slip: string;
  readonly order?: string | undefined;
  /** The clause that makes the decision, where that is plain. */
  readonly clause?: Rule | undefined;
  /** It takes something to be so that is not. */
  readonly invents?: boolean;
}

/** Asked at each decision whether to make it the other way. */
export type Errs = (decision: Decision) => boolean;

/** The answer of whichever reference is playing. Rulebooks are shared, so it cannot be handed down to their facts. */
let errs: Errs = () => false;

export const decideBy = (answer: Errs): void => {
  errs = answer;
};

type Method<Owner, Name extends keyof Owner> = NonNullable<Owner[Name]>;

function wrap<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  wrapper: (right: Method<Owner, Name>) => Method<Owner, Name>,
): void {
  const right = owner[name];
  if (typeof right === "function") owner[name] = wrapper(right.bind(owner));
}

const idOf = ({ terms }: Order): string => terms.id;

const NEVER_SKIPPED = new Set(["RECEIVE", "FILLED", "REPLACE", "ENTER", "REMAINDER"]);

function slipInChart(book: OrderBook): void {
  wrap(book, "dispatch", (right) => (slice, event) => {
    const order = idOf(slice.order);
    const does = (kind: Decision["kind"], slip: string, clause?: Rule): boolean => errs({ kind, slip, order, clause });
    if (!NEVER_SKIPPED.has(event) && does("action", `does not act on ${event}`)) return;
    if (event === "ENTER" && does("price", "lets an order rest without trading")) right(slice, "REMAINDER");
    else if (event === "REMAINDER" && does("event", "drops what is left of an order", slice.cause))
      right(slice, "CANCEL");
    else right(slice, event);
    if (!slice.entry || NEVER_SKIPPED.has(event) || event === "POSTED") return;
    if (does("action", `sends an order to the back on ${event}`, event === "TRADED" ? common.priority : undefined)) {
      const { working, display } = slice;
      slice.working = UNPRICED;
      book.rest(slice, { working, display });
    }
  });
}

function slipInPriority(book: OrderBook): void {
  const firstTimes = new Map<string, number>();
  const rank = (slice: SliceRecord, { working }: Placement, time: number): void => {
    Object.assign(slice, { working, time });
  };
  let front = 0;
  wrap(book, "rest", (right) => (slice, placement) => {
    const order = idOf(slice.order);
    const earlier = firstTimes.get(order);
    const isPlain = slice.cause === common.rest;
    const clause = isPlain ? common.priority : slice.cause;
    if (placement.working !== slice.working) {
      const slip = `keeps an order's old time under ${clause.id}`;
      if (earlier !== undefined && errs({ kind: "priority", slip, order, clause })) rank(slice, placement, earlier);
      else if (errs({ kind: "priority", slip: "puts the newest order first", order, clause: common.priority }))
        rank(slice, placement, --front);
    }
    right(slice, placement);
    if (earlier === undefined || isPlain) firstTimes.set(order, slice.time);
  });
}

const TIMINGS: readonly [string, (at: number, now: number) => number | null][] = [
  ["late", (at) => at + 1],
  ["early", (at) => at - 1],
  ["never", () => null],
  ["at once", (_, now) => now + 1],
];

function slipInTimers(book: OrderBook): void {
  const timed = (what: string, at: number | null, order?: string): number | null => {
    if (at === null || at <= book.now + 1) return at;
    const wrong = TIMINGS.find(([when]) => errs({ kind: "timer", slip: `fires ${what} ${when}`, order }));
    return wrong ? wrong[1](at, book.now) : at;
  };
  wrap(book, "sendAt", (right) => (order, event, at) => {
    const id = idOf(order);
    if (at === null || !errs({ kind: "timer", slip: `fires ${event} at a later order with its id`, order: id }))
      return right(order, event, timed(event, at, id));
    book.timer(() => book.order(id) && book.send(book.order(id) as Order, event))(at);
  });
  wrap(book, "timer", (right) => (fire) => {
    const set = right(fire);
    return (at) => set(timed("a timer of the venue", at));
  });
}

export const leavingOut = ({ id }: Rule): string => `leaves out ${id}`;

function slipInReports(book: OrderBook): void {
  const { reporter } = book;
  wrap(
    book,
    "follows",
    (right) => (clause) => !errs({ kind: "check", slip: leavingOut(clause), clause }) && right(clause),
  );
  wrap(reporter, "rejected", (right) => (id, rule) => {
    right(id, rule);
    const live = book.order(id);
    const clause = rule === common.duplicateId ? rule : common.refusedReplace;
    if (live && errs({ kind: "request", slip: `cancels the old order under ${clause.id}`, order: id, clause }))
      book.send(live, "CANCEL");
  });
  wrap(reporter, "trade", (right) => (taker, maker, qty, price, rule) => {
    const { limit } = taker;
    const slip = "trades at the aggressor's limit";
    const wrong = limit !== null && limit !== price && errs({ kind: "check", slip, order: idOf(taker), clause: rule });
    right(taker, maker, qty, wrong ? limit : price, rule);
  });
}

function otherPlacements(
  slice: Slice,
  { working, display }: Placement,
  { ticks }: Venue,
): [string, Placement | null][] {
  const { side, limit } = slice.order;
  const at = (price: Price | null): Placement | null => placedAt(slice, price);
  return [
    ["at its limit", at(limit)],
    ["at its display price", at(display ?? working)],
    ["at its working price", at(working)],
    ["a tick less aggressively", at(tickBehind(ticks, side, working))],
    ["a tick more aggressively", at(tickBehind(ticks, opposite(side), working))],
  ];
}

/** Orders that are one step from this one. */
function neighboursOf(terms: OrderEvent, { ticks }: Venue): OrderEvent[] {
  const { price, qty } = terms;
  const prices = price ? SIDES.map((side) => tickBehind(ticks, side, price) ?? price) : [];
  return [{ ...terms, qty: qty + 1 }, ...prices.map((each) => ({ ...terms, price: each }))];
}

function slipInRefusals(venue: Venue): void {
  let noted: Rule[] | undefined;
  wrap(venue.context, "note", (right) => (rule) => (noted ? noted.push(rule) : right(rule)));
  wrap(venue, "refusal", (right) => (terms) => {
    const does = (kind: Decision["kind"], slip: string, clause: Rule): boolean =>
      errs({ kind, slip: `${slip} ${clause.id}`, order: terms.id, clause });
    if (venue.context.order(terms.id)) {
      // The engine makes these terms afresh for each replace, and goes on to enter them.
      const forgets = (field: string): boolean =>
        does("request", `forgets ${field} in spite of`, common.replaceInstructions);
      const lost = Object.keys(terms).find((field) => !ESSENTIAL.has(field) && forgets(field));
      if (lost) Object.assign(terms, without(terms, lost));
    }
    const refusal = right(terms);
    if (refusal) return does("check", "accepts an order in spite of", refusal) ? undefined : refusal;
    // A clause that is noted here, or that refuses a neighbour, is one that the order only just gets past.
    const nearly: Rule[] = [];
    noted = nearly;
    right(terms);
    noted = [];
    nearly.push(...neighboursOf(terms, venue).flatMap((each) => right(each) ?? []));
    noted = undefined;
    const wrong = nearly.find((clause) => does("check", "refuses an order that only just passes", clause));
    return wrong ?? (does("event", "refuses an order in spite of", common.accept) ? common.accept : undefined);
  });
}

function slipInVenue(venue: Venue): void {
  wrap(venue, "stopsAt", (right) => (taker, open, maker) => {
    const clause = right(taker, open, maker);
    const passes = clause && errs({ kind: "check", slip: `takes what ${clause.id} bars`, order: idOf(taker), clause });
    return passes ? undefined : clause;
  });
  wrap(venue, "isSelfTrade", (right) => (taker, maker) => {
    const truth = right(taker, maker);
    const isAsked = truth || (taker.terms.account !== undefined && maker.terms.account !== undefined);
    const slip = truth ? "misses a self-trade" : "takes two accounts for one";
    return truth !== (isAsked && errs({ kind: "fact", slip, order: idOf(taker) }));
  });
  wrap(venue, "barrier", (right) => (order, price) => {
    const clause = right(order, price);
    const passes = clause && errs({ kind: "check", slip: `takes what ${clause.id} bars`, order: idOf(order), clause });
    return passes ? undefined : clause;
  });
  wrap(venue, "place", (right) => (slice) => {
    const placement = right(slice);
    const order = idOf(slice.order);
    const wrong = (placement ? otherPlacements(slice, placement, venue) : []).find(
      ([where, other]) =>
        other &&
        !samePrices(placement, other) &&
        errs({ kind: "price", slip: `places a ${slice.role} slice ${where}`, order }),
    );
    return wrong ? wrong[1] : placement;
  });
  wrap(venue, "traded", (right) => (...trade) => {
    if (!errs({ kind: "action", slip: "takes no notice of a trade" })) right(...trade);
  });
  for (const phase of ["replenish", "elect", "recheck"] as const)
    wrap(venue, phase, (right) => () => !errs({ kind: "action", slip: `does not ${phase}` }) && right());
}

const slipping = new WeakMap<Rulebook, Rulebook>();

const mapValues = <Value>(record: Readonly<Record<string, Value>>, map: (name: string, value: Value) => Value) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(name, value)]));

function withSlips(rulebook: Rulebook): Rulebook {
  return {
    ...rulebook,
    facts: mapValues(rulebook.facts, (name, ask) => (slice, venue) => {
      const truth = ask(slice, venue);
      return (
        truth !==
        errs({ kind: "fact", slip: `takes ${name} to be ${!truth}`, order: idOf(slice.order), invents: !truth })
      );
    }),
    effects: mapValues(rulebook.effects, (name, perform) => (slice, venue) => {
      if (!errs({ kind: "action", slip: `leaves out ${name}`, order: idOf(slice.order) })) perform(slice, venue);
    }),
    open(context, settings) {
      for (const plant of [slipInChart, slipInPriority, slipInTimers, slipInReports]) plant(context as OrderBook);
      const venue = rulebook.open(context, settings);
      slipInRefusals(venue);
      slipInVenue(venue);
      return venue;
    },
  };
}

/** The same object each time, because the engine remembers a chart's answers by its rulebook. */
export function slippingRulebook(rulebook: Rulebook): Rulebook {
  const altered = slipping.get(rulebook) ?? withSlips(rulebook);
  slipping.set(rulebook, altered);
  return altered;
}

const ignoring = (type: MarketEvent["type"]): string => `ignores the ${type} event`;

const AS_TOTAL = "takes the size of a replace to include its fills";

/** An engine need not say that it has refused a request, or how it read one. With these slips it has lost no quantity. */
export const MISREADINGS: readonly string[] = [
  `refuses an order in spite of ${common.accept.id}`,
  ignoring("replace"),
  AS_TOTAL,
];

const ESSENTIAL = new Set(["type", "t", "id", "side", "qty", "price", "expireAt", "symbol"]);

const without = <Event>(event: Event, field: string): Event => ({
  ...event,
  [field]: undefined,
  ...(field === "tif" && { expireAt: undefined }),
});

/** The event as a reference hears it that may overlook one of its fields, or all of it. */
export function misheard(event: MarketEvent, filledOf: (id: string) => number): MarketEvent {
  if (event.type === "clock" || event.type === "book" || event.type === "depth") return event;
  const order = "id" in event ? event.id : undefined;
  if (event.type !== "order" && errs({ kind: "event", slip: ignoring(event.type), order }))
    return { type: "clock", t: event.t, symbol: event.symbol };
  if (event.type === "replace" && event.qty) {
    const filled = filledOf(event.id);
    if (filled > 0 && filled < event.qty && errs({ kind: "request", slip: AS_TOTAL, order, clause: common.reduce }))
      return { ...event, qty: event.qty - filled };
  }
  const mayLose = (field: string): boolean => {
    if (event.type === "replace") return (field === "qty" || field === "price") && !!event.qty && !!event.price;
    return event.type === "order" ? !ESSENTIAL.has(field) : typeof event[field as keyof MarketEvent] === "object";
  };
  const lost = Object.keys(event).find(
    (field) => mayLose(field) && errs({ kind: "instruction", slip: `overlooks the field ${field}`, order }),
  );
  return lost ? without(event, lost) : event;
}
