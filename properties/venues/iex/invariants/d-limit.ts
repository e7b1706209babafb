import type { Side } from "../../../../spec/model/side.js";
import { breach, EVERYTHING, type Invariant, type MaybeBreach } from "../../../invariants/invariant.js";
import { asDue } from "../../../invariants/ledger/as-due.js";
import type { Ledger } from "../../../invariants/ledger/ledger.js";
import type { Order } from "../../../invariants/ledger/order.js";
import { passes } from "../../../invariants/market.js";
import { money, print } from "../../../invariants/wording.js";
import type { IexModel } from "./model.js";

/** 37 microseconds for the restatement to reach a member, and 350 for the member's answer to come back. */
const ROUND_TRIP_NS = 387_000;

const WORDS = {
  buy: { Side: "Buy", quote: "bid", at: "above", away: "below" },
  sell: { Side: "Sell", quote: "offer", at: "below", away: "above" },
};

/** Paragraph (A) for a buy, and (B) for a sell. */
function adjustedOnArrival(side: Side): Invariant {
  const { Side, quote, at, away } = WORDS[side];
  return asDue(
    {
      name: `dLimit${Side}IsAdjustedOnArrival`,
      claim: `A D-Limit ${side} that arrives at or ${at} the price of an unstable ${quote} takes and rests no further than one tick ${away} it.`,
      clauses: [
        "iex.adjust-on-arrival",
        "iex.take-when-adjusted",
        "iex.signal",
        "iex.signal-edge",
        "iex.signal-replaced",
        "iex.signal-price-change",
      ],
    },
    {
      take: ({ trade, taker }, { model }) =>
        taker.side === side &&
        taker.ceiling !== taker.limit &&
        passes(side, trade.price, (model as IexModel).reachOf(taker))
          ? breach(
              "iex.take-when-adjusted",
              `${print(trade)}, past the adjusted price of ${taker.id}, ${money(taker.ceiling)}`,
            )
          : undefined,
    },
    (order) => order.side === side,
  );
}

/** Paragraph (C) for a buy, and (D) for a sell. */
function adjustedAtRest(side: Side): Invariant {
  const { Side, quote, at, away } = WORDS[side];
  const claim = `A D-Limit ${side} ranked at or ${at} the price of a new determination on the ${quote} moves one tick ${away} it.`;
  return asDue(
    { name: `dLimit${Side}IsAdjustedAtRest`, claim, clauses: ["iex.adjust-at-rest"] },
    {},
    (order) => order.side === side,
  );
}

function tooSoon(order: Order, { model, now }: Ledger): MaybeBreach {
  const since = now - ((model as IexModel).adjustments.get(order)?.at ?? Number.NEGATIVE_INFINITY);
  return since < ROUND_TRIP_NS
    ? breach("iex.timer", `the instruction of ${order.id} acts ${since} ns after its restatement`)
    : undefined;
}

export const D_LIMIT_INVARIANTS: readonly Invariant[] = [
  adjustedOnArrival("buy"),
  adjustedOnArrival("sell"),
  adjustedAtRest("buy"),
  adjustedAtRest("sell"),
  asDue({
    name: "dLimitRejoinsTheQuoteAfterTenMilliseconds",
    claim:
      "Ten milliseconds after the determination that last adjusted it, a buy marked to re-price that rests below the NBB moves to the lower of its limit and the NBB.",
    clauses: ["iex.reprice", "iex.timer", "iex.reprice-during-signal", "iex.odd-lots"],
  }),
  asDue({
    name: "dLimitIsCancelledAfterTenMilliseconds",
    claim:
      "Ten milliseconds after the determination that last adjusted it, a buy marked to cancel that rests below the NBB is cancelled.",
    clauses: ["iex.cancel", "iex.timer"],
  }),
  asDue({
    name: "adjustedOrderNeverReverts",
    claim:
      "An adjusted order stays at its price until another adjustment, its re-price instruction or price sliding moves it.",
    clauses: ["iex.stay-adjusted", "iex.no-quote"],
  }),
  {
    name: "instructionIsNeverFasterThanAMember",
    claim: "No order is cancelled or moved back by its instruction within 387 microseconds of its restatement.",
    clauses: ["iex.timer"],
    needs: EVERYTHING,
    ledger: {
      stated: (order, { price }, ledger) =>
        order.why === "iex.reprice" || passes(order.side, price, order.ceiling) ? tooSoon(order, ledger) : undefined,
      cancelled: (order, _report, ledger) =>
        order.cancelDue === "iex.cancel" || !(order.cancelDue ?? ledger.model.remainder(order))
          ? tooSoon(order, ledger)
          : undefined,
    },
  },
];
