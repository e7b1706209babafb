import { expect, test } from "vitest";
import { planOfRun, play, wholeScope } from "../../properties/arbitraries/index.js";
import { firstMismatch, relationsFor, watch } from "../../properties/metamorphic/index.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { faulty, mishearing } from "./faulty.js";

const clock = ({ t }) => ({ type: "clock", t });

/** For each relation, a rulebook and an engine that breaks it there. */
const FAULTS = {
  askingForTheBookChangesNothing: [
    "price-time",
    faulty((reference) => (event) => {
      const step = reference.apply(event);
      const best = event.type === "book" && reference.book().bids[0];
      if (best) reference.apply({ type: "cancel", t: event.t, id: best.id });
      return step;
    }),
  ],
  cuttingAWaitChangesNothing: [
    "iex",
    faulty((reference) => (event) => {
      const step = reference.apply(event);
      return { ...step, reports: step.reports.map((report) => ({ ...report, t: event.t })) };
    }),
  ],
  renamingIdsChangesNothing: [
    "price-time",
    mishearing((event) => (event.type === "cancel" && event.id.startsWith("o") ? clock(event) : event)),
  ],
  leavingOutRefusedRequestsChangesNothing: [
    "price-time",
    faulty((reference) => (event) => {
      const step = reference.apply(event);
      if (step.reports.at(-1)?.type === "rejected") reference.apply({ type: "cancel", t: event.t, id: event.id });
      return step;
    }),
  ],
  mirroringMirrorsTheResult: [
    "nyse-american",
    mishearing((event) => (event.side === "sell" ? { ...event, alo: false } : event)),
  ],
  filingChangesNothingElse: [
    "bzx-options",
    mishearing((event, _, start) => (start.rulebook.endsWith("09") && event.bulk ? { ...event, bulk: false } : event)),
  ],
  bothNyseExchangesAgree: [
    "nyse-american",
    mishearing((event, _, start) => (start.rulebook.includes("national") && event.iso ? clock(event) : event)),
  ],
};

function isBroken(relation, rulebook, open) {
  const scope = wholeScope(rulebook, false);
  return Array.from({ length: 40 }).some((_, run) => {
    const { sequence } = play(planOfRun(scope, 1, run), scope, openReference);
    const comparison = relation.compare({
      rulebook,
      rulebooks: RULEBOOKS,
      open,
      sequence,
      steps: watch(sequence, open),
    });
    return comparison !== undefined && firstMismatch(comparison) !== undefined;
  });
}

test.each([...new Set(RULEBOOKS.flatMap(relationsFor))])(
  "$name refuses an engine that breaks it, on runs that the reference passes",
  (relation) => {
    const [id, open] = FAULTS[relation.name];
    expect(isBroken(relation, findRulebook(id), open)).toBe(true);
    expect(isBroken(relation, findRulebook(id), openReference)).toBe(false);
  },
);

test("a missing report, an extra one and an extra field are all mismatches", () => {
  const held = { type: "held", id: "a" };
  expect(firstMismatch({ expected: [held], got: [] })).toEqual({ expected: held });
  expect(firstMismatch({ expected: [], got: [held] })).toEqual({ got: held });
  expect(firstMismatch({ expected: [held], got: [{ ...held, t: 1 }] })).toBeDefined();
  expect(firstMismatch({ expected: [held], got: [{ id: "a", type: "held" }] })).toBeUndefined();
});
