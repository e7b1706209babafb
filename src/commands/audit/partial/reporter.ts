import { describeEvent } from "../../../../spec/model/describe.prose.js";
import { priceText } from "../../../../spec/model/price-text.js";
import { quantityText } from "../../../../spec/model/quantity.js";
import { describeGiven } from "../../../protocol/given.js";
import type { Session, TradeLine } from "../entry.js";
import { clauseOf, type Doubt, located, type ShownEvent } from "../findings.js";
import type { ShownOrder } from "./shown-book.js";

const ORDERS_SHOWN = 4;

export interface Fault {
  /** The first of these that the rulebook has. */
  readonly clauses: readonly string[];
  readonly symptom: string;
  readonly expected: string;
  readonly orders: readonly ShownOrder[];
  readonly doubt?: Doubt | undefined;
}

/** A trade with the time at which it is taken to have happened. */
export type TimedTrade = TradeLine & { readonly t: number };

/** Words the findings of a view that plays no reference. */
export class Reporter {
  /** How many it has reported. */
  count = 0;

  constructor(private readonly session: Session) {}

  size(qty: number): string {
    return quantityText(qty, this.session.settings.quantityStep);
  }

  order({ id, open, limit }: ShownOrder): string {
    return `${id} (${this.size(open)}${limit === undefined ? "" : ` @ ${priceText(limit)}`})`;
  }

  trade({ file, line, t, report }: TimedTrade, fault: Fault): boolean {
    const named = { ...report, buy: report.buy || "someone", sell: report.sell || "someone" };
    const got = describeGiven(named, this.session.settings.quantityStep);
    return this.add({ file, line, t, text: "trade" }, got, fault);
  }

  shown({ place: { file, line }, terms }: ShownOrder): ShownEvent {
    return { file, line, t: terms.t, text: describeEvent(terms, this.session.settings.quantityStep) };
  }

  /** False if the clause is waived. */
  add(event: ShownEvent, got: string, { clauses, symptom, expected, orders, doubt }: Fault): boolean {
    const { session } = this;
    const earlier = orders
      .slice(0, ORDERS_SHOWN)
      .sort((a, b) => a.terms.t - b.terms.t || a.place.line - b.place.line)
      .map((order) => this.shown(order));
    const words = {
      clause: clauseOf(session.rulebook, ...clauses),
      symptom,
      expected,
      got,
      earlier,
      doubt: doubt ?? null,
    };
    const stands = session.results.addDeparture({
      kind: "departure",
      ...located(session, event, event),
      ...words,
      notes: [],
    });
    if (stands) this.count++;
    return stands;
  }
}
