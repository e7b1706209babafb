version: 1
title: Stops with the same stop price share a reference
description: The second stop drills from the 1.00 offer that the first one took, so it does not reach the 1.30 offer.
source: SR-CboeEDGX-2023-048
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 1, price: 1.30 }
  - buy: { id: A, qty: 1, price: 1.50, stopPrice: 0.95 }
  - buy: { id: B, qty: 1, price: 1.50, stopPrice: 0.95 }
  - sale: 0.95
  - expect: { trades: [{ buy: A, sell: S1, qty: 1, price: 1.00 }], bids: [{ id: B, qty: 1, price: 1.10 }] }
  - expect:
      { only: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10], clauses: [cboe.share-by-stop-price] }
  - expect: { only: edgx-options@2023-07, clauses: [cboe.share-by-trigger] }
