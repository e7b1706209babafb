import type { MarketEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import type { RequestType } from "../../protocol/request-schema.js";
import { decode } from "../../protocol/schema-parts.js";
import { decodeRequest, isObject } from "../../protocol/wire.js";
import { quoted, unknownWord } from "../../text/complaints.js";
import type { Tidier } from "../values/tidy-row.js";
import type { Origin } from "../values/times.js";
import { meansNone, spelling } from "../values/words.js";
import { type Expectation, expectationSchema } from "./scenario-expectation.js";

const EVENTS = [
  "buy",
  "sell",
  "order",
  "cancel",
  "replace",
  "away",
  "sale",
  "cqi",
  "bands",
  "ssr",
  "session",
  "book",
  "depth",
];
const STEPS = [...EVENTS, "at", "wait", "expect"];
const stepName = spelling([...STEPS, "note"], { at: "clock", note: "notes" });
const checkName = spelling(Object.keys(expectationSchema(undefined).shape), { cancelled: "canceled" });

/** The field that a step's one bare value stands for, as in `cancel: A`. */
const SOLE_FIELD: Readonly<Record<string, string>> = { cancel: "id", sale: "price", ssr: "on", session: "phase" };

export type Step = { readonly event: MarketEvent } | { readonly expectation: Expectation };

/** One item stands for a list of one, and `none` for an empty list. */
export function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === null || (typeof value === "string" && meansNone(value)) ? [] : [value];
}

/** Reads a scenario's steps in order, keeping the time. */
export class Steps {
  private now = 0;

  constructor(
    private readonly tidier: Tidier,
    private readonly origin: Origin,
  ) {}

  /** Gives nothing for a step that is only a note. */
  read(step: unknown): Step | undefined {
    if (step === "book" || step === "depth") return this.event(step, {});
    if (!isObject(step)) throw new InputError(`expected a step such as "- cancel: A", got ${quoted(step)}`);
    const [first, second] = Object.entries(step).filter(([key]) => stepName(key) !== "note");
    if (first === undefined) return undefined;
    const [kind, body] = [stepName(first[0]), first[1]];
    if (!STEPS.includes(kind)) throw new InputError(unknownWord("step", kind, STEPS));
    if (second) {
      throw new InputError(
        `expected one thing in a step, got ${quoted(second[0])} too: indent it further, or give it its own dash`,
      );
    }
    if (kind === "expect") return { expectation: this.expectation(body) };
    if (kind === "at" || kind === "wait") return this.clock(kind, body);
    const sole = SOLE_FIELD[kind];
    if (sole !== undefined && typeof body === "string") return this.event(kind, { [sole]: body });
    if (body === null || isObject(body)) return this.event(kind, body ?? {});
    throw new InputError(`expected the fields of ${kind} in braces, as {name: value, …}, got ${quoted(body)}`);
  }

  private clock(kind: "at" | "wait", body: unknown): Step {
    if (typeof body !== "string")
      throw new InputError(`expected a time such as 10ms, got ${quoted(body ?? undefined)}`);
    const t = this.tidier.values.times.read(body.trim(), this.origin) + (kind === "wait" ? this.now : 0);
    return this.decoded({ type: "clock", t });
  }

  private event(kind: string, body: object): Step {
    return this.decoded(this.tidier.request(kind as RequestType, this.tidier.rowOf(body), this.origin));
  }

  private decoded(json: unknown): Step {
    const event = decodeRequest(json, this.now, this.origin.step) as MarketEvent;
    this.now = event.t;
    return { event };
  }

  private expectation(body: unknown): Expectation {
    const checks = Object.entries(isObject(body) ? body : {}).map(([key, value]) => {
      const check = checkName(key);
      return [check, this.tidier.values.tidy("expect", check, asList(value), this.origin)] as const;
    });
    if (checks.every(([check]) => check === "only")) {
      throw new InputError("expected something under expect, such as trades, bids or asks");
    }
    if (new Map(checks).size < checks.length) throw new InputError("expected each check once under expect");
    return decode(expectationSchema(this.origin.step), Object.fromEntries(checks));
  }
}
