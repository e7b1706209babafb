import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sized } from "../blame/check.js";
import { folder } from "../oracle/cli.js";
import { checkExample, NODEJS_ORDER_BOOK } from "./check-example.js";

const PROFILE = "--profile examples/nodejs-order-book.profile.json";
const KNOWN_FAILURES = "examples/nodejs-order-book.known.json";
const RUNS = `--runs ${sized(400, 4000)}`;

test("by default a smaller size loses its place, in at most five events, and that is called a convention", () => {
  const { status, findings, matches } = checkExample(NODEJS_ORDER_BOOK, "--features reduce --runs 100");
  expect(findings).toMatchObject([{ clause: { id: "common.reduce" }, symptom: "queue order" }]);
  expect(findings[0].counterexample.slice(1).length).toBeLessThanOrEqual(5);
  expect(matches.params).toEqual({ reduceKeepsPriority: false });
  expect(status).toBe(1);
});

const SELF_TRADE = "fok,selfTrade,replace,postOnly";

/** Each is known by its symptom and by what its shrunk sequence still holds. */
const FAULTS = [
  [
    "a FOK with self-trade prevention is taken as a Day order",
    /(extra|missing) (order|trade)/,
    [{ tif: "fok" }, { selfTrade: true }],
    SELF_TRADE,
  ],
  ["an IOC rests when it elects a stop", /extra order/, [{ tif: "ioc" }, { stopPrice: true }], "ioc,stop"],
  ["a modify drops self-trade prevention", /extra trade/, [{ type: "replace" }, { selfTrade: true }], SELF_TRADE],
  [
    "a refused post-only modify deletes the order",
    /missing order/,
    [{ type: "replace" }, { postOnly: true }],
    SELF_TRADE,
  ],
  [
    "an unelected stop cannot be cancelled",
    /extra (order|trade)/,
    [{ type: "cancel" }, { stopPrice: true }],
    "cancel,stop",
  ],
];

const fits = (event, pattern) =>
  Object.entries(pattern).every(([field, value]) => (value === true ? field in event : event[field] === value));

describe("under its profile", () => {
  const found = new Map();
  const findingsWith = (features) => {
    if (!found.has(features))
      found.set(
        features,
        checkExample(NODEJS_ORDER_BOOK, `${PROFILE} ${RUNS} --features ${features} --keep-going`).findings,
      );
    return found.get(features);
  };

  test.each(FAULTS)("check finds that %s", (_, symptom, patterns, features) => {
    const lengths = findingsWith(features)
      .filter((finding) => symptom.test(finding.symptom))
      .map(({ counterexample }) => counterexample.slice(1))
      .filter((events) => patterns.every((pattern) => events.some((event) => fits(event, pattern))))
      .map((events) => events.length);
    expect(Math.min(...lengths)).toBeLessThanOrEqual(5);
  });

  // These have one cause, so a search reports only the first that it meets.
  test.each([
    ["part-fills", "extra trade", [{ id: "other", side: "sell" }]],
    ["rests", "extra order", []],
  ])("check sees that a FOK with self-trade prevention %s", (_, symptom, more) => {
    const fok = { id: "fok", side: "buy", qty: 1 + more.length, tif: "fok", account: "A", selfTrade: "cancelOldest" };
    const orders = [...more, { id: "own", side: "sell", account: "A" }, fok];
    const file = join(folder(), "fok.jsonl");
    writeFileSync(
      file,
      orders.map((each) => JSON.stringify({ type: "order", qty: 1, price: "10", ...each })).join("\n"),
    );
    expect(checkExample(NODEJS_ORDER_BOOK, `${PROFILE} --replay ${file}`).findings).toMatchObject([{ symptom }]);
  });

  test("the known-failures file makes the run green, with at most 8 entries", () => {
    const verdict = checkExample(NODEJS_ORDER_BOOK, `${PROFILE} ${RUNS} --known-failures ${KNOWN_FAILURES}`);
    expect(verdict).toMatchObject({ findings: [], verdict: "held", status: 0 });
    expect(verdict.known).toHaveLength(JSON.parse(readFileSync(KNOWN_FAILURES, "utf8")).failures.length);
    expect(verdict.known.length).toBeLessThanOrEqual(8);
  });
});
