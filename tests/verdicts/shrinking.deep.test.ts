import { expect, onTestFinished, test } from "vitest";
import { looksTheSame, shrink, shrinkQuickly } from "../../src/runner/check/shrink.js";
import { checkerOf, dies, errs, FEATURES, failureOf, ignores, isCancel, saysHeld, when } from "./checkers.js";
import { failing, idsIn, LOSES_PLACE, stopping } from "./runs.js";
import { read, times } from "./words.js";

// A step must leave the same order wronged in the same way. Shrinking then goes on freely, and may meet a second failure.

const ABC = "buy a 1 9; buy b 1 9; cancel a";

test.each([
  ["the same order", failing("buy a 1 9; cancel a", "x", ["z", "a"]), true],
  ["another symptom", failing("buy a 1 9; cancel a", "y", ["a"]), false],
  ["another order", failing("buy b 1 9; cancel b", "x", ["b"]), false],
  ["the same order under another id", failing("buy q 1 9; buy b 1 9; cancel q", "x", ["q"]), true],
  ["another order among as many events", failing(ABC, "x", ["b"]), false],
])("a smaller failure of %s looks the same: %s", (_, smaller, isSame) => {
  expect(looksTheSame(failing(ABC, "x", ["a"]), smaller)).toBe(isSame);
});

test("a failure that wrongs no order looks like any with its symptom", () => {
  expect([
    looksTheSame(stopping(ABC, "died"), stopping("clock", "died")),
    looksTheSame(failing(ABC), failing("clock")),
  ]).toEqual([true, true]);
});

async function shrunk(engine, log, ...more) {
  const checker = checkerOf(engine);
  return Object.assign(await shrink(checker, await failureOf(checker, log), ...more), { trials: checker.trials });
}
const eventsOf = (found) => found.map(({ script }) => script.events);

test.each([
  [errs, { waitMs: 16_000, ahead: undefined }],
  [dies, { waitMs: 16_000, ahead: 1 }],
])("a stop is shrunk to its one event, trying its own order first (%#)", async (fault, options) => {
  const found = await shrunk(when(isCancel, fault), "buy x 5 9; buy y 1 9; @2 cancel x");
  expect([eventsOf(found), found[0].stoppedEarly, found[0].larger]).toEqual([[read("cancel a")], undefined, []]);
  expect(found.trials[0]).toMatchObject({ ...options, ids: "x x" });
});

test("a hang is shrunk in step, with the brief wait, and no other kind of failure is taken for it", async () => {
  const checker = checkerOf(when(isCancel, errs));
  const [{ script }] = await shrink(checker, stopping("clock; cancel a", "hung"));
  expect([idsIn(script), checker.trials[0].waitMs, checker.trials[0].ahead]).toEqual(["clock a", 2000, 1]);
});

test("shrinking ends at a failure that is small enough", async () => {
  const found = await shrunk(when(isCancel, errs), "buy x 5 9; buy y 1 9; cancel x", () => true);
  expect([idsIn(found[0].script), found[0].stoppedEarly, found.trials.length]).toEqual(["x x", "", 1]);
});

test("a market order becomes a limit order, and the events that only build a book become its orders", async () => {
  const takes = ({ side }, reference) => side === "sell" && reference.book().bids[0]?.qty === 3;
  expect(eventsOf(await shrunk(when(takes, errs), "buy a 3 10; sell b 1 market"))).toEqual([
    read("buy a 3 10; sell b 1 10"),
  ]);
  const meetsOne = ({ type }, reference) => type === "cancel" && reference.book().bids[0]?.qty === 7;
  expect(idsIn((await shrunk(when(meetsOne, errs), "buy a 9 10; sell b 1 10; sell c 1 10; cancel z"))[0].script)).toBe(
    "a b",
  );
});

const LOSES = { as: (start) => ({ ...start, params: LOSES_PLACE }) };
const REDUCES = "buy x 9 10; buy y 9 10; buy z 1 9; replace x qty=5; sell s 3 10";

test("a difference keeps a few of its larger forms", async () => {
  const [only, ...others] = await shrunk(LOSES, REDUCES);
  expect([idsIn(only.script), others]).toEqual(["a b a c", []]);
  expect([only.larger.length > 1, only.larger.length <= 4, only.larger[0].events]).toEqual([true, true, read(REDUCES)]);
});

test("a second fault that is met on the way is kept apart", async () => {
  const isUnknown = ({ type, id }, reference) =>
    type === "replace" && !reference.live().some(({ terms }) => terms.id === id);
  const found = await shrunk(when(isUnknown, saysHeld, LOSES), REDUCES);
  expect(found.map(({ script, larger }) => [idsIn(script), larger.length > 0])).toEqual([
    ["a b a c", true],
    ["a", false],
  ]);
});

test("a fault that needs a third order keeps it", async () => {
  const isLate = ({ type }, reference) => type === "replace" && reference.live().length === 3;
  const toTheBack = (event, answer) => [{ ...event, qty: 99 }, event].flatMap(answer).slice(-1);
  const [kept, ...others] = await shrunk(when(isLate, toTheBack), REDUCES);
  expect([kept.script.events.length, others]).toEqual([5, []]);
});

test("a smaller failure of another symptom is met only in shrinking freely, and is a second one", async () => {
  const found = await shrunk(
    when(isCancel, (event, answer) =>
      answer(event)[0].type === "rejected"
        ? saysHeld(event)
        : [{ type: "trade", buy: "a", sell: "z", qty: 1, price: "9" }],
    ),
    "buy a 1 9; cancel a",
  );
  expect(found.map(({ script, failure }) => `${idsIn(script)}: ${failure.difference.symptom}`)).toEqual([
    "a a: extra trade",
    "a: false report",
  ]);
});

test("shrinking says when it has run out of time: after a minute, or 20 s for a hang", async () => {
  const { now } = Date;
  onTestFinished(() => {
    Date.now = now;
  });
  const stoppedAfter = async (kind, ms) => {
    const checker = checkerOf();
    await checker.link.open();
    let calls = 0;
    Date.now = () => (calls++ === 0 ? 0 : ms);
    const [{ stoppedEarly }] = await shrink(checker, stopping("clock; cancel a", kind));
    Date.now = now;
    return stoppedEarly;
  };
  const late = "it ran out of time";
  expect([await stoppedAfter("hung", 20_000), await stoppedAfter("hung", 20_001)]).toEqual([undefined, late]);
  expect([await stoppedAfter("died", 60_000), await stoppedAfter("died", 60_001)]).toEqual([undefined, late]);
});

test("a quick shrinking takes only the steps that it is allowed, and only so many", async () => {
  const quickly = async (...more) => {
    const checker = checkerOf(when(isCancel, errs));
    const { script } = await shrinkQuickly(
      checker,
      await failureOf(checker, "buy x 5 9; buy y 1 9; cancel x"),
      ...more,
    );
    return [idsIn(script), [...new Set(checker.trials.map(({ waitMs }) => waitMs))]];
  };
  expect(await quickly()).toEqual(["a", [2000]]);
  expect(await quickly(() => false)).toEqual(["x y x", [2000]]);
  expect(await quickly(undefined, { maxTries: 0 })).toEqual(["a a", [2000]]);
  expect(await quickly(undefined, { isEnough: () => true })).toEqual(["x y x", []]);
});

test.each([
  [60, ignores, 60],
  [61, ignores, 1],
  [61, errs, 61],
])(
  "a step of %i events is first tried with only its last book, if it is long and a difference is sought",
  async (length, fault, books) => {
    const checker = checkerOf(when(isCancel, fault, { features: [...FEATURES, "book"] }));
    const failed = await failureOf(
      checker,
      `buy b 1 8; buy a 999 9; ${times(length - 2, (n) => `replace a qty=${900 - n}`)}; cancel a`,
    );
    const { script } = await shrinkQuickly(checker, failed, undefined, { isEnough: (each) => each !== failed });
    expect([script.events.length, checker.trials[0].script.steps.filter(({ book }) => book).length]).toEqual([
      length,
      books,
    ]);
  },
);
