import type { AnyStateMachine, AnyStateNode } from "xstate";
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
import { ANY_STATE, type Arrow, arrowsOf, hasAnyStateNode, hasArrow, waysOutOf } from "./outline.js";

const quoted = (text: string): string => JSON.stringify(text);
const nodeOf = (state: AnyStateNode): string => quoted(pathOf(state));
const clusterOf = (state: AnyStateNode): string => quoted(`cluster ${pathOf(state)}`);
const detailOf = (transitions: readonly Transition[]): string => quoted(transitions.map(describeTransition).join("\n"));

function nodeInDot(state: AnyStateNode, heading: string, attributes: string): string {
  const waysOut = waysOutOf(state).map((line) => `<br/><font point-size="9">${line}</font>`);
  const unseen = detailOf(transitionsOf(state).filter((transition) => !hasArrow(transition)));
  return `${nodeOf(state)} [label=<${heading}${waysOut.join("")}>, tooltip=${unseen}, ${attributes}];`;
}

function stateInDot(state: AnyStateNode, starts: readonly AnyStateNode[]): string {
  const [name, children] = [inWords(state.key), childrenOf(state)];
  if (children.length === 0) {
    const dot = quoted(`start ${pathOf(state)}`);
    const start = starts.includes(state)
      ? `${dot} [shape=point, width=0.1, class=start]; ${dot} -> ${nodeOf(state)};`
      : "";
    return (
      nodeInDot(state, name, `id=${nodeOf(state)}, class=${state.type === "final" ? '"state final"' : "state"}`) + start
    );
  }
  return `subgraph ${clusterOf(state)} {
    label=${quoted(name)}; style=${state.parent?.type === "parallel" ? '"rounded,dashed"' : "rounded"};
    ${hasAnyStateNode(state) ? nodeInDot(state, ANY_STATE, "class=any, fontsize=10") : ""}
    ${children.map((child) => stateInDot(child, starts)).join("\n")}
  }`;
}

/** The last state of its most deeply nested part, which is laid out near the bottom. */
function lowestLeaf(group: AnyStateNode): AnyStateNode {
  const leaves = childrenOf(group).map(lowestLeaf);
  return leaves.toSorted((a, b) => a.path.length - b.path.length).at(-1) ?? group;
}

function arrowInDot({ source, target, label, transitions }: Arrow): string {
  const words = `label=${quoted(label.map((line) => `  ${line}  `).join("\n"))}, labeltooltip=${detailOf(transitions)}`;
  if (source.path.length === 1)
    return `${nodeOf(lowestLeaf(source))} -> ${nodeOf(target)} [${words}, ltail=${clusterOf(source)}, minlen=2];`;
  // An arrow back out of a group is laid out in reverse, so that the states still read from top to bottom.
  const group = childrenOf(source).length > 0 ? source : (source.parent as AnyStateNode);
  const goesBack = target.order < group.order;
  return goesBack
    ? `${nodeOf(target)} -> ${nodeOf(source)} [${words}, dir=back];`
    : `${nodeOf(source)} -> ${nodeOf(target)} [${words}];`;
}

/** Keeps a group's "any state" node, and so its border, below the states that lead into the group. */
function weightInDot({ source, target }: Arrow): string {
  const group = target.parent as AnyStateNode;
  const enters = hasAnyStateNode(group) && source.order < group.order;
  return enters ? `${nodeOf(source)} -> ${nodeOf(group)} [style=invis, weight=0];` : "";
}

export const chartInDot = (chart: AnyStateMachine): string => `digraph lifecycle {
  graph [compound=true, newrank=true, fontname=Arial, fontsize=12, labeljust=l, bgcolor=transparent, nodesep=0.14, ranksep=0.15, pad=0.05];
  node [fontname=Arial, fontsize=12, shape=box, style=rounded, width=0.5, height=0.32, margin="0.1,0.05"];
  edge [fontname=Arial, fontsize=9, arrowsize=0.6];
  ${childrenOf(chart.root)
    .map((state) => stateInDot(state, entryLeaves(chart.root)))
    .join("\n")}
  ${statesOf(chart)
    .flatMap(arrowsOf)
    .map((arrow) => arrowInDot(arrow) + weightInDot(arrow))
    .join("\n")}
}`;
