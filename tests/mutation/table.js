import { readFileSync } from "node:fs";
import { PROPERTIES } from "./suites.js";

// Prints the scores of the last run, by folder.

const { files } = JSON.parse(readFileSync("reports/mutation/mutation.json", "utf8"));
const folderOf = (path) =>
  /^src\/engine|^spec\/common\/matching/.test(path)
    ? path.split("/", 2).join("/")
    : path.replace(/(\/chart)?\/[^/]*$/, "");
const mutants = Object.entries(files)
  .flatMap(([path, file]) => file.mutants.map((mutant) => ({ ...mutant, folder: folderOf(path) })))
  .filter(({ statusReason }) => statusReason !== "not in the sample");

// A time-out with no reason is Stryker's own, by the clock on the wall.
const isCaught = ({ status, statusReason }) => status === "Killed" || (status === "Timeout" && statusReason);
const byProperty = (mutant) => isCaught(mutant) && PROPERTIES.some((path) => mutant.statusReason.startsWith(path));

function row(name, all) {
  const score = (caught) => `${(Math.floor((1000 * all.filter(caught).length) / all.length) / 10).toFixed(1)}%`;
  return `| ${name} | ${all.length.toLocaleString("en-US")} | ${score(isCaught)} | ${score(byProperty)} |`;
}

console.log("| folder | mutants | caught | by properties alone |\n| --- | --- | --- | --- |");
for (const name of [...new Set(mutants.map(({ folder }) => folder))].sort())
  console.log(
    row(
      `\`${name}\``,
      mutants.filter(({ folder }) => folder === name),
    ),
  );
console.log(row("all", mutants));
