import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { fit } from "../../src/commands/fit/fit.js";
import { readProfile } from "../../src/compare/profile.js";
import { example, folder, venuespec } from "../oracle/cli.js";
import { engineOf, iocRests, saying, tradesOnly } from "../oracle/engines.js";
import { onEngine } from "./check.js";

const rulebook = "price-time";
const features = ["market", "ioc", "cancel", "replace", "book"];
const conventions = { reduceKeepsPriority: false, marketRemainder: "limit" };
const engineWith = (params, wrap?) =>
  engineOf({ features, wrap: tradesOnly(wrap), as: (start) => ({ ...start, params }) });

function saved(text) {
  const path = join(folder(), "profile.json");
  writeFileSync(path, text);
  return path;
}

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

  test("reports a fault beside them", async () => {
    const { params, verdict } = await onEngine(engineWith(conventions, iocRests), { rulebook, runs: 60 }, fit);
    expect(params).toEqual(conventions);
    expect(verdict).toMatchObject({ verdict: "broken", findings: [{ clause: { id: "common.ioc" } }] });
  });

  test("lets no convention excuse the break of a specification", async () => {
    const engine = engineWith({ reduceKeepsPriority: false });
    const { params, verdict } = await onEngine(
      engine,
      { rulebook: "nyse-american", features: ["replace"], runs: 40 },
      fit,
    );
    expect(params).toEqual({});
    expect(verdict.findings[0].clause).toMatchObject({ id: "common.reduce", mark: "spec" });
  });

  test("writes a profile that check then reads", async () => {
    const cwd = folder();
    const flags = ["--features", "reduce", "--runs", "40", ...example("nodejs-order-book.js")];
    const fitted = await venuespec(["fit", "--rulebook", rulebook, "--out", "p.json", "--json", ...flags], cwd);
    expect(JSON.parse(fitted.stdout)).toMatchObject({
      command: "fit",
      file: "p.json",
      conventions: [{ value: false }],
    });
    expect(JSON.parse(readFileSync(join(cwd, "p.json"), "utf8"))).toEqual({
      version: 1,
      rulebook,
      params: { reduceKeepsPriority: false },
      waive: [],
    });
    const checked = await venuespec(["check", "--profile", "p.json", ...flags], cwd);
    expect(checked.stdout).toContain("reduceKeepsPriority=false");
    expect(checked.code).toBe(fitted.code);
  });

  test("asks for --out before it starts the engine", async () => {
    const cwd = folder();
    const { code, stderr } = await venuespec(["fit", "--rulebook", rulebook, "--", "touch", "started"], cwd);
    expect([code, stderr, existsSync(join(cwd, "started"))]).toEqual([2, expect.stringContaining("--out FILE"), false]);
  });

  test("is suggested by a check that it would help, and by no other", async () => {
    const textOf = async (engine) =>
      (await checkEngine(engine, { rulebook, runs: 60, profile: saved('{"version":1,"rulebook":"price-time"}') })).text;
    expect(await textOf(engineWith(conventions))).toContain("venuespec fit --rulebook price-time");
    expect(await textOf(engineWith({}, iocRests))).not.toContain("venuespec fit");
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
  const atLimit = (inner) => (answer, reference) =>
    saying((reports, { price }) =>
      reports.map((report) => (price && report.type === "trade" ? { ...report, price } : report)),
    )(inner(answer, reference), reference);
  const options = { rulebook, waive: ["common.trade"], runs: 80 };

  test("no longer fails the run, and is listed", async () => {
    const { verdict, waived, text } = await checkEngine(
      engineWith(
        {},
        atLimit((answer) => answer),
      ),
      options,
    );
    expect([verdict, waived], text).toEqual(["held", ["common.trade"]]);
    expect(text).toMatch(/departed from the waived clause common.trade \d+ times/);
  });

  test("leaves the engine held to every other", async () => {
    const { findings, waived } = await checkEngine(engineWith({}, atLimit(iocRests)), options);
    expect([findings[0].clause.id, waived]).toEqual(["common.ioc", ["common.trade"]]);
  });

  test("excuses no trade outside a limit", async () => {
    const overpaid = saying((reports) => reports.map((report) => ({ ...report, price: "9999" })));
    const { findings } = await checkEngine(engineWith({}, overpaid), options);
    expect(findings[0].clause.id).toBe("common.trade-limit");
  });
});
