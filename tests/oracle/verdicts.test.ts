import { describe, expect, it } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { both, engineOf, hearing, iocRests, saying, tradesOnly } from "./engines.js";

const PRICE_TIME = { rulebook: "price-time" };

function listening(hello) {
  const heard = [];
  const onUpdate = (request) => heard[heard.push(request) - 1];
  const as = (start) => onUpdate({ type: "start", ...start });
  return { heard, engine: engineOf({ ...hello, as, wrap: hearing(onUpdate) }) };
}

describe("what an engine is sent", () => {
  it("is only what it declares, inside its limits, closing sweep included", async () => {
    const limits = { minPrice: "5", maxPrice: "5.20", maxQty: 7 };
    const { heard, engine } = listening({ features: ["cancel"], limits });
    const result = await checkEngine(engine, { ...PRICE_TIME, runs: 80 });
    const orders = heard.filter(({ type }) => type === "order");
    expect(result.verdict).toBe("held");
    expect(new Set(heard.map(({ type }) => type))).toEqual(new Set(["start", "order", "cancel", "clock"]));
    const instructions = orders.flatMap(({ tif = "day", ...order }) => [tif, ...Object.keys(order)]);
    expect(new Set(instructions)).toEqual(new Set(["day", "type", "t", "id", "side", "qty", "price"]));
    expect(orders.filter(({ qty, price }) => qty > 7 || price < 5 || price > 5.2)).toEqual([]);
    expect(result.events).toBe(heard.filter(({ type }) => type !== "start").length);
    expect(result.features.notDeclared).toContain("book");
    expect(result.clauses["common.ioc"]).toBe(0);
    expect(result.notJudged).toContain("nothingMarketableRests");
  });

  it("has the full id, the user's parameters unless they are defaults, and the parameters that it lists", async () => {
    const { heard, engine } = listening({ params: ["drillPeriodMs", "tickClass"] });
    const params = { tickClass: "penny", allocation: "pro-rata" };
    await checkEngine(engine, { rulebook: "bzx-options", params, runs: 30 });
    const starts = heard.filter(({ type }) => type === "start");
    expect(new Set(starts.map(({ rulebook }) => rulebook))).toEqual(new Set(["bzx-options@2022-10"]));
    expect(new Set(starts.map(({ params }) => String(Object.keys(params))))).toEqual(
      new Set(["allocation", "allocation,drillPeriodMs"]),
    );
  });
});

describe("an engine in this process", () => {
  it("is called nondeterministic when the same events get another answer", async () => {
    let trades = 0;
    const sometimes = saying((reports) => reports.filter(({ type }) => type !== "trade" || ++trades % 7 !== 0));
    const { findings } = await checkEngine(engineOf({ wrap: sometimes }), PRICE_TIME);
    expect(findings[0].kind).toBe("nondeterministic");
  });

  it("dies by throwing, or by a promise that is rejected", async () => {
    const wrap = (answer) => async (event) =>
      event.type === "cancel" ? Promise.reject(new Error("boom")) : answer(event);
    const { findings } = await checkEngine(engineOf({ wrap }), PRICE_TIME);
    expect(findings[0]).toMatchObject({ kind: "died", got: "it threw Error: boom", story: [{ event: "cancel a" }] });
  });

  it("hangs by a promise that is never kept", async () => {
    const wrap = (answer) => (event) => (event.type === "cancel" ? new Promise(() => {}) : answer(event));
    const { findings } = await checkEngine(engineOf({ wrap }), { ...PRICE_TIME, timeoutMs: 5 });
    expect(findings[0]).toMatchObject({ kind: "hung", story: [{ event: "cancel a" }] });
  });

  it("gives the same verdict for the same seed", async () => {
    const run = () => checkEngine(engineOf({ wrap: both(tradesOnly(), iocRests) }), { ...PRICE_TIME, seed: 9 });
    expect(await run()).toEqual(await run());
  });

  it.each([
    [{ rulebook: "nasdaq" }, /nasdaq/],
    [{ ...PRICE_TIME, features: ["icebreg"] }, /unknown feature "icebreg"/],
    [{ ...PRICE_TIME, params: { drillPeriodMs: 5 } }, /drillPeriodMs/],
    [{ ...PRICE_TIME, runs: 0 }, /runs: expected a whole number/],
  ])("refuses the options %j", (options, words) => expect(checkEngine(engineOf(), options)).rejects.toThrow(words));
});

describe("a run is inconclusive", () => {
  it("when the engine declares nothing that reaches the venue's own rules", async () => {
    const result = await checkEngine(engineOf({ features: ["cancel"] }), { rulebook: "iex", runs: 30 });
    expect(result).toMatchObject({
      verdict: "inconclusive",
      reason: expect.stringContaining("no clause of iex@2023-01"),
    });
  });

  it("when the features asked for reach none of the venue's own rules", async () => {
    const result = await checkEngine(engineOf(), { rulebook: "iex", features: ["cancel", "ioc"], runs: 30 });
    expect(result).toMatchObject({ verdict: "inconclusive", reason: expect.stringContaining("features asked for") });
  });

  it("when none of the features asked for is declared", async () => {
    const result = await checkEngine(engineOf({ features: ["cancel", "book"] }), {
      ...PRICE_TIME,
      features: ["stop"],
      runs: 30,
    });
    expect(result.verdict).toBe("inconclusive");
  });
});
