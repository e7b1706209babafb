import { describe, expect, it } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { engineOf, hearing } from "./engines.js";

const PRICE_TIME = { rulebook: "price-time" };
const withParams = (params) => (start) => ({ ...start, params: { ...start.params, ...params } });

describe("neighbours", () => {
  it("names the parameter with which the engine holds, and sends it the same start", async () => {
    const starts = [];
    const as = (start) => {
      starts.push(start);
      return withParams({ reduceKeepsPriority: false })(start);
    };
    const result = await checkEngine(engineOf({ as, features: ["reduce"] }), { ...PRICE_TIME, runs: 300 });
    expect(result).toMatchObject({ verdict: "broken", matches: { params: { reduceKeepsPriority: false } } });
    expect(result.text).not.toMatch(/fault|breaks/);
    expect(new Set(starts.map((start) => JSON.stringify(start)))).toEqual(
      new Set(['{"rulebook":"price-time","params":{}}']),
    );
  });

  it("names two parameters at once", async () => {
    const params = { reduceKeepsPriority: false, stopSeesEarlierTrade: true };
    const engine = engineOf({ as: withParams(params), features: ["reduce", "stop"] });
    expect((await checkEngine(engine, { ...PRICE_TIME, runs: 300 })).matches?.params).toEqual(params);
  });

  it("names the version before the filing", async () => {
    const engine = engineOf({ as: (start) => ({ ...start, rulebook: "edgx-options@2022-10" }), features: ["market"] });
    const { text } = await checkEngine(engine, { rulebook: "edgx-options", runs: 300 });
    expect(text).toContain("matches edgx-options@2022-10");
  });

  it("claims none that explains the counterexample but fails a whole run", async () => {
    const rarely = hearing((event) =>
      event.tif === "ioc" && event.price && event.qty > 5000 ? { ...event, tif: "day" } : event,
    );
    const engine = engineOf({
      as: withParams({ reduceKeepsPriority: false }),
      wrap: rarely,
      features: ["reduce", "ioc", "book"],
    });
    const { findings, matches, text } = await checkEngine(engine, PRICE_TIME);
    expect(findings[0].clause.id).toBe("common.reduce");
    expect(matches).toBeNull();
    expect(text).not.toContain("matches");
  });
});
