import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { checkExample, NODEJS_ORDER_BOOK } from "./check-example.js";

const CONVENTION = "--param reduceKeepsPriority=false";
const KNOWN_FAILURES = "examples/nodejs-order-book.known.json";
const RUNS = "--runs 400";

test("by default a smaller size loses its place, in at most five events, and that is called a convention", () => {
  const { status, findings, matches } = checkExample(NODEJS_ORDER_BOOK, "--features reduce --runs 300");
  expect(findings).toMatchObject([{ clause: { id: "common.reduce" }, symptom: "queue order" }]);
  expect(findings[0].counterexample.slice(1).length).toBeLessThanOrEqual(5);
  expect(matches.params).toEqual({ reduceKeepsPriority: false });
  expect(status).toBe(1);
});

/** Each is known by its symptom and by what its shrunk sequence still holds. */
const FAULTS = [
  ["a FOK with self-trade prevention part-fills", /extra trade/, [{ tif: "fok" }, { selfTrade: true }]],
  ["a FOK with self-trade prevention rests", /extra order/, [{ tif: "fok" }, { selfTrade: true }]],
  ["an IOC rests when it elects a stop", /extra order/, [{ tif: "ioc" }, { stopPrice: true }]],
  ["a modify drops self-trade prevention", /extra trade/, [{ type: "replace" }, { selfTrade: true }]],
  ["a refused post-only modify deletes the order", /missing order/, [{ type: "replace" }, { postOnly: true }]],
  ["an unelected stop cannot be cancelled", /extra (order|trade)/, [{ type: "cancel" }, { stopPrice: true }]],
];

const fits = (event, pattern) =>
  Object.entries(pattern).every(([field, value]) => (value === true ? field in event : event[field] === value));

describe("with its convention set", () => {
  let findings;
  beforeAll(() => {
    ({ findings } = checkExample(NODEJS_ORDER_BOOK, `${CONVENTION} ${RUNS} --keep-going`));
  });

  test.each(FAULTS)("check finds that %s", (_, symptom, patterns) => {
    const found = findings
      .filter((finding) => symptom.test(finding.symptom))
      .map(({ counterexample }) => counterexample.slice(1))
      .filter((events) => patterns.every((pattern) => events.some((event) => fits(event, pattern))));
    expect(Math.min(...found.map((events) => events.length))).toBeLessThanOrEqual(5);
  });

  test("the known-failures file makes the run green", () => {
    const verdict = checkExample(NODEJS_ORDER_BOOK, `${CONVENTION} ${RUNS} --known-failures ${KNOWN_FAILURES}`);
    expect(verdict).toMatchObject({ findings: [], verdict: "held", status: 0 });
    expect(verdict.known).toHaveLength(JSON.parse(readFileSync(KNOWN_FAILURES, "utf8")).failures.length);
  });
});
