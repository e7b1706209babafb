import { expect, test } from "vitest";
import {
  aboutItsOrders,
  evidenceOf,
  ordersOf,
  plainerForms,
  symptomOf,
  upToFailure,
} from "../../src/compare/failed-run.js";
import { ingredientsOf, ingredientsOfSteps, traitsOfSteps } from "../../src/compare/ingredients.js";
import { asksForView, questionsOf } from "../../src/compare/questions.js";
import { booksOnDemand, isBookDue, scriptOf } from "../../src/compare/script.js";
import { accountOf, runTrial } from "../../src/compare/trial.js";
import { BrokenRule } from "../../src/transports/connection.js";
import { engineOf } from "../oracle/engines.js";
import { $, buy, cancel, clock, replace, sell } from "./short.js";

const start = { type: "start", rulebook: "price-time", params: {} };
const [A, B] = [buy("a", 5, 10), sell("b", 2, 10)];

function played(events, books = false) {
  const script = scriptOf({ start, events }, books);
  return { ...script, steps: [...script.steps] };
}

/** A connection to the reference, whose reply to each request may be changed. It notes each batch that it is sent. */
function connectionTo(change = (_, reply) => reply, more = {}) {
  let answer;
  const connection = {
    showsBook: true,
    batches: [],
    parsed: [],
    async send(requests, listen, _, recognises) {
      connection.batches.push(requests.map(({ type }) => type).join(" "));
      for (const request of requests) {
        if (request.type === "start") answer = engineOf().start(request);
        const reply = change(request, request.type === "start" ? [] : answer(request), connection);
        if (connection.stop) return;
        if (recognises(JSON.stringify(reply))) continue;
        connection.parsed.push(request.type);
        if (!listen(reply)) return;
      }
    },
    ...more,
  };
  return connection;
}

const trialOf = (connection, options, events = [A, B, cancel("a")]) =>
  runTrial(connection, played(events, true), { waitMs: 1, ...options });
const onSecond = (change) => (request, reply, connection) => (request.id === "b" ? change(reply, connection) : reply);

test("the reference's own words pass without being parsed", async () => {
  const connection = connectionTo(undefined, { showsDepth: true });
  expect(await trialOf(connection)).toMatchObject({ failure: undefined, statesComplete: true, answers: [] });
  expect(connection.batches).toEqual(["start order book depth order book depth cancel book depth"]);
  expect(connection.parsed).toEqual(["start"]);
});

test("a reply in other words is judged against all that came before, as is each later one of its type", async () => {
  const connection = connectionTo(onSecond((reply) => [...reply, { type: "resting", id: "a", qty: 3 }]));
  expect((await trialOf(connection, {}, [A, B, buy("c", 1, 9)])).failure).toBeUndefined();
  expect(connection.parsed).toEqual(["start", "order", "order"]);
});

test("requests go out a few at a time, and none after a failure", async () => {
  const connection = connectionTo(onSecond(() => []));
  expect((await trialOf(connection, { ahead: 2 })).failure).toMatchObject({ at: 1, kind: "difference" });
  expect(connection.batches.filter(Boolean)).toEqual(["start order", "book order"]);
});

test("kept answers end with the book that follows the difference", async () => {
  const { answers } = await trialOf(connectionTo(onSecond(() => [])), { keepAnswers: true });
  expect(answers.map((each) => each.map(({ type }) => type).join(" "))).toEqual(["resting book", "book"]);
});

test("a book or depth is asked for under its event's symbol, and only where the step has one", () => {
  const script = played([{ ...A, symbol: "X" }, B, cancel("a")], true);
  script.steps[1] = { ...script.steps[1], book: undefined };
  const requests = Array.from(questionsOf(script, { showsBook: true, showsDepth: true }), ({ request }) => request);
  expect(requests.filter(asksForView)).toStrictEqual([
    { type: "book", t: 0, symbol: "X" },
    { type: "depth", t: 0, symbol: "X" },
    { type: "book", t: 0 },
    { type: "depth", t: 0 },
  ]);
});

test("an engine that leaves an order unstated is noted, and answers are kept only if asked for", async () => {
  const trial = await trialOf(connectionTo(({ id }, reply) => (id === "a" ? [] : reply)));
  expect(trial).toMatchObject({ failure: undefined, statesComplete: false, answers: [] });
  expect((await trialOf(connectionTo(), { keepAnswers: true })).statesComplete).toBe(true);
});

test("the first difference stands, though the book after it is wrong too", async () => {
  const isWrong = ({ id }, reply) => id === "b" || reply[0]?.bids?.[0]?.qty === 3;
  const change = (request, reply) =>
    isWrong(request, reply) ? reply.flatMap((each) => (each.bids ? { ...each, bids: [] } : [])) : reply;
  expect((await trialOf(connectionTo(change), { keepAnswers: true })).failure.difference.symptom).toBe("missing trade");
});

test("sizes are read in the rulebook's step", async () => {
  const script = scriptOf({ start: { ...start, params: { quantityStep: "0.1" } }, events: [A, B] }, false);
  const connection = connectionTo(undefined, { showsBook: false });
  expect((await runTrial(connection, script, { waitMs: 1, keepAnswers: true })).answers[1]).toMatchObject([{ qty: 2 }]);
});

test("a reply that breaks a rule of the wire keeps that rule", async () => {
  const broken = new BrokenRule({ id: "fix.sum" }, "a sum of 2", "a sum of 3");
  const { failure } = await trialOf(connectionTo(onSecond(() => broken)));
  expect(failure).toMatchObject({ at: 1, kind: "error", rule: { clause: { id: "fix.sum" }, expected: "a sum of 2" } });
  expect(accountOf(failure)).toBe("a sum of 3");
});

test("a request for the book must be answered with one", async () => {
  const { failure } = await trialOf(
    connectionTo((request, reply) => (request.type === "book" ? [{ type: "held", id: "a" }] : reply)),
  );
  expect(failure.breach.cause).toMatch('leaves out "book"');
  expect(accountOf(failure)).toBe(`it ${failure.breach.what}`);
});

test("a step's traits add its telling clauses, and say which fired again", () => {
  const [traits] = traitsOfSteps({
    start,
    steps: [{ event: cancel("a"), reports: [], clauses: ["common.rest", "iex.a", "iex.b", "iex.a"] }],
  });
  expect(traits).toEqual(["cancel", "iex.a", "iex.b", "iex.a again"]);
});

test("an engine with no book is asked for its depth at the end", async () => {
  const connection = connectionTo(undefined, { showsBook: false, showsDepth: true });
  await runTrial(connection, played([A, { ...B, symbol: "X" }]), { waitMs: 1 });
  expect(connection.batches).toEqual(["start order order depth"]);
});

const stopping = (stop) => (_, __, connection) => Object.assign(connection, { stop });
const atBook = (change) => (request, reply, connection) =>
  request.type === "book" ? change(request, reply, connection) : reply;

test.each([
  ["error", 1, 'it gave the error "no"', onSecond(() => ({ error: "no" }))],
  ["breach", 1, /^it /, onSecond(() => [{ type: "trade" }])],
  ["breach", 0, /^it /, atBook(() => [])],
  ["died", -1, /^it exited$/, stopping({ kind: "died", what: "exited" })],
  ["hung", 0, "it hung when asked for its book", atBook(stopping({ kind: "hung", what: "hung" }))],
  ["breach", 0, /^it /, atBook(stopping({ kind: "hung", what: "hung", output: "[" }))],
  ["breach", 0, /^it /, atBook(stopping({ kind: "garbled", what: "garbled", output: "x" }))],
  ["breach", 0, /^it /, atBook(stopping({ kind: "surplus", what: "more", output: "[]" }))],
  ["difference", 1, /^no trade$/, onSecond(() => [])],
])("a failure of the kind %s is placed and worded", async (kind, at, words, change) => {
  const { failure } = await trialOf(connectionTo(change));
  expect(failure).toMatchObject({ kind, at });
  expect(accountOf(failure)).toMatch(words);
});

test("a book is asked for after each event of a usual run, and now and then in a large one", () => {
  const due = [
    [999, 400],
    [1000, 0],
    [300, 2000],
    [2000, 2001],
  ];
  const notDue = [
    [999, 401],
    [1001, 0],
    [300, 2001],
  ];
  expect([...due, ...notDue].filter((pair) => isBookDue(...pair))).toEqual(due);
  const bookAt = booksOnDemand({ start, events: [A, B, cancel("a")] });
  expect([1, 1, 2].map((at) => bookAt(at).bids[0]?.qty)).toEqual([3, 3, undefined]);
});

test("each step has the ingredients that set it apart from a small plain order", () => {
  const steps = [
    [A, ""],
    [clock(0), ""],
    [replace("a", { qty: 4, price: $(10) }), "replace reduce"],
    [replace("a", { qty: 4 }), "replace increase"],
    [replace("a", { price: $(9) }), "replace new price"],
    [replace("z", { qty: 1 }), "replace"],
    [sell("b12", 1, 9, { tif: "ioc" }), "ioc trade"],
    [cancel("a"), "cancel"],
    [buy("a", 10_000, 1), "same id large size"],
    [buy("999", 9999, 1), ""],
    ...["1000", "ab", "a1b", "-1"].map((id) => [buy(id, 1, 1), "unusual id"]),
    [{ ...buy("z", 1, 1), symbol: "X" }, "symbols"],
  ];
  expect(ingredientsOfSteps(played(steps.map(([event]) => event))).map((names) => names.join(" "))).toEqual(
    steps.map(([, names]) => names),
  );
  expect(ingredientsOf(played([A, B, { ...B, id: "c" }, cancel("a")]))).toEqual(["cancel", "trade"]);
});

const DIFFERENCE = { kind: "difference", difference: { symptom: "trade size", ids: ["a"] } };

test("a failed run ends at its failure, and is evidence only of a difference with its answers", () => {
  const failed = upToFailure(played([A, B, cancel("a")]), { ...DIFFERENCE, at: 1 }, [[], [], []]);
  expect([failed.script.steps.length, evidenceOf(failed)]).toEqual([2, { start, events: [A, B], answers: [[], []] }]);
  const died = { ...failed, failure: { kind: "died", at: 1 } };
  expect([evidenceOf(died), evidenceOf(upToFailure(failed.script, failed.failure))]).toEqual([undefined, undefined]);
  expect([failed, died].map((each) => [symptomOf(each.failure), ordersOf(each)])).toEqual([
    ["trade size", ["a", "b"]],
    ["died", ["b"]],
  ]);
});

test("the first guesses keep only a failure's own orders, and make a market order or a replace plain", () => {
  const offered = (guess, events) =>
    Array.from(
      guess({ script: { start, events }, failure: { ...DIFFERENCE, at: events.length - 1 } }),
      (each) => each.events,
    );
  expect(offered(aboutItsOrders, [A, clock(0), B, clock(1)])).toEqual([
    [A, clock(1)],
    [A, clock(0), clock(1)],
  ]);
  expect(offered(aboutItsOrders, [A, B])).toEqual([]);
  const book = [A, sell("s", 1, 12)];
  expect(offered(plainerForms, [...book, buy("m", 1), sell("n", 1)])).toEqual([
    [...book, buy("m", 1, 12), sell("n", 1)],
    [...book, buy("m", 1), sell("n", 1, 10)],
  ]);
  expect(offered(plainerForms, [...book, replace("a", { qty: 1 })])).toEqual([
    [...book, buy("sweep", 7, 12)],
    [...book, sell("sweep", 7, 10)],
  ]);
  expect(offered(plainerForms, [buy("m", 1)])).toEqual([]);
  expect(offered(plainerForms, [A, replace("a", { qty: 1, symbol: "X" })])).toEqual([]);
});
