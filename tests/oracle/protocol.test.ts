import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { isBookDue } from "../../src/compare/script.js";
import { folder } from "./cli.js";
import { engineOf, hearing, saying } from "./engines.js";

const PRICE_TIME = { rulebook: "price-time", runs: 40 };

async function heardBy(hello, options = {}) {
  const heard = [];
  const result = await checkEngine(engineOf({ ...hello, wrap: hearing((event) => heard[heard.push(event) - 1]) }), {
    ...PRICE_TIME,
    ...options,
  });
  expect(result.verdict, result.text).toBe("held");
  return { heard, result };
}

describe("an engine that lists no features", () => {
  it("is sent nothing newer than the first release, and is told what more could be tested", async () => {
    const { heard, result } = await heardBy({});
    expect(heard.filter(({ type, symbol, minQty, aon }) => type === "depth" || (symbol ?? minQty ?? aon))).toEqual([]);
    expect(result.features.notDeclared).toEqual(expect.arrayContaining(["depth", "symbols"]));
    expect(result.text).toMatch(/To test more +declare maxIdLength, maxOrders or maxLevels/);
  });
});

describe("depth", () => {
  const forgetsCancels = (answer) => {
    let stale: unknown;
    return (event) => {
      if (event.type === "cancel") stale = answer({ type: "depth", t: event.t });
      if (event.type === "order") stale = undefined;
      return (event.type === "depth" && stale) || answer(event);
    };
  };

  it.each([[["cancel", "depth"]], [["cancel", "depth", "book"]]])("is compared under %j", async (features) => {
    await heardBy({ features });
    const { findings } = await checkEngine(engineOf({ features, wrap: forgetsCancels }), PRICE_TIME);
    expect(findings).toMatchObject([
      { expected: expect.stringMatching(/depth of no (bids|asks)/), story: { length: 2 } },
    ]);
  });

  it("must be given by an engine that declares it", async () => {
    const wrap = saying((reports) => reports.filter(({ type }) => type !== "depth"));
    await expect(checkEngine(engineOf({ features: ["depth"], wrap }), PRICE_TIME)).rejects.toThrow("a depth report");
  });
});

describe("symbols", () => {
  const features = ["cancel", "symbols", "book"];

  it("are sent with a time that never goes back", async () => {
    const times = [];
    const wrap = (answer) => {
      const own = times[times.push([]) - 1];
      return (event) => answer(own[own.push(event) - 1]);
    };
    expect(await checkEngine(engineOf({ features, wrap }), { ...PRICE_TIME, runs: 80 })).toMatchObject({
      findings: [],
    });
    expect(times.some((run) => new Set(run.map(({ symbol }) => symbol)).size > 1)).toBe(true);
    expect(times.every((run) => run.every(({ t }, at) => t >= (run[at - 1]?.t ?? 0)))).toBe(true);
  });

  it("catch an engine that keeps one book for them all", async () => {
    const wrap = hearing(({ symbol: _, ...event }) => event);
    const { findings } = await checkEngine(engineOf({ features, wrap }), { ...PRICE_TIME, runs: 80 });
    expect(findings.at(-1)).toMatchObject({ signature: expect.stringContaining("symbols"), story: { length: 2 } });
  });
});

describe("a quantityStep of 0.001", () => {
  const params = { quantityStep: "0.001" };

  it("sends decimals", async () => {
    const { heard } = await heardBy({ features: ["cancel", "book"] }, { params });
    const sizes = heard.filter(({ type }) => type === "order").map(({ qty }) => qty);
    expect(sizes.filter((qty) => typeof qty !== "string" || !/^\d+(\.\d{1,3})?$/.test(qty))).toEqual([]);
    expect(sizes).toContain("0.001");
  });

  it("shows and saves decimals", async () => {
    const wrap = saying((reports) => reports.filter(({ type }) => type !== "trade"));
    const { findings } = await checkEngine(engineOf({ features: [], wrap }), { ...PRICE_TIME, params });
    expect(findings[0].counterexample).toMatchObject([{ params }, { qty: "0.001" }, { qty: "0.001" }]);
    expect(findings[0].expected).toContain("buys 0.001 from");
    expect(findings[0].story[0].event).toContain(" 0.001 @");
  });
});

it("holds an engine to a profile, and does not send it the profile's parameters", async () => {
  const profile = join(folder(), "profile.json");
  const params = { reduceKeepsPriority: false };
  writeFileSync(profile, JSON.stringify({ version: 1, rulebook: "price-time", params, waive: [] }));
  const sent = [];
  const as = (start) => sent.push(start.params) && { ...start, params };
  const result = await checkEngine(engineOf({ as, features: ["reduce", "book"] }), { profile, runs: 80 });
  expect(result).toMatchObject({ verdict: "held", profile: params });
  expect(result.text).toMatch(/Profile +reduceKeepsPriority=false/);
  expect(sent.flatMap(Object.keys)).toEqual([]);
});

it("asks for the book after every event of a usual run, and now and then in a long or a deep one", () => {
  const asked = (events, live) => Array.from({ length: events }, (_, at) => isBookDue(at, live)).filter(Boolean).length;
  expect([asked(750, 350), asked(100_000, 50), asked(20_000, 10_000)]).toEqual([750, 1990, 10]);
});
