import { breach, type Invariant, TRADES } from "../../../invariants/invariant.js";
import { asDue } from "../../../invariants/ledger/as-due.js";
import { isHidden, meets, passes } from "../../../invariants/market.js";
import { money, print } from "../../../invariants/wording.js";
import type { IexModel } from "./model.js";

export const SLIDING_INVARIANTS: readonly Invariant[] = [
  asDue({
    name: "slidOrderFollowsTheAwayQuote",
    claim:
      "A displayed buy rests one tick below an away offer that it would lock, a non-displayed one at it, and both follow it up.",
    clauses: ["iex.slide-displayed", "iex.slide-hidden", "iex.slide-hidden-may-lock", "iex.follow"],
  }),
  {
    ...asDue({
      name: "staysInsideTheBands",
      claim:
        "No buy trades or rests above the upper band, and one priced above it rests at the band and follows it back.",
      clauses: ["iex.bands", "iex.take-within-bands", "iex.follow-band", "iex.band-while-standing"],
    }),
    needs: TRADES,
    history: {
      fill: ({ side }, trade, history) =>
        history.surely(({ band }) => passes(side, trade.price, band[side]))
          ? breach("iex.take-within-bands", `${print(trade)}, outside the bands`)
          : undefined,
      row: (order, { id, price }, { market }) =>
        passes(order.side, price, market.band[order.side])
          ? breach("iex.bands", `${id} rests at ${money(price)}, past its band`, order)
          : undefined,
    },
  },
  {
    ...asDue(
      {
        name: "shortSaleStaysAboveTheBid",
        claim: "Under the price test a short sale trades and rests above the NBB, unless it was displayed there first.",
        clauses: [
          "iex.short-sale",
          "iex.short-sale-follows",
          "iex.short-sale-follows-stands",
          "iex.odd-lots",
          "iex.short-sweep",
        ],
      },
      {
        take: ({ trade, taker }, { model }) =>
          meets("sell", trade.price, (model as IexModel).shortFloor(taker))
            ? breach("iex.short-sale", `${print(trade)}, a short sale that is not above the bid`)
            : undefined,
      },
    ),
    needs: TRADES,
    history: {
      fill: ({ terms, market: arrival }, trade, history) =>
        terms.short &&
        history.surely(
          (market) =>
            market.ssr && (isHidden(terms) || market === arrival) && meets("sell", trade.price, market.away.sell),
        )
          ? breach("iex.short-sale", `${print(trade)}, a short sale that is not above the bid`)
          : undefined,
    },
  },
];
