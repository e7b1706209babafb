import type { Step } from "../../properties/subject.js";
import type { Clause } from "../../spec/model/clause.js";
import { depthOf } from "../../spec/model/depth.js";
import { InputError } from "../../spec/model/input-error.js";
import type { QuantityStep } from "../../spec/model/quantity.js";
import type { Book, Report } from "../../spec/model/reports.js";
import type { GivenReport } from "../protocol/given.js";
import { readReports } from "../protocol/replies.js";
import { replyText } from "../protocol/report-text.js";
import { BrokenRule, type Stop } from "../transports/connection.js";
import type { GreetedConnection } from "../transports/link.js";
import { type Breach, breachOfReply, breachOfStop, errorIn } from "../transports/protocol-error.js";
import type { Answers } from "../verdict/finding.js";
import { Comparer, type Difference } from "./compare.js";
import { asksForView, inAnswerTo, type Question, questionsOf } from "./questions.js";
import { booksOnDemand, type Script } from "./script.js";

/** `at` is the index of the event, or -1 for the `start`. */
export type Failure = { readonly at: number } & (
  | { readonly kind: "difference"; readonly difference: Difference }
  | {
      readonly kind: "died" | "hung" | "error";
      readonly what: string;
      /** A rule of the wire that the reply breaks, whatever the rulebook. */
      readonly rule?: { readonly clause: Clause; readonly expected: string };
    }
  | { readonly kind: "breach"; readonly breach: Breach }
);

export interface Trial {
  readonly failure: Failure | undefined;
  readonly statesComplete: boolean;
  /** For each event, the reports of its reply and of the book and depth after it. Only with `keepAnswers`. */
  readonly answers: Answers;
}

export interface TrialOptions {
  readonly waitMs: number;
  /** How many requests go out before their replies are awaited: all of them by default. */
  readonly ahead?: number;
  readonly keepAnswers?: boolean;
}

/** Judges an engine's replies to one script, in order. */
class ReplyJudge implements Trial {
  failure: Failure | undefined;
  readonly answers: GivenReport[][] = [];
  private readonly comparers = new Map<string | undefined, Comparer>();
  /** The types of request whose replies are in the engine's own style. */
  private readonly parsed = new Set<string>();
  /** The steps that the comparers have yet to follow, which they need to only if a later reply is parsed. */
  private readonly recognised: Step[] = [];
  private readonly bookAt: (at: number) => Book;
  private readonly reading: { readonly step: QuantityStep };

  constructor(
    script: Script,
    private readonly keepAnswers: boolean,
  ) {
    this.bookAt = booksOnDemand(script);
    this.reading = { step: script.start.params.quantityStep };
  }

  get statesComplete(): boolean {
    return [...this.comparers.values()].every(({ statesComplete }) => statesComplete);
  }

  /** The book that follows a differing reply is worth showing. */
  wants(question: Question | undefined): boolean {
    return (
      !this.failure || (this.keepAnswers && this.failure.kind === "difference" && this.failure.at === question?.at)
    );
  }

  /** A reply that is word for word the reference's needs no parsing. After one that is not, its type is always parsed. */
  recognises({ request, step }: Question, line: string): boolean {
    const { type } = request;
    if (!step || this.keepAnswers || this.parsed.has(type)) return false;
    const { event, book } = step;
    let { reports } = step;
    if (type === "book" || type === "depth") {
      if (!book) return false;
      const { bids, asks } = type === "book" ? book : depthOf(book);
      reports = [{ type, t: event.t, bids, asks } as Report];
    }
    if (line !== replyText(reports, event.symbol, this.reading.step)) {
      this.parsed.add(type);
      return false;
    }
    if (reports === step.reports) this.recognised.push(step);
    return true;
  }

  judge(question: Question, reply: unknown): void {
    const { request, at } = question;
    const error = Array.isArray(reply) ? undefined : errorIn(reply);
    try {
      if (reply instanceof BrokenRule) this.failure ??= { at, kind: "error", what: reply.got, rule: { ...reply } };
      else if (error === undefined) this.compare(question, readReports(reply, this.reading));
      else this.failure ??= { at, kind: "error", what: inAnswerTo(request, `gave the error "${error}"`) };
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

  private compare({ request, at, step }: Question, given: GivenReport[]): void {
    if (!step) return;
    const isView = asksForView(request);
    if (isView && !given.some(({ type }) => type === request.type)) {
      const { type } = request;
      throw new InputError(
        `expected a ${type} report: an engine without one lists its "features" and leaves out "${type}"`,
      );
    }
    if (this.keepAnswers) this.answers[at] = [...(this.answers[at] ?? []), ...given];
    if (this.failure) return;
    const book = (): Book => step.book ?? this.bookAt(at);
    for (const each of this.recognised.splice(0)) {
      this.comparerOf(each).compare(each.event, each.reports, each.reports, book);
    }
    const difference = this.comparerOf(step).compare(
      isView ? request : step.event,
      isView ? [] : step.reports,
      given,
      book,
    );
    if (difference) this.failure = { at, kind: "difference", difference };
  }

  private comparerOf({ event: { symbol } }: Step): Comparer {
    if (!this.comparers.has(symbol)) this.comparers.set(symbol, new Comparer(this.reading.step));
    return this.comparers.get(symbol) as Comparer;
  }
}

/** Plays a script to an engine, up to its first failure. The first requests go out before this returns. */
export async function runTrial(connection: GreetedConnection, script: Script, options: TrialOptions): Promise<Trial> {
  const trial = new ReplyJudge(script, options.keepAnswers ?? false);
  const ask = async (questions: readonly Question[]): Promise<void> => {
    let answered = 0;
    const listen = (reply: unknown): boolean => {
      trial.judge(questions[answered++] as Question, reply);
      return trial.wants(questions[answered]);
    };
    const requests = questions.map(({ request }) => request);
    const recognises = (line: string): boolean =>
      trial.recognises(questions[answered] as Question, line) && ++answered > 0;
    await connection.send(requests, listen, options.waitMs, recognises);
    const unanswered = questions[answered];
    if (unanswered && connection.stop) trial.stopped(unanswered, connection.stop);
  };
  let waiting: Question[] = [];
  for (const question of questionsOf(script, connection)) {
    if (!trial.wants(question)) break;
    if (waiting.push(question) < (options.ahead ?? Number.POSITIVE_INFINITY)) continue;
    await ask(waiting);
    waiting = [];
  }
  await ask(waiting);
  return trial;
}

/** What the engine did, in words. */
export function accountOf(failure: Failure): string {
  if (failure.kind === "difference") return failure.difference.got;
  if (failure.kind === "breach") return `it ${failure.breach.what}`;
  return failure.rule ? failure.what : `it ${failure.what}`;
}
