import { breach, EVERYTHING, type Invariant, type MaybeBreach } from "../../../invariants/invariant.js";
import { asDue } from "../../../invariants/ledger/as-due.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { passes } from "../../../invariants/market.js";
import { slidingInvariant } from "../../../invariants/sliding.js";
import { money, print } from "../../../invariants/wording.js";
import type { CboeModel } from "./model.js";
import { exemption, failedCheck } from "./refusals.js";

function leftOutOfCross(order: Order, { model }: Ledger): MaybeBreach {
  const share = (model as CboeModel).shareOf(order);
  return share > 0 ? breach("cboe.opening-cross", `${order.id} is due ${share} more in the opening cross`) : undefined;
}

export const CBOE_INVARIANTS: readonly Invariant[] = [
  {
    name: "neverTakesBeyondItsDrillThroughPrice",
    claim: "No buy but a bulk message takes above its own drill-through price.",
    clauses: ["cboe.drill-price", "cboe.bulk", "cboe.join-immediate"],
    needs: EVERYTHING,
    ledger: {
      take: ({ trade, taker: { id, side, ceiling, limit } }) =>
        ceiling !== limit && passes(side, trade.price, ceiling)
          ? breach("cboe.drill-price", `${print(trade)}, beyond the drill-through price of ${id}, ${money(ceiling)}`)
          : undefined,
    },
  },
  asDue({
    name: "remainderIsDisplayedAtTheDrillThroughPrice",
    claim:
      "What is left of a buy rests at the NBO at its entry plus the buffer, and at its limit if it has no reference or is a bulk message.",
    clauses: ["cboe.drill-post", "cboe.market-drills", "cboe.no-reference", "cboe.no-bid-limit", "cboe.bulk"],
  }),
  asDue({
    name: "drillMovesOneBufferAPeriod",
    claim:
      "At the end of each period the price moves by one buffer, widened to the tick, unless the NBBO has restarted it.",
    clauses: [
      "cboe.drill-step",
      "cboe.drill-step-size",
      "cboe.widen",
      "cboe.widen-next",
      "cboe.restart",
      "cboe.restart-rising",
      "cboe.restart-own-quote",
      "cboe.restart-buffer",
    ],
  }),
  asDue({
    name: "everyProcessEnds",
    claim:
      "A process ends at the order's limit, at the end of the price range, or with a cancel after the last period.",
    clauses: [
      "cboe.leave-at-limit",
      "cboe.leave-past-limit",
      "cboe.boundary",
      "cboe.boundary-maximum",
      "cboe.last-period",
    ],
  }),
  asDue({
    name: "ordersInOneProcessSharePriceAndTimer",
    claim:
      "An order that joins a running process takes its price and its timer, and one priced short of it rests at its limit.",
    clauses: ["cboe.join", "cboe.join-at-limit", "cboe.short-of-process", "cboe.replace-alone"],
  }),
  asDue({
    name: "ordersReleasedTogetherShareAReference",
    claim:
      "Stops and close orders that enter together drill from the NBBO at which the first enters, and opening orders from the collar.",
    clauses: [
      "cboe.share-by-stop-price",
      "cboe.share-by-stop-price-side",
      "cboe.share-by-trigger",
      "cboe.share-by-trigger-side",
      "cboe.mixed-triggers",
      "cboe.share-at-close",
      "cboe.share-at-close-side",
      "cboe.close-at-step",
      "cboe.opening-entry",
    ],
  }),
  slidingInvariant("cboe.slide"),
  {
    name: "arrivingBulkMessageNeverTakesAnother",
    claim: "An arriving bulk message trades only at better prices than the first resting one, and then does not rest.",
    clauses: ["cboe.bulk-no-take", "cboe.bulk-no-take-remainder"],
    needs: EVERYTHING,
    ledger: {
      take: ({ trade, taker, maker }, { model }) =>
        taker.terms.bulk && model.remainder(taker) === "cboe.bulk-no-take" && !model.reaches(taker, trade.price)
          ? breach(
              maker.terms.bulk ? "cboe.bulk-no-take" : "cboe.bulk-no-take-remainder",
              `${print(trade)}, and the bulk message ${taker.id} had to stop short of another`,
            )
          : undefined,
    },
  },
  asDue({
    name: "noDayOrderSurvivesTheClose",
    claim: "At the close every order but a GTC or GTD one is cancelled, whether it is drilling, resting or held.",
    clauses: [
      "cboe.close-cancels",
      "cboe.drilling-at-close",
      "cboe.others-at-session-end",
      "cboe.session-end",
      "cboe.unusual-session",
    ],
  }),
  {
    name: "exemptOrderIsNeverRefusedByItsCheck",
    claim: "The fat finger and width checks refuse no order that is exempt from them.",
    clauses: ["cboe.fat-finger-exempt", "cboe.close-exempt", "cboe.width-exempt"],
    needs: EVERYTHING,
    ledger: {
      answer({ terms, refusals: [refusal], rejected }, ledger) {
        const clause = terms && rejected && !refusal && failedCheck(terms, ledger) && exemption(terms, ledger.rules);
        return terms && clause
          ? breach(clause, `${terms.id} is refused by a check from which it is exempt`)
          : undefined;
      },
    },
  },
  {
    name: "opensAtThePriceThatTradesMost",
    claim:
      "An opening crosses at the one price that the volume, imbalance and tie rules pick, by price and then receipt, and held orders trade at no other time.",
    clauses: [
      "cboe.opening-cross",
      "cboe.opening-cross-away",
      "cboe.opening-cross-fills",
      "cboe.opening-tie",
      "cboe.opening-tie-mixed",
      "cboe.opening-tie-lower",
      "cboe.opening-entry",
      "cboe.narrowed-collar",
      "cboe.opening-pro-rata",
    ],
    needs: EVERYTHING,
    ledger: {
      cross(trade, ledger) {
        const model = ledger.model as CboeModel;
        const isDue = [ledger.get(trade.buy), ledger.get(trade.sell)].every(
          (order) => order && model.shareOf(order) >= trade.qty,
        );
        if (!isDue) return breach("cboe.opening-cross", `${print(trade)}, which no opening cross gives them`);
        const price = model.cross?.price ?? null;
        return trade.price === price
          ? undefined
          : breach("cboe.opening-cross", `${print(trade)}, and the opening price is ${money(price)}`);
      },
      released: leftOutOfCross,
      waiting: leftOutOfCross,
    },
  },
];
