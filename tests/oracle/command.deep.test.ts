import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { shellLine } from "../../src/text/shell.js";
import { check, checkJson, engine, example, folder, SERVE, venuespec } from "./cli.js";

const START = { type: "start", rulebook: "price-time" };
const BUY = { type: "order", id: "a", side: "buy", qty: 5, price: "10.00" };

async function replay(lines, command) {
  const cwd = folder();
  writeFileSync(join(cwd, "in.jsonl"), lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
  const { code, stdout } = await venuespec(["check", "--replay", "in.jsonl", "--json", ...command], cwd);
  return { code, ...JSON.parse(stdout) };
}

describe("check", () => {
  it("passes limit-order-book over at least 10,000 events", async () => {
    const { code, verdict } = await checkJson(["--runs", "500", ...example("limit-order-book.js")]);
    expect(code).toBe(0);
    expect(verdict.events).toBeGreaterThanOrEqual(10_000);
  });

  it("finds the convention of nodejs-order-book in at most five events, and calls it no fault", async () => {
    const cwd = folder();
    const { code, stdout } = await check(
      ["--features", "reduce", "--runs", "200", ...example("nodejs-order-book.js")],
      cwd,
    );
    const lines = readFileSync(join(cwd, "venuespec-out/counterexample.jsonl"), "utf8").trim().split("\n");
    expect(code).toBe(1);
    expect(stdout).toContain("matches price-time with reduceKeepsPriority=false");
    expect(stdout).not.toMatch(/fault|breaks/);
    expect(lines.length - 1).toBeLessThanOrEqual(5);
  });

  it("saves a counterexample, sweep included, that run reads and --replay reproduces, and escapes the engine's name", async () => {
    const cwd = folder();
    const files = ["--out", "my out", "--junit", "junit.xml", "--html", "page.html"];
    const { code, stdout } = await check([...files, ...engine("ioc-rests")], cwd);
    const saved = "my out/counterexample.jsonl";
    const junit = readFileSync(join(cwd, "junit.xml"), "utf8");
    expect(code).toBe(1);
    expect(stdout).toContain(`Replay: venuespec check --replay '${saved}' -- `);
    expect(junit).toMatch(
      /failures="1"[\s\S]*name="common.ioc \/ extra trade \/ ioc"><failure message="&#60;b&#62;&#38;&#34;/,
    );
    for (const text of [stdout, junit]) expect(text).not.toContain("\u001b");
    expect(junit).not.toContain("\uffff");
    expect(readFileSync(join(cwd, "page.html"), "utf8")).toContain("common.ioc");
    expect(await venuespec(["run", saved], cwd)).toMatchObject({ code: 0 });
    expect(await venuespec(["check", "--replay", saved, ...engine("ioc-rests")], cwd)).toMatchObject({ code: 1 });
    expect(await venuespec(["check", "--replay", saved, ...SERVE], cwd)).toMatchObject({ code: 0 });
  });

  it.each([
    [["--features", "icebreg", ...SERVE], /unknown feature "icebreg"/],
    [["--update-known-failures", ...SERVE], /needs --known-failures/],
    [["--replay", "x", "--runs", "5", ...SERVE], /cannot be used with/],
    [[], /the command that starts your engine/],
  ])("refuses bad flags (%#)", async (args, words) => {
    const cwd = folder();
    expect(await check(args, cwd)).toMatchObject({ code: 2, stderr: expect.stringMatching(words) });
    expect(existsSync(join(cwd, "venuespec-out"))).toBe(false);
  });
});

describe("check --replay", () => {
  it("counts the events, and not the start or a book request", async () => {
    expect(await replay([START, BUY, { type: "book" }], SERVE)).toMatchObject({ code: 0, events: 1 });
  });

  describe("with an unsettled clause in the file", () => {
    const UNCHANGED = { type: "replace", id: "a", qty: 5 };
    const IOC = { type: "order", id: "b", side: "sell", qty: 5, price: "10.01", tif: "ioc" };
    const FAULTY = engine("all-features-but-ioc-rests");

    it("judges every event of an engine that answers as the reference does", async () => {
      expect(await replay([START, BUY, UNCHANGED, IOC], SERVE)).toMatchObject({ code: 0, events: 3, notes: [] });
    });

    it("neither passes nor blames an engine that differs after it", async () => {
      expect(await replay([START, BUY, UNCHANGED, IOC], FAULTY)).toMatchObject({
        code: 3,
        findings: [],
        notes: [expect.stringMatching(/event 2 .* common\.replace-unchanged.* at event 3/)],
      });
    });

    it("blames an engine that differs before it", async () => {
      expect(await replay([START, BUY, IOC, UNCHANGED], FAULTY)).toMatchObject({ code: 1, events: 2 });
    });
  });

  it("sends ids and sizes that are never generated, but no feature that is not declared", async () => {
    const large = { ...BUY, id: "an id, with spaces, of more than nineteen characters", qty: 90_000, displayQty: 1 };
    expect(await replay([START, large], engine("old"))).toMatchObject({ code: 0, events: 1 });
    expect(await replay([START, { ...BUY, aon: true }], engine("old"))).toMatchObject({ code: 3, events: 0 });
  });

  it("sends symbols together to an engine that declares them, and otherwise one at a time", async () => {
    const lines = [START, { ...BUY, symbol: "A" }, { ...BUY, id: "b", side: "sell", symbol: "B" }];
    expect(await replay(lines, engine("one-book-for-all"))).toMatchObject({ code: 1, events: 2 });
    expect(await replay(lines, engine("sound"))).toMatchObject({ code: 0, events: 2 });
  });

  it("refuses an event that makes too many reports to hold", async () => {
    const lines = [START, { ...BUY, qty: 300_000, displayQty: 1 }, { ...BUY, id: "b", side: "sell", qty: 300_000 }];
    expect(await replay(lines, engine("old"))).toMatchObject({ code: 2, error: expect.stringContaining("250,000") });
  });

  it("is inconclusive for a file with no event, or with one that the engine does not declare", async () => {
    expect(await replay([START], SERVE)).toMatchObject({ code: 3 });
    expect(await replay([START, BUY, { ...BUY, id: "b", tif: "fok" }], engine("sound"))).toMatchObject({
      code: 3,
      events: 1,
    });
  });
});

describe.each([
  ["sound", ({ verdict, events, trades, clauses, notJudged }) => ({ verdict, events, trades, clauses, notJudged })],
  ["ioc-rests", ({ verdict, findings: [{ run, counterexample }] }) => ({ verdict, run, counterexample })],
])("one seed, for the engine %s", (mode, essenceOf) => {
  it("gives the same result on two workers, and on two shards, as on one", async () => {
    const cwd = folder();
    const run = async (...flags) =>
      (await checkJson(["--runs", "80", "--seed", "4", ...flags, ...engine(mode)], cwd)).verdict;
    const alone = essenceOf(await run());
    for (const index of [1, 2])
      writeFileSync(join(cwd, `${index}.json`), JSON.stringify(await run("--shard", `${index}/2`)));
    expect(essenceOf(await run("--workers", "2"))).toEqual(alone);
    expect(essenceOf(JSON.parse((await venuespec(["merge", "--json", "1.json", "2.json"], cwd)).stdout))).toEqual(
      alone,
    );
  });
});

it("quotes a command so that a shell reads back the same words", () => {
  const words = ["", "a b", "it's", "$HOME", "`id`", "*", "~", "A=1", "x\ny\\'", "\u001b[0m\u202e", "é"];
  const line = shellLine(["printf", "%s\\0", ...words]);
  expect(line).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  expect(
    String(spawnSync("bash", ["-c", line]).stdout)
      .split("\0")
      .slice(0, -1),
  ).toEqual(words);
});
