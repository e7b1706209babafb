import { type AnyStateMachine, createMachine } from "xstate";
import type { Rule } from "./citing.prose.js";
import type { Slice } from "./order.js";
import type { Venue } from "./venue.js";

// A chart has no context. Its guards ask yes/no facts of the event, so its answer to (state, event, facts) never changes.

export interface ChartEvent {
  readonly type: string;
  readonly holds: (fact: string) => boolean;
}

/** Holds when all the named facts do. */
export interface Guard {
  readonly type: "when";
  readonly params: readonly string[];
}

/** One of the engine's actions or the venue's effects, and the clause under which it is done. */
export interface Action {
  readonly type: string;
  readonly params?: Rule;
}

/** Each is described where the engine performs it, in src/engine/actions.ts. */
export type EngineAction =
  | "note"
  | "hold"
  | "enter"
  | "take"
  | "post"
  | "watch"
  | "reprice"
  | "lift"
  | "workAtDisplay"
  | "setAsideReserve"
  | "rejoinLaterChild"
  | "cutChild"
  | "reduce"
  | "cancel";

export type Facts<V> = Readonly<Record<string, (slice: Slice, venue: V) => boolean>>;
export type Effects<V> = Readonly<Record<string, (slice: Slice, venue: V) => void>>;

/** A chart, with the meaning of the facts that it asks and of the effects that it names. */
export interface Lifecycle {
  readonly chart: AnyStateMachine;
  readonly facts: Facts<Venue>;
  readonly effects: Effects<Venue>;
}

interface Vocabulary<Fact, Effect> {
  when(...facts: Fact[]): Guard;
  act(name: Effect | EngineAction, rule?: Rule): Action;
}

/** `when` and `act`, which accept only the names that a venue defines. */
export const vocabulary = <Fact extends string, Effect extends string = never>(): Vocabulary<Fact, Effect> => ({
  when: (...facts) => ({ type: "when", params: facts }),
  act: (name, rule) => ({ type: name, params: rule }),
});

const guards = { when: ({ event }: { event: ChartEvent }, facts: string[]): boolean => facts.every(event.holds) };

/** Every order starts in `live`, and ends filled, cancelled, or replaced by a new arrival. */
export function lifecycle<V extends Venue>(live: object, facts: Facts<V>, effects: Effects<V>): Lifecycle {
  const ending = (id: string): object => ({ id, type: "final" });
  const states = { live, filled: ending("filled"), cancelled: ending("cancelled"), replaced: ending("replaced") };
  const chart = createMachine({ id: "order", initial: "live", states }, { guards } as never);
  return { chart, facts: facts as Facts<Venue>, effects: effects as Effects<Venue> };
}
