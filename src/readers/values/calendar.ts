import { InputError } from "../../../spec/model/input-error.js";
import { quoted } from "../../text/complaints.js";

export const NS_PER_MS = 1_000_000n;
const DAY = 86_400_000n * NS_PER_MS;
const QUARTER_HOUR_MS = 900_000;

/** Converts between instants and a zone's wall clock, both as nanoseconds since 1970. */
export class Calendar {
  private readonly format: Intl.DateTimeFormat;
  private quarter = Number.NaN;
  private offset = 0n;

  constructor(readonly zone: string) {
    try {
      this.format = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
    } catch {
      throw new InputError(`--time-zone: expected a zone such as America/New_York or UTC, got ${quoted(zone)}`);
    }
  }

  /** Clocks change only on a quarter hour, so one slow look-up serves many events. */
  private offsetAt(instant: bigint): bigint {
    const quarter = Math.floor(Number(instant / NS_PER_MS) / QUARTER_HOUR_MS);
    if (quarter !== this.quarter) {
      const [, sign = "+", hours = 0, minutes = 0] =
        /GMT([+-])(\d\d):(\d\d)/.exec(this.format.format(quarter * QUARTER_HOUR_MS)) ?? [];
      this.quarter = quarter;
      this.offset = BigInt(`${sign}${Number(hours) * 60 + Number(minutes)}`) * 60_000n * NS_PER_MS;
    }
    return this.offset;
  }

  instantOf(wallClock: bigint): bigint {
    return wallClock - this.offsetAt(wallClock - this.offsetAt(wallClock - this.offset));
  }

  /** The instant from which to count so that `instant` reads as its own time of day. */
  midnightBefore(instant: bigint): bigint {
    return instant - ((instant + this.offsetAt(instant)) % DAY);
  }
}
