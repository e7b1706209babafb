import fc from "fast-check";
import { ZOO } from "../zoo/faults/index.js";
import { plain } from "../zoo/plain-book.js";
import { spoilt } from "../zoo/slips.js";

function slipOfBoth(one, other) {
  if (one.spoil && other.spoil) {
    const spoil = (venue, play) => {
      const inner = one.spoil(venue, play);
      const playsInner = inner ? (...events) => events.flatMap((event) => inner(event)) : play;
      return other.spoil(venue, playsInner) ?? playsInner;
    };
    return spoilt(spoil, (rulebook) => other.alter(one.alter(rulebook)));
  }
  const areApart =
    one.methods && other.methods && Object.keys(one.methods).every((name) => !Object.hasOwn(other.methods, name));
  return areApart ? plain({ ...one.methods, ...other.methods }) : undefined;
}

/** One engine with two faults of the zoo, unless they are not built alike. */
export function engineWithBoth(first, second) {
  const slip = slipOfBoth(first.slip, second.slip);
  const { rulebook } = first;
  return slip && { ...first.slip(rulebook), ...second.slip(rulebook), start: slip(rulebook).start };
}

/** The other faults that can be planted beside this one. */
export const partnersOf = (first) =>
  SHORT.filter(
    (second) =>
      second !== first &&
      second.rulebook === first.rulebook &&
      JSON.stringify(second.params) === JSON.stringify(first.params) &&
      slipOfBoth(first.slip, second.slip),
  );

/** The faults that need no long sequence. */
export const SHORT = ZOO.filter(({ least }) => !least);

/** Pairs of faults on one rulebook. A larger count begins with the same pairs. */
export const seededPairs = (count, seed = 13) =>
  fc.sample(
    fc.noBias(
      fc
        .constantFrom(...SHORT.filter((fault) => partnersOf(fault).length > 0))
        .chain((first) => fc.tuple(fc.constant(first), fc.constantFrom(...partnersOf(first)))),
    ),
    { seed, numRuns: count },
  );

export const named = (name) => ZOO.find((fault) => fault.name === name);

/** By name, so that the sample stays as it is when the zoo grows. */
export const SAMPLE_PAIRS = [
  ["An IOC rests", "A size increase keeps priority"],
  ["Cancel-both cancels only the newest", "A GTD order expires 1 ns late"],
  [
    "A reserve order of less than twice its display size is displayed whole",
    "A display size in mixed lots is accepted",
  ],
].map((pair) => pair.map(named));
