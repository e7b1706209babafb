import { getNextTransitions } from "xstate";
import { ENGINE_EVENTS } from "../../../spec/common/chart.js";
import type { Rule } from "../../../spec/common/citing.prose.js";
import { common } from "../../../spec/common/clauses.prose.js";
import type { Order, Placement } from "../../../spec/common/order.js";
import type { OrderBook } from "../../engine/order-book.js";
import { type SliceRecord, UNPRICED } from "../../engine/order-record.js";
import { type Decision, errs, idOf, wrap } from "./decision.js";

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

/** On a larger book, looking at every order after every event would cost more than it finds. */
const FEW_ORDERS = 12;

/** A venue's own events, such as the election of a stop, may come before they are due. */
function slipInSending(book: OrderBook): void {
  const sent = new Set<string>();
  const sendsEarly = (when: string): boolean => {
    const orders = book.liveOrders.size > FEW_ORDERS ? [] : book.orders();
    return orders.some((order) =>
      getNextTransitions(order.state.snapshot).some(({ eventType: event }) => {
        const key = `${order.receipt} ${event}`;
        if ((ENGINE_EVENTS as readonly string[]).includes(event) || sent.has(key)) return false;
        const slip = `acts on ${event} ${when}, though it is not due`;
        if (!errs({ kind: "action", slip, order: idOf(order), invents: true })) return false;
        sent.add(key);
        book.send(order, event);
        return true;
      }),
    );
  };
  wrap(book.repricing, "run", (right) => () => right() || sendsEarly("after an event"));
  wrap(book, "dispatch", (right) => (slice, event) => {
    if (event === "REMAINDER") sendsEarly("before an order rests");
    right(slice, event);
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
    if (at === null || at <= book.now) return at;
    const wrong = TIMINGS.find(([when, retimed]) => {
      const other = retimed(at, book.now) ?? Number.POSITIVE_INFINITY;
      return other > book.now && other !== at && errs({ kind: "timer", slip: `fires ${what} ${when}`, order });
    });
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

export const leavingOut = ({ id }: Pick<Rule, "id">): string => `leaves out ${id}`;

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

export function slipInEngine(book: OrderBook): void {
  for (const plant of [slipInChart, slipInSending, slipInPriority, slipInTimers, slipInReports]) plant(book);
}
