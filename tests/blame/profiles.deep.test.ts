import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { fit } from "../../src/commands/fit/fit.js";
import { example, folder, venuespec } from "../oracle/cli.js";
import { iocRests, saying } from "../oracle/engines.js";
import { onEngine } from "./check.js";
import { atLimit, conventions, engineWith, rulebook, saved, waiving } from "./engines.js";
import { named } from "./pairs.js";

describe("fit", () => {
  test("reports a fault beside them", async () => {
    const { params, verdict } = await onEngine(engineWith(conventions, iocRests), { rulebook, runs: 60 }, fit);
    expect(params).toEqual(conventions);
    expect(verdict).toMatchObject({ verdict: "broken", findings: [{ clause: { id: "common.ioc" } }] });
  });

  test("takes a finer tick for a convention, but not the lack of any check", async () => {
    const fitted = (engine) => onEngine({ ...engine, features: ["offTick", "book"] }, { rulebook, runs: 150 }, fit);
    expect((await fitted(engineWith({ tick: "0.001" }))).conventions).toMatchObject([{ value: "0.001" }]);
    const { params, verdict } = await fitted(named("Orders are accepted and ranked off the tick").slip(rulebook));
    expect(params).toEqual({});
    expect(new Set(verdict.findings.map(({ clause }) => clause.id))).toEqual(new Set(["common.off-tick"]));
    expect(verdict.findings[0].notes).toContainEqual(expect.stringContaining("without offTick"));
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

describe("a waived clause", () => {
  test("leaves the engine held to every other", async () => {
    const { findings, waived } = await checkEngine(engineWith({}, atLimit(iocRests)), waiving);
    expect([findings[0].clause.id, waived]).toEqual(["common.ioc", ["common.trade"]]);
  });

  test("excuses no trade outside a limit", async () => {
    const overpaid = saying((reports) => reports.map((report) => ({ ...report, price: "9999" })));
    const { findings } = await checkEngine(engineWith({}, overpaid), waiving);
    expect(findings[0].clause.id).toBe("common.trade-limit");
  });
});
