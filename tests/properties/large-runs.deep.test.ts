import { describe, expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";

const LONG_RUN = 1999;
const ROOMY = { maxOrders: 100_000, maxLevels: 100_000, maxIdLength: 32 };

function marketsOf(rulebook, limits = {}, open = openReference) {
  const scope = { ...wholeScope(rulebook, true), varyParams: [], limits };
  return marketSequence(scope, open, { sweep: "quick", longRuns: true });
}

const count = (reports, type) => reports.filter((report) => report.type === type).length;
const ONE_OF_EACH = [...new Map(RULEBOOKS.map((rulebook) => [rulebook.family, rulebook])).values()];

test.each(ONE_OF_EACH)("on $id, the long run has 100,000 events, with more than 2^16 orders and trades", (rulebook) => {
  const reports = marketsOf(rulebook)
    .run(1, LONG_RUN)
    .steps.map((step) => step.reports);
  expect(reports.length).toBeGreaterThanOrEqual(100_000);
  expect(Math.min(count(reports.flat(), "resting"), count(reports.flat(), "trade"))).toBeGreaterThan(2 ** 16);
});

describe("on price-time", () => {
  const rulebook = findRulebook("price-time");

  test("the long run is played once, and its book is copied only by the closing sweep", () => {
    const calls = { apply: 0, book: 0, live: 0 };
    const counting = (start) => {
      const reference = openReference(start);
      for (const name of Object.keys(calls)) {
        const method = reference[name].bind(reference);
        reference[name] = (event) => ++calls[name] && method(event);
      }
      return reference;
    };
    const { steps } = marketsOf(rulebook, {}, counting).run(1, LONG_RUN);
    expect(calls.apply).toBe(steps.length);
    expect(calls.book + calls.live).toBeLessThan(100);
  });

  test("a fault that comes late in it, and needs little of it, shrinks to that little", async () => {
    const markets = marketsOf(rulebook);
    const { start, events } = markets.run(1, LONG_RUN).sequence;
    const at = events.findLastIndex(({ type }) => type === "cancel");
    const cancels = ({ steps }) =>
      steps.some(({ event, clauses }) => event.id === events[at].id && clauses.includes("common.cancel"));
    const { sequence, stoppedEarly } = await markets.minimise({ start, events: events.slice(0, at + 1) }, cancels);
    expect([sequence.events.length, stoppedEarly]).toEqual([2, undefined]);
  });

  test("a count that matters shrinks to its threshold, and the search says that it was not thorough", async () => {
    const markets = marketsOf(rulebook, ROOMY);
    const holdsMany = ({ steps }) =>
      count(
        steps.flatMap(({ reports }) => reports),
        "resting",
      ) > 512;
    const { sequence, stoppedEarly } = await markets.minimise(markets.run(1, 301).sequence, holdsMany);
    expect([sequence.events.length, stoppedEarly]).toEqual([513, "the sequence is too long to try every smaller one"]);
  });

  test.each([
    ["orders in a queue", 1301, "trade", 4096],
    ["price levels", 2999, "trade", 2 ** 14],
    ["timers", 1501, "cancelled", 4000],
    ["stops", 421, "trade", 1024],
    ["slices", 461, "trade", 1024],
    ["rounds of a cascade", 501, "trade", 512],
    ["accounts", 541, "trade", 1024],
  ])("one event meets many %s", (_, run, type, least) => {
    const { steps } = marketsOf(rulebook, ROOMY).run(1, run);
    expect(Math.max(...steps.map(({ reports }) => count(reports, type)))).toBeGreaterThan(least);
  });
});
