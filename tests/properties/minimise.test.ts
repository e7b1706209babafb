import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";

// Under other conventions, a rule may be reached sooner.
const varyParams = ["tick", "roundLot", "allocation", "drillBuffer", "drillPeriodMs"];
const marketsOf = (id) => marketSequence({ ...wholeScope(findRulebook(id), true), varyParams }, openReference);

/** The first long run with a step that passes the test, and how to tell that a sequence still has one. */
function firstWith(id, isWanted) {
  const markets = marketsOf(id);
  const stillFails = ({ steps }) => steps.some(isWanted);
  for (let run = 30; ; run++) {
    const played = markets.run(1, run);
    if (played.steps.length > 20 && stillFails(played)) return { markets, sequence: played.sequence, stillFails };
  }
}

async function smallestWith(id, isWanted) {
  const { markets, sequence, stillFails } = firstWith(id, isWanted);
  const smallest = (await markets.minimise(sequence, stillFails)).sequence;
  expect(stillFails(markets.admit(smallest))).toBe(true);
  return smallest;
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
  expect((await smallestWith(id, fires(clause))).events).toHaveLength(length);
});

test("everything that does not matter is made plain", async () => {
  const { start, events } = await smallestWith("price-time", fires("common.cancel"));
  expect(start.params).toEqual({});
  expect(events).toEqual([
    { type: "order", t: 0, id: "a", side: expect.any(String), qty: 1, price: 10e8 },
    { type: "cancel", t: 0, id: "a" },
  ]);
});

test("a size that matters shrinks to its threshold", async () => {
  const { events } = await smallestWith("price-time", (step) => tradesIn(step).some(({ qty }) => qty >= 2 ** 31));
  expect(events.map((event) => event.qty)).toEqual([2 ** 31, 2 ** 31]);
});

test("a queue that matters shrinks to its length", async () => {
  const meetsMany = (step) =>
    !fires("price-time.stop-elected")(step) &&
    new Set(tradesIn(step).flatMap(({ buy, sell }) => [buy, sell])).size > 65;
  expect((await smallestWith("price-time", meetsMany)).events).toHaveLength(66);
});

test("the result is the same whether the answers come at once or later", async () => {
  const { markets, sequence, stillFails } = firstWith("iex", fires("iex.cancel"));
  const result = await markets.minimise(sequence, stillFails);
  expect(await markets.minimise(sequence, async (each) => stillFails(each))).toEqual(result);
  expect(result.stoppedEarly).toBeUndefined();
});

test("the tries are bounded, and a sequence that cannot shrink comes back as it was", async () => {
  const { markets, sequence } = firstWith("iex", fires("common.trade"));
  const result = await markets.minimise(sequence, () => false, { maxTries: 20 });
  expect(result.sequence).toBe(sequence);
  expect(result.tries).toBeLessThanOrEqual(23);
  expect(result.stoppedEarly).toBe("it reached its limit of 20 tries");
});

test("a caller can stop the search, and gets the best so far with its own reason", async () => {
  const { markets, sequence, stillFails } = firstWith("iex", fires("common.trade"));
  let best;
  const noting = (played) => {
    if (stillFails(played)) best = played.sequence;
    return stillFails(played);
  };
  const result = await markets.minimise(sequence, noting, { stop: () => best && "enough" });
  expect(result).toMatchObject({ sequence: best, stoppedEarly: "enough" });
});

test("a predicate that says where the failure is saves tries", async () => {
  const { markets, sequence, stillFails } = firstWith("price-time", fires("common.trade"));
  const where = (played) => stillFails(played) && { at: played.steps.findIndex(fires("common.trade")) };
  const [plain, told] = [await markets.minimise(sequence, stillFails), await markets.minimise(sequence, where)];
  expect(told.sequence.events).toHaveLength(2);
  expect(told.tries).toBeLessThanOrEqual(plain.tries);
});

test("fast-check shrinks a failure as far, and its seed and path replay it", async () => {
  const markets = marketsOf("iex");
  const stillFails = ({ steps }) => steps.some(fires("iex.reprice"));
  const property = fc.property(markets, (sequence) => !stillFails(markets.admit(sequence)));
  const { counterexample, counterexamplePath, failures } = fc.check(property, { seed: 1, numRuns: 500, verbose: 1 });
  expect(counterexample[0].events).toHaveLength(4);
  expect((await markets.minimise(failures[0][0], stillFails)).sequence).toEqual(counterexample[0]);
  const replayed = fc.check(property, { seed: 1, path: counterexamplePath, endOnFailure: true });
  expect(replayed.counterexample).toEqual(counterexample);
});

test("fast-check shrinks an example that it was given", () => {
  const { markets, sequence, stillFails } = firstWith("price-time", fires("common.cancel"));
  const property = fc.property(markets, (each) => !stillFails(markets.admit(each)));
  expect(fc.check(property, { examples: [[sequence]], numRuns: 1 }).counterexample[0].events).toHaveLength(2);
});

test("a user's global settings for fast-check change neither a run nor its shrinking", async () => {
  const search = async () => [marketsOf("edgx-options").run(3, 40), await smallestWith("iex", fires("iex.cancel"))];
  const before = await search();
  const refuse = () => expect.unreachable();
  onTestFinished(() => fc.resetConfigureGlobal());
  fc.configureGlobal({
    seed: 9,
    path: "3:1",
    numRuns: 0,
    examples: [[{}]],
    randomType: "mersenne",
    baseSize: "xlarge",
    defaultSizeToMaxWhenMaxSpecified: true,
    endOnFailure: true,
    interruptAfterTimeLimit: 0,
    beforeEach: refuse,
    asyncAfterEach: refuse,
  });
  expect(await search()).toEqual(before);
});
