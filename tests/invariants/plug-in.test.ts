import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { invariantsFor, Judge } from "../../properties/invariants/index.js";
import { firstMismatch, relationsFor, watch } from "../../properties/metamorphic/index.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { EVERYTHING, stepsOf, TRADES_ONLY } from "./history.js";

const RUNS = 6;

function brokenIn(rulebook) {
  const open = (start) => openReference(start, rulebook);
  const markets = marketSequence(wholeScope(rulebook, false), open);
  return Array.from({ length: RUNS }).flatMap((_, run) => {
    const { sequence } = markets.run(3, run);
    const steps = watch(sequence, open);
    const judge = new Judge(rulebook, sequence.start.params, EVERYTHING);
    const played = { rulebook, rulebooks: [rulebook], open, sequence, steps };
    const comparisons = relationsFor(rulebook).flatMap((relation) => relation.compare(played) ?? []);
    return [
      ...steps.flatMap((step) => judge.observe(step)),
      ...comparisons.flatMap((each) => firstMismatch(each) ?? []),
    ];
  });
}

describe.each(RULEBOOKS)("$id", (rulebook) => {
  test("a copy under a new name has every property", () => {
    expect(brokenIn({ ...rulebook, id: "copy@1", name: "copy", family: "copy", title: "A copy" })).toEqual([]);
  });

  test("the invariants that it is said to share exist", () => {
    const names = invariantsFor(rulebook).map(({ name }) => name);
    const shared = Object.entries(rulebook.properties.restatement.statedBy)
      .filter(([, ids]) => rulebook.clauses.some(({ id }) => ids.includes(id)))
      .map(([name]) => name);
    expect(names).toEqual(expect.arrayContaining(shared));
  });
});

test("the general properties name no venue", () => {
  const venues = new RegExp(`"(${RULEBOOKS.map(({ family }) => family).join("|")})\\.|\\bfamily\\b|venues/`);
  const naming = ["invariants", "metamorphic", "claims"]
    .flatMap((folder) => readdirSync(`properties/${folder}`, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => file.endsWith(".ts") && venues.test(readFileSync(`properties/${file}`, "utf8")));
  expect(naming).toEqual([]);
});

describe("a venue that restates nothing", () => {
  const bare = (name, invariants = []) => ({ ...findRulebook(name), properties: { invariants } });
  const judged = (rulebook, history, gives = EVERYTHING) => {
    const judge = new Judge(rulebook, {}, gives);
    return stepsOf(history).flatMap((step) => judge.observe(step));
  };
  const namesIn = (history) => judged(bare("price-time"), history).map(({ invariant }) => invariant);

  test.each(["price-time", "iex", "edgx-options", "nyse-american"])("is not accused if it behaves as %s", (name) => {
    const { generator } = findRulebook(name).properties;
    expect(brokenIn({ ...bare(name), properties: { generator } })).toEqual([]);
  });

  test("may delay an IOC, refuse a cancel and trade between ticks", () => {
    const history = `sell a 5 10.00 > rest a:5@10.00
      cancel a > rejected a
      buy x 3 10.01 tif=ioc > held x
      @1ms clock > trade x/a:3@10.005`;
    expect(namesIn(history)).toEqual([]);
  });

  test.each([
    ["respectsLimitPrices", "sell a 5 10.00 > rest a:5@10.00 \n buy x 5 9.99 > trade x/a:5@10.00"],
    ["immediateOrderNeverRests", "buy x 3 10.00 tif=ioc > held x \n @1ms clock > rest x:3@10.00"],
    ["nothingMarketableRests", "sell a 5 10.00 > rest a:5@10.00 \n buy x 5 10.00 > rest x:5@10.00"],
    ["finishedOrderStaysFinished", "sell a 5 10.00 \n cancel a > cancelled a:5 \n buy x 5 10.00 > trade x/a:5@10.00"],
  ])("is still held to %s", (name, history) => {
    expect(namesIn(history)).toEqual([name]);
  });

  const waitsAMillisecond = {
    name: "waitsAMillisecond",
    claim: "No buy trades within a millisecond of its arrival.",
    clauses: ["common.trade"],
    watch() {
      const arrived = new Map();
      return ({ event, reports }) => {
        if (event.type === "order") arrived.set(event.id, event.t);
        const early = reports.find(({ type, t, buy }) => type === "trade" && t < arrived.get(buy) + 1e6);
        return early && `${early.buy} trades early`;
      };
    },
  };

  test("brings an invariant as a function of events and reports", () => {
    const rulebook = bare("price-time", [waitsAMillisecond]);
    const history = (wait) => `sell a 5 10.00 > rest a:5@10.00
      buy x 5 10.00 > held x
      @${wait} clock > trade x/a:5@10.00`;
    expect(judged(rulebook, history("1ms"))).toEqual([]);
    expect(judged(rulebook, history("999us"))).toEqual([
      { invariant: "waitsAMillisecond", clause: "common.trade", message: "x trades early" },
    ]);
    expect(judged(rulebook, history("999us"), TRADES_ONLY)).toEqual([]);
    expect(new Judge(rulebook, {}, TRADES_ONLY).notJudged).toContain("waitsAMillisecond");
    expect(new Judge(rulebook, {}, EVERYTHING).notJudged).toEqual([]);
  });
});
