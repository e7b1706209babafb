import { expect, test } from "vitest";
import { evidenceOf } from "../../src/compare/failed-run.js";
import { shrink } from "../../src/runner/check/shrink.js";
import { ZOO } from "../zoo/faults/index.js";
import { checkerOf, find } from "../zoo/hunt.js";
import { failsOn, sized } from "./check.js";
import { engineWithBoth, partnersOf } from "./pairs.js";

const shows = (fault, failed) =>
  failsOn(fault.slip(fault.rulebook), {
    sequence: { ...failed.script, start: failed.script.sent },
    evidence: evidenceOf(failed),
  });

/** The first fault's run, as an engine fails it that also has the first of its partners that does not show there. */
async function withAnother(first, at) {
  const alone = (await find(first, 1)).failed;
  const partners = partnersOf(first);
  for (const second of [...partners.slice((at * 7) % partners.length), ...partners]) {
    if (shows(second, alone)) continue;
    const checker = await checkerOf(first, engineWithBoth(first, second));
    const failed = await checker.failureIn(alone.script);
    if (failed?.failure.at === alone.failure.at) return { checker, failed, second };
  }
  expect.fail("no engine with two faults shows the first alone");
}

const FAULTS = ZOO.map((fault, at) => [fault.rulebook, fault.name, fault, at])
  .filter(([, , fault, at]) => (fault.least ?? 0) <= 100 && partnersOf(fault).length > 0 && at % sized(15, 1) === 0)
  .sort(([one], [other]) => one.localeCompare(other));

test.each(FAULTS)("with a second fault present, shrinking keeps, on %s: %s", async (_, __, first, at) => {
  const { checker, failed, second } = await withAnother(first, at);
  const [shrunk] = await shrink(checker, failed);
  expect(shows(first, shrunk), `${second.name}: ${JSON.stringify(shrunk.script.events)}`).toBe(true);
});
