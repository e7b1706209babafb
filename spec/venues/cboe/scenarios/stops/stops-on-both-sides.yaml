version: 1
title: Stops on each side have their own reference
description: The sell drills from the NBB of 1.20 that the buy has just made, and not from 1.00. This is our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - buy: { id: Bid, qty: 1, price: 1.00 }
  - buy: { id: B, qty: 1, price: 1.20, stopPrice: 1.10 }
  - sell: { id: S, qty: 2, price: 0.90, stopPrice: 1.10 }
  - sale: 1.10
  - expect:
      trades: [{ buy: B, sell: S, qty: 1, price: 1.20 }]
      asks: [{ id: S, qty: 1, price: 1.10 }]
  - expect:
      only: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10]
      clauses: [cboe.stop-elected-order, cboe.share-by-stop-price-side]
  - expect: { only: edgx-options@2023-07, clauses: [cboe.stop-elected-order, cboe.share-by-trigger-side] }
