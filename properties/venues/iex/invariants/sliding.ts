import { breach, type Claim, TRADES } from "../../../invariants/invariant.js";
import { asDue } from "../../../invariants/ledger/narrowing.js";
import { isHidden, meets, passes } from "../../../invariants/market.js";
import { money, print } from "../../../invariants/wording.js";
import type { Iex } from "./venue.js";

export const SLIDING_CLAIMS: readonly Claim[] = [
  asDue({
    name: "slidOrderFollowsTheAwayQuote",
    claim:
      "A displayed buy rests one tick below an away offer that it would lock, a non-displayed one at it, and both follow it up.",
    clauses: ["iex.slide-displayed", "iex.slide-hidden", "iex.follow"],
  }),
  {
    ...asDue({
      name: "staysInsideTheBands",
      claim:
        "No buy trades or rests above the upper band, and one priced above it rests at the band and follows it back.",
      clauses: ["iex.bands", "iex.take-within-bands", "iex.follow-band", "iex.band-while-standing"],
    }),
    needs: TRADES,
    tape: {
      fill: ({ side }, trade, tape) =>
        tape.surely(({ band }) => passes(side, trade.price, band[side]))
          ? breach("iex.take-within-bands", `${print(trade)}, outside the bands`)
          : undefined,
      row: (ticket, { id, price }, { market }) =>
        passes(ticket.side, price, market.band[ticket.side])
          ? breach("iex.bands", `${id} rests at ${money(price)}, past its band`, ticket)
          : undefined,
    },
  },
  {
    ...asDue(
      {
        name: "shortSaleStaysAboveTheBid",
        claim: "Under the price test a short sale trades and rests above the NBB, unless it was displayed there first.",
        clauses: ["iex.short-sale", "iex.short-sale-follows", "iex.odd-lots", "iex.short-sweep"],
      },
      {
        take: ({ trade, taker }, { venue }) =>
          meets("sell", trade.price, (venue as Iex).shortFloor(taker))
            ? breach("iex.short-sale", `${print(trade)}, a short sale that is not above the bid`)
            : undefined,
      },
    ),
    needs: TRADES,
    tape: {
      fill: ({ terms, market: arrival }, trade, tape) =>
        terms.short &&
        tape.surely(
          (market) =>
            market.ssr && (isHidden(terms) || market === arrival) && meets("sell", trade.price, market.away.sell),
        )
          ? breach("iex.short-sale", `${print(trade)}, a short sale that is not above the bid`)
          : undefined,
    },
  },
];
