import { expect } from "vitest";
import RELEASED from "./lengths-0.1.0.json" with { type: "json" };

export const median = (numbers) => numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)];

/** On seed 1 these are first met in a form that shrinks less far than in release 0.1.0. */
const LONGER = {
  "A market sell drills only if it can join a process": 3,
  "A reference of exactly $50.00 gets the next drill-through buffer": 3,
  "An LOC order outlives the close": 3,
  "An IOC ALO is accepted": 2,
  "A FOK adds up sizes in 31 bits": 3,
  "Pro-rata shares are worked out in floating point": 9,
};

/** No other counterexample may be longer than that release gave. */
export const longestFor = ({ name, least = 12 }) => LONGER[name] ?? RELEASED[name] ?? least;

/** A fault must be caught as a difference, and not because its engine threw. */
export function expectCaught(fault, { kind, length, text }) {
  expect(kind, text).toBe("difference");
  expect(length, text).toBeLessThanOrEqual(longestFor(fault));
}

export function expectShortOnTheWhole(outcomes) {
  expect(median(outcomes.map(({ length }) => length))).toBeLessThanOrEqual(5);
}
