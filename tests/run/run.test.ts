import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { cli, file, folder, jsonLines, order, parsedLines, START } from "../io/helpers.js";

const CROSS = [START, order("a", "sell", 100, "10.05"), order("b", "buy", 30, "10.06", { t: 5 })];
const TRADE = { type: "trade", t: 5, buy: "b", sell: "a", qty: 30, price: "10.05" };

test("--json prints only reports, here from gzip on standard input", () => {
  const { stdout, stderr, status } = cli(["run", "-", "--json"], gzipSync(jsonLines(...CROSS)));
  expect(parsedLines(stdout)).toMatchObject([{ type: "resting", id: "a" }, TRADE]);
  expect([stderr, status]).toEqual(["", 0]);
});

test("the account names each clause and its mark, puts timers in their place, and escapes ids", () => {
  const expiring = order("\u001b[2J\n", "buy", 1, "1", { tif: "gtd", expireAt: 1e6 });
  const { stdout } = cli(["run", "-"], jsonLines(START, expiring, { type: "clock", t: 2e6 }));
  expect(stdout).toMatch(
    /rests 1 @ 1\.00 +\[common\.rest, reading\]\n +1 ms {2}a timer falls due\n.* is cancelled .*\n +3 +2 ms {2}time passes/,
  );
  expect(stdout).toContain("buy \\u{1b}[2J\\u{a} 1");
  expect(stdout).not.toContain("\u001b");
});

const FAILING = `version: 1
title: A <b> is expected
rulebook: price-time
steps:
  - buy: {id: A, qty: 100, price: 10.10}
  - expect: {bids: {id: A, qty: 100, price: 10.11}}
`;

test("a failed expectation exits 1 with its line, what was wanted and what was got, and is on the page", () => {
  const [path, page] = [file("fails.yaml", FAILING), join(folder(), "page.html")];
  const told = cli(["run", path, "--html", page]);
  expect(told.stdout).toMatch(/6 +✗ bids\n +wanted {2}A 100 @ 10\.11\n +got +A 100 @ 10\.10\n/);
  expect(readFileSync(page, "utf8")).toContain("wanted A 100 @ 10.11; got A 100 @ 10.10");
  const quiet = cli(["run", path, "--json"]);
  expect(quiet.stderr).toMatch(/line 6, under price-time: bids: wanted A 100 @ 10\.11; got A 100 @ 10\.10/);
  expect(parsedLines(quiet.stdout)).toHaveLength(1);
  expect([told.status, quiet.status]).toEqual([1, 1]);
});
