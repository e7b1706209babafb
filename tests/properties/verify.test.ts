import { describe, expect, test } from "vitest";
import { firstFailure, shrinkFailure } from "../../src/commands/verify/verifier.js";
import { findRulebook } from "../../src/registry.js";
import { faulty, mishearing } from "./faulty.js";

describe("a failure", () => {
  const priceTime = findRulebook("price-time");

  test("of an invariant shrinks to the one event that shows it", async () => {
    // With another instruction, it would also be let in where an IOC is refused, which is another fault.
    const isPlainIoc = ({ tif, postOnly, minQty, aon }) => tif === "ioc" && !postOnly && !minQty && !aon;
    const iocRests = mishearing((event) => (isPlainIoc(event) ? { ...event, tif: "day" } : event));
    const shrunk = await shrinkFailure(priceTime, iocRests, firstFailure(priceTime, iocRests, 100));
    expect(shrunk.clause).toBe("common.ioc");
    expect(shrunk.counterexample).toEqual([
      { type: "start", rulebook: "price-time", params: {} },
      expect.objectContaining({ type: "order", t: 0, id: "a", qty: 1, tif: "ioc" }),
    ]);
  });

  test("that is an exception keeps the event that caused it", async () => {
    const throwsOnCancel = mishearing((event) => (event.type === "cancel" ? event.missing.field : event));
    const shrunk = await shrinkFailure(priceTime, throwsOnCancel, firstFailure(priceTime, throwsOnCancel, 100));
    expect(shrunk).toMatchObject({ property: "neverThrows", message: expect.stringContaining("TypeError") });
    expect(shrunk.counterexample.slice(1)).toEqual([{ type: "cancel", t: 0, id: "a" }]);
  });

  test("is found when a clause of another rulebook fires", () => {
    const strays = faulty((reference) => (event) => {
      const step = reference.apply(event);
      return { ...step, clauses: [...step.clauses, "iex.reprice"] };
    });
    expect(firstFailure(priceTime, strays, 1).breach).toMatchObject({
      property: "citesItsOwnClauses",
      message: "iex.reprice fired",
    });
  });
});
