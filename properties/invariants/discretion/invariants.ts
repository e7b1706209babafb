import { stopsShort } from "../common/matching.js";
import { breach, EVERYTHING, type Invariant } from "../invariant.js";
import { asDue } from "../ledger/as-due.js";
import type { Take } from "../ledger/checks.js";
import type { Fits } from "../ledger/fits.js";
import type { Ledger } from "../ledger/ledger.js";
import { meets } from "../market.js";
import { money, print } from "../wording.js";
import { type DiscretionModel, usesDiscretion } from "./matches.js";

/** A peg is reported under the clause that gives it its price. */
export const asPlaced: Fits = (order, { rule }) => order.placedBy === rule;

const modelOf = ({ model }: Ledger): DiscretionModel => model as DiscretionModel;

/** The trade is beyond the resting order's working price. */
const isByDiscretion = ({ maker, trade }: Take): boolean => maker.rows.some((row) => usesDiscretion(row, trade.price));

/** For a venue whose discretion these clauses suspend. */
export const noDiscretionWhileSuspended = (name: string, claim: string, clauses: readonly string[]): Invariant => ({
  name,
  claim,
  clauses,
  needs: EVERYTHING,
  ledger: {
    take(take, ledger) {
      const why = isByDiscretion(take) && modelOf(ledger).suspension(take.maker, []);
      return why
        ? breach(why, `${print(take.trade)}, while the discretion of ${take.maker.id} is suspended`)
        : undefined;
    },
  },
});

export const DISCRETION_INVARIANTS: readonly Invariant[] = [
  {
    name: "usesNoMoreDiscretionThanItNeeds",
    claim:
      "A resting buy trades above its working price only within its discretion, and at the lowest price that the sell may take.",
    clauses: ["common.discretion", "common.discretion-price"],
    needs: EVERYTHING,
    ledger: {
      take(take, ledger) {
        if (!isByDiscretion(take)) return undefined;
        const { trade, taker, maker } = take;
        const model = modelOf(ledger);
        const bound = model.hasDiscretion(maker) ? model.discretionOf(maker, taker) : null;
        if (bound === null || !meets(maker.side, bound, trade.price))
          return breach("common.discretion", `${print(trade)}, past the discretion of ${maker.id}`);
        const needed = model.reaches(taker, maker.price ?? trade.price) ? maker.price : model.furthest(taker);
        return trade.price === needed
          ? undefined
          : breach("common.discretion", `${print(trade)}, and ${maker.id} had only to go to ${money(needed)}`);
      },
    },
  },
  {
    name: "discretionIsUsedLastAndInBookOrder",
    claim:
      "After every working price that it reaches, a sell trades in book order with each buy whose discretion reaches it.",
    clauses: ["common.discretion-last", "common.discretion-price", "common.discretion"],
    needs: EVERYTHING,
    ledger: {
      take(take, { model }) {
        const { trade, taker, maker } = take;
        const next = isByDiscretion(take) ? model.nextMatch(taker) : undefined;
        if (!next) return undefined;
        const clause = next.why ? "common.discretion-price" : "common.discretion-last";
        if (next.row.order !== maker) return breach(clause, `${print(trade)}, and ${next.row.order.id} was ahead`);
        const most = Math.min(next.row.qty, taker.open);
        return trade.qty === most ? undefined : breach(clause, `${print(trade)}, and ${most} were due`);
      },
      stopped({ order }, { model }) {
        const next = model.foresees && !order.cancelDue ? model.nextMatch(order) : undefined;
        return next?.why ? stopsShort(order, next, next.why) : undefined;
      },
    },
  },
  {
    name: "takesNoFurtherThanItsDiscretion",
    claim:
      "A peg, or a buy with discretion, takes above its working price only as it arrives or rechecks, and within its discretion.",
    clauses: ["common.discretion-on-arrival", "common.peg-follows"],
    needs: EVERYTHING,
    ledger: {
      take({ trade, taker }, ledger) {
        const model = modelOf(ledger);
        if (!(taker.terms.peg || model.hasDiscretion(taker)) || model.reaches(taker, trade.price)) return undefined;
        const clause = taker.price !== null && taker.terms.peg ? "common.peg-follows" : "common.discretion-on-arrival";
        return breach(clause, `${print(trade)}, further than ${taker.id} may take`);
      },
    },
  },
];

/** For a venue whose pegs are priced by these clauses. */
export const pegsWorkAsDue = (name: string, claim: string, clauses: readonly string[]): Invariant =>
  asDue({ name, claim, clauses: [...clauses, "common.peg-follows", "common.peg-locked", "common.peg-no-quote"] });
