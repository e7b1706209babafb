import { resolve } from "node:path";
import { declareFactoryPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { DryRunStatus, MutantRunStatus, TestStatus } from "@stryker-mutator/api/test-runner";
import { collector } from "./collector.js";
import { hasMutant, loader } from "./modules.js";
import { OutOfTime, within } from "./watchdog.js";

// A Stryker test runner that stays in one process. The vitest runner starts a worker and loads the whole project for each
// mutant, which costs more than most mutants take to kill.

/** A mutant's run stops at its first failure. The properties come first, so that one run also tells what they kill alone. */
export const PROPERTIES = [
  "tests/mutation/brief.ts",
  "tests/engine/sorted-queues.test.ts",
  "tests/engine/register.test.ts",
  "tests/engine/properties.test.ts",
  "tests/properties/silent-clauses.test.ts",
  "tests/properties/rulebooks.test.ts",
];
const EXAMPLES = ["tests/model/price.test.ts", "tests/scenarios/scenarios.test.ts"];

/** Seconds of processor time for one test. A sound run takes under a tenth of each. */
const LIMIT = 30;
const BRIEF_LIMIT = 3;

function runnerOf(files) {
  const shared = loader();
  // Transpiling and warming up must not count against the first mutant's time.
  run(undefined, undefined, files.slice(0, 1));

  /** Gives the names of the tests that passed, and the first failure. */
  function run(mutantId, family, chosen = files) {
    const tests = [];
    const load = loader({ mutantId, shared, vitest: collector(tests, family) });
    const passed = [];
    for (const path of chosen) {
      const limit = mutantId !== undefined && path === PROPERTIES[0] ? BRIEF_LIMIT : LIMIT;
      tests.push({ name: "loads", run: () => load(resolve(path)) });
      for (let test = tests.shift(); test; test = tests.shift()) {
        try {
          within(limit, test.run);
          passed.push(`${path}: ${test.name}`);
        } catch (error) {
          return { passed, failed: `${path}: ${test.name}`, error };
        }
      }
    }
    return { passed };
  }

  return {
    capabilities: () => ({ reloadEnvironment: true }),

    async dryRun() {
      const begun = performance.now();
      const { passed, failed, error } = run();
      if (failed) return { status: DryRunStatus.Error, errorMessage: `${failed}: ${error.stack}` };
      const timeSpentMs = (performance.now() - begun) / passed.length;
      const tests = passed.map((name, index) => ({ id: String(index), name, status: TestStatus.Success, timeSpentMs }));
      return { status: DryRunStatus.Complete, tests };
    },

    async mutantRun({ activeMutant: { id }, sandboxFileName }) {
      if (!hasMutant(resolve(sandboxFileName), id))
        return { status: MutantRunStatus.Error, errorMessage: "no such mutant" };
      const family = /spec[\\/]venues[\\/]([\w-]+)[\\/][^\\/]+$/.exec(sandboxFileName)?.[1];
      const { passed, failed, error } = run(id, family);
      if (!failed) return { status: MutantRunStatus.Survived, nrOfTests: passed.length };
      if (error instanceof OutOfTime) return { status: MutantRunStatus.Timeout, reason: failed };
      const failureMessage = `${failed}: ${error.message}`.slice(0, 300);
      return { status: MutantRunStatus.Killed, failureMessage, killedBy: [], nrOfTests: passed.length + 1 };
    },
  };
}

export const strykerPlugins = [
  declareFactoryPlugin(PluginKind.TestRunner, "all-tests", () => runnerOf([...PROPERTIES, ...EXAMPLES])),
  declareFactoryPlugin(PluginKind.TestRunner, "properties", () => runnerOf(PROPERTIES)),
];
