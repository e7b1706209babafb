import type { Dialect } from "../../../spec/model/dialect.js";
import type { Terms } from "../../fix/dialects/instruction-values.js";
import type { Outcome } from "../../fix/orders/effects.js";
import type { Order } from "../../fix/orders/order.js";
import { type Half, halfOf, inReportedOrder, pairFills } from "../../fix/orders/pairing.js";
import { amountText, readAmount, wireQuantity } from "../../fix/values.js";
import { BrokenRule } from "../connection.js";

/** An order of ours, under the id that the events use. */
export interface Entered {
  readonly id: string;
  terms: Terms;
  readonly order: Order;
}

/** Stands for the other party of a fill that has no second report. */
const UNREPORTED = "(no report)";
const RESTING_TIFS = [undefined, "day", "gtc", "gtd"];

type Placed = { readonly at: number; readonly report: object; readonly ends?: Order };

/** Gathers the execution reports of one event as a reply of protocol 1. */
export class Reply {
  private halves: (Half & { readonly id: string })[] = [];
  private reports: Placed[] = [];
  /** The orders whose last report said where they stand, each with the working price if that was given. */
  private readonly stated = new Map<Entered, string | undefined>();
  private broken: BrokenRule | undefined;
  private count = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly mayHold: boolean,
  ) {}

  add(entered: Entered, outcome: Outcome): void {
    const { id, order } = entered;
    const { report, fill, breach, ends, refuses, accepted } = outcome;
    if (breach) this.broken ??= new BrokenRule(breach.clause, `${id}: ${breach.expected}`, `${id}: ${breach.got}`);
    if (fill) {
      this.halves.push(Object.assign(halfOf(outcome, this.dialect, this.count++), { id }));
      this.stated.delete(entered);
    } else if (accepted || report.purpose === "restated") {
      const price = readAmount(report.message.get(this.dialect.workingPrice ?? 0));
      this.stated.set(entered, price ? amountText(price) : undefined);
    }
    if (refuses || (ends && order.ended === "rejected")) this.refuse(id);
    else if (ends) this.reports.push({ at: this.count++, report: { type: "cancelled", id }, ends: order });
  }

  /** The engine's reason is left out, as it could repeat a password. */
  refuse(id: string): void {
    this.reports.push({ at: this.count++, report: { type: "rejected", id } });
  }

  /** Gives what has come since the last call. */
  take(): readonly object[] | BrokenRule {
    const { halves, reports, stated, broken } = this;
    [this.halves, this.reports, this.broken] = [[], [], undefined];
    if (halves.length > 0) {
      for (const { buy, sell, qty, price, at } of inReportedOrder(pairFills(halves))) {
        const parties = { buy: buy?.id ?? UNREPORTED, sell: sell?.id ?? UNREPORTED };
        reports.push({ at, report: { type: "trade", ...parties, qty: wireQuantity(qty), price: amountText(price) } });
      }
      reports.sort((a, b) => a.at - b.at);
    }
    // A replace that was shown as a cancel and a new order has ended nothing.
    const reply = reports.filter(({ ends }) => !ends || ends.ended).map(({ report }) => report);
    for (const [{ id, terms, order }, price] of stated) {
      const mustRest = !this.mayHold && !!terms.price && !terms.stopPrice && RESTING_TIFS.includes(terms.tif as string);
      const isOnBook =
        mustRest || (!!price && !this.mayHold && !terms.stopPrice) || (!!price && price !== limitOf(order));
      if (order.open && isOnBook) reply.push({ type: "resting", id, qty: wireQuantity(order.open), price });
    }
    stated.clear();
    return broken ?? reply;
  }
}

const limitOf = ({ limit }: Order): string | undefined => (limit === undefined ? undefined : amountText(limit));
