import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { orBundled } from "../../src/commands/run/bundled.js";
import { playScenario } from "../../tools/play-scenario.js";
import { contentsOf } from "../io/helpers.js";

const scenario = (steps, rulebook = "price-time") =>
  `version: 1\ntitle: T\nrulebook: ${rulebook}\nsteps:\n${steps.map((step) => `  - ${step}\n`).join("")}`;

const STORY = [
  "sell: {id: 007, qty: 100, price: 10.10}",
  "buy: {id: NO, qty: 30, price: 10.10}",
  "buy: {id: H, qty: 5, price: 10.00, displayQty: 0}",
  "buy: {id: S, qty: 5, stopPrice: 11}",
  "buy: {id: I, qty: 5, price: 9, tif: ioc}",
  "cancel: X",
];
const failuresOf = (...checks) =>
  playScenario(scenario([...STORY, ...checks.map((check) => `expect: {${check}}`)])).failures;

test.each([
  ["trades: [{buy: NO, sell: 007, qty: 30, price: 10.1}]", "trades: [{buy: NO, sell: 007, qty: 31, price: 10.1}]"],
  ["trades: [{buy: NO, sell: 007, qty: 10, price: 10.1}, {buy: NO, sell: 007, qty: 20, price: 10.1}]", "trades: none"],
  ["asks: {id: 007, qty: 70, price: 10.10}", "asks: {id: 7, qty: 70, price: 10.10}"],
  ["bids: [{id: H, qty: 5, price: 10, displayPrice: none}]", "bids: [{id: H, qty: 5, price: 10}]"],
  ["cancelled: I", "cancelled: [I, X]"],
  ["rejected: [X]", "rejected: []"],
  ["held: S", "held: none"],
  ["clauses: [common.trade, common.rest]", "clauses: [common.trade, common.pro-rata]"],
])("%s holds, and %s fails", (right, wrong) => {
  expect(failuresOf(right)).toEqual([]);
  expect(failuresOf(wrong)).toMatchObject([{ line: 11, rulebook: "price-time", what: wrong.split(":")[0] }]);
});

test("what has been checked is not counted again, and what has not been checked is kept", () => {
  expect(failuresOf("cancelled: I", "cancelled: none, rejected: X")).toEqual([]);
  expect(failuresOf("clauses: common.trade", "clauses: common.trade")).toMatchObject([{ line: 12, got: "none" }]);
});

test("a flood of trades fails an expectation in few words", () => {
  const reserves = ["a", "b"].map((id) => `sell: {id: ${id}, qty: 30000, price: 1, displayQty: 1}`);
  const [{ got }] = playScenario(
    scenario([...reserves, "buy: {id: c, qty: 60000}", "expect: {trades: none}"]),
  ).failures;
  expect(got).toMatch(/^(c buys 1 from [ab] @ 1\.00, ){50}and more$/);
});

const BEFORE_AND_AFTER = scenario(
  [
    "buy: {id: A, qty: 100, price: 10.10, dLimit: reprice}",
    "expect: {only: iex@2022-10, rejected: A}",
    "expect: {only: iex, rejected: none}",
    "expect: {bids: none}",
  ],
  "[iex@2022-10, iex]",
);

test("each rulebook is played, with the expectations that are for it", () => {
  const { failures, clauses } = playScenario(BEFORE_AND_AFTER);
  expect(failures).toEqual([{ line: 8, rulebook: "iex@2023-01", what: "bids", wanted: "none", got: "A 100 @ 10.10" }]);
  expect(clauses).toContain("common.rest");
});

test("a scenario pasted from a document reads as the clean one", () => {
  const clean = scenario(STORY);
  const pasted = `\`\`\`yaml\n${clean.replace(/^ {2}- (\w+): /gm, "\u00a0\u00a0-\u00a0$1:\u00a0")}\`\`\`\n`;
  expect(playScenario(pasted).scenario).toEqual(playScenario(`\n${clean}`).scenario);
});

test("--rulebook picks one of them", async () => {
  const starts = (await contentsOf(BEFORE_AND_AFTER, { rulebook: "iex" })).filter(({ type }) => type === "start");
  expect(starts).toMatchObject([{ rulebook: "iex@2023-01" }]);
});

test("`at` sets the time, `wait` adds to it, and a price keeps every digit", () => {
  const steps = [
    "at: 09:30",
    "{wait: 1ns, note: just after}",
    "note: a remark",
    "sell: {id: a, qty: 1, price: 9999999.99999999}",
  ];
  expect(playScenario(scenario(steps)).scenario.steps.map(({ event }) => event)).toMatchObject([
    { t: 34_200e9 },
    { t: 34_200e9 + 1 },
    { t: 34_200e9 + 1, price: 999_999_999_999_999 },
  ]);
});

test.each([
  ["by: {id: A}", /did you mean "buy"/],
  ["buy: {id: A, qty: 1, prce: 1}", /did you mean "price"/],
  ["buy: {id: A, qty: 1, price: 10.1000000000000000001}", /8 decimal places/],
  ["buy: {id: A, qty: 1, qty: 2}", /"qty": expected once/],
  ["buy: {id: A, qty: 1, alo: yes}", /price-time.*alo/],
  ["buy: A 100", /in braces/],
  ["{cancel: A, at: 5ms}", /one thing in a step/],
  ["at: 0", /backwards/],
  ["cancel: *nowhere", /anchor/],
  ["cancel: a: b", /valid YAML/],
  ["expect:", /expected something/],
  ["expect: {bid: none}", /did you mean "bids"/],
  ["expect: {clauses: common.trad}", /did you mean "common.trade"/],
  ["expect: {only: iex, bids: none}", /field "only"/],
])("the step %s is refused at its line", (step, cause) => {
  const play = () => playScenario(scenario(["at: 1ms", step]), "my.yaml");
  expect(play).toThrow(/^my\.yaml, line 6: /);
  expect(play).toThrow(cause);
});

test.each([
  ["version: 1", "version: 2", /line 1: field "version"/],
  ["title: T", "titel: T", /line 2: .*did you mean "title"/],
  ["price-time", "lse", /line 3: unknown rulebook/],
  ["steps:", "params: {drillPeriodMs: 5}\nsteps:", /line 4: .*no parameter/],
  ["steps:", "---\nsteps:", /line 4: expected one scenario/],
])("%s may not become %j", (right, wrong, cause) => {
  expect(() => playScenario(scenario(["book"]).replace(right, wrong))).toThrow(cause);
});

test("the manual's scenario holds", () => {
  const page = readFileSync(new URL("../../docs/scenarios.md", import.meta.url), "utf8");
  const { scenario, failures } = playScenario(/```yaml\n(.*?)```/s.exec(page)[1]);
  expect(scenario.steps.some((step) => step.expectation)).toBe(true);
  expect(failures).toEqual([]);
});

test("a merge key gives a step the fields that it lacks, the earlier of two first", () => {
  const steps = [
    "sell: &offer {id: A, qty: 100, price: 10.05}",
    "sell: &better {<<: *offer, id: B, price: 10.04}",
    "buy: {id: C, <<: [*better, *offer]}",
    "expect: {trades: {buy: C, sell: B, qty: 100, price: 10.04}}",
  ];
  expect(playScenario(scenario(steps)).failures).toEqual([]);
  expect(() => playScenario(scenario(["buy: {<<: A}"]))).toThrow(/line 5: expected a map/);
});

test("sizes are decimals under a quantity step", () => {
  const steps = ["sell: {id: A, qty: 1.5, price: 10}", "expect: {asks: {id: A, qty: 1.25, price: 10}}"];
  const { failures } = playScenario(scenario(steps, "price-time\nparams: {quantityStep: 0.01}"));
  expect(failures).toMatchObject([{ wanted: "A 1.25 @ 10.00", got: "A 1.5 @ 10.00" }]);
});

test("a path that names no file may name a bundled scenario", () => {
  expect(orBundled("iex/filing-example")).toMatch(/spec.venues.iex.scenarios.filing-example\.yaml$/);
  expect(orBundled("spec/nyse/scenarios/alo-reserve.yaml")).toMatch(/venues.nyse.scenarios.alo.alo-reserve\.yaml$/);
  expect(orBundled("iex/no-such")).toBe("iex/no-such");
  expect(orBundled("../iex/filing-example")).toBe("../iex/filing-example");
});
