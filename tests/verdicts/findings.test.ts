import { expect, test } from "vitest";
import { Findings } from "../../src/commands/audit/findings.js";
import { remember, Window } from "../../src/commands/audit/window.js";

const departure = (line, more) => ({
  kind: "departure",
  line,
  event: { line, t: -line },
  clause: { id: "common.trade" },
  symptom: "trade price",
  doubt: null,
  ...more,
});
const DOUBT = { doubt: { line: 1, reason: "unsure" } };
const linesOf = (list) => list.map(({ line }) => line);

function gathered(most, ...all) {
  const findings = new Findings(most);
  for (const finding of all) findings.add(finding);
  return findings;
}

test("only so many are listed, in the order of the log, and all are counted", () => {
  const findings = gathered(2, departure(7), departure(3), departure(9), departure(5, { kind: "invariant", ...DOUBT }));
  expect(linesOf(findings.list())).toEqual([3, 5, 7]);
  expect([findings.counts, findings.blamed, findings.leftOut]).toEqual([{ departure: 3, invariant: 1 }, 4, 1]);
});

test("the first that is held against the engine is listed, however many in doubt came before", () => {
  expect(linesOf(gathered(1, departure(1, DOUBT), departure(2, DOUBT), departure(3), departure(4)).list())).toEqual([
    1, 3,
  ]);
});

test("those of several files are in the order of time", () => {
  const inFile = (line) => departure(line, { event: { file: "a", line, t: -line } });
  expect(linesOf(gathered(9, inFile(1), inFile(3), inFile(2)).list())).toEqual([3, 2, 1]);
});

test("a cause is one clause and symptom, with its first five lines", () => {
  const broken = (line, invariant) => departure(line, { kind: "invariant", invariant });
  const alike = [11, 12, 13, 14, 15, 16].map((line) => departure(line));
  const findings = gathered(
    9,
    ...alike,
    departure(1, DOUBT),
    departure(2, { symptom: "x" }),
    broken(3, "p"),
    broken(4, "q"),
  );
  findings.add(departure(17), false);
  expect(findings.causes().map(({ count, lines }) => `${count}: ${linesOf(lines)}`)).toEqual([
    "1: 1",
    "1: 2",
    "1: 3",
    "1: 4",
    "6: 11,12,13,14,15",
  ]);
});

test("a line that breaks its format is not reported again", () => {
  const findings = new Findings(9);
  findings.addOfFormat(departure(1, { symptom: "format" }));
  for (const line of [1, 2]) findings.add(departure(line));
  expect(findings.list().map(({ line, symptom }) => `${line} ${symptom}`)).toEqual(["1 format", "2 trade price"]);
});

test("a window forgets its oldest order, unless the id has been used again", () => {
  const [window, orders] = [new Window(2), new Map()];
  const all = ["a", "b", "b", "c", "d"].map((id) => ({ id, orders }));
  const known = all.map((order) => {
    orders.set(order.id, order);
    remember(window, order);
    return [...orders.keys()].join("");
  });
  expect(known).toEqual(["a", "ab", "b", "bc", "cd"]);
  expect(window.items().map(({ id }) => id)).toEqual(["c", "d"]);
});
