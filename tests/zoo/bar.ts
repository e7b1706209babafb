import { expect } from "vitest";
import RELEASED from "./lengths-0.1.0.json" with { type: "json" };

export const median = (numbers) => numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)];

/** A fault must be caught as a difference, not because its engine threw, and shrink as far as release 0.1.0 shrank it. */
export function expectCaught({ name, least = 12 }, { kind, length, text }) {
  expect(kind, text).toBe("difference");
  expect(length, text).toBeLessThanOrEqual(RELEASED[name] ?? least);
}

export function expectShortOnTheWhole(outcomes) {
  expect(median(outcomes.map(({ length }) => length))).toBeLessThanOrEqual(5);
}
