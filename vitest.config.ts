import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/browser/**"],
    // Generous, because many tests start processes. No test measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
