import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { tick } from "./watchdog.js";

/** Loaded afresh for each mutant. All else, the generators and invariants included, is loaded once and never mutated. */
const FRESH = /^(spec|src[\\/](engine|commands[\\/]run|registry)|tests)\b/;

// Stryker writes every mutant into its sandbox behind a switch. Folding the switches keeps the code at its usual speed.
const SWITCH = /stryMutAct_\w+\("(\d+)"\)/g;
const COUNTER = /stryCov_\w+\("[^)]*\)/g;

/** Every loop asks the watchdog first. A mutant in a chart can make the engine loop, in a file that Stryker left alone. */
const watchLoops = (context) => {
  const { factory } = context;
  const visit = (node) => {
    const visited = ts.visitEachChild(node, visit, context);
    if (!ts.isIterationStatement(node, false)) return visited;
    const ask = factory.createExpressionStatement(
      factory.createCallExpression(factory.createIdentifier("tick"), [], []),
    );
    const watch = (child) => (child === visited.statement ? factory.createBlock([ask, child]) : child);
    return ts.visitEachChild(visited, watch, context);
  };
  return visit;
};

const transpiled = new Map();

function sourceOf(path, mutantId) {
  if (!transpiled.has(path)) {
    const text = readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href));
    const compilerOptions = { module: "commonjs", target: "es2023", esModuleInterop: true, removeComments: true };
    const { outputText } = ts.transpileModule(text, { compilerOptions, transformers: { before: [watchLoops] } });
    transpiled.set(path, outputText.replace(COUNTER, "0"));
  }
  return transpiled.get(path).replace(SWITCH, (_, id) => String(id === mutantId));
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
