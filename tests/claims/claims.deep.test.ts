import { expect, test } from "vitest";
import { claimsOf, tryClaim } from "../../properties/claims/index.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";

const CLAIMS = claimsOf(RULEBOOKS);
const RUNS = 1000;
/** A search for a refutation ends when it finds one. Of a claim that holds, CI tries a sample. */
const RUNS_THAT_HOLD = process.env.VENUESPEC_FULL ? RUNS : 160;
const MS = 1_000_000;

const tried = (claim, open = openReference, runs = RUNS) =>
  tryClaim(claim, findRulebook(claim.rulebook), open, 1, runs);

test.each(CLAIMS.filter(({ refutation }) => !refutation))(
  "$name holds in every run that it speaks of",
  async (claim) => {
    const { counterexample, relevantRuns } = await tried(claim, openReference, RUNS_THAT_HOLD);
    expect(counterexample).toBeUndefined();
    expect(relevantRuns).toBeGreaterThanOrEqual(RUNS_THAT_HOLD / 40);
  },
);

test.each(CLAIMS.filter(({ refutation }) => refutation))(
  "$name fails in our model, and the search finds that",
  async (claim) => {
    const {
      rulebook,
      params = {},
      refutation: { events: lines },
    } = claim;
    const judged = (events) => claim.judge({ start: { type: "start", rulebook, params }, events }, openReference);
    expect(judged(lines)).toBe("fails");
    for (const at of lines.keys()) expect(judged(lines.toSpliced(at, 1))).not.toBe("fails");
    expect((await tried(claim)).counterexample.events.length).toBeLessThanOrEqual(lines.length + 1);
  },
);

const withEffect = (id, name, effect) => (start) => {
  const rulebook = findRulebook(start.rulebook);
  return openReference(
    start,
    rulebook.id === id ? { ...rulebook, effects: { ...rulebook.effects, [name]: effect } } : rulebook,
  );
};

test.each([
  [
    "neverActsBeforeAMemberCould",
    "startTenMilliseconds",
    ({ order }, { context }) => context.sendAt(order, "TIMER", context.now + 387_000),
  ],
  [
    "aSparedOrderKeepsItsLimit",
    "returnToLimit",
    ({ order }) => Object.assign(order, { ceiling: order.limit && order.limit + 10 * MS }),
  ],
  [
    "aJoinerIsProtectedOnArrival",
    "join",
    ({ order }, { drills }) => drills.set(order, { ...drills.running(order.side), price: order.limit ?? MS }),
  ],
])("%s would notice a rule that broke it", async (name, effect, faulty) => {
  const claim = CLAIMS.find((each) => each.name === name);
  expect((await tried(claim, withEffect(claim.rulebook, effect, faulty))).counterexample).toBeDefined();
});
