import { Temporal } from "temporal-polyfill";
import { InputError } from "../../../spec/model/input-error.js";
import { memoised } from "../../../spec/model/memoised.js";
import { quoted } from "../../text/complaints.js";

export const NS_PER_MS = 1_000_000n;
const QUARTER_HOUR = 900_000n * NS_PER_MS;

/** Converts between instants and a zone's wall clock, both as nanoseconds since 1970. */
export class Calendar {
  /** Clocks change only on a quarter hour, so one slow conversion serves many events. */
  private readonly startOf = memoised(
    (quarter: bigint) =>
      new Temporal.ZonedDateTime(quarter * QUARTER_HOUR, "UTC").toPlainDateTime().toZonedDateTime(this.zone)
        .epochNanoseconds,
  );

  constructor(readonly zone: string) {
    try {
      new Temporal.ZonedDateTime(0n, zone);
    } catch {
      throw new InputError(`--time-zone: expected a zone such as America/New_York or UTC, got ${quoted(zone)}`);
    }
  }

  instantOf(wallClock: bigint): bigint {
    return this.startOf(wallClock / QUARTER_HOUR) + (wallClock % QUARTER_HOUR);
  }

  /** The instant from which to count so that `instant` reads as its own time of day. */
  midnightBefore(instant: bigint): bigint {
    const local = new Temporal.ZonedDateTime(instant, this.zone);
    return local.toPlainDate().toZonedDateTime("UTC").epochNanoseconds - BigInt(local.offsetNanoseconds);
  }
}
