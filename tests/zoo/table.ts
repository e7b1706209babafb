import { withCommas } from "../../src/text/limits.js";
import { longestFor } from "./bar.js";
import { GROUPS, ZOO } from "./faults/index.js";

const HEAD = ["fault", "rulebook", "clause to blame", "events"];

const rowOf = (fault) => [fault.name, `\`${fault.rulebook}\``, `\`${fault.clause}\``, withCommas(longestFor(fault))];
const tableOf = (rows) => [HEAD, HEAD.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

export const PAGE = `${[
  "# The faults in the zoo",
  "<!-- Written by tests/zoo/table.ts. -->",
  `[The zoo](../faults.md) has ${ZOO.length} faults, listed here by file. "Events" is the longest counterexample that its test accepts.`,
  ...Object.entries(GROUPS).flatMap(([file, faults]) => [`## ${file}`, tableOf(faults.map(rowOf))]),
].join("\n\n")}\n`;
