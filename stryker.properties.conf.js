import { readFileSync } from "node:fs";

export default {
  ...JSON.parse(readFileSync(new URL("stryker.conf.json", import.meta.url), "utf8")),
  testRunner: "properties",
  thresholds: { high: 90, low: 90, break: 90 },
};
