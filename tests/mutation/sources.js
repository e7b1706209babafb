import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";

// Stryker writes every mutant into its sandbox behind a switch. Folding the switches keeps the code at its usual speed.
const SWITCH = /stryMutAct_\w+\("(\d+)"\)/g;
const COUNTER = /stryCov_\w+\("[^)]*\)/g;

const { factory } = ts;
const call = (name, ...values) => factory.createCallExpression(factory.createIdentifier(name), [], values);
const preceded = (first, statement) => factory.createBlock([factory.createExpressionStatement(first), statement]);

export const memoised = (make) => {
  const made = new Map();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key);
};

function transformed(text, change) {
  const transformer = (context) => {
    const visit = (node) => change(ts.visitEachChild(node, visit, context), context);
    return visit;
  };
  const compilerOptions = { module: "commonjs", target: "es2023", esModuleInterop: true, removeComments: true };
  return ts.transpileModule(text, { compilerOptions, transformers: { before: [transformer] } }).outputText;
}

/** Every loop asks the watchdog first. A mutant in a chart can make the engine loop, in a file that Stryker left alone. */
const watchLoop = (node, context) =>
  ts.isIterationStatement(node, false)
    ? ts.visitEachChild(node, (child) => (child === node.statement ? preceded(call("$tick"), child) : child), context)
    : node;

export const transpiled = memoised((path) => {
  const text = readFileSync(path, "utf8")
    .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href))
    .replaceAll("import.meta.dirname", JSON.stringify(dirname(path)));
  return transformed(text, watchLoop).replace(COUNTER, "0");
});

/** A file with one mutant switched on, or none. */
export const sourceOf = (path, mutantId) => transpiled(path).replace(SWITCH, (_, id) => String(id === mutantId));

const onlyReads = (node) =>
  (ts.isToken(node) && !ts.isAssignmentOperator(node.kind)) ||
  ((ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isBinaryExpression(node) ||
    node.operator === ts.SyntaxKind.ExclamationToken) &&
    !ts.forEachChild(node, (child) => !onlyReads(child)));

function probeSwitch(node) {
  const test = ts.isIfStatement(node) ? node.expression : node.condition;
  if (!test || !ts.isCallExpression(test) || !test.expression.text?.startsWith("stryMutAct")) return node;
  const id = factory.createNumericLiteral(test.arguments[0].text);
  if (ts.isIfStatement(node)) return preceded(call("$reach", id), node.elseStatement);
  if (ts.isArrowFunction(node.whenTrue)) return call("$reachOnCall", id, node.whenFalse);
  if (!onlyReads(node.whenTrue)) return factory.createComma(call("$reach", id), node.whenFalse);
  const mutated = factory.createArrowFunction(undefined, undefined, [], undefined, undefined, node.whenTrue);
  return call("$reachIfOther", id, node.whenFalse, mutated);
}

/**
 * A file that tells which of its mutants it reaches. One that only reads values counts if it would give another, and a
 * function counts when it is called.
 */
export const probedSourceOf = (path) =>
  transpiled(path).includes("stryMutAct") ? transformed(transpiled(path), probeSwitch) : transpiled(path);
