import { randomInt } from "node:crypto";

// An engine outlives a test, and may be shared with another, so no seed decides these.

const LETTERS = 26;
const SYMBOL_LENGTH = 8;
const SYMBOL_COUNT = LETTERS ** SYMBOL_LENGTH;
let nextSymbol = randomInt(SYMBOL_COUNT);

const inLetters = (count: number, length: number): string =>
  Array.from(count.toString(LETTERS).padStart(length, "0"), (digit) =>
    String.fromCharCode(0x41 + Number.parseInt(digit, LETTERS)),
  ).join("");

/** Eight capital letters. */
export const freshSymbol = (): string => inLetters(nextSymbol++ % SYMBOL_COUNT, SYMBOL_LENGTH);

/** Begins each ClOrdID of one connection, and leaves room for counters within the usual 20 characters. */
export const freshPrefix = (): string => inLetters(randomInt(LETTERS ** 7), 7);
