import type { Effects, EngineAction } from "../../spec/common/chart.js";
import type { Rule } from "../../spec/common/citing.prose.js";
import type { Placement } from "../../spec/common/order.js";
import { samePrices, type Venue } from "../../spec/common/venue.js";
import type { Price } from "../../spec/market/price.js";
import type { Floor } from "./floor.js";
import { take } from "./matcher.js";
import { Part, plainRestOf, UNPRICED } from "./ticket.js";

/** An action that makes a new slice gives it back, and the actions after it are about that slice. */
// biome-ignore lint/suspicious/noConfusingVoidType: most actions give nothing back
export type Perform = (slice: Part, floor: Floor, rule: Rule) => Part | void;

const ACTIONS: Record<EngineAction, Perform> = {
  /** Records a clause that decided something without a report. */
  note: (_, floor, rule) => floor.note(rule),

  /** Keeps the order, but off the book. What brought it here will not explain where it rests. */
  hold(slice, floor, rule) {
    slice.cause = plainRestOf(slice.order.terms);
    floor.withdraw(slice);
    slice.working = UNPRICED;
    floor.reporter.restate(slice.order, rule);
  },

  enter: (slice, floor) => floor.dispatch(slice, "ENTER"),

  /** Trades with all that the slice may take, and sends REMAINDER if some of it is left. */
  take,

  /** Rests the slice where the venue places it. It keeps its time only if its working price is unchanged. */
  post(slice, floor, rule = slice.cause) {
    const placement = floor.venue.place(slice) as Placement;
    const isRestated = !samePrices(placement, slice);
    floor.rest(slice, placement);
    floor.dispatch(slice, "POSTED");
    if (isRestated) floor.reporter.restate(slice.order, rule);
  },

  /** Sends the slice MARKET_MOVED now, and again whenever the answer to something that it asked may have changed. */
  watch: (slice, floor) => floor.repricing.watch(slice),

  /** Has the slice lifted and entered again with the others, if its prices must change. */
  reprice: (slice, floor, rule) => floor.repricing.request(slice, rule, false),

  /** The same, even if its prices will come out unchanged. */
  lift: (slice, floor, rule) => floor.repricing.request(slice, rule, true),

  /** Makes the display price the working price, with no new time and no chance to take. */
  workAtDisplay(slice, floor, rule) {
    slice.working = slice.display as Price;
    floor.rest(slice, slice);
    floor.repricing.watch(slice);
    floor.reporter.restate(slice.order, rule);
  },

  /** Leaves the display size in a posted slice, and rests the remainder as the reserve. */
  setAsideReserve(slice, floor, rule) {
    const { order } = slice;
    floor.note(rule);
    slice.qty = order.terms.displayQty as number;
    order.reserve = new Part(order, "reserve", order.open - slice.qty, rule);
    floor.rest(order.reserve, floor.venue.place(order.reserve) as Placement);
    return order.reserve;
  },

  rejoinLaterChild({ order }, floor, rule) {
    const child = order.latestChild as Part;
    floor.note(rule);
    (order.reserve as Part).qty += child.qty;
    floor.shrink(child, child.qty);
  },

  /** Takes the display size, or all that there is, from the reserve. The new child is not on the book yet. */
  cutChild({ order }, floor, rule) {
    const reserve = order.reserve as Part;
    const child = new Part(order, "displayed", Math.min(reserve.qty, order.terms.displayQty as number), rule);
    floor.note(rule);
    order.children = [...order.children, child];
    floor.shrink(reserve, child.qty);
    return child;
  },

  /** Lowers the open quantity to that of the order's terms: the reserve first, then the latest child. */
  reduce({ order }, floor, rule) {
    while (order.open > order.terms.qty) {
      const slice = order.reserve ?? (order.latestChild as Part);
      const qty = Math.min(slice.qty, order.open - order.terms.qty);
      order.open -= qty;
      floor.shrink(slice, qty);
    }
    floor.reporter.restate(order, rule);
  },

  cancel: ({ order }, floor, rule) => floor.reporter.cancelled(order, rule),
};

/** One of the engine's actions, or else one of the venue's effects. An effect's clause explains the next posting. */
export function performerOf(name: string, effects: Effects<Venue>): Perform {
  const effect = effects[name];
  if (!effect) return ACTIONS[name as EngineAction];
  return (slice, floor, rule) => {
    if (rule) {
      floor.note(rule);
      slice.cause = rule;
    }
    effect(slice, floor.venue);
  };
}
