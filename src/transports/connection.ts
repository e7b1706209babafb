import type { Clause } from "../../spec/model/clause.js";
import type { WireEvent } from "../protocol/wire-types.js";

export type WireRequest = WireEvent | { readonly type: "hello"; readonly protocol: 1 };

/** Why the replies ended early. */
export interface Stop {
  /** "surplus" is a line that answers no request. */
  readonly kind: "died" | "hung" | "garbled" | "surplus";
  /** What the engine did, such as "exited with code 1". */
  readonly what: string;
  /** The output that is not a reply. */
  readonly output?: string | undefined;
}

/** A reply that breaks a rule of the wire itself, such as FIX's rules of order state. It is the engine's fault. */
export class BrokenRule {
  constructor(
    readonly clause: Clause,
    readonly expected: string,
    readonly got: string,
  ) {}
}

/** Takes each reply in turn, and says whether it wants the next. */
export type Listener = (reply: unknown) => boolean;

/** Is offered the text of a reply first, where there is one. If it says yes, the reply is neither parsed nor listened to. */
export type Recogniser = (line: string) => boolean;

/** One life of whatever answers events: a child process, an object in this process, or a FIX port. */
export interface Connection {
  /** Once there is one, no request is answered. */
  readonly stop: Stop | undefined;
  /** The end of what the engine has logged. */
  readonly log: string;
  /** Requests may be sent while earlier ones are unanswered. `waitMs` is allowed for each reply. */
  send(requests: readonly WireRequest[], listener: Listener, waitMs: number, recognises?: Recogniser): Promise<void>;
  /** Gives a line that answers no request time to arrive. */
  settle(): Promise<void>;
  /** Ends the engine, and gives what it wrote only on seeing its input end. */
  close(patienceMs: number): Promise<string>;
}

export const hung = (waitMs: number): Stop => ({ kind: "hung", what: `gave no reply within ${waitMs / 1000} s` });

/** Resolves when the promise does or the time is up, whichever is first. */
export async function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), ms);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}
