import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { declares } from "../../spec/model/features.js";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { tradesOnly } from "./hunt.js";
import { plain } from "./plain-book.js";
import { proRataBook } from "./pro-rata-book.js";
import { sound } from "./slips.js";

const RUNS = Number(process.env.SOUND_RUNS ?? 100);

async function expectHeld(engine, options) {
  const { verdict, text, trades } = await checkEngine(engine, { runs: RUNS, ...options });
  expect(verdict, text).toBe("held");
  expect(trades).toBeGreaterThan(0);
}

function reworded({ t: _t, rule: _rule, ...report }) {
  if (report.type === "rejected") return [{ type: "cancelled", id: report.id, reason: "refused" }];
  if (report.type === "cancelled") return [{ type: "rejected", id: report.id, reason: "gone" }];
  if (report.type !== "trade") return [report];
  const half = Math.floor(report.qty / 2);
  const sizes = [half, report.qty - half].filter((qty) => qty > 0);
  return sizes.map((qty) => ({ ...report, qty, price: Number(report.price) }));
}

/** It acknowledges, splits its prints, writes prices as numbers, and swaps cancels with rejects. */
const inOtherWords = (engine) => ({
  ...engine,
  start(start) {
    const answer = engine.start(start);
    return (event) => [{ type: "ack" }, ...answer(event).flatMap(reworded)];
  },
});

/** All that is its own on bzx-equities is newer than the features that need no declaring. */
const soundOn = (id) => ({
  ...sound(id),
  features: findRulebook(id).features.filter((name) => declares(undefined, name) || name === "discretion"),
});

describe.each(RULEBOOKS.map(({ id }, index) => [id, index]))("no false alarm under %s", (rulebook, seed) => {
  test("on serve", () => {
    const serve = [process.execPath, "dist/cli.js", "serve"];
    const flags = ["--rulebook", rulebook, "--runs", `${RUNS}`, "--workers", "1", "--json"];
    const { status, stdout } = spawnSync(process.execPath, ["dist/cli.js", "check", ...flags, "--", ...serve], {
      encoding: "utf8",
    });
    expect(status, stdout).toBe(0);
    expect(JSON.parse(stdout).trades).toBeGreaterThan(0);
  });

  test("on an engine that words and splits its reports differently", () =>
    expectHeld(inOtherWords(soundOn(rulebook)), { rulebook, seed }));

  test("on an engine that reports only trades", () =>
    expectHeld(tradesOnly(soundOn(rulebook), rulebook), { rulebook, seed }));
});

describe("the zoo's own engine passes when it has no fault", () => {
  test("under price-time", () => expectHeld(plain({})(), { rulebook: "price-time", runs: 5 * RUNS }));

  test("under pro-rata", () => {
    const halvesUp = proRataBook((product, total) => (2n * product + total) / (2n * total));
    return expectHeld(halvesUp(), { rulebook: "price-time", params: { allocation: "pro-rata" }, runs: 5 * RUNS });
  });
});
