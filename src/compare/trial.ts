import { InputError } from "../../spec/model/input-error.js";
import type { Book } from "../../spec/model/reports.js";
import { encodeEvent } from "../protocol/encode.js";
import type { GivenReport } from "../protocol/given.js";
import { readReports } from "../protocol/replies.js";
import type { Connection, Stop, WireRequest } from "../transports/connection.js";
import { type Breach, breachOfReply, breachOfStop, errorIn } from "../transports/protocol-error.js";
import { Comparer, type Difference } from "./compare.js";
import { booksOnDemand, type Expected, type Script } from "./script.js";

/** `at` is the index of the event, or -1 for the `start`. */
export type Failure = { readonly at: number } & (
  | { readonly kind: "difference"; readonly difference: Difference }
  | { readonly kind: "died" | "hung" | "error"; readonly what: string }
  | { readonly kind: "breach"; readonly breach: Breach }
);

export interface Trial {
  readonly failure: Failure | undefined;
  readonly statesComplete: boolean;
  /** For each event, the reports of its reply and of the book request after it. Only with `keepAnswers`. */
  readonly answers: readonly (readonly GivenReport[])[];
}

export interface TrialOptions {
  readonly waitMs: number;
  /** How many requests go out before their replies are awaited: all of them by default. */
  readonly ahead?: number;
  readonly keepAnswers?: boolean;
}

interface Question {
  readonly request: WireRequest;
  readonly at: number;
  readonly step?: Expected;
}

function* questionsOf(script: Script): Generator<Question> {
  yield { request: encodeEvent(script.sent), at: -1 };
  let at = 0;
  for (const step of script.steps) {
    yield { request: encodeEvent(step.event), at, step };
    const event = { type: "book", t: step.event.t } as const;
    if (step.book) yield { request: event, at, step: { event, reports: [], clauses: [], book: step.book } };
    at++;
  }
}

const inAnswerTo = (request: WireRequest, what: string): string =>
  request.type === "book" ? `${what} when asked for its book` : what;

class Marking implements Trial {
  failure: Failure | undefined;
  readonly answers: GivenReport[][] = [];
  private readonly comparer = new Comparer();
  private readonly bookAt: (at: number) => Book;

  constructor(
    script: Script,
    private readonly keepAnswers: boolean,
  ) {
    this.bookAt = booksOnDemand(script);
  }

  get statesComplete(): boolean {
    return this.comparer.statesComplete;
  }

  /** The book that follows a differing reply is worth showing. */
  wants(question: Question): boolean {
    return !this.failure || (this.keepAnswers && this.failure.kind === "difference" && this.failure.at === question.at);
  }

  mark(question: Question, reply: unknown): void {
    const { request, at } = question;
    const error = Array.isArray(reply) ? undefined : errorIn(reply);
    if (error !== undefined) {
      this.failure ??= { at, kind: "error", what: inAnswerTo(request, `gave the error "${error}"`) };
      return;
    }
    try {
      this.compare(question, readReports(reply));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.failure ??= { at, kind: "breach", breach: breachOfReply(reply, request, error.message) };
    }
  }

  stopped({ request, at }: Question, stop: Stop): void {
    const { kind } = stop;
    const isBreach = kind === "garbled" || kind === "surplus" || (kind === "hung" && !!stop.output);
    this.failure ??= isBreach
      ? { at, kind: "breach", breach: breachOfStop(stop, request) }
      : { at, kind, what: inAnswerTo(request, stop.what) };
  }

  private compare({ at, step }: Question, given: GivenReport[]): void {
    if (!step) return;
    if (step.event.type === "book" && !given.some(({ type }) => type === "book")) {
      throw new InputError('expected a book report: an engine without one lists its "features" and leaves out "book"');
    }
    if (this.keepAnswers) this.answers[at] = [...(this.answers[at] ?? []), ...given];
    if (this.failure) return;
    const difference = this.comparer.compare(step.event, step.reports, given, () => step.book ?? this.bookAt(at));
    if (difference) this.failure = { at, kind: "difference", difference };
  }
}

/** Plays a script to an engine, up to its first failure. The first requests go out before this returns. */
export async function runTrial(connection: Connection, script: Script, options: TrialOptions): Promise<Trial> {
  const marking = new Marking(script, options.keepAnswers ?? false);
  const ask = async (questions: readonly Question[]): Promise<void> => {
    let answered = 0;
    const listen = (reply: unknown): boolean => {
      marking.mark(questions[answered++] as Question, reply);
      return !marking.failure;
    };
    const requests = questions.map(({ request }) => request);
    await connection.send(requests, listen, options.waitMs);
    const unanswered = questions[answered];
    if (unanswered && connection.stop) marking.stopped(unanswered, connection.stop);
  };
  let waiting: Question[] = [];
  for (const question of questionsOf(script)) {
    if (!marking.wants(question)) break;
    if (waiting.push(question) < (options.ahead ?? Number.POSITIVE_INFINITY)) continue;
    await ask(waiting);
    waiting = [];
  }
  await ask(waiting);
  return marking;
}

/** What the engine did, in words. */
export function accountOf(failure: Failure): string {
  if (failure.kind === "difference") return failure.difference.got;
  return `it ${failure.kind === "breach" ? failure.breach.what : failure.what}`;
}
