import {
  type AnyStateMachine,
  type EventObject,
  type MachineContext,
  type MetaObject,
  type StateNodeConfig,
  setup,
} from "xstate";
import { InputError } from "../model/input-error.js";
import { assertKnown, assertKnownEvents, type Checked, type Ids } from "./chart-checks.js";
import type { Rule } from "./citing.prose.js";
import { COMMON_FACTS } from "./facts.js";
import type { Slice } from "./order.js";
import type { Venue } from "./venue.js";

// A chart has no context. Its guards ask yes/no facts of the event, so its answer to (state, event, facts) never changes.

export const ENGINE_EVENTS = [
  "RECEIVE", // the order was accepted
  "ENTER", // a slice is to aggress
  "REMAINDER", // it took what it could, and some is left
  "POSTED", // it is on the book
  "MARKET_MOVED", // a trigger that a watched slice asked about has moved
  "TRADED", // part of the order traded
  "FILLED", // all of it did
  "SELF_TRADE", // preventing a self-trade leaves it nothing
  "DECREMENT", // or leaves it only the quantity that is now in its terms
  "CANCEL",
  "REDUCE",
  "REPLACE",
  "REPLACE_REFUSED",
  "EXPIRE",
] as const;

// Each action is described where the engine performs it, in src/engine/actions.ts.
const PLAIN_ACTIONS = ["enter", "take", "post", "watch"] as const;
const CITING_ACTIONS = [
  "note",
  "hold",
  "reprice",
  "lift",
  "workAtDisplay",
  "setAsideReserve",
  "rejoinLaterChild",
  "cutChild",
  "cutChildInPlace",
  "topUp",
  "reduce",
  "decrement",
  "cancel",
] as const;

export type EngineEvent = (typeof ENGINE_EVENTS)[number];
type PlainAction = (typeof PLAIN_ACTIONS)[number];
/** These must be given a clause. */
type CitingAction = (typeof CITING_ACTIONS)[number];
export type EngineAction = PlainAction | CitingAction;

export interface ChartEvent<Name extends string = string> {
  readonly type: Name;
  readonly holds: (fact: string) => boolean;
}

/** Holds when all the named facts do. */
export interface Guard<Fact extends string = string> {
  readonly type: "when";
  readonly params: readonly Fact[];
}

/** One of the engine's actions or the venue's effects, and the clause under which it is done. */
export interface Action<Name extends string = string> {
  readonly type: Name;
  readonly params: Rule | undefined;
}

export type Facts<V, Name extends string = string> = Readonly<Record<Name, (slice: Slice, venue: V) => boolean>>;
export type Effects<V, Name extends string = string> = Readonly<Record<Name, (slice: Slice, venue: V) => void>>;

/** A chart, with the meaning of the facts that it asks and of the effects that it names. */
export interface Lifecycle {
  readonly chart: AnyStateMachine;
  readonly facts: Facts<Venue>;
  readonly effects: Effects<Venue>;
}

type State<Fact extends string, Name extends string, Event extends string> = StateNodeConfig<
  MachineContext,
  ChartEvent<Event>,
  never,
  Action<Name>,
  Guard<Fact>,
  never,
  never,
  never,
  EventObject,
  MetaObject
>;

type Ending = "#filled" | "#cancelled" | "#replaced";

/** The means to write a chart. A fact, action, event or target that it does not have will not compile. */
export interface ChartSetup<Fact extends string, Effect extends string, Event extends string> {
  when<Asked extends Fact>(...facts: Asked[]): Guard<Asked>;
  act<Name extends Effect | PlainAction>(name: Name, rule?: Rule): Action<Name>;
  act<Name extends CitingAction>(name: Name, rule: Rule): Action<Name>;
  /** Every order starts in `live`, and ends in "#filled", "#cancelled", or "#replaced" by a new arrival. */
  lifecycle<const Live>(
    live: Live & State<Fact, Effect | EngineAction, Event> & NoInfer<Checked<Live, Event, never, Ids<Live> | Ending>>,
  ): Lifecycle;
}

/** Takes what a venue adds to the common facts and to the engine's actions and events. */
export function setupChart<
  V extends Venue = Venue,
  Fact extends string = never,
  Effect extends string = never,
  Event extends string = never,
>(own: {
  readonly facts?: Facts<V, Fact>;
  readonly effects?: Effects<V, Effect>;
  readonly events?: readonly Event[];
}): ChartSetup<Fact | keyof typeof COMMON_FACTS, Effect, Event | EngineEvent> {
  const facts = { ...COMMON_FACTS, ...own.facts } as Facts<Venue>;
  const effects = { ...own.effects } as Effects<Venue>;
  const actions = [...PLAIN_ACTIONS, ...CITING_ACTIONS, ...Object.keys(effects)];
  const charts = setup({
    types: { events: {} as ChartEvent },
    guards: { when: ({ event }, asked: readonly string[]) => asked.every(event.holds) },
    // The engine performs an action, once the chart has answered with its name.
    actions: Object.fromEntries(actions.map((name) => [name, (_: unknown, _rule: Rule | undefined) => {}])),
  });
  return {
    when(...asked) {
      for (const fact of asked) assertKnown("fact", fact, Object.keys(facts));
      return { type: "when", params: asked };
    },
    act<Name extends string>(name: Name, rule?: Rule): Action<Name> {
      assertKnown("action", name, actions);
      if (!rule && CITING_ACTIONS.includes(name as CitingAction))
        throw new InputError(`the chart's action "${name}" needs a clause`);
      return { type: name, params: rule };
    },
    lifecycle(live: object) {
      const ending = (id: string): { id: string; type: "final" } => ({ id, type: "final" });
      const states = { live, filled: ending("filled"), cancelled: ending("cancelled"), replaced: ending("replaced") };
      const chart = charts.createMachine({ id: "order", initial: "live", states });
      assertKnownEvents(chart, [...ENGINE_EVENTS, ...(own.events ?? [])]);
      return { chart, facts, effects };
    },
  };
}
