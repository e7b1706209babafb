import { resolve } from "node:path";
import { childrenOf, runTest } from "./collector.js";
import { loader } from "./modules.js";
import { memoised } from "./sources.js";

/** The project's modules and tests, loaded as they are needed, with a mutant or without. */
export class Project {
  constructor({ mutant, shared, probes } = {}) {
    this.loadPath = loader({ mutant, shared: shared?.loadPath, probes });
    this.testFile = memoised((path) => ({ name: path, isGroup: true, body: () => this.load(path) }));
  }

  load(path) {
    return this.loadPath(resolve(path));
  }

  /** Stands in for the `runs` of the tests. */
  set runs(runs) {
    this.load("tests/properties/runs.ts").runs = runs;
  }

  /** A case is a test, found by its file and its place there, or one run of a test. */
  async play({ test: { file, place }, run }) {
    const test = place.reduce((group, at) => childrenOf(group)[at], this.testFile(file));
    this.runs = () => [run];
    if (test) await runTest(test);
  }
}
