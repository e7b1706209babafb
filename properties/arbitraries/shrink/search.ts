import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { hashOf, mix } from "../random.js";
import { MAX_QTY } from "../scope/admission.js";
import type { Pass } from "./edits.js";
import { passesFor, REPEATED, TIDYING, VERY_LONG } from "./passes.js";

const MAX_TRIES = 4000;

/** A try costs its events and, where books are compared, their rows. This bounds the search on a long sequence. */
const MAX_WORK = 2_000_000;

/** A try of a longer sequence takes seconds, so it gets only a few, and is not tidied. */
const HUGE = 10_000;

const workOf = ({ events: { length } }: Sequence): number =>
  length > HUGE ? 4 * length : length + Math.min(length, 400) ** 2 / 30;

const TOO_LONG = "the sequence is too long to try every smaller one";

function isWellFormed(event: MarketEvent): boolean {
  if (event.type === "session") return (event.closeAt ?? Number.POSITIVE_INFINITY) > event.t;
  return event.type !== "order" || event.qty <= MAX_QTY;
}

/** Where the search stood when it offered a sequence, and so where it goes on if that one fails too. */
export interface Position {
  readonly passes: readonly Pass[];
  /** Of the sequence, when these passes began. */
  readonly length: number;
  readonly pass: number;
  /** How many of this pass's offers have been turned down. */
  readonly skip: number;
}

export interface Offer {
  readonly sequence: Sequence;
  readonly position: Position;
}

/** The shrinking of one failure. It knows no rulebook, and the same answers always lead it the same way. */
export class ShrinkSearch {
  /** Why it gave up with edits left to try. */
  stoppedEarly: string | undefined;
  private work = 0;
  private readonly tried = new Set<number>();
  private readonly hashes = new WeakMap<object, number>();

  constructor(private readonly maxTries = MAX_TRIES) {}

  /** Simpler sequences, the boldest first. The passes go round until a whole round has found nothing. */
  *offers(sequence: Sequence, from?: Position): Generator<Offer> {
    this.tried.add(this.keyOf(sequence));
    if (from?.passes !== TIDYING) {
      if (from) yield* this.round(sequence, from);
      const { length } = sequence.events;
      // Each try of a very long sequence is dear, so it goes round again only while it is shrinking fast.
      if (length <= VERY_LONG || !from || length < 0.75 * from.length)
        yield* this.round(sequence, { passes: passesFor(sequence), length, pass: 0, skip: 0 });
      if (length > VERY_LONG) this.stoppedEarly ??= TOO_LONG;
    }
    if (sequence.events.length > HUGE) return;
    for (let pass = from?.passes === TIDYING ? from.pass : 0; pass < TIDYING.length; pass++) {
      const tidy = TIDYING[pass] as Pass;
      const repeats = REPEATED.includes(tidy);
      for (const candidate of repeats && this.stoppedEarly ? [] : tidy(sequence)) {
        if (this.keyOf(candidate) === this.keyOf(sequence)) break;
        const next = repeats ? pass : pass + 1;
        if (this.isNew(candidate))
          yield { sequence: candidate, position: { passes: TIDYING, length: 0, pass: next, skip: 0 } };
      }
    }
  }

  private *round(sequence: Sequence, { passes, length, pass: first, skip }: Position): Generator<Offer> {
    for (let pass = first; pass < passes.length; pass++) {
      let offer = -1;
      for (const candidate of (passes[pass] as Pass)(sequence)) {
        if (this.isSpent()) return;
        offer++;
        if ((pass > first || offer >= skip) && this.isNew(candidate))
          yield { sequence: candidate, position: { passes, length, pass, skip: offer } };
      }
    }
  }

  private isSpent(): boolean {
    if (this.tried.size > this.maxTries)
      this.stoppedEarly ??= `it reached its limit of ${this.maxTries.toLocaleString("en-US")} tries`;
    if (this.work > MAX_WORK) this.stoppedEarly ??= TOO_LONG;
    return this.stoppedEarly !== undefined;
  }

  private isNew(candidate: Sequence): boolean {
    const key = this.keyOf(candidate);
    if (this.tried.has(key) || candidate.events.length === 0 || !candidate.events.every(isWellFormed)) return false;
    this.tried.add(key);
    this.work += workOf(candidate);
    return true;
  }

  /** Most of a candidate's events are its parent's own, so each is hashed once. */
  private keyOf({ start, events }: Sequence): number {
    let [low, high] = [this.hashOf(start), events.length];
    for (const event of events) {
      low = mix(low, this.hashOf(event));
      high = mix(high, low);
    }
    return (high >>> 12) * 2 ** 32 + low;
  }

  private hashOf(event: object): number {
    let hash = this.hashes.get(event);
    if (hash === undefined) {
      hash = hashOf(JSON.stringify(event));
      this.hashes.set(event, hash);
    }
    return hash;
  }
}
