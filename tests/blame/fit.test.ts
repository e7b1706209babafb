import { describe, expect, test } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { fit } from "../../src/commands/fit/fit.js";
import { readProfile } from "../../src/compare/profile.js";
import { engineOf } from "../oracle/engines.js";
import { onEngine } from "./check.js";
import { atLimit, conventions, engineWith, features, rulebook, saved, waiving } from "./engines.js";

describe("fit", () => {
  test("finds several conventions at once, each with a few events that show it", async () => {
    const found = await onEngine(engineWith(conventions), { rulebook, runs: 60 }, fit);
    expect(found).toMatchObject({ params: conventions, verdict: { verdict: "held", waived: [] } });
    expect(found.conventions.find(({ parameter }) => parameter === "reduceKeepsPriority")).toMatchObject({
      means: "An order goes to the back when its size is lowered.",
      clause: "common.reduce",
      events: [{ type: "order" }, { type: "order" }, { type: "replace" }],
    });
  });
});

describe("a profile", () => {
  test("is not sent to the engine", async () => {
    const sent = [];
    const engine = engineOf({ features, as: (start) => sent.push(start.params) && { ...start, params: conventions } });
    const profile = saved(JSON.stringify({ version: 1, rulebook, params: conventions }));
    expect(await checkEngine(engine, { profile, runs: 30 })).toMatchObject({ verdict: "held", profile: conventions });
    expect(sent.flatMap((params) => Object.keys(params ?? {}))).toEqual([]);
  });

  test.each([
    ["UTF-8", (text) => `\ufeff${text}`],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("opens as Windows saves it in %s", (_, encode) => {
    const text = '{\r\n"version":1,"rulebook":"price-time","params":{"reduceKeepsPriority":false}}\r\n';
    expect(readProfile(saved(encode(text)))).toEqual({ rulebook, params: { reduceKeepsPriority: false }, waive: [] });
  });

  test.each([
    [{ version: 2 }, /profile.json: field "version": expected 1/],
    [{ rulebook: "price" }, /profile.json: unknown rulebook "price"/],
    [{ params: { reduceKeepPriority: false } }, /did you mean "reduceKeepsPriority"/],
    [{ params: { drillPeriodMs: 500 } }, /drillPeriodMs/],
    [{ waive: ["common.ioc"] }, /cannot waive common.ioc, which is marked definition/],
    [{ waive: ["common.priorty"] }, /did you mean "common.priority"/],
  ])("is refused with %j", (fields, words) => {
    expect(() => readProfile(saved(JSON.stringify({ version: 1, rulebook, ...fields })))).toThrow(words);
  });
});

describe("a waived clause", () => {
  test("no longer fails the run, and is listed", async () => {
    const { verdict, waived, text } = await checkEngine(
      engineWith(
        {},
        atLimit((answer) => answer),
      ),
      waiving,
    );
    expect([verdict, waived], text).toEqual(["held", ["common.trade"]]);
    expect(text).toMatch(/departed from the waived clause common.trade \d+ times/);
  });
});
