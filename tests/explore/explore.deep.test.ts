import { expect, test } from "vitest";
import { alphabetsFor } from "../../properties/enumeration/alphabets.js";
import { DEFAULT_BOUNDS } from "../../src/cli/commands/explore.js";
import { explore } from "../../src/commands/explore/explore.js";
import { Walk } from "../../src/commands/explore/walk.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { findingOfProperty } from "../../src/render/verdict/verify.js";
import { emptyTally } from "../../src/runner/tally.js";
import { scratchFolder, venuespec } from "../vectors/cli.js";

test.each(RULEBOOKS)(
  "$id holds to one short of the default depth, which then has 100,000 events to judge",
  (rulebook) => {
    let events = 0;
    for (const alphabet of alphabetsFor(rulebook, {})) {
      const walk = new Walk(alphabet, rulebook, emptyTally());
      expect(walk.open()).toBeUndefined();
      for (let depth = 1; depth < DEFAULT_BOUNDS.depth; depth++) expect(walk.deepen(false, () => {})).toBeUndefined();
      events += walk.events + walk.pending;
    }
    expect(events).toBeGreaterThanOrEqual(100_000);
  },
);

test("merging loses no state that playing every sequence reaches", () => {
  const rulebook = findRulebook("iex");
  const alphabet = alphabetsFor(rulebook, {}).find(({ name }) => name === "D-Limit");
  const words = [[]];
  for (const word of words) if (word.length < 3) words.push(...alphabet.letters.map((letter) => [...word, letter]));
  const states = words.map((word) => {
    const engine = openReference(alphabet.start);
    for (const [place, letter] of [...alphabet.opening, ...word].entries())
      engine.apply(letter.event(engine, `x${place}`));
    return engine.fingerprint();
  });
  const walk = new Walk(alphabet, rulebook, emptyTally());
  walk.open();
  for (let depth = 1; depth <= 3; depth++) walk.deepen(false, () => {});
  expect(walk.stored).toBe(new Set(states).size);
  expect(walk.events).toBeLessThan(words.length);
});

const withFact = (id, name, fact) => ({ ...findRulebook(id), facts: { ...findRulebook(id).facts, [name]: fact } });

test("finds a planted fault that needs four events: a D-Limit sell that is never seen to be behind the NBO", () => {
  const { isBehindNbb } = findRulebook("iex").facts;
  const faulty = withFact(
    "iex",
    "isBehindNbb",
    (slice, venue) => slice.order.side === "buy" && isBehindNbb(slice, venue),
  );
  const exploration = explore(faulty, {}, DEFAULT_BOUNDS);
  expect([exploration.verdict, exploration.depthCovered]).toEqual(["broken", 2]);
  expect(exploration.failure.counterexample.slice(1).map(({ type }) => type)).toEqual([
    "away",
    "order",
    "cqi",
    "clock",
  ]);
  expect(findingOfProperty(exploration.failure, "out").headline).toContain(
    `iex@2023-01 breaks ${exploration.failure.invariant}`,
  );
});

test("a depth that would not fit in memory is inconclusive, and the depth that was covered is stated", () => {
  const args = ["--rulebook", "price-time", "--depth", "9", "--max-states", "500"];
  const { status, stdout } = venuespec(scratchFolder(), "explore", ...args);
  expect(status).toBe(3);
  expect(stdout).toMatch(/Depth 9 was not reached.*\n+.*every sequence of up to 2 letters/);
});

test.each(["0", "99", "deep"])("refuses a depth of %s", (depth) => {
  expect(venuespec(scratchFolder(), "explore", "--rulebook", "iex", "--depth", depth).status).toBe(2);
});
