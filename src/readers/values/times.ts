import { InputError } from "../../../spec/model/input-error.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import { quoted } from "../../text/complaints.js";
import type { InputOptions, TimeUnit } from "../input-types.js";
import { Calendar, NS_PER_MS } from "./calendar.js";

const SECOND = 1000n * NS_PER_MS;
const UNITS = new Map([
  ["ns", 1n],
  ["us", 1000n],
  ["µs", 1000n],
  ["μs", 1000n],
  ["ms", NS_PER_MS],
  ["s", SECOND],
  ["min", 60n * SECOND],
  ["h", 3600n * SECOND],
]);
const LATEST = BigInt(Number.MAX_SAFE_INTEGER);
/** Counts from 1985 to 2200 are taken as epoch times. Nothing between them and LATEST is a time. */
const EPOCH = { from: 473_385_600n * SECOND, to: 7_258_118_400n * SECOND };

const COUNT = /^(\d{1,20})(?:[.,](\d{1,20}))?\s*([a-zµμ]*)$/;
const GROUPED = /^[1-9]\d{0,2}([,. '’\u00a0\u202f])\d{3}(\1\d{3})+$/;
const CLOCK = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,20}))?)?\s*([ap]m)?$/;
const DATED =
  /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})(?:(?:t|,?\s+)(\d[\d:.,]*(?:\s*[ap]m)?)\s*(z|utc|[+-]\d\d(?::?\d\d)?)?)?$/;

/** FIX's UTCTimestamp, and ISO 8601 without its punctuation. */
const COMPACT = /^(\d{4})(\d\d)(\d\d)([-t ])(\d\d):?(\d\d):?(\d\d[\d.,]*)\s*(z|utc|[+-]\d\d(?::?\d\d)?)?$/;
/** A timespan of kdb, or a Timedelta of pandas. */
const SPAN = /^(\d{1,3})(?:d| days?,? )(\d\d?:[\d:.]+)$/;

export const isInstant = (ns: bigint): boolean => ns >= EPOCH.from && ns < EPOCH.to;

/** The unit in which a count would be an epoch time between 2004 and 2039. */
export const unitOfEpoch = (count: number): TimeUnit | undefined =>
  (["s", "ms", "us"] as const).find((_, at) => count >= 1.1e9 * 1000 ** at && count < 2.2e9 * 1000 ** at);

/** The other ways of writing a date, in the form that DATED reads. */
const usualForm = (text: string): string =>
  text
    .replace(/^(\d{4}\.\d\d\.\d\d)d/, "$1t")
    .replace(
      COMPACT,
      (_, year, month, day, mark, hours, minutes, seconds, zone = mark === "-" ? "z" : "") =>
        `${year}-${month}-${day}t${hours}:${minutes}:${seconds}${zone}`,
    );

const refuse = (expected: string, text: string): InputError =>
  new InputError(`expected ${expected}, got ${quoted(text)}`);
const notATime = (text: string): InputError =>
  refuse("a time such as 1500 (nanoseconds), 10ms, 09:30:00.000123456 or 2023-01-05T09:30:00-05:00", text);

function scaled(whole: string, decimals: string, unit: bigint, text: string): bigint {
  const [count, scale] = [BigInt(whole + decimals) * unit, 10n ** BigInt(decimals.length)];
  if (count % scale === 0n) return count / scale;
  throw refuse(`whole nanoseconds${unit === 1n ? " (--time-unit names another unit)" : ""}`, text);
}

function timeOfDay(clock: string, text: string): bigint {
  const [, hour, minutes, seconds = "0", decimals = "", half] = CLOCK.exec(clock) ?? [];
  if (hour === undefined || (half && Number(hour) > 12)) throw notATime(text);
  const hours = half ? (Number(hour) % 12) + (half === "pm" ? 12 : 0) : Number(hour);
  return BigInt(hours * 60 + Number(minutes)) * 60n * SECOND + scaled(seconds, decimals, SECOND, text);
}

/** What one instrument's values are counted from, and in. */
export interface Origin {
  /** The first date that it meets sets it. */
  midnight?: bigint;
  readonly step?: QuantityStep;
}

/** Reads every way of writing a time as nanoseconds since midnight of the first day. No digit is lost. */
export class Times {
  /** Whether every time so far was a number with no unit, and so was taken as nanoseconds. */
  isBare: boolean;
  /** Whether the file is JSON, in which the protocol says what such a number means. */
  isProtocol = true;
  /** Whether a first time that looks like an epoch time settles the unit. It cannot where nanoseconds are the rule. */
  infersUnit: boolean;
  /** Undefined until an option or the first time has settled it. */
  private unit: TimeUnit | undefined;
  private calendar?: Calendar;

  constructor(private readonly options: InputOptions) {
    if (options.timeZone !== undefined) this.calendar = new Calendar(options.timeZone);
    this.unit = options.timeUnit;
    this.isBare = this.unit === undefined;
    this.infersUnit = (options.view ?? "full") !== "full";
  }

  read(text: string, origin: Origin): number {
    if (this.unit === "ns" && /^\d{1,15}$/.test(text)) return Number(text);
    return this.inRange(this.nanoseconds(text, origin), text);
  }

  /** A JSON number. Its point is a decimal point, whatever `--decimal` says. */
  ofNumber(count: number, origin: Origin): number {
    const text = String(count);
    const parts = this.unit === "ns" ? null : COUNT.exec(text);
    return parts === null ? count : this.inRange(this.counted(parts, text, origin), text);
  }

  /** Puts the times of several files in one order, before it is known from which day they count. */
  sortKey(text: string): bigint {
    return this.nanoseconds(text, { midnight: 0n });
  }

  private inRange(ns: bigint, text: string): number {
    if (ns < 0n) throw refuse("a time on or after the first day, as time never runs backwards", text);
    if (ns > LATEST) throw refuse("a time within 104 days of the first, or epoch nanoseconds", text);
    return Number(ns);
  }

  private nanoseconds(text: string, origin: Origin): bigint {
    const plain = text.toLowerCase();
    const count = COUNT.exec(this.ungrouped(plain));
    if (count) return this.counted(count, text, origin);
    this.isBare = false;
    const [, days, clock] = SPAN.exec(plain) ?? [];
    if (days && clock) return BigInt(days) * 86_400n * SECOND + timeOfDay(clock, text);
    const dated = DATED.exec(usualForm(plain));
    if (dated) return this.sinceMidnight(this.instant(dated, text), origin);
    if (/^\d[.,]?\d*e\+?\d+$/.test(plain)) throw refuse("a time with all its digits (save the column as text)", text);
    return timeOfDay(plain, text);
  }

  private counted([, whole = "", decimals = "", unitName]: RegExpExecArray, text: string, origin: Origin): bigint {
    if (unitName) this.isBare = false;
    else if (this.unit === undefined && Number(whole) > 0) this.settleUnit(Number(whole), /[1-9]/.test(decimals));
    const unit = UNITS.get(unitName || (this.unit ?? "ns"));
    if (unit === undefined) throw notATime(text);
    const ns = scaled(whole, decimals, unit, text);
    if (!isInstant(ns)) return ns;
    this.isBare = false;
    return this.sinceMidnight(ns, origin);
  }

  /** A fraction cannot be nanoseconds. A round number is more likely typed than recorded. */
  private settleUnit(count: number, hasFraction: boolean): void {
    const inferred = hasFraction || (this.infersUnit && count % 1e6 !== 0) ? unitOfEpoch(count) : undefined;
    if (inferred) this.options.notice?.(`times are read as epoch times in ${inferred}; --time-unit names another unit`);
    this.unit = inferred ?? "ns";
  }

  private ungrouped(text: string): string {
    if (GROUPED.test(text) || /^[1-9]\d{0,2}[ '’\u00a0\u202f]\d{3}$/.test(text)) return text.replace(/\D/g, "");
    const mark = /^[1-9]\d{0,2}([.,])\d{3}(?!\d)/.exec(text)?.[1];
    const [{ decimal }, timeUnit = "ns"] = [this.options, this.unit];
    if (mark === undefined) return text;
    if (decimal) return (mark === ".") === (decimal === "point") ? text : text.replace(mark, "");
    if (mark === "." && (timeUnit !== "ns" || /[a-z]/.test(text))) return text;
    throw new InputError(
      `${quoted(text)} is ambiguous, as its mark may separate thousands or decimals: pass --decimal point or --decimal comma`,
    );
  }

  private instant(
    [, first = "", , second = "", third = "", clock = "0:00", zone]: RegExpExecArray,
    text: string,
  ): bigint {
    const [year, month, day] = this.dateParts(first, second, third, text).map(Number) as [number, number, number];
    const date = new Date(Date.UTC(year, month - 1, day));
    if (year < 1971 || date.getUTCMonth() !== month - 1) throw refuse("a real date, with a four-digit year", text);
    const wallClock = BigInt(date.getTime()) * NS_PER_MS + timeOfDay(clock, text);
    if (zone === undefined) return this.zone().instantOf(wallClock);
    const [, sign = "+", hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
    return wallClock - BigInt(`${sign}${Number(hours) * 60 + Number(minutes)}`) * 60n * SECOND;
  }

  private dateParts(first: string, second: string, third: string, text: string): string[] {
    if (first.length === 4) return [first, second, third];
    if (this.options.dateOrder)
      return this.options.dateOrder === "mdy" ? [third, first, second] : [third, second, first];
    throw new InputError(
      `${quoted(text)} may have its month or its day first: pass --date-order mdy or --date-order dmy`,
    );
  }

  private zone(): Calendar {
    if (this.calendar) return this.calendar;
    this.options.notice?.("dates are read as times of day in America/New_York; --time-zone names another zone");
    this.calendar = new Calendar("America/New_York");
    return this.calendar;
  }

  private sinceMidnight(instant: bigint, origin: Origin): bigint {
    origin.midnight ??= this.zone().midnightBefore(instant);
    return instant - origin.midnight;
  }
}
