import type { Rule } from "../../../spec/common/citing.prose.js";
import { common } from "../../../spec/common/clauses.prose.js";
import type { Placement, Slice } from "../../../spec/common/order.js";
import { tickBehind } from "../../../spec/common/ticks.js";
import { placedAt, type Rulebook, samePrices, type Venue } from "../../../spec/common/venue.js";
import type { OrderEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import { opposite, SIDES } from "../../../spec/model/side.js";
import type { OrderBook } from "../../engine/order-book.js";
import { type Decision, errs, idOf, wrap } from "./decision.js";
import { slipInEngine } from "./engine-slips.js";
import { isInstruction, without } from "./event-slips.js";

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
  const used = new Set<string>();
  wrap(venue.context, "note", (right) => (rule) => (noted ? noted.push(rule) : right(rule)));
  wrap(venue, "refusal", (right) => (terms) => {
    const does = (kind: Decision["kind"], slip: string, clause: Rule): boolean =>
      errs({ kind, slip: `${slip} ${clause.id}`, order: terms.id, clause });
    if (venue.context.order(terms.id)) {
      // The engine makes these terms afresh for each replace, and goes on to enter them.
      const forgets = (field: string): boolean =>
        does("request", `forgets ${field} in spite of`, common.replaceInstructions);
      const lost = Object.keys(terms).find((field) => isInstruction(field) && forgets(field));
      if (lost) Object.assign(terms, without(terms, lost));
    } else if (used.has(terms.id) && does("check", "refuses a finished order's id in spite of", common.duplicateId)) {
      return common.duplicateId;
    }
    used.add(terms.id);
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
      slipInEngine(context as OrderBook);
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
