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

export const describeActions = (actions: readonly Action[]): string =>
  actions.map(({ type, params }) => (params ? `${type}(${params.id})` : type)).join(", ");

export const describeTransition = ({ event, facts, actions }: Transition): string =>
  event +
  (facts.length > 0 ? ` [${facts.join(", ")}]` : "") +
  (actions.length > 0 ? ` / ${describeActions(actions)}` : "");

/** "cqiAdjusted" is "CQI adjusted", and "MARKET_MOVED" is "market moved". */
export const inWords = (name: string): string =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_/g, " ")
    .toLowerCase()
    .replace(/\b(cqi|alo|nbbo?|pbo|ioc|fok|iso)\b/g, (letters) => letters.toUpperCase())
    .replace(/\bd limit\b/, "D-Limit");
