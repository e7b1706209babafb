import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { tick } from "./watchdog.js";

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

const memoised = (make) => {
  const made = new Map();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key);
};

const transpiled = memoised((path) => {
  const text = readFileSync(path, "utf8")
    .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href))
    .replaceAll("import.meta.dirname", JSON.stringify(dirname(path)));
  const compilerOptions = { module: "commonjs", target: "es2023", esModuleInterop: true, removeComments: true };
  return ts.transpileModule(text, { compilerOptions, transformers: { before: [watchLoops] } }).outputText;
});

const sourceOf = (path, mutantId) =>
  transpiled(path)
    .replace(COUNTER, "0")
    .replace(SWITCH, (_, id) => String(id === mutantId));

export const hasMutant = (path, mutantId) => sourceOf(path, mutantId) !== sourceOf(path);

const compile = (path, source) => compileFunction(source, ["exports", "require", "tick"], { filename: path });
const unmutated = memoised((path) => compile(path, sourceOf(path)));

function resolved(from, name) {
  const path = resolve(dirname(from), name);
  return existsSync(path) ? path : path.replace(/\.js$/, ".ts");
}

const importsOf = memoised((path) =>
  Array.from(transpiled(path).matchAll(/require\("(\.[^"]+)"\)/g), ([, name]) => resolved(path, name)),
);

const isIn = (folder, path) => relative(".", path).startsWith(folder + sep);

/** Whether a module must be loaded afresh when `target` is mutated. The properties judge with a sound vocabulary. */
const reaches = memoised((target) => {
  const isExempt = (path) => isIn("spec", target) && isIn("properties", path);
  return memoised((path) => {
    const seen = new Set([path]);
    for (const each of seen) if (!isExempt(each)) for (const next of importsOf(each)) seen.add(next);
    return seen.has(target) || isIn("tests", path);
  });
});

/**
 * Gives a function that loads a TypeScript file, with `vitest` standing in for that package. `mutant` is switched on, and
 * what it cannot affect comes from `shared`.
 */
export function loader({ mutant, vitest, shared } = {}) {
  const modules = new Map();
  const load = (path) => {
    if (mutant && !reaches(mutant.path)(path)) return shared(path);
    if (!modules.has(path)) {
      modules.set(path, {});
      const require = (name) => {
        if (name.startsWith(".")) return load(resolved(path, name));
        return name === "vitest" ? vitest : createRequire(path)(name);
      };
      const body = path === mutant?.path ? compile(path, sourceOf(path, mutant.id)) : unmutated(path);
      body(modules.get(path), require, tick);
    }
    return modules.get(path);
  };
  return load;
}
