import { expect, test } from "vitest";
import { MAX_QTY } from "../../properties/arbitraries/scope/admission.js";
import { mergeOrders } from "../../properties/arbitraries/shrink/fewer-events.js";
import { passesFor, TIDYING } from "../../properties/arbitraries/shrink/passes.js";
import { ShrinkSearch } from "../../properties/arbitraries/shrink/search.js";
import { buy, cancel, clock } from "./short.js";

// The order in which simpler sequences are offered, and where the search goes on after one of them fails too.

const START = { type: "start", rulebook: "price-time", params: {} };
const sequenceOf = (events, params = {}) => ({ start: { ...START, params }, events });
const cancels = (length) => sequenceOf(Array.from({ length }, (_, n) => cancel(`o${n}`)));
const idsOf = ({ sequence }) => sequence.events.map(({ id }) => id).join("");
const giving =
  (...sequences) =>
  () =>
    sequences.map((each) => (typeof each === "string" ? sequenceOf([...each].map((id) => cancel(id))) : each));
const from = (passes, more) => ({ passes, length: 1, pass: 0, skip: 0, ...more });
const ONE = sequenceOf([cancel("a")]);

/** The sizes of the chunks that the passes would drop first. */
const chunksOf = (length) =>
  passesFor(cancels(length))
    .filter(({ name }) => name === "")
    .map((pass) => pass(cancels(length)).next().value)
    .map(({ events }) => `${length - events.length}${events.at(-1).id === `o${length - 1}` ? " inside" : ""}`);

test.each([
  [16, ["8", "4", "2", "1"]],
  [128, ["64", "32", "16", "8", "4", "2", "1"]],
  [129, ["64", "32", "16", "8", "1"]],
  [400, ["200", "100", "50", "25", "1"]],
  [401, ["200", "100", "50 inside", "25 inside", "12 inside", "6 inside", "3 inside", "1 inside"]],
])("of %i events, chunks are halved", (length, sizes) => {
  expect(chunksOf(length)).toEqual(sizes);
});

test("the search goes on at the pass and the offer that last failed", () => {
  const passes = [giving("b", "c"), giving("d", "e", "f"), giving("g", "h")];
  const offers = [...new ShrinkSearch().offers(ONE, from(passes, { pass: 1, skip: 1 }))];
  expect(offers.map(idsOf)).toEqual(["e", "f", "g", "h"]);
  expect(offers.map(({ position: { pass, skip } }) => `${pass} ${skip}`)).toEqual(["1 1", "1 2", "2 0", "2 1"]);
  expect(offers[0].position).toMatchObject({ passes, length: 1 });
});

test.each([
  [[], false],
  [[{ type: "session", t: 5, phase: "rth" }], true],
  [[{ type: "session", t: 5, phase: "rth", closeAt: 6 }], true],
  [[{ type: "session", t: 5, phase: "rth", closeAt: 5 }], false],
  [[buy("a", MAX_QTY, 10)], true],
  [[buy("a", MAX_QTY + 1, 10)], false],
])("only what could be sent is offered: %j", (events, isOffered) => {
  expect([...new ShrinkSearch().offers(ONE, from([giving(sequenceOf(events))]))]).toHaveLength(Number(isOffered));
});

test("the same events under another start are another sequence", () => {
  const offers = [...new ShrinkSearch().offers(sequenceOf(ONE.events, { tick: 1 }))];
  expect(offers.map(({ sequence }) => sequence)).toEqual([ONE]);
});

test.each([
  [400, 400, true],
  [401, 535, true],
  [402, 536, false],
])("%i events that were %i go round again only if they are few or shrinking fast", (length, before, goesRound) => {
  const search = new ShrinkSearch();
  const { value } = search.offers(cancels(length), from([], { length: before })).next();
  expect(value.position.passes !== TIDYING).toBe(goesRound);
});

test("tidying takes each pass once, but drops parameters and renames ids one by one", () => {
  const sequence = sequenceOf([buy("xx", 1, 7), cancel("yy")], { tick: 1 });
  const positions = (pass) =>
    Array.from(new ShrinkSearch().offers(sequence, from(TIDYING, { pass })), ({ position }) => position);
  expect(positions(0).map(({ pass }) => pass)).toEqual([1, 1, 3, 4, 4]);
  expect(positions(3)).toMatchObject([{ passes: TIDYING, pass: 4 }, { pass: 4 }]);
});

test("a search that has stopped early makes only the tidy steps that do not repeat", () => {
  const search = Object.assign(new ShrinkSearch(), { stoppedEarly: "time" });
  expect(Array.from(search.offers(sequenceOf([cancel("xx"), cancel("yy")], { tick: 1 })), idsOf)).toEqual(["ab"]);
});

test.each([
  [10_000, 1],
  [10_001, 0],
])("a sequence of %i events is tidied only if it is not huge", (length, count) => {
  const events = Array(length).fill(cancel("xx"));
  expect(new ShrinkSearch().offers(sequenceOf(events), from(TIDYING, { pass: 2 })).next().done).toBe(count === 0);
});

test.each([
  [400, 349],
  [10_000, 131],
  [10_001, 50],
])("the work of two million events allows only so many tries of %i", (length, tries) => {
  const events = Array(length - 1).fill(cancel("a"));
  function* endless() {
    for (let t = 0; t < 500; t++) yield sequenceOf([...events, clock(t)]);
  }
  const search = new ShrinkSearch();
  expect([...search.offers(ONE, from([endless]))]).toHaveLength(tries);
  expect(search.stoppedEarly).toMatch("too long");
});

test("orders whose sum passes a word's edge are also merged at that edge", () => {
  const sizes = (qty) =>
    Array.from(mergeOrders(sequenceOf([buy("a", qty), buy("b", qty)])), ({ events }) => events[0].qty);
  expect(sizes(2 ** 31)).toEqual([2 ** 32, 2 ** 31, 2 ** 32, 2 ** 31]);
});
