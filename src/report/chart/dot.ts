import type { AnyStateMachine, AnyStateNode } from "xstate";
import { groupedBy } from "../catalogue.js";
import {
  childrenOf,
  describeTransition,
  entryLeaves,
  inWords,
  pathOf,
  statesOf,
  type Transition,
  transitionsOf,
} from "./model.js";

const quoted = (text: string): string => JSON.stringify(text);
const moves = (state: AnyStateNode): Transition[] => transitionsOf(state).filter(({ target }) => target);
const detailOf = (transitions: readonly Transition[]): string => quoted(transitions.map(describeTransition).join("\n"));

/** Arrows that leave a whole group start at one small node inside it, which keeps the picture sparse. */
function stateInDot(state: AnyStateNode, starts: readonly AnyStateNode[]): string {
  const [name, label] = [quoted(pathOf(state)), quoted(inWords(state.key))];
  const staying = detailOf(transitionsOf(state).filter(({ target }) => !target));
  const children = childrenOf(state);
  if (children.length === 0) {
    const dot = quoted(`start ${pathOf(state)}`);
    const start = `${dot} [shape=point, width=0.12, class=start]; ${dot} -> ${name};`;
    const border = state.type === "final" ? 2 : 1;
    return `${name} [id=${name}, label=${label}, class=state, peripheries=${border}, tooltip=${staying}]; ${starts.includes(state) ? start : ""}`;
  }
  const anyState = `${name} [label=${quoted(`from anywhere\nin ${inWords(state.key)}`)}, class=any, fontsize=10, tooltip=${staying}];`;
  return `subgraph ${quoted(`cluster ${pathOf(state)}`)} {
    label=${label}; style=${state.parent?.type === "parallel" ? '"rounded,dashed"' : "rounded"};
    ${moves(state).length > 0 ? anyState : ""}
    ${children.map((child) => stateInDot(child, starts)).join("\n")}
  }`;
}

/** One line for each event, with its facts if there is only one way to take it. */
function labelOf(transitions: readonly Transition[]): string {
  const lines = groupedBy(transitions, ({ event }) => event).map(([{ event, facts }, ...others]) =>
    others.length > 0 || facts.length === 0 || transitions.length > 1
      ? inWords(event)
      : `${inWords(event)}\n[${facts.map(inWords).join(",\n")}]`,
  );
  return quoted(lines.map((line) => ` ${line} `).join("\n"));
}

function arrowsInDot(state: AnyStateNode): string[] {
  const landings = moves(state).flatMap((move) =>
    entryLeaves(move.target as AnyStateNode).map((leaf) => ({ ...move, target: leaf })),
  );
  return groupedBy(landings, ({ target }) => pathOf(target)).map((same) => {
    const { target } = same[0];
    const kind = target.type === "final" ? "ending" : "move";
    return `${quoted(pathOf(state))} -> ${quoted(pathOf(target))} [label=${labelOf(same)}, class=${kind}, labeltooltip=${detailOf(same)}];`;
  });
}

export const chartInDot = (chart: AnyStateMachine): string => `digraph lifecycle {
  graph [fontname=Arial, fontsize=12, labeljust=l, bgcolor=transparent, nodesep=0.2, ranksep=0.15, pad=0.1];
  node [fontname=Arial, fontsize=12, shape=box, style=rounded, height=0.34, margin="0.12,0.04"];
  edge [fontname=Arial, fontsize=9, arrowsize=0.6];
  ${childrenOf(chart.root)
    .map((state) => stateInDot(state, entryLeaves(chart.root)))
    .join("\n")}
  ${statesOf(chart).flatMap(arrowsInDot).join("\n")}
}`;
