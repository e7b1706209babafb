import { expect, test } from "vitest";
import { askNearby } from "../../src/runner/check/ask-nearby.js";
import { checkerOf, errs, FEATURES, failureOf, ignores, isCancel, saysHeld, when } from "./checkers.js";
import { idsIn } from "./runs.js";
import { times } from "./words.js";

// What else an engine is asked, once it has failed.

const BOOKS = { features: [...FEATURES, "book"] };
const LOG = "buy a 2 10; cancel a";

test("a trial costs its events and a little more, and waits for the timeout unless told otherwise", async () => {
  const checker = checkerOf(when(isCancel, saysHeld));
  const waits = [];
  const connection = await checker.link.open();
  const send = connection.send.bind(connection);
  connection.send = (requests, listen, waitMs) => waits.push(waitMs) && send(requests, listen, waitMs);
  expect(await checker.failureIn(checker.scriptOf("clock"), { waitMs: 5 })).toBeUndefined();
  const { script, answers } = await checker.failureIn(checker.scriptOf(`${LOG}; clock`));
  expect([checker.work, waits, idsIn(script), answers.length]).toEqual([20, [5, 80_000], "a a", 2]);
});

test.each([
  ["is traced to where it arose", BOOKS, [0, 4], 2, 1],
  ["even if no book came before", BOOKS, [4], 2, 1],
  ["unless the book before it was right", BOOKS, [1, 2], 2, 0],
])("a difference in a book that is seen now and then %s", async (_, hello, seen, at, trials) => {
  const checker = checkerOf(when(isCancel, ignores, hello));
  const whole = checker.scriptOf("buy a 2 10; clock; cancel a; clock; clock");
  const steps = whole.steps.map((step, place) => (seen.includes(place) ? step : { ...step, book: undefined }));
  const { failure } = await checker.atItsOrigin(await checker.failureIn({ ...whole, steps }));
  expect([failure.at, checker.trials.length - 1]).toEqual([at, trials]);
});

test.each([
  ["an engine with no book", when(isCancel, saysHeld)],
  ["an error", when(isCancel, errs, BOOKS)],
])("%s has no earlier origin", async (_, engine) => {
  const checker = checkerOf(engine);
  const { script, ...rest } = await failureOf(checker, `clock; ${LOG}`);
  const failed = { ...rest, script: { ...script, steps: script.steps.map((step) => ({ ...step, book: undefined })) } };
  expect([(await checker.atItsOrigin(failed)) === failed, checker.trials]).toEqual([true, []]);
});

test("the plainer sequences that pass are kept with their answers, and none for an error", async () => {
  const checker = checkerOf(when(isCancel, saysHeld));
  const passing = await checker.passingNear(await failureOf(checker, LOG));
  expect(passing).toMatchObject([{ events: [{ id: "a", qty: 2 }], answers: [[{ type: "resting" }]] }]);
  expect(new Set(checker.trials.map(({ waitMs }) => waitMs))).toEqual(new Set([2000]));
  const erring = checkerOf(when(isCancel, errs));
  const failed = await failureOf(erring, LOG);
  expect([await erring.passingNear(failed), await askNearby(erring, failed), erring.trials]).toEqual([
    undefined,
    {},
    [],
  ]);
});

/** A checker whose trials cost nothing. `ends` gives the kind of each one's failure, if any. */
async function answering(log, ends) {
  const checker = checkerOf(when(isCancel, saysHeld));
  const failed = await failureOf(checker, log);
  checker.trial = async (script, options) => {
    const kind = ends(checker.trials.push({ script, ...options }), script);
    checker.work += script.events.length;
    return { failure: kind && { kind, at: script.events.length - 1 }, answers: script.events.map(() => []) };
  };
  return [checker, failed];
}
const eventsIn = (trials) => trials.reduce((sum, { script }) => sum + script.events.length, 0);
const orders = (count) => `${times(count, (n) => `buy o${n} 9 10`)}; cancel o0`;

test("at most forty that pass are sought, within two thousand events", async () => {
  const [few, first] = await answering(orders(9), () => undefined);
  expect(await few.passingNear(first)).toHaveLength(40);
  const [many, second] = await answering(orders(60), () => "difference");
  await many.passingNear(second);
  expect([eventsIn(many.trials) > 2000, eventsIn(many.trials.slice(0, -1)) <= 2000]).toEqual([true, true]);
});

test("some two hundred sequences nearby are asked, each once, and sorted by how they end", async () => {
  const [checker, failed] = await answering(LOG, (count) => (count % 2 ? "difference" : undefined));
  const { passing, failing } = await askNearby(checker, failed);
  const { trials } = checker;
  const keys = [failed, ...trials].map(({ script: { start, events } }) => JSON.stringify([start, events]));
  expect([new Set(keys).size, passing.length, failing.length]).toEqual([
    keys.length,
    trials.length >> 1,
    (trials.length + 1) >> 1,
  ]);
  expect([trials.length > 100, trials.length < 290]).toEqual([true, true]);
  expect([trials[0], passing[0], failing[0]]).toMatchObject([
    { keepAnswers: true, waitMs: 2000 },
    { events: trials[1].script.events, answers: expect.any(Array) },
    { events: trials[0].script.events },
  ]);
});

test("the asking ends at the second stop, or after three thousand events", async () => {
  const [stopping, first] = await answering(LOG, (count) => (count > 2 ? "died" : undefined));
  expect([(await askNearby(stopping, first)).failing, stopping.trials.length]).toEqual([[], 4]);
  const [long, second] = await answering(orders(299), () => undefined);
  await askNearby(long, second);
  expect([eventsIn(long.trials) > 2400, eventsIn(long.trials.slice(0, -1)) <= 3000]).toEqual([true, true]);
  expect(await askNearby(...(await answering(orders(300), () => undefined)))).toEqual({});
});
