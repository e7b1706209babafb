import { isDeepStrictEqual } from "node:util";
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

/** Second faults for an engine in which none of the zoo can be planted. */
const MISHEARD = {
  "A cancel is ignored": ({ type, t, symbol }) => type === "cancel" && { type: "clock", t, symbol },
  "An order for 1 is for 2": (event) => event.type === "order" && event.qty === 1 && { ...event, qty: 2 },
  "An order for 200 is for 201": (event) => event.type === "order" && event.qty === 200 && { ...event, qty: 201 },
};

const mishearing = (engine, change) => ({
  ...engine,
  start(start) {
    const answer = engine.start(start);
    return (event) => answer(change(event) || event);
  },
});

function* enginesWith(first, at, alone) {
  const partners = partnersOf(first);
  for (const second of [...partners.slice((at * 7) % partners.length), ...partners])
    if (!shows(second, alone)) yield [second.name, engineWithBoth(first, second)];
  for (const [name, change] of Object.entries(MISHEARD)) yield [name, mishearing(first.slip(first.rulebook), change)];
}

/** The first fault's run, as an engine fails it that has a second fault, which does not show there. */
async function withAnother(first, at) {
  const alone = (await find(first, 1)).failed;
  for (const [second, engine] of enginesWith(first, at, alone)) {
    const checker = await checkerOf(first, engine);
    const failed = await checker.failureIn(alone.script);
    if (isDeepStrictEqual(failed?.failure, alone.failure)) return { checker, failed, second };
  }
  expect.fail("no engine with two faults shows the first alone");
}

const FAULTS = ZOO.map((fault, at) => [fault.rulebook, fault.name, fault, at])
  .filter(([, , fault, at]) => (fault.least ?? 0) <= 100 && at % sized(15, 1) === 0)
  .sort(([one], [other]) => one.localeCompare(other));

test.each(FAULTS)("with a second fault present, shrinking keeps, on %s: %s", async (_, __, first, at) => {
  const { checker, failed, second } = await withAnother(first, at);
  const [shrunk] = await shrink(checker, failed);
  expect(shows(first, shrunk), `${second}: ${JSON.stringify(shrunk.script.events)}`).toBe(true);
});
