import { readFileSync } from "node:fs";

// Pearl's mutants under Stryker's own vitest runner, with the tests that our runner uses.

export default {
  ...JSON.parse(readFileSync("stryker.conf.json", "utf8")),
  plugins: ["@stryker-mutator/vitest-runner"],
  testRunner: "vitest",
  vitest: { configFile: "tests/mutation/stock/vitest.config.js", related: false },
  mutate: ["spec/venues/pearl-equities/*.ts", "!**/*.prose.ts"],
  reporters: ["progress-append-only", "json"],
  jsonReporter: { fileName: "reports/mutation/stock.json" },
};
