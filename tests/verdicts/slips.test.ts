import { expect, test } from "vitest";
import { describeReport } from "../../spec/model/describe.prose.js";
import { MISREADINGS } from "../../src/compare/experiments/event-slips.js";
import { replay } from "../../src/compare/experiments/replay.js";
import { VariantEngine } from "../../src/compare/experiments/variant.js";
import { evidenceUnder, LOSES_PLACE, REDUCTION, startOf } from "./runs.js";
import { read, times } from "./words.js";

// A slip is one decision that the reference makes the other way. Each is offered only where it would change something.

function played(log, slips, { rulebook, params, ...options } = {}) {
  const occasions = [];
  const engine = new VariantEngine(
    startOf(params, rulebook),
    { slips },
    { onDecision: (each) => occasions.push(each), ...options },
  );
  const steps = read(log).map((event) => engine.apply(event));
  const words = steps.at(-1).reports.map((report) => describeReport({ ...report, reason: "" }));
  return { last: words.join("; "), occasions, steps };
}

const TWO = "buy a 5 10; buy b 5 10";
const GTD = "buy a 5 10 tif=gtd expireAt=1";
const STOP = "buy s 1 11 stopPrice=11";
const SAME = "account=x selfTrade=cancelNewest";
const SLID = "away 9 10; buy a 5 10.05";
const [MEMX, IEX] = [{ rulebook: "memx" }, { rulebook: "iex" }];
const [EXPIRED, REJECTED, RESTS] = ["a is cancelled with 5 open", "a is rejected", "a rests 5 @ 10.00"];

test.each([
  ["ignores the cancel event", "event", "buy a 5 10; cancel a", ""],
  ["ignores the away event", "event", SLID, "a rests 5 @ 10.05", MEMX],
  ["overlooks the field tif", "instruction", `${GTD}; @2 clock`, ""],
  ["overlooks the field qty", "instruction", "buy a 5 9; replace a qty=1 price=10", RESTS],
  ["overlooks the field price", "instruction", "buy a 9 10; replace a qty=5 price=11", RESTS],
  [
    "takes the size of a replace to include its fills",
    "request common.reduce",
    "buy a 9 10; sell s 2 10; replace a qty=7 price=9",
    "a rests 5 @ 9.00",
  ],
  ["does not act on CANCEL", "action", "buy a 5 10; cancel a", ""],
  ["lets an order rest without trading", "price", "sell s 1 11; cancel s; sell s 1 9 tif=gtc; buy a 5 10", RESTS],
  ["drops what is left of an order", "event common.rest", "buy a 5 10", EXPIRED],
  [
    "sends an order to the back on TRADED",
    "action common.priority",
    `${TWO}; sell s 1 10; sell u 1 10`,
    /^b buys 1 from u/,
  ],
  ["acts on ELECT after an event, though it is not due", "action", STOP, "s is held off the book; s rests 1 @ 11.00"],
  ["acts on ELECT before an order rests, though it is not due", "action", `${STOP}; buy a 5 10`, /s rests 1 @ 11.00/],
  [
    "keeps an order's old time under common.replace",
    "priority common.replace",
    `${TWO}; replace a qty=6; sell s 1 10`,
    /^a buys/,
  ],
  ["puts the newest order first", "priority common.priority", `${TWO}; sell s 1 10`, /^b buys/],
  ["fires EXPIRE late", "timer", `${GTD}; @1 clock`, ""],
  ["fires EXPIRE early", "timer", `${GTD}; @0.999999999 clock`, EXPIRED],
  ["fires EXPIRE never", "timer", `${GTD}; @9 clock`, ""],
  ["fires EXPIRE at once", "timer", `${GTD}; @0.000000001 clock`, EXPIRED],
  [
    "fires EXPIRE at a later order with its id",
    "timer",
    `${GTD}; cancel a; buy a 5 10 tif=gtd expireAt=9; @1 clock`,
    EXPIRED,
  ],
  [
    "cancels the old order under common.duplicate-id",
    "request common.duplicate-id",
    "buy a 5 10; buy a 1 10",
    `${REJECTED}; ${EXPIRED}`,
  ],
  [
    "cancels the old order under common.refused-replace",
    "request common.refused-replace",
    "buy a 5 10; replace a price=9.001",
    `${REJECTED}; ${EXPIRED}`,
  ],
  ["trades at the aggressor's limit", "check common.trade", "sell s 5 9; buy a 5 10", "a buys 5 from s @ 10.00"],
  [
    "forgets displayQty in spite of common.replace-instructions",
    "request common.replace-instructions",
    "buy a 5 9 displayQty=0; replace a price=10",
    RESTS,
  ],
  [
    "refuses a finished order's id in spite of common.duplicate-id",
    "check common.duplicate-id",
    "buy a 5 10; cancel a; buy a 5 10",
    REJECTED,
  ],
  [
    "accepts an order in spite of price-time.aon-terms",
    "check price-time.aon-terms",
    "buy a 5 10 aon displayQty=0",
    /^a rests 5/,
  ],
  ["refuses an order in spite of common.accept", "event common.accept", "buy a 5 10", REJECTED],
  [
    "refuses an order that only just passes price-time.post-only",
    "check price-time.post-only",
    "sell s 1 10.01; buy a 5 10 postOnly",
    REJECTED,
  ],
  ["misses a self-trade", "fact", `sell s 5 10 ${SAME}; buy a 5 10 ${SAME}`, "a buys 5 from s @ 10.00"],
  ["takes two accounts for one", "fact", `sell s 5 10 account=y; buy a 5 10 ${SAME}`, EXPIRED],
  ["places a displayed slice at its limit", "price", SLID, /^a rests 5 @ 10.05(;|$)/, MEMX],
  ["places a displayed slice at its display price", "price", SLID, "a rests 5 @ 9.99", MEMX],
  ["places a displayed slice at its working price", "price", SLID, /^a rests 5 @ 10.00(;|$)/, MEMX],
  ["places a displayed slice a tick less aggressively", "price", "buy a 5 10.01", RESTS],
  ["places a displayed slice a tick more aggressively", "price", "buy a 5 9.99", RESTS],
  [
    "takes what nyse.alo-takes bars",
    "check nyse.alo-takes",
    "sell s 100 10 displayQty=0; buy a 100 10 alo",
    /^a buys 100 from s/,
    { rulebook: "nyse-american" },
  ],
  [
    "leaves out iex.min-qty-resting",
    "check iex.min-qty-resting",
    "sell m 200 10 displayQty=0 minQty=200 minQtyMethod=aonRemaining; buy a 100 10",
    /^a buys 100 from m/,
    IEX,
  ],
  [
    "does not replenish",
    "action",
    "sell s 300 10 displayQty=100; buy a 100 10",
    "a buys 100 from s @ 10.00",
    { rulebook: "nyse-american" },
  ],
  ["fires a timer of the venue never", "timer", "buy a 5 10; @57600 clock", "", { rulebook: "bzx-options" }],
  ["takes no notice of a trade", "action", `${STOP}; sell a 1 11; buy b 1 11`, "b buys 1 from a @ 11.00"],
  [
    "takes what iex.min-qty-each bars",
    "check iex.min-qty-each",
    "sell s 100 10; buy a 300 10 displayQty=0 minQty=200 minQtyMethod=aonRemaining",
    /^a buys 100 from s/,
    IEX,
  ],
  ["fires EXPIRE late", "timer", `${GTD}; @1 clock; @1.000000001 clock`, EXPIRED],
  [
    "keeps an order's old time under common.replace",
    "priority common.replace",
    `${TWO}; replace a qty=6; replace a qty=7; sell s 1 10`,
    /^a buys/,
  ],
  [
    "sends an order to the back on TRADED",
    "action common.priority",
    `${TWO}; sell s 1 10; book`,
    "bids: b 5 @ 10.00, a 4 @ 10.00; asks: none",
  ],
  ["does not elect", "action", `${STOP}; sell a 1 11; buy b 1 11`, "b buys 1 from a @ 11.00"],
  ["takes isStop to be false", "fact", STOP, "s rests 1 @ 11.00"],
  ["leaves out awaitElection", "action", `${STOP}; sell a 1 11; buy b 1 11`, "b buys 1 from a @ 11.00"],
])("it %s", (slip, sort, log, last, options) => {
  const sound = played(log, [], options);
  const { kind, clause } = sound.occasions.findLast((each) => each.slip === slip);
  expect([kind, clause?.id].filter(Boolean).join(" ")).toBe(sort);
  const slipped = played(log, [{ slip }], options).last;
  expect(slipped).toEqual(typeof last === "string" ? last : expect.stringMatching(last));
  expect(slipped).not.toBe(sound.last);
});

test.each([
  [/ignores|overlooks/, "clock symbol=X; book; depth; buy a 5 10 symbol=X"],
  [/overlooks/, "buy a 5 10; replace a qty=1; replace a price=9; cancel a"],
  [/overlooks the field (?!qty|price)/, "buy a 5 10; replace a qty=1 price=9"],
  [/include its fills/, "buy a 9 10; replace a qty=8; replace z qty=1; buy b 9 11; sell s 2 11; replace b qty=2"],
  [/does not act on (RECEIVE|FILLED|REPLACE|ENTER|REMAINDER)/, "buy a 5 10; replace a qty=6; sell s 6 10"],
  [/to the back on (?!TRADED)/, "buy a 5 10; replace a qty=6; sell s 1 10; cancel a"],
  [/acts on (CANCEL|REPLACE|TRADED|ELECT)/, "buy a 5 10"],
  [/old time/, TWO],
  [/fires/, "buy a 5 10"],
  [/field expireAt/, GTD],
  [/to the back/, "buy a 5 10; replace a qty=6"],
  [/EXPIRE (early|at once)/, "buy a 5 10 tif=gtd expireAt=0.000000001"],
  [/cancels the old/, "cancel a"],
  [/aggressor's limit/, "sell s 5 10; buy a 1 10; buy b 1 market"],
  [/forgets|finished order/, "buy a 5 10; replace a qty=6"],
  [/only just/, "sell s 1 10.02; buy a 5 10 postOnly; buy b 1 market"],
  [/two accounts|self-trade/, `sell s 5 10; buy a 1 10 ${SAME}; sell u 1 9 account=y; buy b 1 10`],
  [/at its (limit|display|working)/, "buy a 5 10; buy b 1 9 displayQty=0"],
])("%s is not offered in %s", (slips, log) => {
  expect(
    played(log, [])
      .occasions.map(({ slip }) => slip)
      .filter((slip) => slips.test(slip)),
  ).toEqual([]);
});

test("a misreading is a slip that is on offer", () => {
  const log = "buy a 9 10; sell s 1 10; replace a qty=5 price=9; cancel a; buy a 1 9";
  expect(MISREADINGS.filter((slip) => played(log, []).occasions.some((each) => each.slip === slip))).toHaveLength(5);
});

test("a venue's event is sent early only on a small book", () => {
  const isOffered = (count) =>
    played(`${times(count - 1, (n) => `buy o${n} 1 9`)}; ${STOP}`, []).occasions.some(({ slip }) =>
      slip.includes("ELECT after"),
    );
  expect([isOffered(12), isOffered(13)]).toEqual([true, false]);
});

test("a slip is made for one order, or in one event, if it says so", () => {
  const slip = "refuses an order in spite of common.accept";
  const refused = (where) =>
    played("buy a 1 9; buy b 1 9; cancel a; buy a 1 9", [{ slip: "other" }, { slip, ...where }]).steps.map(
      ({ reports }) => reports[0].rule === "common.accept",
    );
  expect([{ order: "a" }, { order: "a", at: 3 }].map(refused)).toEqual([
    [true, false, false, true],
    [false, false, false, true],
  ]);
});

test("a decision knows its event and its place among the clauses, and whether it invents something", () => {
  const { occasions, steps } = played(`clock; ${STOP}; buy a 1 9`, []);
  const named = (slip) => occasions.findLast((each) => each.slip === slip);
  expect(named("takes isStop to be false")).toMatchObject({ at: 1, order: "s", invents: false });
  expect(named("takes isStop to be true")).toMatchObject({ at: 2, order: "a", invents: true, after: 1 });
  expect(named("acts on ELECT after an event, though it is not due").invents).toBe(true);
  expect(steps[2]).toMatchObject({
    reportedAfter: [steps[2].clauses.length],
    decisions: occasions.filter(({ at }) => at === 2).length,
  });
  expect(() => played("buy a 1 9", [], { mostDecisions: 3 })).toThrow("never settles");
  const { decisions } = played("buy a 1 9", []).steps[0];
  expect(played("buy a 1 9", [], { mostDecisions: decisions }).last).toMatch("rests");
});

test("a replay ends at the first difference, and a variant may have other parameters or another version", () => {
  const evidence = evidenceUnder(`${REDUCTION}; clock`, LOSES_PLACE);
  expect(replay(evidence, {})).toMatchObject({
    agrees: false,
    difference: { symptom: "trade parties" },
    steps: { length: 4 },
  });
  expect(replay(evidence, { params: LOSES_PLACE })).toMatchObject({ agrees: true, steps: { length: 5 } });
  expect(
    replay({ ...evidence, start: startOf({ ...LOSES_PLACE, aonRetries: true }) }, { rulebook: "memx" }).agrees,
  ).toBe(true);
});

test("a replay has a book for each symbol, and may open with a snapshot", () => {
  const log = "buy a 1 9 symbol=X; sell a 2 9 symbol=Y; sell b 1 9 symbol=X; cancel z symbol=Y";
  const answers = ["", "", "trade a b 1 9", "resting a qty=2; book | a:2@9"].map((each) => read(each));
  expect(replay({ start: startOf(), events: read(log), answers }, {}).agrees).toBe(true);
  const opened = { start: startOf(), snapshot: read("book a:2@9 |")[0], events: read("sell b 1 9") };
  expect(replay({ ...opened, answers: [read("trade a b 1 9; resting a qty=1")] }, {}).agrees).toBe(true);
});

test("a variant that breaks the engine explains nothing, but the reference's own error is thrown", () => {
  const evidence = evidenceUnder("buy a 1 9");
  const failing = { onDecision() {}, mostDecisions: 1 };
  expect(replay(evidence, { slips: [] }, failing)).toEqual({ steps: [], agrees: false });
  expect(() => replay(evidence, {}, failing)).toThrow("never settles");
});
