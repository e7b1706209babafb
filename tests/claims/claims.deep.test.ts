import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { claimsOf, tryClaim } from "../../properties/claims/index.js";
import { openReference } from "../../src/engine/reference.js";
import { decodeRequest } from "../../src/protocol/wire.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";

const CLAIMS = claimsOf(RULEBOOKS);
const RUNS = 1000;
const MS = 1_000_000;
const CLOSING = 57_420_000 * MS;

const order =
  (side) =>
  (id, qty, price, more = {}) => ({ type: "order", id, side, qty, price, ...more });
const [buy, sell] = [order("buy"), order("sell")];
const away = (bid, ask, t?) => ({ type: "away", bid, ask, ...(t && { t }) });
const unstable = { type: "cqi", side: "bid", price: "10.00" };
const clock = (t) => ({ type: "clock", t });

/** The sequences of docs/claims.md. */
const REFUTED = {
  leavesAMemberNineMilliseconds: [
    away("10.00", null),
    unstable,
    buy("a", 1, "10.00", { dLimit: "cancel", t: MS }),
    clock(10 * MS),
  ],
  usesNoQuoteThatAMemberCouldNot: [
    buy("a", 1, "10.00", { dLimit: "reprice" }),
    unstable,
    away("10.00", null, 10 * MS - 1),
    clock(10 * MS),
  ],
  everyDrillingOrderFillsNoLess: [
    sell("a", 1, "10.00"),
    buy("b", 1, "12.00", { tif: "close" }),
    buy("c", 2, "10.50", { t: CLOSING }),
  ],
  theFatFingerCheckProtectsEveryOrder: [
    away(null, "10.00"),
    buy("a", 1, "12.00", { tif: "close" }),
    away(null, null),
    sell("b", 1, "12.00", { t: CLOSING }),
  ],
  aJoinerFillsNoLessOnArrival: [
    sell("a", 1, "10.00"),
    sell("b", 1, "10.15"),
    buy("c", 2, "10.15"),
    buy("d", 1, "10.15"),
  ],
  worksWhereAnAloWorks: [sell("a", 100, "10.00"), buy("b", 200, "10.00", { alo: true, displayQty: 100 })],
};

function sequenceOf({ rulebook, params = {} }, lines) {
  const events = [];
  for (const line of lines) events.push(decodeRequest(line, events.at(-1)?.t ?? 0));
  return { start: { type: "start", rulebook, params }, events };
}

const tried = (claim, open = openReference) => tryClaim(claim, findRulebook(claim.rulebook), open, 1, RUNS);

test.each(CLAIMS.filter(({ name }) => !(name in REFUTED)))(
  "$name holds in every run that it speaks of",
  async (claim) => {
    const { counterexample, relevantRuns } = await tried(claim);
    expect(counterexample).toBeUndefined();
    expect(relevantRuns).toBeGreaterThanOrEqual(25);
  },
);

test.each(CLAIMS.filter(({ name }) => name in REFUTED))(
  "$name fails in our model, and the search finds that",
  async (claim) => {
    const lines = REFUTED[claim.name];
    expect(claim.judge(sequenceOf(claim, lines), openReference)).toBe("fails");
    for (const at of lines.keys())
      expect(claim.judge(sequenceOf(claim, lines.toSpliced(at, 1)), openReference)).not.toBe("fails");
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

test("the page gives every claim as it is stated, with its result", () => {
  const page = readFileSync("docs/claims.md", "utf8").replace(/ +/g, " ");
  for (const { name, statement } of CLAIMS) {
    expect(page).toContain(`| \`${name}\` | ${statement} | ${name in REFUTED ? "**fails**" : "holds"} |`);
  }
});
