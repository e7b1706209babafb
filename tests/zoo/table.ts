import { readFileSync, writeFileSync } from "node:fs";
import { test } from "vitest";
import { withCommas } from "../../src/text/limits.js";
import { expectCaught, expectShortOnTheWhole, median } from "./bar.js";
import { GROUPS, ZOO } from "./faults/index.js";
import { hunt, tradesOnly } from "./hunt.js";

const PAGE = "docs/faults.md";
const MARK = "<!-- Everything below is written by tests/zoo/table.ts. -->";
const SEEDS = [1, 2, 3, 4, 5];

const tableOf = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const most = (numbers) => withCommas(Math.max(...numbers));
const eventsOf = (outcomes) => outcomes.map(({ events }) => events);
const lengthsOf = (outcomes) => outcomes.map(({ length }) => length);

const rowOf = ({ fault, outcomes, byTrades }) => [
  fault.name,
  `\`${fault.rulebook}\``,
  `\`${fault.clauses[0]}\``,
  withCommas(median(eventsOf(outcomes))),
  most(eventsOf(outcomes)),
  most(lengthsOf(outcomes)),
  byTrades.length ?? "missed",
];

function summaryOf(title, results) {
  const outcomes = results.flatMap((result) => result.outcomes);
  const [events, lengths] = [eventsOf(outcomes), lengthsOf(outcomes)];
  const byTrades = results.filter((result) => result.byTrades.kind === "difference").length;
  return [title, results.length, withCommas(median(events)), most(events), median(lengths), most(lengths), byTrades];
}

function pageOf(results) {
  const groups = Object.entries(GROUPS).map(([title, faults]) => [
    title,
    results.filter(({ fault }) => faults.includes(fault)),
  ]);
  const found = ["events, median", "events, most"];
  return [
    "## Results",
    tableOf(
      ["group", "faults", ...found, "shrunk, median", "shrunk, most", "caught by trades alone"],
      [...groups, ["All", results]].map(([title, members]) => summaryOf(title, members)),
    ),
    ...groups.flatMap(([title, members]) => [
      `### ${title}`,
      tableOf(["fault", "rulebook", "clause", ...found, "shrunk, most", "shrunk, trades alone"], members.map(rowOf)),
    ]),
  ].join("\n\n");
}

test(`the zoo is caught on each of five seeds, and ${PAGE} is rewritten`, async () => {
  const results = [];
  for (const fault of ZOO) {
    const outcomes = [];
    for (const seed of SEEDS) outcomes.push(await hunt(fault, seed));
    results.push({ fault, outcomes, byTrades: await hunt(fault, SEEDS[0], tradesOnly) });
  }
  const [prose] = readFileSync(PAGE, "utf8").split(MARK);
  writeFileSync(PAGE, `${prose}${MARK}\n\n${pageOf(results)}\n`);
  for (const { fault, outcomes } of results) for (const outcome of outcomes) expectCaught(fault, outcome);
  for (const index of SEEDS.keys()) expectShortOnTheWhole(results.map(({ outcomes }) => outcomes[index]));
});
