import { describe, expect, test } from "vitest";
import { planOfRun, play, wholeScope } from "../../properties/arbitraries/index.js";
import { Verifier } from "../../src/commands/verify/verifier.js";
import { Reference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { misfireIn } from "../properties/silent-clauses.js";
import { FAMILIES, transitionsOf, unreachableStates, without } from "./charts.js";

const SEED = 1;
const RUNS = 600;

/** For each transition, the first runs in which the generators take it. */
function runsTaking(rulebooks) {
  const runs = new Map();
  for (const rulebook of rulebooks) {
    const scope = wholeScope(rulebook, false);
    for (let run = 0; run < RUNS; run++) {
      const taken = new Set();
      play(planOfRun(scope, SEED, run), scope, (start) => new Reference(start, rulebook, (key) => taken.add(key)));
      for (const key of taken)
        runs
          .set(key, runs.get(key) ?? [])
          .get(key)
          .push({ rulebook, run });
    }
  }
  return runs;
}

/** A chart that lacks a transition may leave the engine looping, which counts as a failure. */
function openWith(chart) {
  const altered = new Map();
  return (start) => {
    if (!altered.has(start.rulebook)) altered.set(start.rulebook, { ...findRulebook(start.rulebook), chart });
    const reference = new Reference(start, altered.get(start.rulebook));
    const { orderBook } = reference.engine;
    const dispatch = orderBook.dispatch.bind(orderBook);
    let count = 0;
    orderBook.dispatch = (slice, event) => {
      if (++count > 1_000_000) throw new Error("the engine loops");
      dispatch(slice, event);
    };
    return reference;
  };
}

/** Only runs that took the transition can be changed by its absence, so only those are tried. */
function propertiesNotice(chart, { actions }, runs) {
  const verifiers = new Map();
  const open = openWith(chart);
  for (const { rulebook, run } of runs) {
    if (!verifiers.has(rulebook)) verifiers.set(rulebook, new Verifier(rulebook, open, SEED));
    if (verifiers.get(rulebook).verify(run) || misfireIn(rulebook, SEED, run, open)) return true;
  }
  const clauses = actions.flatMap(({ params }) => params?.id ?? []);
  return [...verifiers.values()].some(({ tally }) => clauses.some((id) => tally.clauses[id] === 0));
}

describe.each(FAMILIES)("the $family chart", ({ chart, rulebooks }) => {
  let taken;
  const runsOf = (key) => {
    taken ??= runsTaking(rulebooks);
    return taken.get(key) ?? [];
  };

  test("has no transition that the generators do not take", () => {
    expect(
      transitionsOf(chart)
        .filter(({ key }) => runsOf(key).length === 0)
        .map(({ key }) => key),
    ).toEqual([]);
  });

  test("has no transition that can be deleted unnoticed", () => {
    const unnoticed = transitionsOf(chart).filter(({ definition, key }) => {
      const lacking = without(chart, definition, Number(key.split(" ").at(-1)));
      if (definition.actions.length === 0 && unreachableStates(lacking).length > 0) return false;
      return !propertiesNotice(lacking, definition, runsOf(key));
    });
    expect(unnoticed.map(({ key }) => key).join("; ")).toBe("");
  });
});
