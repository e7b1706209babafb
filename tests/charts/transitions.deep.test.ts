import { describe, expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { Verifier } from "../../src/commands/verify/verifier.js";
import { Reference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { misfireIn } from "../properties/firing/misfire.js";
import { anyMarket } from "../properties/suite.js";
import { FAMILIES, transitionsOf, unreachableStates, without } from "./charts.js";

const SEED = 1;
/** For each chart, over all its rulebooks. */
const RUNS = 3000;
const MOST_TRIED = 120;

/** Gives the runs in which the generators take a transition. Each is played once, when it is first wanted. */
function runsOn(rulebooks) {
  const played = [];
  const play = (at) => {
    const [rulebook, run] = [rulebooks[at % rulebooks.length], Math.floor(at / rulebooks.length)];
    const taken = new Set();
    const open = (start) => new Reference(start, rulebook, (key) => taken.add(key));
    marketSequence(wholeScope(rulebook, false), open).run(SEED, run);
    return { rulebook, run, taken };
  };
  return function* (key) {
    for (let at = 0, given = 0; at < RUNS && given < MOST_TRIED; at++) {
      played[at] ??= play(at);
      if (!played[at].taken.has(key)) continue;
      given++;
      yield played[at];
    }
  };
}

/** A chart that lacks a transition may leave the engine looping, which counts as a failure. */
function openWith(chart) {
  const altered = new Map();
  const alter = (rulebook) => ({
    ...rulebook,
    chart,
    open(context, settings) {
      const dispatch = context.dispatch.bind(context);
      let count = 0;
      context.dispatch = (slice, event) => {
        if (++count > 200_000) throw new Error("the engine loops");
        dispatch(slice, event);
      };
      return rulebook.open(context, settings);
    },
  });
  return (start) => {
    if (!altered.has(start.rulebook)) altered.set(start.rulebook, alter(findRulebook(start.rulebook)));
    return new Reference(start, altered.get(start.rulebook));
  };
}

/** Only runs that took the transition can be changed by its absence, so only those are tried. */
function propertiesNotice(chart, { actions }, runs) {
  const verifiers = new Map();
  const open = openWith(chart);
  for (const { rulebook, run } of runs) {
    if (!verifiers.has(rulebook)) verifiers.set(rulebook, new Verifier(rulebook, open, SEED));
    if (verifiers.get(rulebook).judge(run).failures.length > 0) return true;
    const { sequence } = anyMarket(rulebook, open, { largestBurst: 0 }).run(SEED, run);
    if (misfireIn(sequence, rulebook, open)) return true;
  }
  const clauses = actions.flatMap(({ params }) => params?.id ?? []);
  return [...verifiers.values()].some(({ counts }) => clauses.some((id) => counts.clauses[id] === 0));
}

describe.each(FAMILIES)("the $family chart", ({ chart, rulebooks }) => {
  const runsOf = runsOn(rulebooks);

  test("has no transition that the generators do not take", () => {
    expect(
      transitionsOf(chart)
        .filter(({ key }) => runsOf(key).next().done)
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
