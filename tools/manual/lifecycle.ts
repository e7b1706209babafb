import type { AnyStateNode } from "xstate";
import type { Action } from "../../spec/common/chart.js";
import type { Rulebook } from "../../src/registry.js";
import { describeActions, pathOf, statesOf, transitionsOf } from "../../src/render/chart/model.js";
import { code, table } from "./markdown.js";

function rowsOf(state: AnyStateNode): string[][] {
  const always = (when: string, actions: readonly unknown[]): string[][] =>
    actions.length > 0 ? [[when, "", describeActions(actions as Action[]), ""]] : [];
  const rows = [
    ...always("on entry", state.entry),
    ...transitionsOf(state).map(({ event, facts, actions, target }) => [
      event,
      facts.join(", "),
      describeActions(actions),
      target ? code(target.key) : "",
    ]),
    ...always("on exit", state.exit),
  ];
  return rows.map((row, index) => [index === 0 ? code(pathOf(state)) : "", ...row]);
}

export const lifecycleSection = ({ chart, family, name }: Rulebook): string[] => [
  "## Lifecycle",
  `The engine runs this chart for each order. An order is in one state of each dashed region at once. An arrow gives its
event and, in brackets, the facts that it always needs. \`venuespec rules ${name} --chart mermaid\` writes the chart as text.`,
  `![The lifecycle of an order](../images/${family}-chart.svg)`,
  "<details><summary>Every transition</summary>",
  "An event goes to the innermost state first, and the first row whose facts all hold is taken.",
  table(["state", "event", "if", "actions, with their clauses", "next state"], statesOf(chart).flatMap(rowsOf)),
  "</details>",
];
