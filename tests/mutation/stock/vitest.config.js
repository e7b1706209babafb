import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { EXAMPLES, PROPERTIES } from "../suites.js";

const include = [...PROPERTIES, ...EXAMPLES];
const placeOf = ({ moduleId }) => include.findIndex((path) => moduleId.endsWith(path));

class InOrder extends BaseSequencer {
  sort(files) {
    return files.toSorted((one, other) => placeOf(one) - placeOf(other));
  }
}

export default defineConfig({
  test: {
    include,
    setupFiles: ["tests/mutation/stock/skip-others.js"],
    isolate: false,
    testTimeout: 600_000,
    sequence: { sequencer: InOrder },
  },
});
