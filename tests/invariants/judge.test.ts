import { describe, expect, test } from "vitest";
import { parsePrice } from "../../spec/model/price.js";
import { EVERYTHING, judgeOf, stepsOf, TRADES_ONLY, violationsIn } from "./history.js";

const BOOK_ONLY = { book: true, states: false };
const namesOf = (violations) => violations.map(({ invariant }) => invariant);
const tradesOf = ({ event, reports }) => ({ event, reports: reports.filter(({ type }) => type === "trade") });

describe("with trades alone, it says nothing where it cannot be sure", () => {
  test.each([
    [
      "a refused replace leaves the old size",
      "price-time",
      `buy x 5 10.00
      replace x qty=2 price=10.005
      sell a 5 10.00 > trade x/a:5@10.00`,
    ],
    [
      "a second use of a live id is refused",
      "price-time",
      `buy x 5 10.00
      sell x 1 11.00
      sell a 5 10.00 > trade x/a:5@10.00`,
    ],
    [
      "a displayed order stands its ground",
      "iex",
      `buy x 100 10.00
      away - 9.98
      sell a 100 10.00 > trade x/a:100@10.00`,
    ],
    [
      "a timer trades before the cancel or the quote that comes with it",
      "bzx-options",
      `sell a 1 1.00
      sell b 1 1.15
      buy x 3 1.50 > trade x/a:1@1.00
      sell c 1 1.25
      @1s cancel b > trade x/b:1@1.15
      @2s away - 1.10 > trade x/c:1@1.25`,
    ],
  ])("%s", (_name, venue, history) => {
    expect(violationsIn(venue, history, TRADES_ONLY)).toEqual([]);
  });
});

test("it lists what it cannot judge", () => {
  expect(judgeOf("iex", EVERYTHING).notJudged).toEqual([]);
  expect(judgeOf("iex", BOOK_ONLY).notJudged).toContain("honoursPriority");
  expect(judgeOf("iex", BOOK_ONLY).notJudged).not.toContain("nothingMarketableRests");
  expect(judgeOf("iex", TRADES_ONLY).notJudged).toContain("nothingMarketableRests");
  expect(judgeOf("iex", TRADES_ONLY).notJudged).not.toContain("neverTradesThroughProtectedQuote");
});

test("it names a lasting fault once, and goes on to the next", () => {
  const history = `sell a 5 10.00 > rest a:5@10.00
    buy x 5 10.00 > rest x:5@10.00
    clock
    buy y 1 9.00 > rest y:1@9.00
    buy z 1 9.50 > trade z/a:1@10.00`;
  expect(namesOf(violationsIn("price-time", history, BOOK_ONLY))).toEqual([
    "nothingMarketableRests",
    "respectsLimitPrices",
  ]);
});

test("it judges from a snapshot, whose orders may have limits beyond their prices", () => {
  const row = { id: "a", qty: 5, price: parsePrice("10.00"), displayPrice: parsePrice("10.00") };
  const after = (venue, history) => {
    const judge = judgeOf(venue, TRADES_ONLY);
    judge.restore({ bids: [], asks: [row] });
    return namesOf(stepsOf(history).flatMap((step) => judge.observe(tradesOf(step))));
  };
  expect(after("price-time", "buy x 9 10.00 > trade x/a:5@10.00")).toEqual([]);
  expect(after("price-time", "buy x 9 10.00 > trade x/a:6@10.00")).toEqual(["neverOverfills"]);
  expect(after("price-time", "buy x 9 10.00 > trade x/a:5@9.99")).toEqual(["respectsLimitPrices"]);
  expect(after("iex", "buy x 9 10.00 > trade x/a:5@9.99")).toEqual([]);
});

test("it remembers what it only followed", () => {
  const judge = judgeOf("price-time", TRADES_ONLY);
  const [offer, first, second] = stepsOf(`sell a 5 10.00
    buy x 3 10.00 > trade x/a:3@10.00
    buy y 3 10.00 > trade y/a:3@10.00`).map(tradesOf);
  judge.follow(offer);
  judge.follow(first);
  expect(namesOf(judge.observe(second))).toEqual(["neverOverfills"]);
});

test("its memory follows the open orders", () => {
  const judge = judgeOf("price-time", TRADES_ONLY);
  const history = `sell a 5 10.00
    sell b 5 10.01
    sell c 5 10.02
    sell d 5 10.005
    cancel b
    buy x 9 10.00 tif=ioc > trade x/a:5@10.00`;
  for (const step of stepsOf(history)) judge.follow(tradesOf(step));
  expect(judge.remembered).toBe(2);
  judge.keepOnly(new Set(["c"]));
  expect(judge.remembered).toBe(1);
});

test("a timer that shares its instant with an event acts first", () => {
  const history = (reports) => `away 10.10 10.20
    buy x 100 10.15 dLimit=reprice > rest x:100@10.15
    cqi bid 10.10 > rest x:100@10.09
    @10ms away 10.12 10.20 > ${reports}`;
  expect(violationsIn("iex", history("rest x:100@10.10"))).toEqual([]);
  expect(namesOf(violationsIn("iex", history("rest x:100@10.12")))).toContain(
    "dLimitRejoinsTheQuoteAfterTenMilliseconds",
  );
});
