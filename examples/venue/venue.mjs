// A made-up venue with a speed bump: an order that would trade on arrival waits first, so that resting orders have
// time to get out of its way. docs/extending.md explains each part.
import { defineVenue } from "venuespec";

const MILLISECOND = 1_000_000;

export default defineVenue({
  name: "harbor",
  title: "Harbor Exchange, a made-up venue",

  clauses: {
    delay: {
      title: "delayed before it trades",
      statement: "An order that would trade on arrival is held off the book for the delay, and then enters.",
      citation: "Harbor Rule 4(a)",
    },
    noWait: {
      title: "would be delayed",
      statement: "An order marked noWait is cancelled if it would be delayed.",
      citation: "Harbor Rule 4(b)",
    },
    largestOrder: {
      title: "order is too large",
      statement: "An order for more than 5,000 shares is rejected.",
      citation: "Harbor Rule 2",
    },
  },

  parameters: {
    delayMs: { about: "How long an order that would trade is held.", range: [1, 50], default: 3, clause: "delay" },
  },
  instructions: {
    noWait: { about: "Cancel the order if it would be delayed.", choices: [true, false] },
  },

  refusal: (terms) => terms.qty > 5000 && "largestOrder",

  facts: {
    wouldTrade({ order }, { context }) {
      const best = context.first(order.side === "buy" ? "sell" : "buy");
      if (!best || order.limit === null) return best !== undefined;
      return order.side === "buy" ? order.limit >= best.working : order.limit <= best.working;
    },
    willNotWait: ({ order }) => order.terms.noWait === true,
  },

  events: ["RELEASE"],
  effects: {
    startDelay: ({ order }, { context, settings }) =>
      context.sendAt(order, "RELEASE", context.now + settings.delayMs * MILLISECOND),
  },

  chart: ({ lifecycle, when, act, clauses, cancelled, WHILE_LIVE, ON_BOOK }) =>
    lifecycle({
      initial: "received",
      on: WHILE_LIVE,
      states: {
        received: {
          on: {
            RECEIVE: [
              { guard: when("wouldTrade", "willNotWait"), ...cancelled(clauses.noWait) },
              { guard: when("wouldTrade"), target: "delayed" },
              { target: "onBook" },
            ],
          },
        },
        delayed: {
          entry: [act("hold", clauses.delay), act("startDelay")],
          on: { RELEASE: { target: "onBook" } },
        },
        onBook: ON_BOOK,
      },
    }),

  // Random orders seldom arrive at the very end of a delay, so this aims one there.
  moves: [
    ({ settings, pick, price }) => [
      { side: "sell", qty: 100, price: price(0) },
      { side: "buy", qty: 100, price: price(1) },
      { wait: settings.delayMs * MILLISECOND + pick([-1, 0, 1]) },
      { side: "sell", qty: 100, price: price(-1) },
    ],
  ],

  // A second statement of the rule, from events and reports alone. It shares no code with the chart.
  invariants: [
    {
      name: "noTradeWithinTheDelay",
      claim: "A trade comes only at the end of a delay, counted from an order or a replace of one of its parties.",
      clauses: ["delay"],
      watch({ delayMs }) {
        const releases = new Set();
        return ({ event, reports }) => {
          const isDue = (id, t) => releases.has(`${t} ${id}`);
          const early = reports.find(({ type, t, buy, sell }) => type === "trade" && !isDue(buy, t) && !isDue(sell, t));
          if (event.type === "order" || event.type === "replace")
            releases.add(`${event.t + delayMs * 1e6} ${event.id}`);
          return early && `${early.buy} buys from ${early.sell}, and neither has just waited ${delayMs} ms`;
        };
      },
    },
  ],
});
