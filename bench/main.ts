import { availableParallelism, cpus } from "node:os";
import { check, depth, failures, help, length, serve, workers } from "./commands.js";
import { fix } from "./fix.js";
import { growth } from "./growth.js";
import { engine } from "./in-process.js";
import type { Result } from "./measure.js";
import { untouched } from "./untouched.js";

const BENCHMARKS: Record<string, () => Iterable<Result> | Promise<Result[]>> = {
  serve,
  engine,
  depth,
  untouched,
  growth,
  check,
  failures,
  fix,
  workers,
  length,
  help,
};

const row = ({ what, figure, from }: Result): string =>
  `| ${what} | ${figure.toFixed(figure < 20 ? 2 : 0)} | ${from} |`;

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown !== undefined) {
  console.error(`No benchmark is called ${JSON.stringify(unknown)}. They are: ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log("| what | figure | from |\n|---|---|---|");
for (const [name, measure] of Object.entries(BENCHMARKS)) {
  if (asked.length === 0 || asked.includes(name)) for (const result of await measure()) console.log(row(result));
}
