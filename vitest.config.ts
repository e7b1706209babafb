import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/browser/**"],
    // The default leaves a core idle, which on two cores is half the machine.
    maxWorkers: availableParallelism(),
    // Generous, because many tests start processes. No test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
