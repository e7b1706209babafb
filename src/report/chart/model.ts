import type { AnyStateMachine, AnyStateNode } from "xstate";
import type { Action, Guard } from "../../../spec/common/chart.js";

export interface Transition {
  readonly source: AnyStateNode;
  readonly event: string;
  /** All must hold. */
  readonly facts: readonly string[];
  readonly actions: readonly Action[];
  /** None if the order stays in its state. */
  readonly target: AnyStateNode | undefined;
}

export const pathOf = (state: AnyStateNode): string => state.path.join(".");
export const childrenOf = (state: AnyStateNode): AnyStateNode[] => Object.values(state.states);
const withDescendants = (state: AnyStateNode): AnyStateNode[] => [state, ...childrenOf(state).flatMap(withDescendants)];

export const statesOf = (chart: AnyStateMachine): AnyStateNode[] => childrenOf(chart.root).flatMap(withDescendants);

/** The leaves in which an order lands when it enters this state. */
export function entryLeaves(state: AnyStateNode): AnyStateNode[] {
  if (state.type === "parallel") return childrenOf(state).flatMap(entryLeaves);
  return state.type === "compound" ? state.initial.target.flatMap(entryLeaves) : [state];
}

/** Within one event, in the order in which they are tried. */
export const transitionsOf = (source: AnyStateNode): Transition[] =>
  [...source.transitions.values()].flat().map(({ eventType, guard, actions, target }) => ({
    source,
    event: eventType,
    facts: (guard as Guard | undefined)?.params ?? [],
    actions: actions as readonly Action[],
    target: target?.[0],
  }));

export function describeTransition({ event, facts, actions }: Transition): string {
  const done = actions.map(({ type, params }) => (params ? `${type}(${params.id})` : type));
  return [event, facts.length > 0 && `[${facts.join(", ")}]`, done.length > 0 && `/ ${done.join(", ")}`]
    .filter(Boolean)
    .join(" ");
}

/** "cqiAdjusted" is "CQI adjusted", and "MARKET_MOVED" is "market moved". */
export const inWords = (name: string): string =>
  name
    .replace(/(?<=[a-zA-Z])(?=[A-Z][a-z])|_/g, " ")
    .toLowerCase()
    .replace(/\b(cqi|alo|nbbo?|pbo|ioc|fok|iso)\b/g, (letters) => letters.toUpperCase())
    .replace(/\bd limit\b/, "D-Limit");
