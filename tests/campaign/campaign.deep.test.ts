import { expect, test } from "vitest";
// Threads load compiled files.
import { runCampaign } from "../../dist/src/runner/campaign/run-campaign.js";
import { earliest, WHOLE } from "../../src/runner/campaign/campaign.js";
import { MODULE, work } from "./fixtures/work.js";

const campaign = (more, job = {}) =>
  runCampaign({ seed: 1, runs: 50, workers: 1, shard: WHOLE, ...more }, { work, module: MODULE, job });

const runsIn = (results) => results.flatMap((result) => result.runs).sort((a, b) => a - b);
const upTo = (count) => Array.from({ length: count }, (_, run) => run);

test.each([1, 3])("%i workers do each run once", async (workers) => {
  expect(runsIn(await campaign({ workers }))).toEqual(upTo(50));
});

test.each([3, 7, 60])("%i shards do each run once", async (count) => {
  const shards = await Promise.all(upTo(count).map((place) => campaign({ shard: { index: place + 1, count } })));
  expect(runsIn(shards.flat())).toEqual(upTo(50));
});

test.each([1, 3])("on %i workers the lowest failing run wins, and every run before it is done", async (workers) => {
  const results = await campaign({ workers, runs: 100_000 }, { failing: [20, 21, 25] });
  expect(earliest(results.map((result) => result.failure))).toEqual({ run: 20 });
  expect(runsIn(results).slice(0, 21)).toEqual(upTo(21));
  expect(runsIn(results).at(-1)).toBeLessThan(1000);
});

test("a duration ends a campaign that has no number of runs, but only after one run", async () => {
  expect(runsIn(await campaign({ runs: Number.POSITIVE_INFINITY, durationMs: 0.001 }))).toContain(0);
});

test("an error in one thread stops the others, and keeps its name", async () => {
  const endless = campaign({ workers: 2, runs: Number.POSITIVE_INFINITY }, { throwAt: 5 });
  await expect(endless).rejects.toMatchObject({ name: "InputError", message: "bad adapter" });
});
