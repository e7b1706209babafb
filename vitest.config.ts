import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const DEEP = "{tests,properties}/**/*.deep.test.ts";
/** These add a venue to the registry, which the others must not see. */
const ADD_VENUES = "tests/**/*-venue.test.ts";

// Loading the project takes longer than most files' tests, so they share what is loaded.
const project = (name, include, exclude, isolate = false) => ({
  // Generous, because many tests start processes. No test measures speed.
  test: {
    name,
    include,
    exclude: ["tests/browser/**", ...exclude],
    isolate,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      project("quick", ["{tests,properties}/**/*.test.ts"], [DEEP, ADD_VENUES]),
      project("quick-isolated", [ADD_VENUES], [], true),
      project("deep", [DEEP], []),
    ],
    // The default leaves a core idle, which on two cores is half the machine.
    maxWorkers: availableParallelism(),
  },
});
