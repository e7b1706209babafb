import { Exact } from "../../spec/model/price.js";

export const NS_PER_MS = 1_000_000;
export const MS_PER_DAY = 86_400_000;

/** A price or a quantity in trillionths, which is exact for ours and rounds off the noise of an engine's floats. */
export type Amount = bigint;

const PLACES = 12;
export const ONE: Amount = 10n ** BigInt(PLACES);
const SCALES = Array.from({ length: PLACES + 1 }, (_, places) => 10n ** BigInt(PLACES - places));
/** So many digits always fit a number. */
const EXACT_DIGITS = 15;
const NUMERAL = /^[+-]?(\d{1,40}\.?\d{0,40}|\.\d{1,40})(e[+-]?\d{1,2})?$/i;

/** Undefined for no text, and for text that is not a number. */
export function readAmount(text: string | undefined): Amount | undefined {
  if (text === undefined) return undefined;
  let digits = 0;
  let point = -1;
  let at = 0;
  for (; at < text.length && at < EXACT_DIGITS; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (text[at] === "." && point < 0 && at > 0) point = at;
    else break;
  }
  const scale = at > 0 && at === text.length ? SCALES[point < 0 ? 0 : at - point - 1] : undefined;
  if (scale !== undefined) return BigInt(digits) * scale;
  return NUMERAL.test(text) ? BigInt(new Exact(text).times(String(ONE)).toFixed(0)) : undefined;
}

export function amountText(amount: Amount): string {
  if (amount < 0n) return `-${amountText(-amount)}`;
  const fraction = amount % ONE;
  if (fraction === 0n) return String(amount / ONE);
  return `${amount / ONE}.${String(fraction).padStart(PLACES, "0").replace(/0+$/, "")}`;
}

export const lesser = (a: Amount, b: Amount): Amount => (a < b ? a : b);

/** As the protocol writes a quantity: a number if it is whole, and otherwise a decimal string. */
export const wireQuantity = (amount: Amount): number | string =>
  amount % ONE === 0n ? Number(amount / ONE) : amountText(amount);

/** An instant: milliseconds since 1970, and nanoseconds beyond those. */
export interface Instant {
  readonly ms: number;
  readonly ns: number;
}

let last = { second: Number.NaN, text: "" };

/** A UTCTimestamp, in milliseconds unless it needs more. */
export function timestamp(ms: number, ns = 0): string {
  const second = Math.floor(ms / 1000);
  if (second !== last.second) {
    last = { second, text: new Date(ms).toISOString().slice(0, 20).replaceAll("-", "").replace("T", "-") };
  }
  return last.text + String(ms % 1000).padStart(3, "0") + (ns === 0 ? "" : String(ns).padStart(6, "0"));
}

const TIMESTAMP = /^(\d{4})(0[1-9]|1[0-2])([0-2]\d|3[01])-([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.(\d{1,12}))?$/;

export function readTimestamp(text: string | undefined): Instant | undefined {
  const parts = TIMESTAMP.exec(text ?? "");
  if (!parts) return undefined;
  const [, year = 0, month = 0, day, hour, minute, second] = parts.map(Number);
  const fraction = (parts[7] ?? "").padEnd(9, "0");
  const ms = Date.UTC(year, month - 1, day, hour, minute, second, Number(fraction.slice(0, 3)));
  return { ms, ns: Number(fraction.slice(3, 9)) };
}

export const midnightBefore = (ms: number): number => ms - (ms % MS_PER_DAY);

/** The protocol's time `t` as a timestamp. `origin` is the instant of time 0, in milliseconds. */
export const timestampAt = (origin: number, t: number): string =>
  timestamp(origin + (t - (t % NS_PER_MS)) / NS_PER_MS, t % NS_PER_MS);

/** An instant as the protocol's time, held to the range that it has. */
export const timeSince = (origin: number, { ms, ns }: Instant): number =>
  Math.max(0, Math.min((ms - origin) * NS_PER_MS + ns, Number.MAX_SAFE_INTEGER));
