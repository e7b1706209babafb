import { describe, expect, test } from "vitest";
import { totalOf } from "../../spec/common/order.js";
import { parsePrice } from "../../spec/model/price.js";
import { beyond } from "../../spec/model/side.js";
import { DEFAULT_RUNS } from "../../src/cli/commands/diff.js";
import { compareRulebooks } from "../../src/commands/diff/comparison.js";
import { differs } from "../../src/commands/diff/lockstep.js";
import { pairOf } from "../../src/commands/diff/pair.js";
import { summaryOfComparison } from "../../src/commands/diff/summary.js";

const FEW_RUNS = 100;

const compare = (left, right, runs = FEW_RUNS, shared = {}, own = { left: {}, right: {} }) =>
  compareRulebooks(pairOf({ left, right }, shared, own), 1, runs);

const namesIn = ({ ways }) => ways.map(({ name }) => name);
const cites = ({ ways }, side, id) => ways.some(({ cited }) => cited[side]?.id === id);

describe("EDGX's filing of July 2023, with default settings", async () => {
  const comparison = await compare("edgx-options@2022-10", "edgx-options@2023-07", DEFAULT_RUNS);

  test.each([
    ["the rest of a Day market order drills", "right", "cboe.market-drills"],
    ["a limit equal to the drill-through price no longer leaves", "left", "cboe.leave-at-limit"],
    ["a later order joins", "right", "cboe.join"],
    ["a better NBO restarts the process", "right", "cboe.restart"],
    ["stops share a reference by trigger", "right", "cboe.share-by-trigger"],
    ["stop and MOC orders skip the width check", "left", "cboe.width"],
    ["a market sell with no bid joins", "left", "cboe.no-bid"],
  ])("finds that %s", (_, side, clause) => {
    expect(cites(comparison, side, clause)).toBe(true);
  });

  test("lists each way once, shortest first, and each differs at its last event only", () => {
    const lengths = comparison.ways.map(({ steps }) => steps.length);
    expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
    expect(lengths[0]).toBe(2);
    expect(new Set(namesIn(comparison)).size).toBe(lengths.length);
    for (const { steps } of comparison.ways) expect(steps.findIndex(differs)).toBe(steps.length - 1);
  });
});

test("BZX's filing changes the last period and the check of an LOC, and nothing else", async () => {
  const comparison = await compare("bzx-options@2022-09", "bzx-options@2022-10", 400);
  expect(comparison.ways.map(({ cited }) => cited.left.id)).toEqual(["cboe.fat-finger", "cboe.last-period"]);
  expect(comparison.ways.map(({ steps }) => steps.length)).toEqual([2, 3]);
});

test("IEX's filing accepts the instruction, which then re-prices and cancels", async () => {
  const comparison = await compare("iex@2022-10", "iex@2023-01");
  const [first, ...afterRejection] = comparison.ways;
  expect([first.cited.left.id, first.steps.length]).toEqual(["iex.no-instruction", 1]);
  expect(afterRejection.every(({ isAfterRejection }) => isAfterRejection)).toBe(true);
  expect([cites(comparison, "right", "iex.reprice"), cites(comparison, "right", "iex.cancel")]).toEqual([true, true]);
});

test("NYSE's filing accepts an ALO Reserve, whichever side it is named on", async () => {
  const { ways } = await compare("nyse-american@2023-10", "nyse-american@2023-09");
  expect([ways[0].name, ways[0].steps.length]).toEqual(["nyse.alo-reserve | nyse.no-alo-reserve", 1]);
});

test.each(["2023-09", "2023-10"])("the two NYSE exchanges do not differ in %s", async (version) => {
  const { verdict, ways, events } = await compare(`nyse-american@${version}`, `nyse-national@${version}`);
  expect([verdict, ways]).toEqual(["held", []]);
  expect(events).toBeGreaterThan(3000);
});

// Cboe's order-entry specification sets the two apart in its default price sliding (§8) and in bulk messages
// (§1.6.12.4). That their default allocations differ is our reading.
describe("BZX and EDGX of October 2022", () => {
  const both = (runs, shared) => compare("bzx-options@2022-10", "edgx-options@2022-10", runs, shared);
  const [sliding, allocation] = [{ priceSliding: "price-adjust" }, { allocation: "pro-rata" }];
  const eventsOf = ({ steps }) => steps.map(({ left }) => left.event);
  const isOfBulk = (way) => eventsOf(way).filter(({ bulk }) => bulk).length > 1;
  const tradesIn = ({ reports }) => reports.filter(({ type }) => type === "trade");

  test("have two defaults that differ", async () => {
    expect((await both(0, {})).parameters).toEqual([
      { name: "allocation", left: "price-time", right: "pro-rata" },
      { name: "priceSliding", left: "display", right: "price-adjust" },
    ]);
  });

  test("with those alike, differ only in that a bulk message takes another on BZX, and is cancelled on EDGX", async () => {
    const { ways } = await both(FEW_RUNS, { ...sliding, ...allocation });
    expect(ways.map(isOfBulk)).toEqual([true]);
    const [resting, arriving] = eventsOf(ways[0]);
    const { left, right } = ways[0].steps[1];
    expect(tradesIn(left)).toMatchObject([{ price: resting.price, qty: Math.min(resting.qty, arriving.qty) }]);
    expect(right.reports).toMatchObject([{ type: "cancelled", id: arriving.id, qty: arriving.qty }]);
    expect(namesIn({ ways })).toEqual(["cboe.bulk | cboe.bulk-no-take-remainder"]);
  });

  test("by their allocation, fill the earlier of two orders first on BZX, and by size on EDGX", async () => {
    const { ways } = await both(FEW_RUNS, sliding);
    expect(ways.map(isOfBulk)).toEqual([true, false]);
    const [earlier, later, arriving] = eventsOf(ways[1]);
    const { left, right } = ways[1].steps[2];
    const filled = (outcome, { side, id }) => totalOf(tradesIn(outcome).filter((trade) => trade[side] === id));
    expect(later).toMatchObject({ side: earlier.side, price: earlier.price });
    expect(filled(left, earlier)).toBe(Math.min(earlier.qty, arriving.qty));
    expect(Math.abs(filled(right, later) - (arriving.qty * later.qty) / (earlier.qty + later.qty))).toBeLessThan(1);
    expect(filled(right, later)).toBeGreaterThan(filled(left, later));
    expect(ways[1].name).toBe("common.trade | common.pro-rata");
  });

  test("by their sliding, work an order at the away quote on BZX, and at its display price on EDGX", async () => {
    const way = (await both(FEW_RUNS, allocation)).ways.find((each) => !isOfBulk(each));
    const [away, order] = eventsOf(way);
    const [quote, rows] = order.side === "buy" ? [away.ask, "bids"] : [away.bid, "asks"];
    const [[bzx], [edgx]] = [way.steps[1].left.book[rows], way.steps[1].right.book[rows]];
    expect(bzx.price).toBe(quote);
    expect(beyond(order.side, quote, bzx.displayPrice)).toBe(true);
    expect(edgx).toMatchObject({ price: bzx.displayPrice, displayPrice: bzx.displayPrice });
  });
});

test("a parameter on one side is a difference, even where both fire the same clauses", async () => {
  const reduce = await compare("price-time", "price-time", 40, {}, { left: {}, right: { reduceKeepsPriority: false } });
  expect(namesIn(reduce)[0]).toBe("common.reduce | common.replace");
  const wider = { left: {}, right: { drillBuffer: [{ amount: parsePrice("0.15") }] } };
  expect(namesIn(await compare("bzx-options", "bzx-options", 20, {}, wider))).toContain("cboe.drill-post");
});

test("two venues are compared on what both model, and the rest is named", async () => {
  const comparison = await compare("price-time", "nyse-american", 40);
  expect(comparison.leftOut.left).toEqual([
    "gtc",
    "gtd",
    "postOnly",
    "selfTrade",
    "stop",
    "minQty",
    "aon",
    "dayExpiry",
    "auction",
  ]);
  expect(summaryOfComparison(comparison).notes.join("\n")).toContain(
    "only nyse-american@2023-10 models them: away, alo, iso",
  );
  expect(cites(comparison, "right", "nyse.reserve-lots")).toBe(true);
});

test("finding nothing is inconclusive while a clause that only one side has is untried", async () => {
  expect((await compare("bzx-options@2022-09", "bzx-options@2022-10", 0)).verdict).toBe("inconclusive");
});
