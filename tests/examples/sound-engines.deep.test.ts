import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkExample, LIMIT_ORDER_BOOK, PYTHON } from "./check-example.js";

test.each([
  ["limit-order-book", LIMIT_ORDER_BOOK],
  ["the Python engine", PYTHON],
])("%s passes over at least 10,000 events", (_, engine) => {
  const verdict = checkExample(engine, "--runs 500");
  expect(verdict).toMatchObject({ findings: [], verdict: "held", status: 0 });
  expect(verdict.events).toBeGreaterThanOrEqual(10_000);
  expect(verdict.clauses["common.reduce"]).toBeGreaterThan(0);
});

test.each(["limit-order-book.js", "nodejs-order-book.js", "python/adapter.py"])("%s is under 100 lines", (file) => {
  expect(readFileSync(`examples/${file}`, "utf8").split("\n").length).toBeLessThan(100);
});
