import { expect } from "vitest";

export const median = (numbers) => numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)];

/** A fault must be caught as a difference, and not because its engine threw. */
export function expectCaught({ least = 12 }, { kind, length, text }) {
  expect(kind, text).toBe("difference");
  expect(length, text).toBeLessThanOrEqual(least);
}

export function expectShortOnTheWhole(outcomes) {
  expect(median(outcomes.map(({ length }) => length))).toBeLessThanOrEqual(5);
}
