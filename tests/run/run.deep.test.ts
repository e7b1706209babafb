import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CLI, cli, file, folder, jsonLines, order, parsedLines, START } from "../io/helpers.js";

const CROSS = [START, order("a", "sell", 100, "10.05"), order("b", "buy", 30, "10.06", { t: 5 })];
const TRADE = { type: "trade", t: 5, buy: "b", sell: "a", qty: 30, price: "10.05" };
const reportsOf = (...lines) => parsedLines(cli(["run", "-", "--json"], jsonLines(...lines)).stdout);

test("a log's own reports are skipped, its snapshot rests, and a second start forgets", () => {
  const snapshot = { type: "book", bids: [], asks: [{ id: "a", qty: 100, price: "10.05" }] };
  const log = [
    { type: "hello", protocol: 1 },
    START,
    snapshot,
    CROSS[2],
    { ...TRADE, qty: 99 },
    START,
    { type: "book" },
  ];
  expect(reportsOf(...log).filter(({ type }) => type !== "resting")).toMatchObject([
    TRADE,
    { type: "book", t: 0, asks: [] },
  ]);
});

test("each symbol has its own book", () => {
  const lines = [START, { ...CROSS[1], symbol: "X" }, { ...CROSS[2], symbol: "Y" }, { ...CROSS[2], symbol: "X" }];
  expect(reportsOf(...lines)).toMatchObject([
    { symbol: "X" },
    { type: "resting", symbol: "Y" },
    { ...TRADE, symbol: "X" },
  ]);
});

test.each([
  ['{"type":"order","id":"c', /cut off/],
  [JSON.stringify(order("c", "buy", 1, "1", { alo: true })), /price-time.*alo/],
])("%s exits 2 with the place, after the earlier reports", (line, cause) => {
  const path = file("bad.jsonl", jsonLines(...CROSS) + line);
  const { stdout, stderr, status } = cli(["run", path, "--json"]);
  expect(parsedLines(stdout)).toHaveLength(2);
  expect(stderr).toMatch(/^venuespec: .*bad\.jsonl, line 4: .*\n$/);
  expect(stderr).toMatch(cause);
  expect(status).toBe(2);
});

test("a missing file, a folder and an empty file exit 2", () => {
  const out = folder();
  expect(cli(["run", join(out, "nothing")])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cannot read .*no such file/),
  });
  expect(cli(["run", out])).toMatchObject({ status: 2, stderr: expect.stringMatching(/it is a folder/) });
  expect(cli(["run", "-"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/expected events/) });
});

test.each([["run", "-"], ["serve"]])(
  "%s ends quietly when its reader goes, though its input stays open",
  async (...args) => {
    const child = spawn(process.execPath, [CLI, ...args]);
    child.stdin.on("error", () => {}).write(jsonLines(START) + jsonLines({ type: "book" }).repeat(100_000));
    await once(child.stdout, "data");
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect([stderr, status]).toEqual(["", 0]);
  },
);
