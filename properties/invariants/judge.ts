import type { MarketEvent } from "../../spec/model/events.js";
import type { Book, Report } from "../../spec/model/reports.js";
import type { Params } from "../../spec/model/settings.js";
import type { TestedRulebook } from "../venue.js";
import { panelOf, venueOf } from "./catalogue.js";
import type { Gives } from "./invariant.js";
import { Ledger } from "./ledger/ledger.js";
import { Replay } from "./ledger/replay.js";
import { Panel, type Violation } from "./panel.js";
import { rulesOf } from "./rules.js";
import { Tape } from "./tape/tape.js";

export interface Observation {
  readonly event: MarketEvent;
  readonly reports: readonly Report[];
  /** The book after the event. It is judged whenever it is given. */
  readonly book?: Book | undefined;
}

const SILENCE = new Panel([]).tape;

/** Judges one history, an event at a time. */
export class Judge {
  private readonly panel: Panel;
  private readonly tape: Tape;
  /** Absent unless the history is complete and has been lawful from its start: only then is the ledger certain. */
  private replay: Replay | undefined;

  constructor(
    rulebook: TestedRulebook,
    params: Params,
    private readonly gives: Gives,
  ) {
    const rules = rulesOf(rulebook, params);
    this.panel = panelOf(rulebook);
    this.tape = new Tape(rules, gives.states);
    if (gives.book && gives.states) this.replay = new Replay(new Ledger(rules, venueOf(rulebook)), this.panel.ledger);
  }

  /** The invariants that cannot be judged, from here on, with what this history gives. */
  get notJudged(): string[] {
    const has: Gives = { book: this.gives.book, states: this.replay !== undefined };
    return this.panel.claims.filter(({ needs }) => !needs.every((need) => has[need])).map(({ name }) => name);
  }

  /** Opens from a snapshot, which tells neither its orders' instructions nor what is held. */
  restore(book: Book): void {
    this.replay = undefined;
    this.tape.restore(book);
  }

  /** Takes in a step without judging it. */
  follow(step: Observation): void {
    this.replay = undefined;
    this.tape.read(step.event, step.reports, step.book, SILENCE);
  }

  /** How many orders it takes to be live. Trades alone do not show those that the venue itself refuses or cancels. */
  get remembered(): number {
    return this.tape.tickets.size;
  }

  /** Forgets every order but these, for a caller that knows which are live. */
  keepOnly(ids: ReadonlySet<string>): void {
    this.tape.tickets.keepOnly(ids);
  }

  observe({ event, reports, book }: Observation): Violation[] {
    this.tape.read(event, reports, book, this.panel.tape);
    if (book) this.replay?.read(event, reports, book, this.panel);
    if (!book || this.panel.isBreached) this.replay = undefined;
    return this.panel.collect().map((violation) => this.cited(violation));
  }

  /** A check may name a clause that only another version or venue has. */
  private cited(violation: Violation): Violation {
    if (this.tape.rules.clauses.has(violation.clause)) return violation;
    const claim = this.panel.claims.find(({ name }) => name === violation.invariant);
    return { ...violation, clause: claim?.clauses[0] ?? violation.clause };
  }
}
