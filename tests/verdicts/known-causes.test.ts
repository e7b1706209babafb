import { expect, test } from "vitest";
import { comesFrom, followsFrom, isFormOf } from "../../src/compare/known-cause.js";
import { causeWith, evidenceUnder, LOSES_PLACE, played, REDUCTION, RIGHT, WRONG } from "./runs.js";

// A shrunk failure is a known one if it has that one's instructions and deciding event, and the same change explains it.

const EVIDENCE = evidenceUnder(REDUCTION, LOSES_PLACE);
const [EXPLAINS, FAILS] = [{ changes: [RIGHT] }, { changes: [WRONG] }];
const UNLIKE = { symptom: "x", clause: "x", needs: ["gtc"], length: 50, steps: [["gtc"]] };
const [ELSEWHERE, OTHERWISE, NO_KEY] = [{ clause: "x" }, { symptom: "x" }, { steps: [["gtc"]] }];
const PLAIN = { steps: [["trade"]] };
const FURTHER = { needs: ["gtc", "ioc"] };
const TRADES = { needs: ["ioc", "trade"] };
const SESSION = { needs: ["ioc", "session"] };
const [MODEL, LONG] = [{ models: ["x", "m"] }, { models: ["m"], length: 50 }];
const merged = (parts) => causeWith(Object.assign({}, ...parts));

test.each([
  ["a convention explains it", [EXPLAINS, { isConvention: true }], [UNLIKE], true],
  ["a convention does not", [FAILS, { isConvention: true }], [], false],
  [
    "a convention that the engine is seen to lack is only a change",
    [{ changes: ['{"tick":300000000}'], isConvention: true }],
    [],
    true,
  ],
  ["a setting models it", [{ models: [RIGHT] }], [UNLIKE], true],
  ["a slip models both", [MODEL], [LONG], true],
  ["but for a trade", [MODEL, TRADES], [LONG], true],
  ["or a session", [MODEL, SESSION], [LONG], true],
  ["but with another instruction", [MODEL, FURTHER], [LONG], false],
  ["other slips model each", [{ models: ["x"] }], [LONG], false],
  ["it is the same in all but its changes", [FAILS], [{ changes: ["x"], isConvention: true }], true],
  ["but for its clause", [FAILS], [FAILS, ELSEWHERE], false],
  ["or its symptom", [FAILS], [FAILS, OTHERWISE], false],
  ["or a further instruction", [FAILS], [FAILS, FURTHER], false],
  ["or a trade", [FAILS, TRADES], [FAILS], false],
  ["the known change explains another symptom", [EXPLAINS], [OTHERWISE, NO_KEY], true],
  ["which a convention explains too", [EXPLAINS], [OTHERWISE, { isConvention: true }], false],
  ["under another clause", [EXPLAINS], [ELSEWHERE], true],
  ["with no deciding event either", [EXPLAINS], [ELSEWHERE, NO_KEY], false],
  ["unless that change is among its own", [EXPLAINS], [ELSEWHERE, NO_KEY, { changes: ["x", RIGHT] }], true],
  ["without the trade", [EXPLAINS, TRADES], [NO_KEY], true],
  ["without it, under another clause", [EXPLAINS, TRADES], [ELSEWHERE], true],
  ["and with no deciding event", [EXPLAINS, TRADES], [ELSEWHERE, NO_KEY, EXPLAINS], false],
  ["or where no event decides", [EXPLAINS, TRADES, PLAIN], [ELSEWHERE], false],
  ["without the session, by the same change", [EXPLAINS, SESSION], [EXPLAINS], true],
  ["by another", [EXPLAINS, SESSION], [FAILS], false],
  ["by none", [SESSION], [], false],
  ["under another clause, without the session", [EXPLAINS, SESSION], [EXPLAINS, ELSEWHERE], false],
  ["without an instruction", [EXPLAINS, FURTHER], [EXPLAINS], false],
  ["nothing explains the new one, and it looks alike", [FAILS], [ELSEWHERE], true],
  ["nothing explains the known one", [], [ELSEWHERE, FAILS], true],
  ["it looks otherwise", [], [OTHERWISE], false],
  ["it has no deciding event", [], [FURTHER, NO_KEY], false],
  ["no event decides, but the clause is the same", [PLAIN], [FURTHER], true],
  ["no event decides, nor does the clause", [PLAIN], [ELSEWHERE], false],
  ["no event decides, and it lacks a trade", [PLAIN, TRADES], [], false],
  [
    "an odd id may show in any way",
    [{ needs: ["ioc", "unusual id"] }],
    [OTHERWISE, { needs: ["ioc", "unusual id"] }],
    true,
  ],
  ["so may a large size", [{ needs: ["large size"] }], [OTHERWISE, { needs: ["large size"] }], true],
])("%s", (_, known, found, isKnown) => {
  expect(comesFrom(merged(known), merged(found), EVIDENCE)).toBe(isKnown);
});

test.each([
  ["queue order", "price order", true],
  ["trade parties", "allocation", true],
  ["queue order", "trade price", true],
  ["order price", "price order", true],
  ["trade level", "trade price", true],
  ["queue order", "order price", false],
])("%s and %s may be one fault: %s", (known, found, isKnown) => {
  expect(comesFrom(causeWith({ symptom: known }), causeWith({ symptom: found }), EVIDENCE)).toBe(isKnown);
});

test.each([
  [[{ length: 5 }], true],
  [[{ length: 6 }], false],
  [[FURTHER, { length: 7 }], true],
  [[FURTHER, { length: 8 }], false],
  [[NO_KEY], true],
  [[FURTHER, NO_KEY], false],
  [[{ needs: [] }], false],
  [[ELSEWHERE], false],
  [[OTHERWISE], false],
])("a death or a hang must look alike: %j", (found, isKnown) => {
  expect(comesFrom(causeWith(), merged(found), undefined)).toBe(isKnown);
});

const [GTC, IOC] = ["buy g 1 9 tif=gtc", "buy i 1 9 tif=ioc"];
const AT_ONCE = { steps: [["ioc"], []] };

test.each([
  ["without the further instruction", `buy g 1 9; ${IOC}`, false],
  ["with one use of it less", `${GTC}; ${IOC}`, false],
  ["with as many", `${GTC}; buy h 2 9 tif=gtc; ${IOC}`, true],
  ["without the known one's instruction", "buy g 1 9; buy i 1 9", true],
  ["in fewer events than the known one needs", IOC, true],
  ["when the deciding event is not the last", `${IOC}; buy g 1 9`, true],
  ["if the known one shows only later", `${IOC}; cancel g`, false, {}],
  ["and then only with its deciding event", `${IOC}; cancel g`, true, { steps: [["trade"], ["ioc", "x"]] }],
  ["but lacks another need", `clock; ${IOC}`, true, { ...AT_ONCE, needs: ["cancel", "ioc"] }],
])("a further instruction makes it new if the engine holds %s", (_, near, isKnown, known = AT_ONCE) => {
  const evidence = { ...played(`${GTC}; buy h 1 9 tif=gtc; ${IOC}`), passing: [played("clock"), played(near)] };
  const cause = causeWith(known);
  expect(comesFrom(cause, { ...cause, needs: [...cause.needs, "gtc", "fok"] }, evidence)).toBe(isKnown);
});

test("a trade that sets the scene must go altogether, and the last event must be of the same type", () => {
  const isKnown = (whole, near, further) =>
    comesFrom(causeWith(AT_ONCE), causeWith({ ...AT_ONCE, needs: ["ioc", further] }), {
      ...played(whole),
      passing: near && [played(near)],
    });
  const trades = `sell s 2 9; buy p 1 9; ${IOC}`;
  expect([`sell s 2 9; ${IOC}`, `clock; ${IOC}`, undefined].map((near) => isKnown(trades, near, "trade"))).toEqual([
    true,
    false,
    true,
  ]);
  expect(isKnown(`${GTC}; ${IOC}; cancel i`, `clock; ${IOC}`, "gtc")).toBe(true);
});

test.each([
  [[], [{ length: 5 }], true],
  [[], [{ length: 6 }], false],
  [[EXPLAINS], [{ length: 50 }], true],
  [[FAILS], [], false],
  [[], [NO_KEY], false],
  [[], [FURTHER], false],
  [[], [{ needs: ["ioc", "reduce"] }], true],
  [[{ needs: ["ioc", "reduce"] }], [{ needs: ["increase", "ioc", "new price", "reduce"] }], true],
])("a failure that is not yet blamed is a form of %j if it is %j: %s", (known, found, isForm) => {
  expect(isFormOf(merged(known), merged(found), EVIDENCE)).toBe(isForm);
});

test.each([
  [[TRADES], [FURTHER, OTHERWISE], true],
  [[{ isConvention: true }], [], false],
  [[], [FAILS], false],
  [[PLAIN], [], false],
  [[FURTHER], [], false],
  [[], [NO_KEY], false],
])("what shrinks on to %j only follows from it if it is %j: %s", (known, found, follows) => {
  expect(followsFrom(merged(known), merged(found))).toBe(follows);
});
