import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve, sep } from "node:path";
import { compileFunction } from "node:vm";
import { vitest } from "./collector.js";
import { memoised, probedSourceOf, sourceOf, transpiled } from "./sources.js";
import { tick } from "./watchdog.js";

const PARAMETERS = ["exports", "require", "$tick", "$reach", "$reachIfOther", "$reachOnCall"];
const compile = (path, source) => compileFunction(source, PARAMETERS, { filename: path });
const unmutated = memoised((path) => compile(path, sourceOf(path)));
const probed = memoised((path) => compile(path, probedSourceOf(path)));

/** A command line would not run the mutant, so a test that starts one is left out. */
export class StartsProcess extends Error {}

const refuse = () => {
  throw new StartsProcess();
};
const STAND_INS = { vitest, "node:child_process": { spawn: refuse, spawnSync: refuse, execFileSync: refuse } };

/** By the name that a file imports: the path of one of our files, or else a package. */
const importsOf = memoised((from) => {
  const find = (name) => {
    if (!name.startsWith(".")) return STAND_INS[name] ?? createRequire(from)(name);
    const path = resolve(dirname(from), name);
    return existsSync(path) ? path : path.replace(/\.js$/, ".ts");
  };
  return new Map(Array.from(transpiled(from).matchAll(/require\("([^"]+)"\)/g), ([, name]) => [name, find(name)]));
});

export const imports = (from, path) => [...importsOf(resolve(from)).values()].includes(path);

const isIn = (folder, path) => path.startsWith(resolve(folder) + sep);

/** Whether a module must be loaded afresh when `target` is mutated. The properties judge with a sound vocabulary. */
const reaches = memoised((target) => {
  const isExempt = (path) => isIn("spec", target) && isIn("properties", path);
  return memoised((path) => {
    const seen = new Set([path]);
    for (const each of seen)
      if (typeof each === "string" && !isExempt(each)) for (const next of importsOf(each).values()) seen.add(next);
    return seen.has(target) || [...importsOf(path).values()].includes(vitest);
  });
});

/**
 * Gives a function that loads a TypeScript file. `mutant` is switched on, and what it cannot affect comes from `shared`.
 * With `probes`, the files tell them which mutants they reach.
 */
export function loader({ mutant, shared, probes } = {}) {
  const modules = new Map();
  const bodyOf = (path) => {
    if (probes) return probed(path);
    return path === mutant?.path ? compile(path, sourceOf(path, mutant.id)) : unmutated(path);
  };
  const load = (path) => {
    if (mutant && !reaches(mutant.path)(path)) return shared(path);
    if (!modules.has(path)) {
      const exports = {};
      modules.set(path, exports);
      const require = (name) => {
        const found = importsOf(path).get(name);
        return typeof found === "string" ? load(found) : found;
      };
      bodyOf(path)(exports, require, tick, probes?.reach, probes?.reachIfOther, probes?.reachOnCall);
    }
    return modules.get(path);
  };
  return load;
}
