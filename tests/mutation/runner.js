import { resolve } from "node:path";
import { declareFactoryPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { DryRunStatus, MutantRunStatus, TestStatus } from "@stryker-mutator/api/test-runner";
import { collector } from "./collector.js";
import { hasMutant, loader } from "./modules.js";
import { BRIEF, EXAMPLES, PROPERTIES } from "./suites.js";
import { OutOfTime, within } from "./watchdog.js";

// A Stryker test runner that stays in one process. The vitest runner starts a worker and loads the whole project for each
// mutant, which costs more than most mutants take to kill.

/** Seconds of processor time for one test. A sound run takes under a fifth of each. */
const LIMIT = 30;
const BRIEF_LIMIT = 3;

const familyOf = (path) => /spec[\\/]venues[\\/]([\w-]+)[\\/]/.exec(path)?.[1];

/** Gives the names of the tests that passed, and the first failure. */
async function run(files, { mutant, shared, family }) {
  const tests = [];
  const load = loader({ mutant, shared, vitest: collector(tests, family) });
  const passed = [];
  for (const path of files) {
    const limit = !mutant ? Number.POSITIVE_INFINITY : path === BRIEF ? BRIEF_LIMIT : LIMIT;
    tests.push({ name: "loads", run: () => load(resolve(path)) });
    for (let test = tests.shift(); test; test = tests.shift()) {
      try {
        await within(limit, test.run);
        passed.push(`${path}: ${test.name}`);
      } catch (error) {
        return { passed, failed: `${path}: ${test.name}`, error };
      }
    }
  }
  return { passed };
}

function runnerOf(files) {
  const shared = loader();
  return {
    capabilities: () => ({ reloadEnvironment: true }),

    // Transpiling and warming up must not count against the first mutant's time.
    async init() {
      await run(files.slice(0, 1), {});
    },

    async dryRun({ files: mutated = [] }) {
      const begun = performance.now();
      const families = new Set(mutated.map(familyOf));
      const { passed, failed, error } = await run(files, {
        family: families.size === 1 ? [...families][0] : undefined,
      });
      if (failed) return { status: DryRunStatus.Error, errorMessage: `${failed}: ${error.stack}` };
      const timeSpentMs = (performance.now() - begun) / passed.length;
      const tests = passed.map((name, index) => ({ id: String(index), name, status: TestStatus.Success, timeSpentMs }));
      return { status: DryRunStatus.Complete, tests };
    },

    async mutantRun({ activeMutant: { id }, sandboxFileName }) {
      const mutant = { id, path: resolve(sandboxFileName) };
      if (!hasMutant(mutant.path, id)) return { status: MutantRunStatus.Error, errorMessage: "no such mutant" };
      const { passed, failed, error } = await run(files, { mutant, shared, family: familyOf(mutant.path) });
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
