import type { Random } from "./random.js";
import type { Limits } from "./scope/scope.js";

/** The longest that release 0.1.0 sent, and the longest that a file can hold. */
const UNDECLARED_LENGTH = 19;
const LONGEST = 256;

/** Gives a run's names in turn. Neighbours are as alike as some engine might fail to tell apart. */
export type Naming = (serial: number) => string;
type Scheme = (random: Random, length: number) => Naming;

const short = (serial: number): string => serial.toString(36);
const filler = (length: number): string => "ClientOrder".repeat(24).slice(0, Math.max(0, length));

export const counting: Naming = (serial) => `${serial + 1}`;

/** Spells the serial in binary, with these two for its digits. */
const spelt =
  (...digits: readonly [string, string]): Scheme =>
  (_, length) => {
    const places = Math.min(9, Math.floor((length - 3) / digits[0].length));
    return (serial) => {
      let name = "";
      for (let place = 0; place < places; place++) name += digits[(serial >> place) & 1];
      return name + (serial >> places || "");
    };
  };

/** Goes round a list of pairs from any of them. A suffix keeps equal hashes equal. */
const listed =
  (words: readonly string[]): Scheme =>
  (random) => {
    const first = 2 * random.between(0, words.length / 2 - 1);
    return (serial) => `${words[(first + serial) % words.length]}${Math.floor(serial / words.length) || ""}`;
  };

/** As long as may be, and the same but at one place. */
const nearlyEqual: Scheme = (random, length) => {
  const before = random.pick([0, length - 3, length - 3, (length - 3) >> 1]);
  const [head, tail] = [filler(before), filler(length - 3 - before)];
  return (serial) => head + short(36 ** 3 - 1 - (serial % 36 ** 3)).padStart(3, "0") + tail;
};

/** Numbers that are one after a cut to 32 bits or to a double, or that share a bucket in a table of a round size. */
const numbered: Scheme = (random) => {
  const [first, step] = random.pick([
    [2n ** 53n, 1n],
    [2n ** 63n + 2n, -1n],
    [2n ** 31n - 2n, 1n],
    [7n, 2n ** 32n],
    [7n, 2n ** 32n],
    [7n, 1_000_000n],
  ] as const);
  return (serial) => `${first + step * BigInt(serial)}`;
};

/** Each pair has one FNV-1a, FNV-1 or CRC-32 hash of 32 bits. */
export const HASH_PAIRS =
  "costarring liquid declinate macallums altarage zinke creamwove quists plumless buckeroo".split(" ");

/** Words that a language or a parser takes for something else. */
const RESERVED = "null undefined NaN Infinity true false 1e3 1000 0x10 16 0 00 None nil".split(" ");

const PLAIN: readonly Scheme[] = [
  () => (serial) => `o${serial + 1}`,
  () => (serial) => `${serial}`,
  () => (serial) => `${((serial + 1) * 7919) % 100_003}`,
  () => (serial) => `${"zyxwvutsrqponmlkjihgfedcba"[serial % 26]}${Math.floor(serial / 26) || ""}`,
];

/** Of letters and digits. */
const ALIKE: readonly Scheme[] = [
  nearlyEqual,
  nearlyEqual,
  numbered,
  numbered,
  spelt("a", "A"),
  // Equal under Java's string hash, under djb2, and under any hash that adds up or XORs its letters.
  (random, length) =>
    random.pick([spelt("Aa", "BB"), spelt("Aa", "BB"), spelt("Ab", "BA"), spelt("ab", "ba")])(random, length),
  () => (serial) => `${"0".repeat(serial % 3)}${Math.floor(serial / 3) + 1}`,
  () => (serial) => `${Math.floor(serial / 6) || ""}${"a".repeat(1 + (serial % 6))}`,
  listed(HASH_PAIRS),
  listed(RESERVED),
];

const MARKS = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];

/** Of any printable ASCII, or such as an object takes for its own members. Adapters written for release 0.1.0 fail on both. */
const AWKWARD: readonly Scheme[] = [
  (random) => {
    const mark = random.chance(0.6) ? random.pick([" ", " ", '"', "\\", ",", "|", "="]) : random.pick(MARKS);
    return (serial) => {
      const name = short(serial >> 2);
      return [name, name + mark, mark + name, `${name + mark}x`][serial % 4] as string;
    };
  },
  (random) => {
    const first = random.between(0, MARKS.length);
    return (serial) => `${short(Math.floor(serial / MARKS.length))}${MARKS[(first + serial) % MARKS.length]}z`;
  },
  () => (serial) => `123e4567-e89b-12d3-a456-${(0x426614174000 + serial).toString(16)}`,
  listed([
    "__proto__",
    "constructor",
    "toString",
    "[object Object]",
    "1.0",
    "1",
    "-1",
    "+1",
    "%s",
    "%41",
    "\\n",
    "\\u0041",
    "a b",
    "a  b",
    "<a>",
    "&lt;",
  ]),
];

/** A name that would be too long gives way to the shortest there is. */
function within(length: number, naming: Naming): Naming {
  return (serial) => {
    const name = naming(serial);
    return name.length <= length ? name : short(serial);
  };
}

function alikeNames(random: Random, { maxIdLength }: Limits, longest: number): Naming {
  const length = Math.min(maxIdLength ?? UNDECLARED_LENGTH, longest);
  const schemes = maxIdLength !== undefined && random.chance(0.3) ? AWKWARD : ALIKE;
  return within(length, random.pick(schemes)(random, Math.max(length, 5)));
}

/** `longest` is for a run whose books would be slow to compare under long ids. */
export function pickIds(random: Random, limits: Limits, longest = LONGEST): Naming {
  if (random.chance(0.6)) return alikeNames(random, limits, longest);
  return within(limits.maxIdLength ?? UNDECLARED_LENGTH, random.pick(PLAIN)(random, 0));
}

/** Two accounts. Release 0.1.0 sent single letters, so longer ones have to be declared. */
export function pickAccounts(random: Random, limits: Limits): readonly [string, string] {
  if (limits.maxIdLength === undefined || random.chance(0.3)) {
    return random.pick([
      ["A", "B"],
      ["A", "B"],
      ["A", "a"],
      ["0", "1"],
    ] as const);
  }
  const naming = alikeNames(random, limits, LONGEST);
  return [naming(0), naming(1)];
}

const TICKERS = ["AA", "AAPL", "A", "GOOG", "GOOGL", "MSFT"];

export const symbolOf = (serial: number): string => TICKERS[serial] ?? `S${serial}`;
