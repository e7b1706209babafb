import { withCommas } from "../../src/text/limits.js";
import { median } from "./bar.js";
import { GROUPS } from "./faults/index.js";

const tableOf = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const most = (outcomes, field) => withCommas(Math.max(...outcomes.map((outcome) => outcome[field])));
const middle = (outcomes, field) => withCommas(median(outcomes.map((outcome) => outcome[field])));

/** `outcomesOf` gives a fault's outcome on each seed. */
export function pageOf(seeds, outcomesOf) {
  const groups = Object.entries(GROUPS).filter(([, faults]) => faults.length > 0);
  const summaryOf = ([title, faults]) => {
    const outcomes = faults.flatMap(outcomesOf);
    const figures = ["events", "length"].flatMap((field) => [middle(outcomes, field), most(outcomes, field)]);
    return [title, faults.length, ...figures];
  };
  const rowOf = (fault) => [
    fault.name,
    `\`${fault.rulebook}\``,
    `\`${fault.clause}\``,
    most(outcomesOf(fault), "events"),
    most(outcomesOf(fault), "length"),
  ];
  return `${[
    "# The faults in the zoo",
    "<!-- Written by tests/zoo/table.ts. -->",
    `"Events" were judged until the fault was found, and "shrunk" is the length of its counterexample. Seeds: ${seeds.join(", ")}. [The fault zoo](../faults.md) gives the method.`,
    tableOf(
      ["file", "faults", "events, median", "events, most", "shrunk, median", "shrunk, most"],
      [...groups, ["all", groups.flatMap(([, faults]) => faults)]].map(summaryOf),
    ),
    ...groups.flatMap(([title, faults]) => [
      `## ${title}`,
      tableOf(["fault", "rulebook", "clause to blame", "events, most", "shrunk, most"], faults.map(rowOf)),
    ]),
  ].join("\n\n")}\n`;
}
