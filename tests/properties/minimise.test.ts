import { expect, test } from "vitest";
import { inScope, planOfRun, play, wholeScope } from "../../properties/arbitraries/index.js";
import { minimise } from "../../properties/arbitraries/minimise.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";

function stepsOf({ start, events }) {
  const reference = openReference(start);
  return events.map((event) => reference.apply(event));
}

/** The first long run with a step that passes the test, and how to tell that a sequence still has one. */
function firstWith(id, isWanted) {
  const scope = wholeScope(findRulebook(id), true);
  const stillFails = (sequence) => inScope(sequence, scope, openReference) && stepsOf(sequence).some(isWanted);
  for (let run = 30; ; run++) {
    const { sequence, steps } = play(planOfRun(scope, 1, run), scope, openReference);
    if (steps.length > 20 && steps.some(isWanted)) return [sequence, stillFails];
  }
}

const fires = (clause) => (step) => step.clauses.includes(clause);
const tradesIn = (step) => step.reports.filter((report) => report.type === "trade");

// Each length is the fewest events with which the rule can be reached.
test.each([
  ["price-time", "common.trade", 2],
  ["price-time", "common.expire", 2],
  ["price-time", "price-time.stop-elected", 3],
  ["iex", "iex.reprice", 4],
  ["bzx-options", "cboe.drill-step", 3],
  ["edgx-options", "cboe.join", 3],
  ["nyse-american", "nyse.rejoin", 4],
])("on %s, a run that reaches %s shrinks to %i events", async (id, clause, length) => {
  const [sequence, stillFails] = firstWith(id, fires(clause));
  const smallest = await minimise(sequence, stillFails);
  expect(smallest.events).toHaveLength(length);
  expect(stillFails(smallest)).toBe(true);
});

test("everything that does not matter is made plain", async () => {
  const { start, events } = await minimise(...firstWith("price-time", fires("common.cancel")));
  expect(start.params).toEqual({});
  expect(events).toEqual([
    { type: "order", t: 0, id: "a", side: expect.any(String), qty: 1, price: 10e8 },
    { type: "cancel", t: 0, id: "a" },
  ]);
});

test("a size that matters shrinks to its threshold", async () => {
  const { events } = await minimise(
    ...firstWith("price-time", (step) => tradesIn(step).some(({ qty }) => qty >= 2 ** 31)),
  );
  expect(events.map((event) => event.qty)).toEqual([2 ** 31, 2 ** 31]);
});

test("a queue that matters shrinks to its length", async () => {
  const meetsMany = (step) => new Set(tradesIn(step).flatMap(({ buy, sell }) => [buy, sell])).size > 65;
  expect((await minimise(...firstWith("price-time", meetsMany))).events).toHaveLength(66);
});

test("the result is the same whether the answers come at once or later", async () => {
  const [sequence, stillFails] = firstWith("iex", fires("iex.cancel"));
  expect(await minimise(sequence, async (each) => stillFails(each))).toEqual(await minimise(sequence, stillFails));
});

test("the tries are bounded, and a sequence that cannot shrink comes back as it was", async () => {
  const [sequence] = firstWith("iex", fires("common.trade"));
  const tried = [];
  expect(await minimise(sequence, (each) => tried.push(each) < 0, 20)).toBe(sequence);
  expect(tried.length).toBeLessThanOrEqual(23);
});
