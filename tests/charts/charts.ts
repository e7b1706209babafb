import { createMachine } from "xstate";
import { getAdjacencyMap } from "xstate/graph";
import { transitionKey } from "../../src/engine/chart-table.js";
import { RULEBOOKS } from "../../src/registry.js";

export const FAMILIES = [...new Set(RULEBOOKS.map(({ family }) => family))].map((family) => {
  const rulebooks = RULEBOOKS.filter((rulebook) => rulebook.family === family);
  return { family, rulebooks, chart: rulebooks[0].chart };
});

const nodesOf = (node) => [node, ...Object.values(node.states).flatMap(nodesOf)];

export const statesOf = (chart) => nodesOf(chart.root);

export const transitionsOf = (chart) =>
  statesOf(chart)
    .flatMap((node) => [...node.transitions.values()].flat())
    .map((definition) => ({ definition, key: transitionKey(definition) }));

/** For each transition, its event with just the facts that its guard asks for. */
export const eventsOf = (chart) =>
  transitionsOf(chart).map(({ definition: { eventType, guard } }) => {
    const facts = guard?.params ?? [];
    return { type: eventType, facts, holds: (fact) => facts.includes(fact) };
  });

/** Every configuration that the chart can be in, with those that one event leads to. */
export function graphOf(chart) {
  const serializeState = (snapshot) => JSON.stringify(snapshot.value);
  const adjacency = getAdjacencyMap(chart, { events: eventsOf(chart), serializeState });
  return Object.entries(adjacency).map(([name, { state, transitions }]) => ({
    name,
    state,
    next: Object.values(transitions).map((edge) => serializeState(edge.state)),
  }));
}

export function unreachableStates(chart) {
  const reached = new Set(graphOf(chart).flatMap(({ state }) => state._nodes.map((node) => node.id)));
  return statesOf(chart)
    .map((node) => node.id)
    .filter((id) => !reached.has(id));
}

/** The chart with one transition taken out. */
export function without(chart, { source, eventType }, index) {
  const edit = (config, [name, ...rest]) => {
    if (name !== undefined) return { ...config, states: { ...config.states, [name]: edit(config.states[name], rest) } };
    const { [eventType]: alternatives, ...others } = config.on;
    const left = [alternatives].flat().toSpliced(index, 1);
    return { ...config, on: left.length > 0 ? { ...others, [eventType]: left } : others };
  };
  return createMachine(edit(chart.config, source.path), chart.implementations);
}
