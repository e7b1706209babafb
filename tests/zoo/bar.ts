import { expect } from "vitest";
import RELEASED from "./lengths-0.1.0.json" with { type: "json" };

export const median = (numbers) => numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)];

/** No counterexample may be longer than release 0.1.0 gave. */
export const longestFor = ({ name, least = 12 }) => RELEASED[name] ?? least;

/** A fault must be caught as a difference, and not because its engine threw. */
export function expectCaught(fault, { kind, length, text }) {
  expect(kind, text).toBe("difference");
  expect(length, text).toBeLessThanOrEqual(longestFor(fault));
}

export function expectShortOnTheWhole(outcomes) {
  expect(median(outcomes.map(({ length }) => length))).toBeLessThanOrEqual(5);
}
