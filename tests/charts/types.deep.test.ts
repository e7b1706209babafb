import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const CHART = `
import { setupChart } from "../../spec/common/chart.js";
import { common } from "../../spec/common/clauses.prose.js";
import type { VenueContext } from "../../spec/common/context.js";
import { ON_BOOK, WHILE_LIVE } from "../../spec/common/lifecycle.js";

const { when, act, lifecycle } = setupChart({
  facts: { isSmall: ({ order }) => order.open < 100 },
  effects: { sleep: ({ order }, { context }) => (context as VenueContext<"WAKE">).sendAt(order, "WAKE", 1) },
  events: ["WAKE"],
});
const asleep = {
  id: "asleep",
  entry: [act("hold", common.rest), act("sleep")],
  on: { EXPIRE: { target: "#cancelled" }, WAKE: { target: "awake.onBook" } },
} as const;
lifecycle({
  initial: "received",
  on: WHILE_LIVE,
  states: {
    received: { on: { RECEIVE: [{ guard: when("isSmall", "isIoc"), target: "#asleep" }, { target: "awake" }] } },
    asleep,
    awake: { initial: "onBook", on: { TRADED: { target: ".onBook" } }, states: { onBook: ON_BOOK } },
  },
});`;

const MISSPELLINGS = {
  "a fact": ['when("isSmall"', 'when("isSmal"'],
  "a guard written by hand": ['when("isSmall", "isIoc")', '"isSmal"'],
  "an effect": ['act("sleep")', 'act("slep")'],
  "an action written by hand": ['act("sleep")', '{ type: "slep" }'],
  "a missing clause": ['act("hold", common.rest)', 'act("hold")'],
  "an event beside a known one": ["WAKE: {", "WOKE: {"],
  "an event that the venue sends": ['order, "WAKE"', 'order, "WOKE"'],
  "a sibling": ['target: "awake" ', 'target: "awoke" '],
  "a sibling's child": ["awake.onBook", "awake.onBok"],
  "a child": ['".onBook"', '".onBok"'],
  "an id": ["#asleep", "#aslep"],
  "an ending": ["#cancelled", "#canceled"],
  "an initial state": ['initial: "onBook"', 'initial: "onBok"'],
  "a transition's key": ["guard:", "gaurd:"],
  "a state's key": ["entry:", "entyr:"],
};

test("a chart compiles, and does not with any one name misspelt", () => {
  const charts = [
    ["nothing", CHART],
    ...Object.entries(MISSPELLINGS).map(([what, [a, b]]) => [what, CHART.replace(a, b)]),
  ];
  const pathOf = (index) => fileURLToPath(new URL(`chart-${index}.ts`, import.meta.url)).replaceAll("\\", "/");
  const sources = new Map(charts.map(([, text], index) => [pathOf(index), text]));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  const compiles = (_, index) => program.getSemanticDiagnostics(program.getSourceFile(pathOf(index))).length === 0;
  expect(charts.filter(compiles).map(([what]) => what)).toEqual(["nothing"]);
});
