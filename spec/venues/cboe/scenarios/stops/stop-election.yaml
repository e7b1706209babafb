version: 1
title: A buy stop is elected by a sale or by the NBB
description: A price one tick short elects nothing. That an earlier sale does not count, and a standing NBB does, is our reading.
source: SR-CboeEDGX-2023-048
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: 1.00, ask: 2.00 }
  - sale: 1.60
  - buy: { id: BySale, qty: 1, price: 0.90, stopPrice: 1.50 }
  - buy: { id: ByQuote, qty: 1, price: 0.80, stopPrice: 1.60 }
  - sale: 1.49
  - expect: { held: [BySale, ByQuote], clauses: [cboe.stop-held, cboe.stop-elected-sale] }
  - sale: 1.50
  - away: { bid: 1.59, ask: 2.00 }
  - expect: { held: [ByQuote], clauses: [cboe.stop-elected] }
  - away: { bid: 1.60, ask: 2.00 }
  - buy: { id: AtOnce, qty: 1, price: 0.70, stopPrice: 1.60 }
  - expect:
      held: none
      clauses: [cboe.stop-elected-standing]
      bids:
        [{ id: BySale, qty: 1, price: 0.90 }, { id: ByQuote, qty: 1, price: 0.80 }, { id: AtOnce, qty: 1, price: 0.70 }]
