import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { openReference } from "../../src/engine/reference.js";
import { defineVenue } from "../../src/index.js";
import { RULEBOOKS } from "../../src/registry.js";

const FAMILIES = [...new Set(RULEBOOKS.map(({ family }) => family))];
const clause = (title) => ({ title, statement: `${title}.`, citation: "Rule 1" });

/** An order with `lives` loses one at each period and is cancelled with its last. One marked `immortal` ticks for ever. */
const [rulebook] = defineVenue({
  name: "ticking",
  title: "A book whose orders wear out",
  clauses: { tick: clause("A period ends"), wornOut: clause("No life is left") },
  parameters: { periodMs: { about: "The period.", range: [1, 50], default: 3 } },
  instructions: {
    lives: { about: "How many periods the order lasts.", range: [2, 40] },
    immortal: { about: "It never wears out.", choices: [true] },
  },
  facts: {
    ticks: ({ order }) => order.terms.lives !== undefined,
    isWornOut: ({ order: { terms } }, { context, settings }) =>
      !terms.immortal && context.now - terms.t >= terms.lives * settings.periodMs * 1e6,
  },
  events: ["TICK"],
  effects: {
    wait: ({ order }, { context, settings }) => context.sendAt(order, "TICK", context.now + settings.periodMs * 1e6),
  },
  chart: ({ lifecycle, when, act, clauses, cancelled, WHILE_LIVE, ON_BOOK }) =>
    lifecycle({
      initial: "received",
      on: {
        ...WHILE_LIVE,
        TICK: [
          { guard: when("isWornOut"), ...cancelled(clauses.wornOut) },
          { actions: [act("note", clauses.tick), act("wait")] },
        ],
      },
      states: {
        received: {
          on: { RECEIVE: [{ guard: when("ticks"), target: "onBook", actions: [act("wait")] }, { target: "onBook" }] },
        },
        onBook: ON_BOOK,
      },
    }),
}).rulebooks;

const markets = marketSequence(wholeScope(rulebook, true), openReference);
const runs = Array.from({ length: 85 }, (_, run) => markets.run(1, run));
const steps = runs.flatMap((run) => run.steps);
const wearsOut = (played) => played.steps.some(({ clauses }) => clauses.includes("ticking.worn-out"));

test("a parameter and instructions that are only declared are varied, to both ends of their ranges", () => {
  const periods = runs.flatMap(({ sequence }) => sequence.start.params.periodMs ?? []);
  const lives = steps.flatMap(({ event }) => event.lives ?? []);
  expect([periods, lives].map((values) => [Math.min(...values), Math.max(...values)])).toEqual([
    [1, 50],
    [2, 40],
  ]);
  expect(steps.some(({ event }) => event.immortal)).toBe(true);
});

test("time goes to a timer that nothing describes, and to 1 ns short of it", () => {
  const misses = new Set();
  for (const { start, events } of runs.map(({ sequence }) => sequence)) {
    const reference = openReference(start);
    for (const event of events) {
      if (reference.nextTimer() !== null) misses.add(event.t - reference.nextTimer());
      reference.apply(event);
    }
  }
  expect([-1, 0, 1].filter((miss) => !misses.has(miss))).toEqual([]);
});

test("a timer that repeats for ever does not make one event endless", () => {
  const ticks = steps.map(({ clauses }) => clauses.filter((id) => id === "ticking.tick").length);
  expect(Math.max(...ticks)).toBeGreaterThan(100);
  expect(Math.max(...ticks)).toBeLessThan(100_000);
});

test("a declared instruction shrinks to the least of its range", async () => {
  const { sequence } = await markets.minimise(runs.findLast(wearsOut).sequence, wearsOut);
  expect(sequence.events).toEqual([
    { type: "order", t: 0, id: "a", side: expect.any(String), qty: 1, price: 10e8, lives: 2 },
    { type: "clock", t: expect.any(Number) },
  ]);
});

test("no shared generator names a venue", () => {
  const venue = new RegExp(
    `\\b(family|${FAMILIES.filter((name) => name !== "price-time").join("|")})\\b|/venues/`,
    "i",
  );
  const naming = ["properties/arbitraries", "properties/enumeration"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => file.endsWith(".ts") && venue.test(readFileSync(file, "utf8")));
  expect(naming).toEqual([]);
});
