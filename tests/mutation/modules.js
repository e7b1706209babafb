import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { tick } from "./watchdog.js";

/** Loaded afresh for each mutant. All else, the generators and invariants included, is loaded once and never mutated. */
const FRESH = /^(spec|src[\\/](engine|run|reference)|tests)\b/;

// Stryker writes every mutant into its sandbox behind a switch. Folding the switches keeps the code at its usual speed.
const SWITCH = /stryMutAct_\w+\("(\d+)"\)/g;
const COUNTER = /stryCov_\w+\("[^)]*\)/g;
/** The counter that opens a block. Every loop passes one, or the mutant itself, so that is where a mutant that never ends is stopped. */
const BLOCK_COUNTER = /stryCov_\w+\("[^)]*\);/g;

const transpiled = new Map();

function sourceOf(path, mutantId) {
  if (!transpiled.has(path)) {
    const text = readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href));
    const compilerOptions = { module: "commonjs", target: "es2023", esModuleInterop: true, removeComments: true };
    transpiled.set(path, ts.transpile(text, compilerOptions).replace(BLOCK_COUNTER, "tick();").replace(COUNTER, "0"));
  }
  return transpiled.get(path).replace(SWITCH, (_, id) => (id === mutantId ? "(tick(), true)" : "false"));
}

export const hasMutant = (path, mutantId) => sourceOf(path, mutantId) !== sourceOf(path);

/** Gives a function that loads a TypeScript file, with one mutant switched on and `vitest` standing in for that package. */
export function loader({ mutantId, vitest, shared } = {}) {
  const modules = new Map();
  const load = (path) => {
    if (shared && !FRESH.test(relative(".", path))) return shared(path);
    if (!modules.has(path)) {
      modules.set(path, {});
      const require = (name) => {
        if (name.startsWith(".")) return load(resolve(dirname(path), name.replace(/\.js$/, ".ts")));
        return name === "vitest" ? vitest : createRequire(path)(name);
      };
      compileFunction(sourceOf(path, mutantId), ["exports", "require", "tick"], { filename: path })(
        modules.get(path),
        require,
        tick,
      );
    }
    return modules.get(path);
  };
  return load;
}
