import { expect, test } from "vitest";
import { evidenceOf } from "../../src/commands/audit/full/evidence.js";
import { ReferenceSide } from "../../src/commands/audit/full/reference-side.js";
import { departuresIn, findingsIn, judged, sessionOf } from "./views.js";
import { read, times } from "./words.js";

// What the full view compares, and what it says of a departure.

const GTD = "sell a 9 10 tif=gtd expireAt=5";
const CALL = "session queuing; sell a 1 10; sell b 1 10; buy p 1 10; buy q 1 10; session rth";
const TWO = "sell a 1 10; sell b 1 10; buy p 2 10; trade p b 1 10; trade p a 1 10";

test.each([
  ["a timer's report stands before the next event", `${GTD}; @5 cancelled a qty=9; @6 clock`, ""],
  ["after the event's own", `${GTD}; @1 resting a qty=9; @5 cancelled a qty=9; @6 sell b 1 11; resting b`, ""],
  [
    "or at the end of the log",
    `${GTD}; sell b 1 10 tif=gtd expireAt=7; @5 cancelled a qty=9; @7 cancelled b qty=1`,
    "",
  ],
  ["where it is still judged", `${GTD}; @5 cancelled a qty=8`, "2 false report"],
  ["as is the event's own", `${GTD}; resting a qty=8; @5 cancelled a qty=9`, "2 false report"],
  ["a report that is stamped before any timer is its event's", "sell a 9 10; buy p 1 10; @1.5 trade p a 1 10", ""],
  ["and then no stamp shows a timer", `${GTD}; @1.5 resting a; @2 clock; @5 cancelled a qty=9`, "4 false report"],
  ["a late trade goes back to its event", "sell a 9 10; buy p 1 10; @2 clock; @1 trade p a 1 10", ""],
  ["an auction's pairs are not judged", `${CALL}; trade p b 1 10; trade q a 1 10`, ""],
  ["an aggressor's order of fills is", TWO, "4 trade parties"],
  ["unless the log lists them in no order", TWO, "", { unorderedFills: true }],
  ["a snapshot's orders trade", "book | a:9@10; buy p 1 10; trade p a 1 10; resting a qty=8", ""],
  [
    "an empty book is no snapshot, and a later one may be",
    "book |; clock; book | a:9@10; buy p 1 10",
    "4 missing trade",
  ],
  ["a second book is judged", "book a:9@10 |; book |", "2 missing order"],
  ["depth is judged", "sell a 9 10; depth; depth | z:8@10", "2 level size"],
])("%s", (_, log, found, options) => {
  expect(departuresIn("full", log, options)).toBe(found);
});

test("a departure shows its event, and the last six others about its orders", () => {
  const reduced = times(5, (n) => `replace a qty=${9 - n}`);
  const log = `sell a 10 10; sell b 10 10; sell c 1 11; ${reduced}; @2 buy x 4 10; trade x b 4 10`;
  const [finding] = findingsIn("full", log);
  expect(finding).toMatchObject({
    line: 10,
    symbol: null,
    rulebook: "price-time",
    event: { line: 9, t: 2e9, text: "buy x 4 @ 10.00" },
    notes: [],
  });
  expect(finding.earlier.map(({ line }) => line)).toEqual([2, 4, 5, 6, 7, 8]);
});

test("an event that moved an order is shown, as is one that only named it", () => {
  const [{ earlier }] = findingsIn("full", `${GTD}; @5 clock; cancel a; sell b 1 11; clock; resting a`);
  expect(earlier.map(({ line }) => line)).toEqual([1, 2, 3]);
});

test("a report with no event says so, and a finding after a snapshot says what it assumed", () => {
  const [departure, broken] = findingsIn("full", "book p:1@9 | a:9@10; trade p a 2 10");
  expect(departure).toMatchObject({
    event: { text: "no event" },
    notes: ["The snapshot at line 1 is taken to hold every live order, each a plain Day limit order."],
  });
  expect(broken).toMatchObject({ kind: "invariant", line: 2, clause: { mark: "definition" } });
});

test("a page's recorder is given each event and each finding that stands", () => {
  const calls = [];
  const recorder = {
    restore: ({ asks }) => calls.push(`restore ${asks[0].id}`),
    add: ({ id }, { line, reports }) => calls.push(`add ${id} ${line} ${reports.length}`),
    mark: ({ clause, message }) => calls.push(`mark ${clause} ${message.split("\n").length > 1}`),
    stopExpecting: () => calls.push("stop"),
  };
  const log = "book | a:9@10; buy p 1 11; trade p a 1 11";
  judged("full", log, { recorder });
  expect(calls.splice(0)).toEqual(["restore a", "add p 2 1", "mark common.trade true", "stop"]);
  judged("full", "book | a:9@10; buy p 1 11; trade p a 1 12", { recorder, waive: ["common.trade"] });
  expect(calls.filter((call) => call.startsWith("mark")).at(-1)).toMatch("common.trade-limit");
});

test("clauses are counted as the log fires them, and not for a snapshot or a correction", () => {
  const { fired, liveOrders } = judged("full", "book | a:9@10; sell b 9 10; buy x 4 10; trade x b 4 10");
  const [counts] = fired.values();
  expect(["rest", "trade", "cancel", "reduce"].map((name) => counts.get(`common.${name}`))).toEqual([1, 1, 0, 0]);
  expect(liveOrders).toBe(0);
});

const REDUCED = "sell a 9 10; sell b 9 10; replace a qty=5; buy x 3 10; trade x b 3 10";

test("the first departures are blamed by experiment, and later ones only where a waiver may turn on it", () => {
  const notesOf = (options) => findingsIn("full", REDUCED, options).flatMap(({ notes }) => notes);
  expect(notesOf({ experiments: 1 })).toEqual([expect.stringContaining("reduceKeepsPriority=false")]);
  expect(notesOf({ experiments: 0 })).toEqual([]);
  expect(notesOf({ experiments: 0, waive: ["common.rest"] })).toHaveLength(1);
  expect(judged("full", REDUCED, { experiments: 1 }).experimentsLeft).toBe(0);
});

/** The evidence that blame is given for the last of these events, each of which the log answered with a book. */
function evidenceFor(log, ids, { isWhole = false, snapshot } = {}) {
  const session = sessionOf();
  const reference = new ReferenceSide(session);
  const opening = snapshot && reference.restore(read(snapshot)[0]);
  for (const event of read(log)) reference.compare(reference.play(event), read("held z; book |"));
  return evidenceOf(session.start, opening, reference.recentSteps(), ids, isWhole);
}
const namesIn = (evidence) => evidence?.events.map(({ id, type }) => id ?? type).join(" ");
const others = (count) => times(count, (n) => `buy o${n} 1 1`);

test("a short log is evidence whole, with its books", () => {
  const evidence = evidenceFor(`${others(199)}; sell a 1 10`, ["a"], { isWhole: true, snapshot: "book | s:1@11" });
  expect([evidence.events.length, evidence.answers[0].length, evidence.snapshot.asks.length]).toEqual([200, 2, 1]);
});

test("of a long one, only the market's updates and the orders concerned are, without books", () => {
  const log = `sell a 9 10; sell b 9 11; buy c 1 10; clock; book; depth; session rth; replace o0 qty=1; cancel o1; ${others(192)}; clock`;
  const evidence = evidenceFor(log, ["a"], { isWhole: true });
  expect([namesIn(evidence), evidence.answers[0]]).toEqual(["a c session clock", read("held z")]);
  expect(namesIn(evidenceFor("sell a 9 10; sell b 1 11; buy c 1 10", []))).toBe("a c");
  expect(
    evidenceFor(`sell a 999 10; ${times(210, (n) => `replace a qty=${900 - n}`)}; cancel z`, ["a"]).events,
  ).toHaveLength(200);
});

test("there is none if the reference would end otherwise, or if one event has too many reports", () => {
  const snapshot = (count) => `book ${times(count - 1, (n) => `o${n}:1@1`).replaceAll(";", "")} | s:1@10`;
  expect(namesIn(evidenceFor("buy p 1 10", ["s"], { snapshot: snapshot(2) }))).toBeUndefined();
  expect(namesIn(evidenceFor("buy p 1 10", ["s"], { snapshot: snapshot(200), isWhole: true }))).toBe("p");
  expect(namesIn(evidenceFor("buy p 1 10", ["s"], { snapshot: snapshot(201), isWhole: true }))).toBeUndefined();
  expect(namesIn(evidenceFor(`${others(200)}; buy p 1 10`, ["s"], { snapshot: snapshot(2), isWhole: true }))).toBe("p");
  const sweeping = (count) => evidenceFor(`${others(count)}; sell s ${count} 1`, ["s"]);
  expect(evidenceFor("buy p 999 1 displayQty=1; sell s 201 1", ["s"], { isWhole: true })).toBeUndefined();
  expect(sweeping(199).events).toHaveLength(200);
});

test("a step keeps a logged book of up to fifty rows, and belongs to its own instrument", () => {
  const session = sessionOf();
  const [one, other] = [new ReferenceSide(session), new ReferenceSide(session)];
  const kept = (rows) => {
    const step = one.play({ type: "book", t: 0 });
    one.compare(step, read(`held z; book ${"p:1@1 ".repeat(rows - 25)}|${" a:1@2".repeat(25)}`));
    return [step.reports, step.answer.map(({ type }) => type)];
  };
  expect([kept(50), kept(51)]).toEqual([
    [[], ["held", "book"]],
    [[], ["held"]],
  ]);
  expect(other.play({ type: "depth", t: 0 }).reports).toEqual([]);
  expect([one.recentSteps().length, other.recentSteps().length]).toEqual([2, 1]);
});

test("blame is given the snapshot only while it has every step since", () => {
  const log = "book | a:9@10 b:9@10; replace a qty=5; buy x 3 10; trade x b 3 10";
  expect(findingsIn("full", log, { experiments: 1 })[0].notes[0]).toMatch("reduceKeepsPriority=false");
});

test("a step notes a thousand clauses, and then each only once more", () => {
  const reference = new ReferenceSide(sessionOf());
  const [{ clauses: few }, { clauses }] = read("buy p 600 1 displayQty=1; sell s 601 1 tif=ioc").map((event) =>
    reference.play(event),
  );
  expect(few).not.toContain("common.trade");
  expect(clauses.slice(1000)).toEqual(["common.ioc"]);
});
