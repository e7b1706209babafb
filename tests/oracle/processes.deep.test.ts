import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { CLI, check, checkJson, engine, folder, start } from "./cli.js";

describe("a valid event that stops the engine", () => {
  it.each([
    ["dies", "died", "exited with code 1"],
    ["dies-with-replies-unwritten", "died", "exited with code 1"],
    ["hangs", "hung", "gave no reply within 2 s"],
    ["skips", "hung", "gave no reply within 2 s"],
    ["errs", "error", "cannot do that"],
  ])("is shrunk like any other when the engine %s", async (mode, kind, words) => {
    const { code, verdict } = await checkJson([...(kind === "hung" ? ["--timeout", "2s"] : []), ...engine(mode)]);
    const [finding] = verdict.findings;
    expect(code).toBe(1);
    expect(finding).toMatchObject({ kind, got: expect.stringContaining(words) });
    expect(finding.counterexample).toMatchObject([{ type: "start" }, { side: "sell", tif: "ioc" }]);
    expect(finding.log.join().includes("the book is on fire")).toBe(kind === "died");
  });

  it("calls an engine whose start does not forget nondeterministic, and says why it may be", async () => {
    const { code, stdout } = await check(engine("remembers"));
    expect(code).toBe(1);
    expect(stdout).toMatch(/is nondeterministic[\s\S]*may not forget everything/);
  });
});

describe.concurrent("an engine that does not speak the protocol", () => {
  it.each([
    [
      "unflushed",
      /sent +\{"type":"hello","protocol":1\}\n +came back +nothing\n.*not flushed.*once that was closed[\s\S]*listening/,
    ],
    ["logs", /"tif":"ioc".*\n +came back +matching an IOC\n.*logs to standard output/],
    ["twice", /more than one line for a request/],
    ["bare-object", /came back +\{"type":"ack"\}\n.*expected a list of reports/],
    ["no-book", /expected a book report/],
    ["floods", /more than 8 MiB/],
    ["one-line-a-read", /sent without waiting/],
    ["refuses-start", /answered start with an error[\s\S]*no such thing/],
    ["other-rulebook", /does not list the rulebook price-time: its hello lists "iex"/],
  ])("gets exit 2 and the cause: %s", async (mode, words) => {
    const { code, stderr, stdout } = await start(["check", "--rulebook", "price-time", "--json", ...engine(mode)], ".")
      .done;
    expect(stderr).toMatch(words);
    expect(stderr).not.toContain("internal error");
    expect(code).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({ verdict: "error", events: 0 });
  });
});

it("names a command that cannot be started", async () => {
  const { code, stderr } = await check(["--", "./no-such-engine"]);
  expect(stderr).toContain("no such file or directory");
  expect(code).toBe(2);
});

it("names a command whose path goes through a plain file", async () => {
  const { code, stderr } = await check(["--", join(CLI, "engine")]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^venuespec: cannot start .*: not a directory\n$/)]);
});

it("lets an engine open /dev/stdin and /dev/stdout", async () => {
  expect(await check(["--runs", "20", ...engine("by-name")])).toMatchObject({ code: 0 });
});

it("finds one wrong row among replies that are otherwise word for word the reference's", async () => {
  const { verdict } = await checkJson(["--features", "cancel", ...engine("one-wrong-row")]);
  expect(verdict.findings).toMatchObject([{ symptom: "order size", story: { length: 3 } }]);
});

describe("the engine and all that it started", () => {
  const pidsIn = (file) => (existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : []);
  // A killed process stays listed as a zombie until something reaps it.
  const isRunning = (pid) => /^[^Z]/.test(String(spawnSync("ps", ["-o", "stat=", "-p", pid]).stdout).trim());
  const expectAllEnded = (file) => vi.waitFor(() => expect(pidsIn(file).filter(isRunning)).toEqual([]), 10_000);

  it.each([
    ["sound", 0],
    ["ioc-rests", 1],
    ["logs", 2],
  ])("end with a run of the engine %s", async (mode, code) => {
    const file = join(folder(), "pids");
    expect(await check(["--runs", "60", ...engine(mode, file)])).toMatchObject({ code });
    expect(pidsIn(file).length).toBeGreaterThan(1);
    await expectAllEnded(file);
  });

  it.each([
    ["SIGINT", "1", 2],
    ["SIGTERM", "2", 6],
  ])("end on %s, with %s workers", async (signal, workers, pids) => {
    const file = join(folder(), "pids");
    const args = ["check", "--rulebook", "price-time", "--timeout", "100s", "--workers", workers];
    const { child, done } = start([...args, ...engine("hangs", file)]);
    await vi.waitFor(() => expect(pidsIn(file)).toHaveLength(pids), 90_000);
    expect(pidsIn(file).filter(isRunning).length).toBeGreaterThan(1);
    child.kill(signal);
    expect(await done).toMatchObject({ signal });
    await expectAllEnded(file);
  });
});
