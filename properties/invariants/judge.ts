import type { Book } from "../../spec/model/reports.js";
import type { Params } from "../../spec/model/settings.js";
import type { TestedRulebook } from "../venue.js";
import { checkerOf } from "./catalogue.js";
import { Checker, type Violation } from "./checker.js";
import { History } from "./history/history.js";
import type { Gives, Listed, Observation, Watcher } from "./invariant.js";
import { Ledger } from "./ledger/ledger.js";
import { Replay } from "./ledger/replay.js";
import { rulesOf } from "./rules.js";

const NO_CHECKS = new Checker([]).history;

/** Judges one history, an event at a time. */
export class Judge {
  private readonly checker: Checker;
  private readonly history: History;
  /** Absent unless the history is complete and has been lawful from its start: only then is the ledger certain. */
  private replay: Replay | undefined;
  private readonly watchers = new Map<Listed, Watcher>();

  constructor(
    rulebook: TestedRulebook,
    params: Params,
    private readonly gives: Gives,
  ) {
    const rules = rulesOf(rulebook, params);
    this.checker = checkerOf(rulebook);
    this.history = new History(rules, gives.states);
    const model = rulebook.properties.restatement?.model;
    if (model && gives.book && gives.states) this.replay = new Replay(new Ledger(rules, model), this.checker.ledger);
    for (const invariant of this.checker.invariants)
      if (invariant.watch && invariant.needs.every((need) => gives[need]))
        this.watchers.set(invariant, invariant.watch(rules));
  }

  /** The invariants that cannot be judged, from here on, with what this history gives. */
  get notJudged(): string[] {
    const has: Gives = { book: this.gives.book, states: this.replay !== undefined };
    return this.checker.invariants
      .filter((invariant) => !this.watchers.has(invariant) && !invariant.needs.every((need) => has[need]))
      .map(({ name }) => name);
  }

  /** Opens from a snapshot, which tells neither its orders' instructions nor what is held. */
  restore(book: Book): void {
    this.replay = undefined;
    this.history.restore(book);
  }

  /** Takes in a step without judging it. */
  follow(step: Observation): void {
    this.replay = undefined;
    this.history.read(step.event, step.reports, step.book, NO_CHECKS);
    for (const watcher of this.watchers.values()) watcher(step);
  }

  /** How many orders it takes to be live. Trades alone do not show those that the venue itself refuses or cancels. */
  get remembered(): number {
    return this.history.orders.size;
  }

  /** Forgets every order but these, for a caller that knows which are live. */
  keepOnly(ids: ReadonlySet<string>): void {
    this.history.orders.keepOnly(ids);
  }

  observe(step: Observation): Violation[] {
    const { event, reports, book } = step;
    // A user's watcher may throw, so all have run before the shared checker holds anything.
    const watched = this.watchers.size > 0 ? this.watch(step) : [];
    this.history.read(event, reports, book, this.checker.history);
    if (book) this.replay?.read(event, reports, book, this.checker);
    if (!book || this.checker.isBreached) this.replay = undefined;
    return watched.concat(this.checker.collect().map((violation) => this.cited(violation)));
  }

  private watch(step: Observation): Violation[] {
    return [...this.watchers].flatMap(([{ name, clauses }, watcher]) => {
      const message = watcher(step);
      return message ? { invariant: name, clause: clauses[0] as string, message } : [];
    });
  }

  /** A check may name a clause that only another version or venue has. */
  private cited(violation: Violation): Violation {
    if (this.history.rules.clauses.has(violation.clause)) return violation;
    const invariant = this.checker.invariants.find(({ name }) => name === violation.invariant);
    return { ...violation, clause: invariant?.clauses[0] ?? violation.clause };
  }
}
