import { createHash } from "node:crypto";
import { expect } from "vitest";
import RELEASED from "./lengths-0.1.0.json" with { type: "json" };

/** A third of the zoo, by a hash of the name. Blame's weights are set on the others. */
export const isHeldOut = ({ rulebook, name }) =>
  createHash("sha256").update(`13:${rulebook}: ${name}`).digest().readUInt32BE(0) % 3 === 0;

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
