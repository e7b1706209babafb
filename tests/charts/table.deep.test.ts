import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createActor } from "xstate";
import { initialStateOf } from "../../src/engine/chart-table.js";
import { eventsOf, FAMILIES, statesOf, transitionsOf } from "./charts.js";

describe.each(FAMILIES)("the $family chart", ({ chart, rulebooks }) => {
  test("answers from the engine's table as a live xstate actor does", () => {
    const named = [
      ...transitionsOf(chart).flatMap(({ definition }) => definition.actions),
      ...statesOf(chart).flatMap((node) => [...node.entry, ...node.exit]),
    ];
    const factNames = Object.keys(rulebooks[0].facts);
    const facts = Object.fromEntries(factNames.map((fact) => [fact, (held) => held.includes(fact)]));
    const lifecycle = { chart, facts, effects: {} };
    const steps = fc.array(fc.tuple(fc.constantFrom(...eventsOf(chart)), fc.subarray(factNames, { maxLength: 3 })), {
      maxLength: 40,
      size: "max",
    });
    const property = fc.property(steps, (events) => {
      const performed = [];
      const actions = Object.fromEntries(named.map(({ type }) => [type, (_, rule) => performed.push([type, rule])]));
      const actor = createActor(chart.provide({ actions })).start();
      let state = initialStateOf(lifecycle);
      for (const [{ type, facts: wanted }, extra] of events) {
        const held = [...wanted, ...extra];
        const outcome = state.outcome(type, held);
        actor.send({ type, holds: (fact) => held.includes(fact) });
        expect(outcome.actions.map(({ name, rule }) => [name, rule])).toEqual(performed.splice(0));
        expect(outcome.next.snapshot.value).toEqual(actor.getSnapshot().value);
        state = outcome.next;
        if (state.isFinal) break;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
