import type { AnyStateMachine, AnyStateNode } from "xstate";
import { InputError } from "../model/input-error.js";

// xstate's types check a chart's guards and actions. They let any target through, and any event that stands beside a
// known one, so those are checked here.

type Names<State> = State extends { readonly states: infer States } ? keyof States : never;

/** The states inside this one, such as "onBook" and "onBook.resting". */
type Paths<State> = State extends { readonly states: infer States }
  ? { [Name in keyof States & string]: Name | `${Name}.${Paths<States[Name]>}` }[keyof States & string]
  : never;

export type Ids<State> =
  | (State extends { readonly id: infer Id extends string } ? `#${Id}` : never)
  | (State extends { readonly states: infer States } ? Ids<States[keyof States]> : never);

type CheckedTransition<Transition, Target> = Transition extends string
  ? Target
  : Transition extends readonly unknown[]
    ? { [Index in keyof Transition]: CheckedTransition<Transition[Index], Target> }
    : { [Key in keyof Transition]: Key extends "target" ? Target : Key extends "guard" | "actions" ? unknown : never };

type CheckedEvents<On, Event, Target> = {
  [Name in keyof On]: Name extends Event ? CheckedTransition<On[Name], Target> : never;
};

/** What a state must look like, given the chart's events and the siblings and ids that it may go to. */
export type Checked<State, Event, Sibling, Id> = {
  [Key in keyof State]: Key extends "on"
    ? CheckedEvents<State[Key], Event, Sibling | Id | `.${Paths<State>}`>
    : Key extends "states"
      ? { [Name in keyof State[Key]]: Checked<State[Key][Name], Event, Paths<State>, Id> }
      : Key extends "initial"
        ? Names<State>
        : Key extends "id" | "type" | "entry" | "exit"
          ? unknown
          : never;
};

const withDescendants = (state: AnyStateNode): AnyStateNode[] => [
  state,
  ...Object.values(state.states).flatMap(withDescendants),
];

/** The same check of events, for a chart that is written in JavaScript. xstate itself refuses an unknown target. */
export function assertKnownEvents(chart: AnyStateMachine, events: readonly string[]): void {
  for (const state of withDescendants(chart.root)) {
    for (const event of state.transitions.keys()) assertKnown("event", event, events);
  }
}

export function assertKnown(kind: string, name: string, known: readonly string[]): void {
  if (!known.includes(name)) throw new InputError(`the chart has no ${kind} "${name}"; it has ${known.join(", ")}`);
}
