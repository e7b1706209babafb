import type { AnyStateNode } from "xstate";
import { groupedBy } from "../../collections.js";
import { entryLeaves, inWords, pathOf, type Transition, transitionsOf } from "./model.js";

// What a diagram shows of a chart. With an arrow for every transition, nobody could read it.

/** All the transitions from one state to one leaf. */
export interface Arrow {
  readonly source: AnyStateNode;
  readonly target: AnyStateNode;
  /** The events, and the facts that every way of taking the arrow needs. */
  readonly label: readonly string[];
  readonly transitions: readonly Transition[];
}

const eventsOf = (transitions: readonly Transition[]): string =>
  [...new Set(transitions.map(({ event }) => inWords(event)))].join(", ");

/** Nearly every inner state can end the order. Those ways out are written in the state, and have no arrow. */
const isWayOut = ({ source, target }: Transition): boolean => target?.type === "final" && source.path.length > 1;
export const hasArrow = (transition: Transition): boolean => transition.target !== undefined && !isWayOut(transition);

export const waysOutOf = (state: AnyStateNode): string[] =>
  groupedBy(transitionsOf(state).filter(isWayOut), ({ target }) => target?.key ?? "").map(
    (same) => `${eventsOf(same)} → ${same[0].target?.key}`,
  );

function ownArrowsOf(source: AnyStateNode): Arrow[] {
  const landings = transitionsOf(source)
    .filter(hasArrow)
    .flatMap((move) => entryLeaves(move.target as AnyStateNode).map((target) => ({ ...move, target })));
  return groupedBy(landings, ({ target }) => pathOf(target)).map((transitions) => {
    const needed = transitions[0].facts.filter((fact) => transitions.every(({ facts }) => facts.includes(fact)));
    const guard = needed.length > 0 ? `[${needed.map(inWords).join(",\n")}]`.split("\n") : [];
    return { source, target: transitions[0].target, label: [eventsOf(transitions), ...guard], transitions };
  });
}

/** An arrow that its group already shows is left out. */
export function arrowsOf(state: AnyStateNode): Arrow[] {
  const inherited = state.parent ? ownArrowsOf(state.parent) : [];
  const looksAlike = (a: Arrow, b: Arrow): boolean => a.target === b.target && a.label.join() === b.label.join();
  return ownArrowsOf(state).filter((arrow) => !inherited.some((other) => looksAlike(arrow, other)));
}

export const ANY_STATE = "any state here";

/** An inner group's arrows and ways out belong to one small node inside it. The outermost group's start at its border. */
export const hasAnyStateNode = (group: AnyStateNode): boolean =>
  group.path.length > 1 && transitionsOf(group).some(({ target }) => target);
