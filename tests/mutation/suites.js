import { readdirSync } from "node:fs";

const ALL = readdirSync("tests", { recursive: true, encoding: "utf8" })
  .map((path) => `tests/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts"))
  .sort();

/** The test files that begin with each of these, in either tier. */
const named = (...starts) =>
  starts.flatMap((start) => {
    const files = ALL.filter((path) => path.startsWith(`tests/${start}`));
    if (files.length === 0) throw new Error(`no test file begins with tests/${start}`);
    return files;
  });

/** The properties come first, so that one run also tells what they catch alone. */
export const PROPERTIES = [
  "tests/mutation/verify.ts",
  ...named(
    "engine/",
    "properties/silent-clauses",
    "properties/walks",
    "properties/fill-or-kill",
    "properties/descriptions",
  ),
];
export const EXAMPLES = named("model/", "scenarios/", "charts/types.test", "fix/dialects", "properties/left-out");

/** Of the tests of the code that decides verdicts, those that are quick and need no build. */
export const VERDICTS = named(
  "verdicts/",
  "properties/minimise",
  ...["blamed-clause", "headline", "verdicts", "known-failures", "styles", "blame."].map((name) => `oracle/${name}`),
  ...["logs", "recorded", "going-on", "views", "unsettled"].map((name) => `audit/${name}`),
);

/** Whether a test may notice a change in the clauses and states alone. */
export const readsClauses = ({ name }) => !/every property holds|fingerprint|snapshot/.test(name);
