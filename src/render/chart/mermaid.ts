import type { AnyStateMachine, AnyStateNode } from "xstate";
import { childrenOf, describeTransition, entryLeaves, inWords, pathOf, statesOf, transitionsOf } from "./model.js";
import { ANY_STATE, arrowsOf, hasAnyStateNode, waysOutOf } from "./outline.js";

const idOf = (state: AnyStateNode): string => state.path.join("_");
const tailOf = (state: AnyStateNode): string =>
  idOf(state) + (childrenOf(state).length > 0 && hasAnyStateNode(state) ? "_any" : "");
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const declare = (state: AnyStateNode, name: string): string =>
  `state "${[name, ...waysOutOf(state)].join("<br>")}" as ${tailOf(state)}`;

function insideOf(group: AnyStateNode, starts: readonly AnyStateNode[]): string[] {
  const children = childrenOf(group).map((child) => {
    if (childrenOf(child).length > 0)
      return [`state "${inWords(child.key)}" as ${idOf(child)} {`, ...indented(insideOf(child, starts)), "}"];
    return [declare(child, inWords(child.key)), ...(starts.includes(child) ? [`[*] --> ${idOf(child)}`] : [])];
  });
  const regions = children.flatMap((lines, index) =>
    index > 0 && group.type === "parallel" ? ["--", ...lines] : lines,
  );
  return hasAnyStateNode(group) ? [declare(group, ANY_STATE), ...regions] : regions;
}

/** The same outline as the SVG, followed by every transition in full as a comment. */
export function chartInMermaid(chart: AnyStateMachine): string {
  const states = statesOf(chart);
  const arrows = states
    .flatMap(arrowsOf)
    .map(({ source, target, label }) => `${tailOf(source)} --> ${idOf(target)} : ${label.join(" ")}`);
  const comments = states.flatMap(transitionsOf).map((transition) => {
    const { source, target } = transition;
    return `%% ${pathOf(source)}: ${describeTransition(transition)}${target ? ` → ${pathOf(target)}` : ""}`;
  });
  return [
    "stateDiagram-v2",
    ...indented([...insideOf(chart.root, entryLeaves(chart.root)), ...arrows, ...comments]),
    "",
  ].join("\n");
}
