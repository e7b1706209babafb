import type { AnyStateNode } from "xstate";
import type { Rulebook } from "../../../spec/index.js";
import { standaloneSvg } from "../standalone.js";
import { childrenOf, describeTransition, pathOf, statesOf, transitionsOf } from "./model.js";
import { CHART_STYLE } from "./style.js";
import { drawChart } from "./svg.js";

export const chartAsSvg = async ({ chart, id }: Rulebook): Promise<string> =>
  standaloneSvg(await drawChart(chart), "chart", CHART_STYLE, `An order's lifecycle under ${id}`);

const idOf = (state: AnyStateNode): string => pathOf(state).replaceAll(".", "_");
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function insideInMermaid(state: AnyStateNode): string[] {
  const children = childrenOf(state).map((child) => {
    const head = `state "${child.key}" as ${idOf(child)}`;
    return childrenOf(child).length > 0 ? [`${head} {`, ...indented(insideInMermaid(child)), "}"] : [head];
  });
  if (state.type === "parallel") return children.flatMap((lines, index) => (index > 0 ? ["--", ...lines] : lines));
  return [...children.flat(), ...state.initial.target.map((first) => `[*] --> ${idOf(first)}`)];
}

/** Every transition is there. One that leaves the order in its state is a comment, since it has no arrow. */
export function chartAsMermaid({ chart }: Rulebook): string {
  const states = statesOf(chart);
  const transitions = states.flatMap(transitionsOf).map((transition) => {
    const { source, target } = transition;
    const label = describeTransition(transition);
    return target ? `${idOf(source)} --> ${idOf(target)} : ${label}` : `%% in ${idOf(source)}: ${label}`;
  });
  const endings = states.filter(({ type }) => type === "final").map((state) => `${idOf(state)} --> [*]`);
  return ["stateDiagram-v2", ...indented([...insideInMermaid(chart.root), ...transitions, ...endings]), ""].join("\n");
}
