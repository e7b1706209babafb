import { expect, test } from "vitest";
import { causeOf } from "../../src/compare/cause.js";
import { Excuses, explains, shapeOf } from "../../src/runner/check/excuses.js";
import { answersUnder, causeWith, failing, LOSES_PLACE, REDUCTION, RIGHT, stopping, WRONG } from "./runs.js";

// The reasons not to report a failure, and how later failures are matched with them.

const REDUCED = { ...failing(REDUCTION), answers: answersUnder(REDUCTION, LOSES_PLACE) };
const known = (failed, more) => ({ ...causeOf(failed, undefined), ...more });
const IOC = "buy i 1 9 tif=ioc";

test("there is none until a failure is known or a clause is waived", () => {
  expect(
    [new Excuses([], []), new Excuses([causeWith()], []), new Excuses([], ["c"])].map(({ isEmpty }) => isEmpty),
  ).toEqual([true, false, false]);
});

test.each([
  ["hung", 0, 0, 1],
  ["died", 1, 1, 0],
  ["died", 2, 1, 1],
  ["error", 9, 9, 0],
])("an engine that %s, %i times examined and %i not, is steered round %i causes", (symptom, met, alike, count) => {
  const excuses = new Excuses([], []);
  Object.assign(excuses.add(causeWith({ symptom })), { met, alike });
  expect(excuses.stopping).toEqual(Array(count).fill(causeWith({ symptom })));
});

const blame = (mark, more) => ({
  clause: { id: "c", mark },
  otherClauses: [],
  changesTo: (id) => [`change ${id}`],
  ...more,
});

test("a known failure takes each new form, and one that follows from it only if shrinking led there", () => {
  const excuses = new Excuses([causeWith()], []);
  const [excuse] = excuses.all;
  const [same, later] = [causeWith({ length: 3 }), causeWith({ symptom: "x" })];
  expect(excuses.for({ cause: same, blame: blame("definition", { invariant: {} }) })).toBe(excuse);
  expect(excuses.for({ cause: later })).toBeUndefined();
  expect(excuses.for({ cause: causeWith({ needs: [] }) }, excuse)).toBeUndefined();
  expect(excuses.for({ cause: later }, excuse)).toBe(excuse);
  expect(excuse.forms).toEqual([causeWith(), same, later]);
});

test("a waiver excuses what is blamed on its clause, and never a broken definition that looks like it", () => {
  const excuses = new Excuses([], ["w"]);
  const cause = causeWith({ models: ["m"] });
  expect(excuses.for({ cause, blame: blame("reading") })).toBeUndefined();
  const excuse = excuses.for({ cause, blame: blame("reading", { otherClauses: [{ id: "w" }] }) });
  expect(excuse).toMatchObject({ waived: "w", cause: { clause: "c", changes: ["change w"], models: [] } });
  const again = [blame("reading", { invariant: {} }), blame("definition"), blame("definition", { invariant: {} })];
  expect(again.map((each) => excuses.for({ cause, blame: each }))).toEqual([excuse, excuse, undefined]);
  expect(excuse.forms).toHaveLength(1);
});

test.each([
  [{}, undefined, true],
  [{ length: 5 }, undefined, true],
  [{ length: 3 }, undefined, false],
  [{ symptom: "x" }, undefined, false],
  [{ needs: [] }, undefined, false],
  [{}, "w", false],
  [{ changes: [RIGHT] }, "w", true],
])("shrinking has reached a form that is %j and waived as %s: %s", (form, waived, isReached) => {
  const excuses = new Excuses([causeWith({ symptom: "y" })], []);
  const excuse = excuses.add(causeWith({ symptom: "z" }), waived);
  excuse.forms.push(known(REDUCED, form));
  expect(excuses.reachedBy(REDUCED)).toBe(isReached ? excuse : undefined);
});

test.each([
  [`${IOC}; clock; cancel a`, "hung", true],
  [`${IOC}; cancel a`, "died", false],
  ["clock; cancel a", "hung", false],
  [`cancel a; ${IOC}`, "hung", false],
])("a known hang sets off %s (%s) only if it ends alike and has each event", (log, kind, isSetOff) => {
  const excuses = new Excuses([causeWith()], []);
  excuses.all[0].forms.push(known(stopping(`${IOC}; cancel a`, "hung")));
  expect(!!excuses.setOffBy(stopping(log, kind))).toBe(isSetOff);
});

test("a shape is a symptom, the type of the last event and its clauses", () => {
  const script = { events: [{}, { type: "order" }], steps: [{}, { clauses: ["b", "a", "b"] }] };
  expect(shapeOf({ script, failure: { kind: "died" } })).toBe("died,order,a,b");
  expect(shapeOf({ script: { events: [], steps: [] }, failure: { kind: "died" } })).toBe("died,");
});

const WHOLE = `buy g 1 9 tif=gtc; sell s 9 9; ${IOC.replace("buy", "sell")}`;

test("a likeness keeps what the whole run and the shrunk one share", () => {
  const excuses = new Excuses([causeWith()], []);
  const likeness = excuses.remember(excuses.all[0], failing(WHOLE, "x"), failing(`cancel z; ${IOC}`), true);
  expect(likeness).toMatchObject({
    symptom: "x",
    needs: ["ioc"],
    clauses: ["common.ioc"],
    wasExplained: true,
    form: { steps: [["ioc", "common.ioc"], []] },
  });
  expect(excuses.all[0].forms).toHaveLength(1);
  const alike = [failing(IOC, "x"), failing(IOC), failing(`${IOC}; clock`, "x")].map((each) =>
    excuses.likenessesOf(each),
  );
  expect(alike).toEqual([[likeness], [], []]);
  const needy = excuses.remember(excuses.all[0], failing(WHOLE, "y"), failing(WHOLE), true);
  expect([WHOLE, IOC].map((log) => excuses.likenessesOf(failing(log, "y")))).toEqual([[needy], []]);
});

test.each([
  ["hung", `cancel z; ${IOC}`, 2],
  ["died", `cancel z; ${IOC}`, 2],
  ["error", `cancel z; ${IOC}`, 1],
  ["hung", IOC, 1],
  ["hung", "buy g 1 9 tif=gtc", 1],
])("where an engine %s on %s, a form that is wider than the shrunk one is steered round too", (kind, shrunk, forms) => {
  const excuses = new Excuses([causeWith()], []);
  excuses.remember(excuses.all[0], stopping(WHOLE, kind), stopping(shrunk, kind), false);
  expect(excuses.all[0].forms).toHaveLength(forms);
});

test("an excuse is modelled while its change has explained every whole run", () => {
  const excuses = new Excuses([causeWith({ changes: [RIGHT] }), causeWith()], []);
  const modelled = () => excuses.all.map((each) => excuses.isModelled(each));
  expect(modelled()).toEqual([true, false]);
  for (const excuse of excuses.all) excuses.remember(excuse, REDUCED, REDUCED, true);
  expect(modelled()).toEqual([true, true]);
  excuses.remember(excuses.all[0], REDUCED, REDUCED, false);
  expect(modelled()).toEqual([false, true]);
  expect([RIGHT, WRONG].map((name) => explains({ cause: { changes: [name] } }, REDUCED))).toEqual([true, false]);
});
