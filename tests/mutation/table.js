import { readFileSync } from "node:fs";
import { PROPERTIES } from "./suites.js";

// Prints the table of docs/trust.md from the last run of `npm run mutate`.

const { files } = JSON.parse(readFileSync("reports/mutation/mutation.json", "utf8"));
const mutants = Object.entries(files).flatMap(([path, file]) =>
  file.mutants.map((mutant) => ({ ...mutant, folder: path.split("/").slice(0, -1).join("/") })),
);

const isCaught = ({ status }) => status === "Killed" || status === "Timeout";
const byProperty = (mutant) => isCaught(mutant) && PROPERTIES.some((path) => mutant.statusReason?.startsWith(path));

function row(name, all) {
  const counted = all.filter(({ status }) => status !== "Ignored");
  const score = (caught) => {
    const count = counted.filter(caught).length;
    return `${((100 * count) / counted.length).toFixed(1)}% (${count})`;
  };
  const timeouts = counted.filter(({ status }) => status === "Timeout").length;
  return `| ${name} | ${counted.length} | ${score(isCaught)} | ${score(byProperty)} | ${timeouts} | ${all.length - counted.length} |`;
}

console.log("| folder | mutants | all tests | properties alone | time-outs | exempt |\n|---|---|---|---|---|---|");
for (const [folder, own] of Object.entries(mutants.reduce(group, {}))) console.log(row(`\`${folder}/\``, own));
console.log(row("all", mutants));

function group(groups, mutant) {
  groups[mutant.folder] ??= [];
  groups[mutant.folder].push(mutant);
  return groups;
}
