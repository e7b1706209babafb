import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const DEEP = "{tests,properties}/**/*.deep.test.ts";

const tier = (name, include, exclude) => ({
  // Generous, because many tests start processes. No test measures speed.
  test: { name, include, exclude: ["tests/browser/**", ...exclude], testTimeout: 600_000, hookTimeout: 600_000 },
});

export default defineConfig({
  test: {
    projects: [tier("quick", ["{tests,properties}/**/*.test.ts"], [DEEP]), tier("deep", [DEEP], [])],
    // The default leaves a core idle, which on two cores is half the machine.
    maxWorkers: availableParallelism(),
  },
});
