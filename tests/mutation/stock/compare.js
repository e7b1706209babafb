import { readFileSync } from "node:fs";

// Lists the mutants on which the stock runner's report and ours disagree.

const fatesIn = (name) =>
  Object.entries(JSON.parse(readFileSync(`reports/mutation/${name}.json`, "utf8")).files).flatMap(
    ([path, { mutants }]) =>
      mutants.map(({ location: { start, end }, replacement, status }) => [
        `${path}:${start.line}:${start.column}-${end.column} ${replacement}`,
        { Timeout: "Killed", NoCoverage: "Survived" }[status] ?? status,
      ]),
  );

const [stock, ours] = [fatesIn("stock"), new Map(fatesIn("mutation"))];
const others = stock.filter(([mutant, fate]) => ours.get(mutant) !== fate);
for (const [mutant, fate] of others) console.log(`${mutant}: ${fate} there, and ${ours.get(mutant)} here`);
console.log(`${stock.length - others.length} of ${stock.length} agree`);
process.exitCode = Number(others.length > 0);
