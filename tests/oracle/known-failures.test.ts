import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { folder } from "./cli.js";
import { both, engineOf, hearing, ignoringReplace, iocRests, liveOrder, tradesOnly } from "./engines.js";

const keepsPrice = (event, order) => event.price === undefined || Math.round(event.price * 1e8) === order.terms.price;
const noIncrease = ignoringReplace((event, order) => event.price === undefined && event.qty > order.open);
const noCancel = hearing((event) => (event.type === "cancel" ? { type: "clock", t: event.t } : event));

// The same symptom as noIncrease, from another cause.
const newPriceKeepsSize = hearing((event, reference) => {
  const order = event.type === "replace" && liveOrder(reference, event.id);
  return order && !keepsPrice(event, order) && event.qty < order.open ? { ...event, qty: order.open } : event;
});

const FEATURES = ["ioc", "cancel", "replace", "book"];
const run = (wrap, options, features = FEATURES) =>
  checkEngine(engineOf({ wrap: tradesOnly(wrap), features }), { rulebook: "price-time", runs: 150, ...options });

async function recorded(wrap, features?) {
  const knownFailures = join(folder(), "known.json");
  expect(await run(wrap, { knownFailures, updateKnownFailures: true }, features)).toMatchObject({ verdict: "held" });
  return { knownFailures };
}

describe("going on after the first difference", () => {
  it("reports each distinct one once", async () => {
    const { findings, runsDone } = await run(both(iocRests, noCancel), { keepGoing: true });
    expect(findings.map(({ clause }) => clause.id).sort()).toEqual(["common.cancel", "common.ioc"]);
    expect(runsDone).toBe(150);
  });
});

describe("a known failure", () => {
  it.each([
    ["its book", FEATURES],
    ["its trades alone", ["ioc", "cancel", "replace"]],
  ])("does not fail the run on another seed, judged by %s", async (_, features) => {
    const result = await run(iocRests, { ...(await recorded(iocRests, features)), seed: 2 }, features);
    expect(result.verdict, result.text).toBe("held");
    expect(result.known[0].met).toBeGreaterThan(0);
  });

  it("hides no other fault that has its symptom", async () => {
    const { findings, known } = await run(both(noIncrease, newPriceKeepsSize), await recorded(noIncrease));
    expect(known).toMatchObject([
      { state: "failing", note: expect.stringMatching(/^common.replace\S* \/ order size/) },
    ]);
    expect(findings).toMatchObject([
      { clause: { id: expect.stringMatching(/^common.replace/) }, symptom: "order size" },
    ]);
    expect(findings[0].counterexample.at(-1)).toHaveProperty("price");
  });

  it("fails the run once it replays clean, until the file is updated", async () => {
    const options = await recorded(iocRests);
    expect(await run(undefined, options)).toMatchObject({
      verdict: "broken",
      findings: [],
      known: [{ state: "fixed" }],
    });
    expect(await run(undefined, { ...options, updateKnownFailures: true })).toMatchObject({
      verdict: "held",
      known: [],
    });
    expect(JSON.parse(readFileSync(options.knownFailures, "utf8"))).toEqual({ version: 1, failures: [] });
  });

  it("fails the run once it fails in another way", async () => {
    const errs = (answer) => (event) => (event.tif === "ioc" ? undefined.reports : answer(event));
    expect(await run(errs, await recorded(iocRests))).toMatchObject({
      verdict: "broken",
      known: [{ state: "changed" }],
    });
  });

  it.each([
    [undefined, /cannot read .*known.json: no such file/],
    ["{", /known.json: the JSON is cut off/],
    ['{"version":2,"failures":[]}', /field "version": expected 1/],
    ['{"version":1,"failures":[{"counterexample":[{"type":"clock"}]}]}', /known.json: entry 1: .*start/],
  ])("is refused from the file %s", async (text, words) => {
    const knownFailures = join(folder(), "known.json");
    if (text) writeFileSync(knownFailures, text);
    await expect(run(undefined, { knownFailures })).rejects.toThrow(words);
  });
});
