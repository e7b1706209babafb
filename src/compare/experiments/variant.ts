import type { Step } from "../../../properties/subject.js";
import type { MarketEvent, StartEvent } from "../../../spec/model/events.js";
import type { Book, Report } from "../../../spec/model/reports.js";
import type { Params } from "../../../spec/model/settings.js";
import { Engine } from "../../engine/engine.js";
import { findRulebook } from "../../registry.js";
import { type Decision, decideBy, type Errs } from "./decision.js";
import { misheard } from "./event-slips.js";
import { slippingRulebook } from "./venue-slips.js";

/** Where a slip is made: everywhere, unless it names an order or the index of an event. */
export interface Slip {
  readonly slip: string;
  readonly order?: string | undefined;
  readonly at?: number | undefined;
}

/** The reference, changed in some way. Plain data. */
export interface Variant {
  /** Another version of the rulebook. */
  readonly rulebook?: string | undefined;
  readonly params?: Params | undefined;
  readonly slips?: readonly Slip[] | undefined;
}

/** A decision as it came up: in which event, and after how many of that event's clauses. */
export interface Occasion extends Decision {
  readonly at: number;
  readonly after: number;
}

export interface TracedStep extends Step {
  /** For each report, how many clauses had fired before it. */
  readonly reportedAfter: readonly number[];
  readonly decisions: number;
}

export interface VariantOptions {
  readonly onDecision?: ((occasion: Occasion) => void) | undefined;
  /** A slip may set the engine going round for ever, so one event may take only so many decisions. */
  readonly mostDecisions?: number | undefined;
}

const MOST_DECISIONS = 20_000;

/** Plays as a variant of the reference. Its `apply` may throw anything, since a slip can break the engine's own order. */
export class VariantEngine {
  private readonly engines = new Map<string | undefined, Engine>();
  private readonly open: () => Engine;
  private engine: Engine;
  private reports: Report[] = [];
  private clauses: string[] = [];
  private reportedAfter: number[] = [];
  private at = 0;
  private decisions = 0;

  constructor(
    start: StartEvent,
    private readonly variant: Variant,
    private readonly options: VariantOptions = {},
  ) {
    const observer = {
      report: (report: Report) => {
        this.reports.push(report);
        this.reportedAfter.push(this.clauses.length);
      },
      clause: (id: string) => this.clauses.push(id),
    };
    const rulebook = findRulebook(variant.rulebook ?? start.rulebook);
    const params = Object.fromEntries(
      Object.entries({ ...start.params, ...variant.params }).filter(([name]) => name in rulebook.defaults),
    );
    const played = options.onDecision || variant.slips?.length ? slippingRulebook(rulebook) : rulebook;
    this.open = () => new Engine(played, params, observer);
    decideBy(this.errs);
    this.engine = this.open();
  }

  private readonly errs: Errs = (decision) => {
    const { onDecision, mostDecisions = MOST_DECISIONS } = this.options;
    if (++this.decisions > mostDecisions) throw new RangeError("the slip never settles");
    onDecision?.({ ...decision, at: this.at, after: this.clauses.length });
    return !!this.variant.slips?.some(
      ({ slip, order = decision.order, at = this.at }) =>
        slip === decision.slip && order === decision.order && at === this.at,
    );
  };

  private readonly filledOf = (id: string): number => {
    const order = this.engine.liveOrder(id);
    return order ? order.terms.qty - order.open : 0;
  };

  restore(book: Book): void {
    decideBy(this.errs);
    this.engine.restore(book);
  }

  apply(event: MarketEvent): TracedStep {
    [this.reports, this.reportedAfter, this.clauses, this.decisions] = [[], [], [], 0];
    decideBy(this.errs);
    if (this.at > 0) this.engine = this.engines.get(event.symbol) ?? this.open();
    this.engines.set(event.symbol, this.engine);
    this.engine.apply(misheard(event, this.filledOf));
    this.at++;
    const { reports, reportedAfter, clauses, decisions } = this;
    return { event, reports, reportedAfter, clauses, decisions };
  }

  book(): Book {
    return this.engine.book();
  }
}
