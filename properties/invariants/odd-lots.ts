import type { Price } from "../../spec/model/price.js";
import type { BookRow } from "../../spec/model/reports.js";
import { SIDES } from "../../spec/model/side.js";
import { breach, type Invariant } from "./invariant.js";
import { asDue } from "./ledger/as-due.js";
import type { Turn } from "./ledger/checks.js";
import type { Fits } from "./ledger/fits.js";
import type { Order } from "./ledger/order.js";
import { meets, passes } from "./market.js";
import { type Slid, SlidingModel, slidingCitations } from "./sliding.js";
import { money } from "./wording.js";

/** Sliding on a venue where only a round lot stands its ground, and an arriving order may be cancelled for crossing. */
export abstract class RoundLotModel extends SlidingModel {
  /** With which the ids of the venue's clauses begin. */
  protected abstract readonly prefix: string;

  override seek(turn: Turn): void {
    const { order } = turn;
    if (order.anew && this.isLocked(order) && this.ledger.rules.priceSliding === "display")
      order.cancelDue ??= `${this.prefix}.odd-lot`;
    super.seek(turn);
  }

  override due(order: Order): Slid {
    const isMoved = !order.anew && this.isLocked(order) && !this.mayStand(order);
    return isMoved ? { ...this.onArrival(order), why: `${this.prefix}.odd-lot` } : super.due(order);
  }

  override misfit(order: Order): string | null {
    const { side, limit, rows } = order;
    const crosses = rows.length === 0 && passes(side, limit as Price, this.offer(order));
    return crosses && this.ledger.rules.cancelIfCrossed ? `${this.prefix}.cancel-if-crossed` : super.misfit(order);
  }

  /** A round lot is displayed at its price or better. */
  protected override mayStand(order: Order): boolean {
    const { orders, rules } = this.ledger;
    if (rules.oddLotsStandGround || !this.isLocked(order)) return true;
    const price = shownAt(order);
    let size = 0;
    for (const other of orders) {
      const theirs = shownAt(other);
      if (other.side === order.side && theirs !== null && meets(order.side, theirs, price)) size += other.displayed;
    }
    return size >= rules.roundLot;
  }

  /** The away offer locks or crosses its display price. */
  protected isLocked(order: Order): boolean {
    const price = shownAt(order);
    return price !== null && meets(order.side, price, this.offer(order));
  }
}

/** An odd lot that cannot stand its ground rests again only by sliding, and so under that clause. */
export const roundLotCitations = (prefix: string): Readonly<Record<string, Fits>> => ({
  ...slidingCitations(`${prefix}.slide`),
  [`${prefix}.odd-lot`]: () => false,
});

const shownAt = ({ rows }: Order): Price | null => rows.find((row) => row.displayPrice !== null)?.displayPrice ?? null;

const sizeOf = (rows: readonly BookRow[]): number => rows.reduce((sum, { qty }) => sum + qty, 0);

export const roundLotInvariants = (prefix: string): Invariant[] => [
  {
    ...asDue({
      name: "onlyARoundLotStandsItsGround",
      claim:
        "A buy is displayed at or above the away offer only while a round lot is displayed at its price or better.",
      clauses: [`${prefix}.odd-lot`, `${prefix}.odd-lot-later`],
    }),
    needs: ["book"],
    history: {
      book({ bids, asks }, { market, rules, orders }) {
        for (const side of rules.oddLotsStandGround ? [] : SIDES) {
          const rows = side === "buy" ? bids : asks;
          const [best] = rows;
          if (!best?.displayPrice || !meets(side, best.displayPrice, market.away[side])) continue;
          if (sizeOf(rows.filter((row) => row.displayPrice === best.displayPrice)) < rules.roundLot)
            return breach(
              `${prefix}.odd-lot`,
              `the odd lot ${best.id} stands at ${money(best.price)}`,
              orders.get(best.id),
            );
        }
        return undefined;
      },
    },
  },
  {
    name: "crossingOrderIsCancelledOnRequest",
    claim: "With cancelIfCrossed, a buy that arrives with its limit above the away offer does not rest.",
    clauses: [`${prefix}.cancel-if-crossed`],
    ledger: {
      posting: ({ id, side, limit, rows }, { rules, market }) =>
        rules.cancelIfCrossed && rows.length === 0 && passes(side, limit as Price, market.away[side])
          ? breach(`${prefix}.cancel-if-crossed`, `${id} rests, and had to be cancelled`)
          : undefined,
    },
  },
];
