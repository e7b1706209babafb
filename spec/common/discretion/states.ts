import type { OrderEvent } from "../../model/events.js";
import { type Effects, type Facts, setupChart } from "../chart.js";
import type { Rule } from "../citing.prose.js";
import { CANCEL_UNPRICED, cancelled } from "../lifecycle.js";
import type { Venue } from "../venue.js";
import { discretionRules, pegRules } from "./clauses.prose.js";
import type { Discretion } from "./discretion.js";
import type { PeggedQuote } from "./pegs.js";

// The states that charts share for pegs and discretion, with the facts and effects that they name.

type WithDiscretion = Venue & { readonly discretion: Discretion; hasDiscretion(terms: OrderEvent): boolean };
type WithPegs = Venue & { readonly peggedQuote: PeggedQuote };

export const DISCRETION_FACTS = {
  hasDiscretion: ({ order }, venue) => venue.hasDiscretion(order.terms),
  takesWithDiscretion: (_, venue) => venue.settings.discretionOnArrival,
} satisfies Facts<WithDiscretion>;

export const DISCRETION_EFFECTS = {
  offerDiscretion: ({ order }, venue) => venue.discretion.use(order),
  reachToDiscretion: ({ order }, venue) => {
    venue.discretion.taker = order;
  },
  reachToPrice: (_, venue) => {
    venue.discretion.taker = null;
  },
} satisfies Effects<WithDiscretion>;

export const SUSPENSION_FACTS = {
  isSuspended: ({ order }, venue) => venue.discretion.suspendedUntil(order) !== null,
} satisfies Facts<WithDiscretion>;

export const SUSPENSION_EFFECTS = {
  withholdDiscretion: ({ order }, { discretion, context }) => {
    discretion.withhold(order);
    context.sendAt(order, "RESUME", discretion.suspendedUntil(order));
  },
  clearResume: ({ order }, { context }) => context.sendAt(order, "RESUME", null),
} satisfies Effects<WithDiscretion>;

export const SUSPENSION_EVENTS = ["SUSPEND", "RESUME"] as const;

export const PEG_FACTS = {
  isPeg: ({ order }) => order.terms.peg !== undefined,
  hasNoNbbo: ({ order }, venue) => !venue.peggedQuote.isWhole(order.side),
  nbboIsLocked: ({ order }, venue) => venue.peggedQuote.isLocked(order.side),
} satisfies Facts<WithPegs>;

const { when, act } = setupChart<
  WithDiscretion & WithPegs,
  keyof (typeof DISCRETION_FACTS & typeof SUSPENSION_FACTS & typeof PEG_FACTS),
  keyof (typeof DISCRETION_EFFECTS & typeof SUSPENSION_EFFECTS)
>({
  facts: { ...DISCRETION_FACTS, ...SUSPENSION_FACTS, ...PEG_FACTS },
  effects: { ...DISCRETION_EFFECTS, ...SUSPENSION_EFFECTS },
});

// A region for discretion stands before the one that enters the order, and has the states named in these targets.

/** On RECEIVE. */
export const ARRIVE_WITH_DISCRETION = [
  {
    guard: when("hasDiscretion", "takesWithDiscretion"),
    target: "usingDiscretion",
    actions: [act("note", discretionRules.discretionOnArrival), act("reachToDiscretion")],
  },
  { guard: when("hasDiscretion"), target: "usingDiscretion" },
] as const;

export const ARRIVE_SUSPENDED = { guard: when("hasDiscretion", "isSuspended"), target: "discretionSuspended" } as const;

/** Once it has taken what it can, it takes only to its working price. */
export const STOP_REACHING = { REMAINDER: { actions: act("reachToPrice") } } as const;

export const USING_DISCRETION = { entry: act("offerDiscretion"), on: STOP_REACHING } as const;

export const USING_UNTIL_SUSPENDED = {
  ...USING_DISCRETION,
  on: { ...STOP_REACHING, SUSPEND: { target: "discretionSuspended" } },
} as const;

export const DISCRETION_SUSPENDED = {
  entry: act("withholdDiscretion"),
  exit: act("clearResume"),
  on: {
    // A suspension that has been started again ends later.
    RESUME: [{ guard: when("isSuspended"), actions: act("withholdDiscretion") }, { target: "usingDiscretion" }],
  },
} as const;

/** A locked market only caps the price that the peg's own clause gives it. */
export const postLocked = (own: Rule) => [act("note", own), act("post", pegRules.pegLocked)] as const;

/** A venue adds REMAINDER, which says under which clause each kind of peg is posted. */
export const PEGGED = {
  entry: act("enter"),
  on: {
    ENTER: CANCEL_UNPRICED,
    POSTED: { actions: act("watch") },
    MARKET_MOVED: [
      { guard: when("hasNoNbbo"), ...cancelled(pegRules.pegNoQuote) },
      { guard: when("pricesWouldChange"), actions: act("reprice", pegRules.pegFollows) },
    ],
  },
} as const;
