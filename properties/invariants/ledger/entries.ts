import type { Price } from "../../../spec/model/price.js";
import type { CancelledReport, OrderReport, RestingReport, TradeReport } from "../../../spec/model/reports.js";
import { isLit } from "../market.js";
import type { LedgerChecks, Round, Turn } from "./checks.js";
import { byTime, type Ledger } from "./ledger.js";
import type { Order, Row } from "./order.js";
import type { Turns } from "./turns.js";

/** Enters reports in the ledger, one at a time. */
export class Entries {
  constructor(
    private readonly ledger: Ledger,
    private readonly turns: Turns,
    private readonly checks: LedgerChecks,
  ) {}

  enter(report: OrderReport): void {
    const order = report.type === "trade" ? undefined : this.ledger.get(report.id);
    // An elected stop that rests as a market order, with no trade, is reported as held once more.
    const isHeldAgain = report.type === "held" && order?.held === "stop" && order.limit === null && !order.unreported;
    if (isHeldAgain && this.turns.nextDue() === order) this.turns.begin(order);
    this.turns.foresee();
    this.checks.report(report, this.ledger);
    if (report.type === "trade") this.trade(report);
    else if (order && report.type === "resting") this.resting(order, report);
    else if (order && report.type === "cancelled") this.cancelled(order, report);
    else if (order && report.type === "held") this.held(order);
  }

  private held(order: Order): void {
    const { model } = this.ledger;
    if (order.rows.length === 0 && model.unlistedClause(order)) {
      const price = model.due(order).price as Price;
      this.comeToRest(order, price);
      const time = ++this.ledger.moment;
      order.rows = [
        { order, isReserve: false, qty: order.open, price, displayPrice: null, time, latest: time, origin: null },
      ];
    }
    order.unreported = null;
  }

  private comeToRest(order: Order, price: Price): void {
    this.turns.begin(order);
    this.turns.stop();
    this.checks.posting(order, this.ledger);
    this.turns.place(order, price);
  }

  private trade(trade: TradeReport): void {
    const { ledger, turns } = this;
    const buy = ledger.get(trade.buy);
    const sell = ledger.get(trade.sell);
    if (!buy || !sell) return;
    const isCross = ledger.model.isCrossing || (buy.rows.length === 0 && sell.rows.length === 0);
    if (isCross) {
      this.checks.cross(trade, ledger);
      ledger.model.crossed(buy, sell, trade.qty);
    }
    const taker = isCross ? null : turns.takerOf(buy, sell, trade);
    if (taker) this.take(trade, turns.begin(taker), taker === buy ? sell : buy);
    else {
      turns.current = null;
      for (const order of [buy, sell]) {
        const fromReserve = isCross && order.reserve ? Math.min(trade.qty, order.reserve.qty) : 0;
        if (fromReserve > 0) this.fill(order, order.reserve, fromReserve);
        if (fromReserve < trade.qty) this.fill(order, isCross ? order.rows[0] : undefined, trade.qty - fromReserve);
      }
    }
    ledger.model.sold(trade.price, taker);
    const turn = turns.current;
    if (turn && turn.order.open <= 0) turns.stop();
    else if (turn && !turn.round) ledger.model.seek(turn);
  }

  private take(trade: TradeReport, turn: Turn, maker: Order): void {
    const taker = turn.order;
    const [row] = maker.rows
      .filter((row) => this.ledger.model.tradePrice(taker, row) === trade.price)
      .sort((a, b) => Number(isLit(b)) - Number(isLit(a)) || byTime(a, b));
    if (this.ledger.rules.allocation === "pro-rata") turn.round ??= this.roundFor(taker);
    this.checks.take({ trade, turn, taker, maker, row }, this.ledger);
    this.fill(taker, undefined, trade.qty);
    this.fill(maker, row, trade.qty);
    if (row) this.ledger.model.hit(row, trade.qty);
    if (!turn.round) return;
    turn.round.prints++;
    turn.round.left -= trade.qty;
    if (turn.round.left <= 0) turn.round = null;
  }

  private roundFor(taker: Order): Round {
    const rows = this.ledger.model.sharers(this.ledger.bestFacing(taker.side, taker));
    const sizes = rows.map((row) => row.qty);
    const qty = Math.min(
      taker.open,
      sizes.reduce((sum, size) => sum + size, 0),
    );
    return { qty, rows, sizes, left: qty, prints: 0 };
  }

  private fill(order: Order, known: Row | undefined, qty: number): void {
    const row = known ?? (order.rows.length === 1 ? order.rows[0] : undefined);
    if (row) order.takeFrom(row, qty);
    if (!known && order.isReserveOrder && order.rows.length > 0) order.ambiguous = true;
    order.statement = null;
    order.open -= qty;
    this.ledger.changed[order.side] = true;
    if (order.open <= 0) this.ledger.remove(order);
  }

  private resting(order: Order, report: RestingReport): void {
    const { ledger, checks } = this;
    if (order.rows.length > 0 && order.isReserveOrder) ledger.model.restate(order, report);
    else if (order.rows.length === 0 || !order.unreported) {
      this.comeToRest(order, report.price);
      this.post(order, report);
    }
    checks.stated(order, report, ledger);
    order.unreported = null;
    order.statement = report;
    order.statements = [...order.statements, report];
    ledger.changed[order.side] = true;
  }

  /** An order takes a new time unless its working price comes out unchanged. */
  private post(order: Order, { price, displayPrice }: RestingReport): void {
    const time = order.price === price ? order.time : ++this.ledger.moment;
    const qty = order.isReserveOrder ? Math.min(order.open, order.terms.displayQty ?? 0) : order.open;
    order.rows = [{ order, isReserve: false, qty, price, displayPrice, time, latest: time, origin: null }];
    if (qty < order.open)
      order.rows.push({
        order,
        isReserve: true,
        qty: order.open - qty,
        price,
        displayPrice: null,
        time,
        latest: time,
        origin: null,
      });
  }

  private cancelled(order: Order, report: CancelledReport): void {
    const { ledger, turns } = this;
    // An elected stop may prevent a self-trade before any report has named it.
    if (
      !order.cancelDue &&
      !order.held &&
      (!turns.current || order.rows.length > 0) &&
      ledger.model.electedStopMayCancel
    ) {
      const next = turns.nextDue() ?? ledger.model.nextAggressor();
      if (next) turns.begin(next);
    }
    if (!order.cancelDue) turns.begin(order);
    if (turns.current?.order === order) turns.stop();
    this.checks.cancelled(order, report, ledger);
    ledger.remove(order);
  }
}
