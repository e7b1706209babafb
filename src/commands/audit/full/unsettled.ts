import { common } from "../../../../spec/common/clauses.prose.js";
import type { Clause } from "../../../../spec/model/clause.js";
import type { Price } from "../../../../spec/model/price.js";
import type { Report } from "../../../../spec/model/reports.js";
import type { RulebookInfo } from "../../../../spec/model/rulebook.js";
import type { Doubt } from "../findings.js";
import type { PlayedStep } from "./reference-side.js";

interface UncertainPlace {
  readonly doubt: Doubt;
  price: Price;
  open: number;
}

/**
 * Keeps track of what the reference cannot be sure of. As a rule, a doubt covers all the rest of a log.
 *
 * The exception is a replace that changes nothing, which is common in real logs. On a plain book it leaves only one
 * order's place in one queue uncertain, until that order ends. An away market or self-trade prevention could carry
 * that place over to other orders with no trade to show it, so with either there is no exception.
 */
export class Unsettled {
  private readonly unsettled: readonly Clause[];
  private lasting: Doubt | undefined;
  private places: Map<string, UncertainPlace> | undefined;

  constructor({ features, clauses }: RulebookInfo) {
    this.unsettled = clauses.filter(({ unsettled }) => unsettled);
    this.places = features.includes("away") ? undefined : new Map();
  }

  add(doubt: Doubt | undefined): void {
    this.lasting ??= doubt;
  }

  /** Takes a step before it is judged. */
  before({ event, reports, clauses }: PlayedStep, line: number): void {
    if (this.places && event.type === "order" && event.selfTrade) {
      this.add(this.places.values().next().value?.doubt);
      this.places = undefined;
    }
    for (const { id, title } of this.unsettled) {
      if (!clauses.includes(id)) continue;
      const doubt = { line, reason: `the sources allow more than one answer (${id}: ${title})` };
      const last = reports.at(-1);
      const isRequeued = id === common.replaceUnchanged.id && last?.type === "resting";
      if (isRequeued && this.places) this.places.set(last.id, { doubt, price: last.price, open: last.qty });
      else this.add(doubt);
    }
  }

  /** Takes a step on which the log agreed. */
  after({ reports }: PlayedStep): void {
    if (!this.places?.size) return;
    for (const report of reports) {
      if (report.type === "trade") for (const id of [report.buy, report.sell]) this.fill(id, report.qty);
      else if (report.type === "cancelled") this.places.delete(report.id);
      else if (report.type === "resting") {
        const place = this.places.get(report.id);
        if (place) Object.assign(place, { price: report.price, open: report.qty });
      }
    }
  }

  /** The doubt that covers a difference about these orders, in an event for which either party gave these reports. */
  covering(ids: readonly string[], reports: readonly Report[]): Doubt | undefined {
    const traded = new Set(reports.flatMap((report) => (report.type === "trade" ? [report.price] : [])));
    const touched = [...(this.places ?? [])].find(([id, { price }]) => ids.includes(id) || traded.has(price));
    return this.lasting ?? touched?.[1].doubt;
  }

  private fill(id: string, qty: number): void {
    const place = this.places?.get(id);
    if (!place) return;
    place.open -= qty;
    if (place.open <= 0) this.places?.delete(id);
  }
}
