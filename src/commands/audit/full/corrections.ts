import { common } from "../../../../spec/common/clauses.prose.js";
import type { MarketEvent } from "../../../../spec/model/events.js";
import { featuresOf } from "../../../../spec/model/features.js";
import type { Price } from "../../../../spec/model/price.js";
import { priceText } from "../../../../spec/model/price-text.js";
import type { Report } from "../../../../spec/model/reports.js";
import { beyond, opposite } from "../../../../spec/model/side.js";
import { addTo } from "../../../collections.js";
import { compareBooks, type Difference } from "../../../compare/compare.js";
import type { GivenReport } from "../../../protocol/given.js";
import { idsIn } from "../../../protocol/given.js";
import { type Entry, isTradeLine, type ReportLine, type TradeLine } from "../entry.js";
import type { Results } from "../results.js";
import { type Remembered, remember } from "../window.js";
import type { PlayedStep, ReferenceSide } from "./reference-side.js";

/** What an order with only these does depends on nothing but the queue that it meets. */
const PLAIN: ReadonlySet<string> = new Set(["market", "ioc", "fok", "gtc", "gtd", "hidden"]);
const MOST_ROWS_CORRECTED = 100;
const SPARE_IDS = 1000;

interface SetAside extends Remembered {
  /** By the log's word. */
  open: number;
  /** Where it rests, if that is certain. */
  price?: Price | undefined;
  /** It has probably ended, so a new order may take its id. */
  readonly isOver: boolean;
}

export type LineApart = ReportLine & { readonly restedAt: Price | undefined };

/**
 * Puts the reference's book right after a departure. An order that traded more than the rules say loses the difference.
 * One that traded less is set aside: it leaves the reference, so it is no evidence, and its own lines are left to the
 * invariants.
 */
export class Corrections {
  readonly aside = new Map<string, SetAside>();
  /** The orders whose instructions reach beyond their own queue, and whether each is a stop. */
  private readonly special = new Map<string, boolean>();
  private hasMarketUpdates = false;

  constructor(
    private readonly reference: ReferenceSide,
    private readonly results: Results,
  ) {}

  private get engine() {
    return this.reference.player.engine;
  }

  /** Whether a correction could have changed what the rules do with these orders, other than through their queue. */
  mayBearOn(ids: readonly string[]): boolean {
    return this.hasMarketUpdates || ids.some((id) => this.special.has(id));
  }

  note(event: MarketEvent): void {
    const { rulebook, start } = this.reference.player;
    const marketMayRest =
      (start.params.marketRemainder ?? rulebook.defaults.marketRemainder) !== rulebook.defaults.marketRemainder;
    const isPlain = featuresOf(event, rulebook).every(
      (feature) => PLAIN.has(feature) && !(feature === "market" && marketMayRest),
    );
    if (event.type !== "order")
      this.hasMarketUpdates ||= !isPlain && event.type !== "session" && event.type !== "depth";
    else if (!isPlain) this.special.set(event.id, event.stopPrice !== undefined);
    else if (this.special.has(event.id) && !this.engine.liveOrder(event.id)) this.special.delete(event.id);
    if (this.special.size <= 2 * this.engine.liveCount + SPARE_IDS) return;
    for (const id of this.special.keys()) if (!this.engine.liveOrder(id)) this.special.delete(id);
  }

  /** The entry as the reference is to see it, and apart from it the lines about orders that are set aside. */
  split(entry: Entry): { seen: Entry; apart: LineApart[] } {
    const { aside } = this;
    if (aside.size === 0) return { seen: entry, apart: [] };
    const { event } = entry;
    const id = "id" in event ? event.id : undefined;
    if (event.type === "order" && aside.get(event.id)?.isOver) aside.delete(event.id);
    const isAside = ({ report }: ReportLine): boolean => idsIn(report).some((each) => aside.has(each));
    const meetsAside = entry.reports.some(
      (line) => isTradeLine(line) && isAside(line) && idsIn(line.report).includes(id ?? ""),
    );
    // Only a plain order does the same with less of it.
    if (meetsAside && id !== undefined && (event.type !== "order" || this.special.has(id)))
      this.setAside(id, 0, false, true);
    const own = id === undefined ? undefined : aside.get(id);
    if (own && "qty" in event && event.qty !== undefined)
      own.open = event.qty + (event.type === "order" ? own.open : 0);

    if (own && (event.type === "order" || event.type === "replace")) own.price = undefined;

    const isApart = (line: ReportLine): boolean =>
      isAside(line) || line.report.type === "depth" || (meetsAside && "id" in line.report && line.report.id === id);
    const apart = entry.reports.filter(isApart).map((line) => {
      const met = idsIn(line.report).find((party) => party !== id);
      return { ...line, restedAt: aside.get(met ?? "")?.price };
    });
    const reports = entry.reports.filter((line) => !isApart(line)).map((line) => this.withoutAside(line));
    let left = event.type === "order" ? event.qty : 0;
    for (const { report } of apart) {
      if (report.type === "cancelled" && event.type !== "replace") aside.delete(report.id);
      if (report.type !== "trade") continue;
      for (const party of idsIn(report)) {
        if (party === id && !own) left -= report.qty;
        else this.takeOff(party, report.qty);
      }
    }
    if (own && event.type === "cancel") aside.delete(own.id);
    const isSpent = own !== undefined || (meetsAside && left <= 0);
    const played: MarketEvent = isSpent
      ? { type: "clock", t: event.t }
      : event.type === "order"
        ? { ...event, qty: left }
        : event;
    return { seen: { ...entry, event: played, reports }, apart };
  }

  /** What is wrong with a plain order's trade with one that is set aside. `price` is where that one rested. */
  faultOf({ report }: TradeLine, event: MarketEvent, price: Price | undefined): Omit<Difference, "got"> | undefined {
    if (event.type !== "order" || report[event.side] !== event.id || this.mayBearOn(idsIn(report))) return undefined;
    const side = opposite(event.side);
    if (price !== undefined && price !== report.price) {
      return {
        symptom: "trade price",
        expected: `a trade at ${priceText(price)}`,
        ids: [report[side]],
        rule: common.trade.id,
      };
    }
    const ids: string[] = [];
    for (
      let best = this.engine.best(side);
      best && beyond(side, best.price, report.price);
      best = this.engine.best(side)
    ) {
      if (this.special.has(best.id)) break;
      ids.push(best.id);
      this.setAside(best.id);
    }
    return ids[0] === undefined
      ? undefined
      : {
          symptom: "trade level",
          expected: `${ids[0]} trades first, at a better price`,
          ids,
          rule: common.priorityPrice.id,
        };
  }

  /** Takes the log's word for a step on which the two differ. */
  follow(step: PlayedStep, given: readonly GivenReport[], difference: Difference): void {
    const owed = new Map<string, number>();
    const add = (reports: readonly (Report | GivenReport)[], sign: number): void => {
      for (const report of reports) {
        if (report.type === "trade") for (const id of idsIn(report)) addTo(owed, id, sign * Math.max(0, report.qty));
      }
    };
    add(step.reports, 1);
    add(given, -1);
    const ended = new Map<string, number>();
    for (const report of step.reports) {
      if (report.type === "cancelled") ended.set(report.id, report.qty);
      else if (report.type === "rejected" && step.event.type === "order") ended.set(report.id, step.event.qty);
    }
    const isCancelled = (id: string): boolean => step.event.type === "cancel" && step.event.id === id;
    for (const [id, qty] of owed) {
      if (qty > 0 || (qty < 0 && ended.has(id)))
        this.setAside(id, qty + (ended.get(id) ?? 0), ended.has(id) || isCancelled(id));
      else if (qty < 0) this.takeOff(id, -qty);
    }
    for (const report of step.event.type === "order" ? step.reports : []) {
      if (report.type !== "trade") continue;
      for (const order of idsIn(report).flatMap((id) => this.aside.get(id) ?? [])) {
        if (!("id" in step.event && order.id === step.event.id)) order.price ??= report.price;
      }
    }
    if (owed.size > 0) for (const [id, isStop] of this.special) if (isStop) this.setAside(id);
    this.followStates(step.event, given, difference, ended);
  }

  /** Day orders end with their day, and a log need not say so. */
  endDay(): void {
    for (const { terms } of this.engine.live()) if ((terms.tif ?? "day") === "day") this.setAside(terms.id, 0, true);
  }

  private followStates(
    event: MarketEvent,
    given: readonly GivenReport[],
    { symptom, ids, saysEnded }: Difference,
    ended: ReadonlyMap<string, number>,
  ): void {
    if (symptom === "false report") for (const id of ids) this.setAside(id, ended.get(id) ?? 0, saysEnded);
    for (const report of given) {
      if (report.type === "resting" && ended.has(report.id) && !this.aside.has(report.id))
        this.setAside(report.id, report.qty ?? 0);
      const hasEnded =
        report.type === "cancelled" ? event.type !== "replace" : report.type === "rejected" && event.type === "order";
      if (hasEnded && "id" in report && !ended.has(report.id)) this.setAside(report.id, 0, true);
    }
    const book = given.findLast((report) => report.type === "book");
    for (let round = 0; book && round < MOST_ROWS_CORRECTED; round++) {
      const rows = { bids: this.rowsLeft(book.bids), asks: this.rowsLeft(book.asks) };
      const [id] = compareBooks(this.engine.book(), rows)?.ids ?? [];
      if (id === undefined) break;
      const listed = [...book.bids, ...book.asks].filter((row) => row.id === id).reduce((sum, { qty }) => sum + qty, 0);
      this.setAside(id, listed - (this.engine.liveOrder(id)?.open ?? 0), listed === 0, true);
    }
  }

  private rowsLeft<Row extends { id: string }>(rows: readonly Row[]): Row[] {
    return rows.filter(({ id }) => !this.aside.has(id));
  }

  private withoutAside(line: ReportLine): ReportLine {
    const { report } = line;
    if (report.type !== "book") return line;
    return { ...line, report: { ...report, bids: this.rowsLeft(report.bids), asks: this.rowsLeft(report.asks) } };
  }

  /** `more` is what the log has open beyond what the reference has. */
  private setAside(id: string, more = 0, isOver = false, always = false): void {
    const live = this.engine.liveOrder(id);
    const open = (live?.open ?? this.aside.get(id)?.open ?? 0) + more;
    if (open > 0 || always) {
      const order = { id, open, isOver, price: live?.terms.price, orders: this.aside };
      this.aside.set(id, order);
      remember(this.results.ended, order);
    }
    if (live) this.apply({ type: "cancel", t: this.engine.now, id });
  }

  private takeOff(id: string, qty: number): void {
    const [order, live] = [this.aside.get(id), this.engine.liveOrder(id)];
    const { start, rulebook } = this.reference.player;
    if (order) {
      order.open -= qty;
      if (order.open <= 0) this.aside.delete(id);
    } else if (live && qty > 0) {
      const keepsPlace = (start.params.reduceKeepsPriority ?? rulebook.defaults.reduceKeepsPriority) !== false;
      if (qty < live.open && keepsPlace && !this.special.has(id))
        this.apply({ type: "replace", t: this.engine.now, id, qty: live.open - qty });
      else this.setAside(id, -qty);
    }
  }

  /** A change to the book may itself make the reference trade, which the log has not. */
  private apply(event: MarketEvent): void {
    const step = this.reference.play(event);
    this.reference.compare(step, []);
    for (const report of step.reports)
      if (report.type === "trade") for (const id of idsIn(report)) this.setAside(id, report.qty);
  }
}
