import properties from "./stryker.properties.conf.js";

export default {
  ...properties,
  testRunner: "verdicts",
  mutate: [
    "src/compare/**/*.ts",
    "properties/arbitraries/shrink/*.ts",
    "src/runner/check/*.ts",
    "src/commands/audit/**/*.ts",
    // These read options or files, or lay out a verdict that is already decided.
    "!src/compare/{json-file,profile}.ts",
    "!src/runner/check/{engine,request}.ts",
    "!src/commands/audit/{audit,audit-page,audit-history,summary}.ts",
  ],
};
