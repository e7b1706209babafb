import type { Effects, EngineAction } from "../../spec/common/chart.js";
import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import type { Placement } from "../../spec/common/order.js";
import { samePrices, type Venue } from "../../spec/common/venue.js";
import type { Price } from "../../spec/model/price.js";
import { take } from "./matcher.js";
import type { OrderBook } from "./order-book.js";
import { type OrderRecord, plainRestOf, SliceRecord, UNPRICED } from "./order-record.js";

/** An action that makes a new slice gives it back, and the actions after it are about that slice. */
// biome-ignore lint/suspicious/noConfusingVoidType: most actions give nothing back
export type Perform = (slice: SliceRecord, orderBook: OrderBook, rule: Rule) => SliceRecord | void;

const ACTIONS: Record<EngineAction, Perform> = {
  /** Records a clause that decided something without a report. */
  note: (_, orderBook, rule) => orderBook.note(rule),

  /** Keeps the order, but off the book. What brought it here will not explain where it rests. */
  hold(slice, orderBook, rule) {
    slice.cause = plainRestOf(slice.order.terms);
    orderBook.withdraw(slice);
    slice.working = UNPRICED;
    orderBook.reporter.restate(slice.order, rule);
  },

  enter: (slice, orderBook) => orderBook.dispatch(slice, "ENTER"),

  /** Trades with all that the slice may take, and sends REMAINDER if some of it is left. */
  take,

  /** Rests the slice where the venue places it. It keeps its time only if its working price is unchanged. */
  post(slice, orderBook, rule = slice.cause) {
    const placement = orderBook.venue.place(slice) as Placement;
    const isRestated = !samePrices(placement, slice);
    orderBook.rest(slice, placement);
    if (orderBook.book[slice.order.side].outranksByDisplay(slice)) orderBook.note(common.priorityDisplay);
    orderBook.dispatch(slice, "POSTED");
    if (isRestated) orderBook.reporter.restate(slice.order, rule);
  },

  /** Sends the slice MARKET_MOVED now, and again whenever the answer to something that it asked may have changed. */
  watch: (slice, orderBook) => orderBook.repricing.watch(slice),

  /** Has the slice lifted and entered again with the others, if its prices must change. */
  reprice: (slice, orderBook, rule) => orderBook.repricing.request(slice, rule, false),

  /** The same, even if its prices will come out unchanged. */
  lift: (slice, orderBook, rule) => orderBook.repricing.request(slice, rule, true),

  /** Makes the display price the working price, with no chance to take and, as a rule, no new time. */
  workAtDisplay(slice, orderBook, rule) {
    const price = slice.display as Price;
    if (orderBook.venue.keepsTimeAtDisplay?.() !== false) slice.working = price;
    orderBook.rest(slice, { working: price, display: price });
    orderBook.repricing.watch(slice);
    orderBook.reporter.restate(slice.order, rule);
  },

  /** Leaves the display size in a posted slice, and rests the remainder as the reserve. */
  setAsideReserve(slice, orderBook, rule) {
    const { order } = slice;
    orderBook.note(rule);
    slice.qty = order.terms.displayQty as number;
    order.reserve = new SliceRecord(order, "reserve", order.open - slice.qty, rule);
    orderBook.rest(order.reserve, orderBook.venue.place(order.reserve) as Placement);
    return order.reserve;
  },

  rejoinLaterChild({ order }, orderBook, rule) {
    const child = order.latestChild as SliceRecord;
    orderBook.note(rule);
    (order.reserve as SliceRecord).qty += child.qty;
    orderBook.shrink(child, child.qty);
  },

  /** Takes the display size, or all that there is, from the reserve. The new child is not on the book yet. */
  cutChild({ order }, orderBook, rule) {
    const reserve = order.reserve as SliceRecord;
    const child = new SliceRecord(order, "displayed", Math.min(reserve.qty, order.terms.displayQty as number), rule);
    orderBook.note(rule);
    order.children = [...order.children, child];
    orderBook.shrink(reserve, child.qty);
    return child;
  },

  /** The same, for a child that has been used up. The new one has its price and time. */
  cutChildInPlace(usedUp, orderBook, rule) {
    const child = ACTIONS.cutChild(usedUp, orderBook, rule) as SliceRecord;
    child.working = usedUp.working;
    child.time = usedUp.time;
    return child;
  },

  /** Brings a child back to the display size, as far as the reserve goes. It keeps its place. */
  topUp(child, orderBook, rule) {
    const { order } = child;
    const reserve = order.reserve as SliceRecord;
    const qty = Math.min(reserve.qty, (order.terms.displayQty as number) - child.qty);
    child.qty += qty;
    orderBook.search.changed(child);
    orderBook.shrink(reserve, qty);
    orderBook.reporter.restate(order, rule);
  },

  reduce({ order }, orderBook, rule) {
    lowerToTerms(order, orderBook);
    orderBook.reporter.restate(order, rule);
  },

  /** As `reduce`, but an order that is entering the book has no place yet to be restated at. */
  decrement({ order }, orderBook, rule) {
    lowerToTerms(order, orderBook);
    if (order.latestChild?.entry) orderBook.reporter.restate(order, rule);
    else orderBook.note(rule);
  },

  cancel: ({ order }, orderBook, rule) => orderBook.reporter.cancelled(order, rule),
};

/** Lowers the open quantity to that of the order's terms: the reserve first, then the latest child. */
function lowerToTerms(order: OrderRecord, orderBook: OrderBook): void {
  while (order.open > order.terms.qty) {
    const slice = order.reserve ?? (order.latestChild as SliceRecord);
    const qty = Math.min(slice.qty, order.open - order.terms.qty);
    order.open -= qty;
    orderBook.shrink(slice, qty);
  }
}

/** One of the engine's actions, or else one of the venue's effects. An effect's clause explains the next posting. */
export function performerOf(name: string, effects: Effects<Venue>): Perform {
  const effect = effects[name];
  if (!effect) return ACTIONS[name as EngineAction];
  return (slice, orderBook, rule) => {
    if (rule) {
      orderBook.note(rule);
      slice.cause = rule;
    }
    effect(slice, orderBook.venue);
  };
}
