import { describe, expect, test } from "vitest";
import { FAMILIES, graphOf, unreachableStates } from "./charts.js";

describe.each(FAMILIES)("the $family chart", ({ chart }) => {
  test("has no state that cannot be reached", () => {
    expect(unreachableStates(chart)).toEqual([]);
  });

  test("can end from every live state", () => {
    const graph = graphOf(chart);
    const canEnd = new Set(graph.filter(({ state }) => state.status === "done").map(({ name }) => name));
    for (const _ of graph)
      for (const { name, next } of graph) if (next.some((each) => canEnd.has(each))) canEnd.add(name);
    expect(graph.map(({ name }) => name).filter((name) => !canEnd.has(name))).toEqual([]);
  });
});
