import type { MarketEvent, StartEvent } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import type { QuantityStep } from "../../../../spec/model/quantity.js";
import type { CancelledReport, Report, RestingReport } from "../../../../spec/model/reports.js";
import { Engine } from "../../../engine/engine.js";
import { field, toBytes } from "../../../fix/message.js";
import { Status, Tag } from "../../../fix/tags.js";
import { idsIn } from "../../../protocol/given.js";
import { findRulebook, type Rulebook } from "../../../registry.js";
import type { AcceptedOrder } from "./accepted-order.js";
import type { Refuse } from "./refusals.js";

/** Values of ExecRestatementReason (378). */
const [REPRICED, PARTLY_DECLINED] = ["3", "5"];

/** One symbol's reference engine, whose reports go out as execution reports. */
export class Book {
  readonly rulebook: Rulebook;
  readonly engine: Engine;
  readonly step: QuantityStep;
  /** The live orders, by their id in the engine. */
  readonly orders = new Map<string, AcceptedOrder>();
  private reports: Report[] = [];

  /** Throws an InputError for a rulebook or a parameter that is not known. */
  constructor(
    readonly start: StartEvent,
    /** The instant of its time 0, in milliseconds since 1970. */
    readonly origin: number,
    private readonly repriceReason: string | undefined,
    private readonly nextMatchId: () => string,
  ) {
    this.rulebook = findRulebook(start.rulebook);
    this.engine = new Engine(this.rulebook, start.params, { report: (report) => this.reports.push(report) });
    this.step = start.params.quantityStep;
  }

  /** Applies an event that is no request of a client's. */
  apply(event: MarketEvent): Report[] {
    this.reports = [];
    this.engine.apply(event);
    this.publish();
    return this.reports;
  }

  /** The request gets its answer before its other reports. `postedAt` is where the order rests, unless it trades first. */
  request(
    event: MarketEvent & { readonly id: string },
    refuse: Refuse,
    accept: (postedAt: Price | undefined) => void,
  ): void {
    this.reports = [];
    this.engine.apply(event);
    const first = this.reports.find((report) => idsIn(report).includes(event.id));
    if (first?.type === "rejected") {
      this.reports = this.reports.filter((report) => report !== first);
      refuse(first.reason);
    } else accept(first?.type === "resting" ? first.price : undefined);
    this.publish();
  }

  /** Fires the timers that are due, so that their reports are not taken for a request's. */
  advanceTo(t: number): void {
    if (t > this.engine.now) this.apply({ type: "clock", t });
  }

  private publish(): void {
    const traded = new Set<AcceptedOrder>();
    for (const report of this.reports) {
      if (report.type === "trade") {
        const matchId = this.nextMatchId();
        for (const id of [report.buy, report.sell]) {
          const order = this.orders.get(id);
          order?.fill(report.qty, report.price, matchId);
          if (order) traded.add(order);
        }
      } else if (report.type === "resting") this.restate(report);
      else if (report.type === "cancelled" || report.type === "rejected") this.end(report);
    }
    for (const order of traded) this.reconcile(order);
  }

  /** Its orders end without a word, as a `start` forgets everything. */
  forget(): void {
    for (const order of this.orders.values()) order.ending ??= Status.Canceled;
  }

  private restate({ id, qty, price }: RestingReport): void {
    const order = this.orders.get(id);
    if (!order) return;
    const isSmaller = qty < order.open;
    const working = price === order.working ? "" : order.workingAt(price);
    if (isSmaller) order.qty = order.cum + qty;
    const reason = isSmaller ? PARTLY_DECLINED : (this.repriceReason ?? REPRICED);
    if (isSmaller || working) order.report(Status.Restated, field(Tag.ExecRestatementReason, reason) + working);
  }

  private end({ id, reason, rule }: Pick<CancelledReport, "id" | "reason" | "rule">): void {
    const order = this.orders.get(id);
    if (!order) return;
    this.orders.delete(id);
    if (order.ending) return;
    order.ending = /expir[ey]$/.test(rule ?? "") ? Status.Expired : Status.Canceled;
    order.report(order.ending, field(Tag.Text, toBytes(reason)));
  }

  /** Self-trade prevention can take size off an aggressor, which then trades away all that it has left. */
  private reconcile(order: AcceptedOrder): void {
    if (order.ending || !this.engine.liveOrder(order.id)) this.end({ id: order.id, reason: "nothing is left open" });
  }
}
